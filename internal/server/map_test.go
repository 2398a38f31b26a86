package server

import (
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
)

type mapJSON struct {
	ImageSize   string `json:"image_size"`
	FixedPoints string `json:"fixed_points"`
	CycleCount  string `json:"cycle_count"`
	Cycles      []struct{ Length, Count string }
	Height      int
	Note        string
}

// walkToCycle follows x until it repeats.
func walkToCycle(images []int, x int) (walk []int, tail int) {
	for place := map[int]int{}; ; x = images[x] {
		if at, seen := place[x]; seen {
			return walk, at
		}
		place[x], walk = len(walk), append(walk, x)
	}
}

// bruteMap walks from every residue.
func bruteMap(images []int) (want mapJSON) {
	cycles, total := map[int]int{}, 0
	for x := range images {
		walk, tail := walkToCycle(images, x)
		if want.Height = max(want.Height, tail); tail == 0 && x == slices.Min(walk) {
			cycles[len(walk)]++
			total++
		}
	}
	want.ImageSize = strconv.Itoa(len(slices.Compact(slices.Sorted(slices.Values(images)))))
	want.FixedPoints, want.CycleCount = strconv.Itoa(cycles[1]), strconv.Itoa(total)
	for _, length := range slices.Sorted(maps.Keys(cycles)) {
		want.Cycles = append(want.Cycles, struct{ Length, Count string }{strconv.Itoa(length), strconv.Itoa(cycles[length])})
	}
	return want
}

// randomMap returns a polynomial or a huge power, and its values.
func randomMap(random *rand.Rand, m int) (f string, images []int) {
	images = make([]int, m)
	var terms []string
	for range 1 + random.IntN(3) {
		c, k := random.IntN(41)-20, big.NewInt(random.Int64N(6))
		terms = append(terms, fmt.Sprintf("(%d)*x^%v", c, k))
		isLone := len(terms) == 1 && random.IntN(4) == 0
		if isLone {
			c, k = 1, big.NewInt(random.Int64()>>random.IntN(63))
			terms[0] = fmt.Sprint("x^", k)
		}
		for x := range images {
			power := int(new(big.Int).Exp(big.NewInt(int64(x)), k, big.NewInt(int64(m))).Int64())
			images[x] = ((images[x]+c*power)%m + m) % m
		}
		if isLone {
			break
		}
	}
	return strings.Join(terms, "+"), images
}

func TestMapsEqualBruteForce(t *testing.T) {
	t.Parallel()
	c, random := start(t).client(), rand.New(rand.NewPCG(21, 1))
	for _, m := range testenv.UpTo(60, 1500) {
		f, images := randomMap(random, m)
		link := fmt.Sprintf("/m/%d/map.json?f=%s", m, url.QueryEscape(f))
		same(t, link, fmt.Sprint(decode[mapJSON](c.get(link).ok())), fmt.Sprint(bruteMap(images)))
	}
}

func TestAMapDrawsEachResidueWithItsImageAndOrbit(t *testing.T) {
	t.Parallel()
	c, random := start(t).client(), rand.New(rand.NewPCG(21, 2))
	for _, m := range append(testenv.UpTo(8, 150), 1024) {
		f, images := randomMap(random, m)
		from, step := random.IntN(m), 1+random.IntN(3*m)
		link := fmt.Sprintf("/m/%d/map.svg?f=%s&orbit=%d&step=%d", m, url.QueryEscape(f), from, step)
		walk, _ := walkToCycle(images, from)
		stepped := from
		for range step - 1 {
			stepped = images[stepped]
		}
		nodes := c.get(link).ok().find("g.node[data-value]")
		same(t, "the residues of "+link, nodes.Length(), m)
		for _, node := range nodes.EachIter() {
			x, err := strconv.Atoi(node.AttrOr("data-value", ""))
			must(t, err)
			got := fmt.Sprint(node.AttrOr("data-image", ""), " ", node.AttrOr("data-step", "0"), " ", node.HasClass("current"))
			same(t, fmt.Sprint(x, " in ", link), got, fmt.Sprint(images[x], slices.Index(walk, x)+1, x == stepped))
		}
	}
}

func TestALargeMapIsCountedFromItsPrimePowers(t *testing.T) {
	t.Parallel()
	c := start(t).client()
	// Adding 1 goes once round the whole ring.
	const m = "1048576*531441*390625*1000003"
	got := decode[mapJSON](c.get("/m/" + m + "/map.json?f=x%2B1").follow().ok())
	size := new(big.Int).Mul(big.NewInt(1048576*531441), big.NewInt(390625*1000003))
	same(t, "the map", fmt.Sprint(got), fmt.Sprintf("{%v 0 1 [{%[1]v 1}] 0 }", size))
	same(t, "the fixed points of squaring", decode[mapJSON](c.get("/m/"+m+"/map.json").follow().ok()).FixedPoints, "16")
	note := decode[mapJSON](c.get("/m/2097152/map.json").ok()).Note
	same(t, "whether the note names the limit: "+note, strings.Contains(note, "each prime power of m is at most"), true)
}

func TestTheBoxTakesAMap(t *testing.T) {
	t.Parallel()
	c := start(t).client()
	for typed, want := range map[string]string{
		"x -> x^2 mod 91": "/m/91/map?", `$y \mapsto y^3 \pmod{100}$`: "/m/100/map?f=x^3&", "f: x ↦ 2x+1 on Z_12": "/m/12/map?f=2*x+1&",
		"squaring map mod 91": "/m/91/map?",
	} {
		got, err := url.PathUnescape(c.get("/explore?m=" + url.QueryEscape(typed)).is(http.StatusFound).header.Get("Location"))
		must(t, err)
		same(t, "whether "+typed+" leads to "+want+", in "+got, strings.HasPrefix(got+"&?", want) || got+"?" == want, true)
	}
}

func TestWhatIsNoPolynomialIsRefused(t *testing.T) {
	t.Parallel()
	c := start(t).client()
	for f, cause := range map[string]string{
		"2^x": "not a polynomial", "1/x": "polynomial", "x^-1": "polynomial", "x!": "polynomial", "x*y": "polynomial",
		"sin(x)": "polynomial", "x^2 = 1": "polynomial", "x^100+x": "degree",
	} {
		got := c.get("/m/91/map.json?f=" + url.QueryEscape(f))
		if failure := got.failure(); got.status/100 != 4 || failure.Field != "f" || !strings.Contains(failure.Message, cause) {
			t.Errorf("%s: %d %+v", f, got.status, failure)
		}
	}
}
