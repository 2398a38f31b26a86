package diagram_test

import (
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/limits"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func (p *picture) total() *big.Int {
	sum := new(big.Int)
	for _, n := range p.nodes {
		count, _ := new(big.Int).SetString(n.get("data-count"), 10)
		sum.Add(sum, count)
	}
	return sum
}

func TestClassesEqualBruteForce(t *testing.T) {
	for _, m := range testenv.UpTo(30, 120) {
		for d, vertices := range brute.Components(m) {
			got, want := map[[2]int]int{}, map[[2]int]int{}
			for _, a := range vertices {
				powers, tail := brute.Orbit(m, a)
				want[[2]int{tail, len(powers) - tail}]++
			}
			p := draw(t, "/m/%d/component/%d.svg?detail=orders", m, d)
			for _, n := range p.nodes {
				got[[2]int{n.integer("data-tail-length"), n.integer("data-period")}] += n.integer("data-count")
			}
			if !maps.Equal(got, want) {
				t.Errorf("%s: the classes are %v, want %v", p.link, got, want)
			}
		}
	}
}

func TestWholeSummariesAddUp(t *testing.T) {
	for link, want := range map[string]int64{
		"/m/223092870/lattice.svg":                                 512,
		"/m/223092870/graph.svg":                                   512,
		"/m/100!/lattice.svg?top=1,2,3,4,5,6,7,8,9,10,11&bottom=2": 1024,
		"/m/2310/graph.svg":                                        2310,
		"/m/1000/component/376.svg":                                400,
		"/m/1000003/component/1.svg":                               1000002,
		"/m/2p40/component/0.svg":                                  1 << 39,
	} {
		p := draw(t, "%s", link)
		if text := p.prose(); p.total().Int64() != want || !strings.Contains(text, "Summary") || strings.Contains(strings.ToLower(text), "left out") {
			t.Errorf("%s counts %v and says %q, want a summary of all %d", link, p.total(), text, want)
		}
	}
}

func TestClassesLeftOutAreCounted(t *testing.T) {
	// The prime 4,324,321 has a period for each of the 384 divisors of its predecessor.
	const units = 4324320
	p := draw(t, "/m/%d/component/1.svg", units+1)
	match := regexp.MustCompile(`Left out: (\d+) classes .* hold ([\d,]+) elements`).FindStringSubmatch(p.prose())
	if match == nil || len(p.nodes) > limits.ClassesDrawn {
		t.Fatalf("%d classes, and the text %q", len(p.nodes), p.prose())
	}
	classes, _ := strconv.Atoi(match[1])
	elements, _ := strconv.ParseInt(strings.ReplaceAll(match[2], ",", ""), 10, 64)
	if len(p.nodes)+classes != 384 || p.total().Int64()+elements != units {
		t.Errorf("%d classes of %v elements are drawn, and %q", len(p.nodes), p.total(), match[0])
	}
}

func TestEveryLevelIsDrawnOrSaidToBeLeftOut(t *testing.T) {
	const rank = 300
	p := draw(t, "/m/%s/lattice.svg?select=1,2,3,4,5", primorial(rank))
	var told [rank + 1]int
	for _, n := range p.nodes {
		level := n.integer("data-level")
		told[level]++
		if n.get("data-count") != new(big.Int).Binomial(rank, int64(level)).String() || n.is("selected") != (level == 5) || n.is("complement") != (level == rank-5) {
			t.Errorf("level %d has the count %s and the classes %q", level, n.get("data-count"), n.get("class"))
		}
	}
	for _, gap := range p.marks {
		ends := regexp.MustCompile(`\d+`).FindAllString(gap.texts[0].words, -1)
		first, _ := strconv.Atoi(ends[0])
		last, _ := strconv.Atoi(ends[len(ends)-1])
		for level := first; level <= last; level++ {
			told[level]++
		}
	}
	for level, n := range told {
		if n != 1 {
			t.Errorf("level %d is accounted for %d times", level, n)
		}
	}
}

func TestASummaryShowsBothEndsOfAnInterval(t *testing.T) {
	var levels []int
	for _, n := range draw(t, "/m/100!/lattice.svg?bottom=1,2,3,4,5&top=1,2,3,4,5,6,7,8,9&show=place").nodes {
		if n.is("inside") {
			levels = append(levels, n.integer("data-level"))
		}
	}
	if want := []int{5, 9}; !slices.Equal(levels, want) {
		t.Errorf("the marked levels are %v, want %v", levels, want)
	}
}

// Each count must stand under its own heading and beside its own, whichever way round the table is.
func TestClassTablesAreHeadedRightly(t *testing.T) {
	for link, names := range map[string][2]string{
		"/m/1000/component/376.svg": {"period", "tail length"},
		"/m/2p40x7/component/2.svg": {"tail length", "period"},
		"/m/65536/component/1.svg":  {"period", "tail length"},
	} {
		p := draw(t, "%s", link)
		for _, n := range p.nodes {
			at, above, beside := n.shapes[0], "", ""
			for _, l := range p.labels {
				if offset := complex(l.x-at.x, l.y-at.y); max(real(offset), -real(offset)) < 1 && imag(offset) < 0 {
					above = l.words
				} else if max(imag(offset), -imag(offset)) < 4 {
					beside = l.words
				}
			}
			value := func(name string) string { return n.get("data-" + strings.ReplaceAll(name, " ", "-")) }
			if above != value(names[0]) || beside != names[1]+" "+value(names[1]) {
				t.Errorf("%s: the class of tail length %s and period %s is under %q and beside %q", link, value("tail length"), value("period"), above, beside)
			}
		}
	}
}
