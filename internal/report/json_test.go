package report

import (
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// field returns the JSON at a path such as terms.0.base.
func field(t *testing.T, r Report, path string) string {
	t.Helper()
	value := decode[json.RawMessage](t, r)
	for step := range strings.SplitSeq(path, ".") {
		var object map[string]json.RawMessage
		var list []json.RawMessage
		if i, err := strconv.Atoi(step); err == nil && json.Unmarshal(value, &list) == nil && i < len(list) {
			value = list[i]
		} else if json.Unmarshal(value, &object) == nil && object[step] != nil {
			value = object[step]
		} else {
			return "missing"
		}
	}
	return string(value)
}

// wantFields takes pairs of a path and its exact JSON, which fixes its type too.
func wantFields(t *testing.T, r Report, pairs string) {
	t.Helper()
	for pair := range strings.FieldsSeq(pairs) {
		path, want, _ := strings.Cut(pair, "=")
		if got := field(t, r, path); got != want {
			t.Errorf("%.80s: %s is %.80s, want %s", r.View().Link(), path, got, want)
		}
	}
}

func wantNote(t *testing.T, r Report, path, words string) {
	t.Helper()
	if note := field(t, r, path); !strings.Contains(note, words) {
		t.Errorf("%.80s: %s is %s, want %q in it", r.View().Link(), path, note, words)
	}
}

func TestFields(t *testing.T) {
	for link, pairs := range map[string]string{
		"/m/36.json": `m="36" factors=[{"p":"2","e":2},{"p":"3","e":2}] idempotent_count="4" phi="12" lambda="6"
			cycle_elements="21" tail_elements="15"`,
		"/m/2^127-1.json": `factors.0.probable=true`,
		"/m/30/lattice":   `m="30" total="8" next=null idempotents.5={"set":[1,3],"level":2,"d":"10","g":"10","a":"1"}`,
		"/m/30/lattice?top=1,2&select=1&with=2": `total="4" selected.d="16" selected.d_mod_top="4"
			pair={"meet":"1","join":"6","product":"6","sum":"7","difference":"5"}`,
		"/m/30/lattice?select=1&with=2&order=ring": `pair.meet="6" pair.join="1"`,
		"/m/36/graph": `m="36" total="4" next=null
			components.1={"d":"28","set":[1],"multiplier":"2","size":"12","cycle_size":"6","tail_size":"6"}`,
		"/m/4/component/0": `d="0" set=[1] multiplier="2" size="2" cycle_size="1" tail_size="1" vertices=["0","2"] edges=[["0","0"],["2","0"]]
			orders=[{"tail_length":0,"period":"1","count":"1"},{"tail_length":1,"period":"1","count":"1"}] note=missing`,
		"/m/36/component/1": `cycle_group=["2","6"] orders_complete=true`,
		"/m/36/element/2":   `a="2" idempotent="28" set=[1] tail_length=1 period="6" note=missing`,
		"/m/30/identities": `identities.5={"id":"partition-of-unity","refs":["3.15"],"applies":true,"modulus":"30","lhs":"1","rhs":"1","holds":true}
			identities.14.id="total-sum" identities.15=missing`,
		"/m/100/power?b=7&e=222":     `result="49" theorem="6.6" terms.1.exponent="2" terms.1.residue="24" terms.1.dropped=false note=missing`,
		"/m/100/power?b=4&e=1":       `result="4" theorem="6.7" terms.0.dropped=true`,
		"/m/100/power?b=2&e=7^7^7^7": `result="8" theorem="6.8" e="7^7^7^7"`,
		"/m/100/power?b=2&e=1":       `result="2" theorem="direct" terms.0.dropped=false`,
		"/divisibility":              `shared=["1","3","4","12"] lattices.1.interval="/sub/m/84/lattice" infinite=false`,

		// An empty list is [], and never null.
		"/m/1.json":              `factors=[] idempotent_count="1"`,
		"/m/1/lattice":           `top=[] bottom=[] idempotents=[{"set":[],"level":0,"d":"0","g":"1","a":"0"}]`,
		"/m/30/lattice?offset=8": `idempotents=[] next=null total="8"`,
		"/m/30/graph?offset=99":  `components=[] next=null`,
		"/m/1/component/0":       `set=[] cycle_group=[] vertices=["0"] edges=[["0","0"]]`,
		"/m/1/element/0":         `set=[] peirce=[] period="1"`,
		"/m/1/identities":        `identities.1.i=[] identities.0.parts=[[],[]]`,
		"/m/1/power":             `terms=[] set=[] result="0"`,
	} {
		wantFields(t, at(t, link), pairs)
	}
}

func TestNullHasANote(t *testing.T) {
	const hard = "/m/2^1279-1"
	for _, row := range []struct{ link, pairs, note, words string }{
		{"/m/997/component/1", `vertices=null edges=null orders_complete=true`, "note", "at most 300 vertices"},
		{"/m/2p4000x3p4/component/1", `orders_complete=false`, "note", "the least periods"},
		{hard + "/component/1", `orders_complete=false orders.1.period="2"`, "note", "factoring budget"},
		{hard + "/element/3", `period=null idempotent="1" tail_length=0`, "note", "factoring budget"},
		{hard + "/power?b=3&e=7^7^7^7", `result=null theorem="6.6" terms.0.exponent=null terms.0.term=null`, "note", "factoring budget"},
		{"/m/30/identities", `identities.7.applies=false identities.7.lhs=null identities.7.rhs=null identities.7.holds=null`, "identities.7.note", "odd modulus"},
		{"/m/59%23/identities", `identities.14.applies=true identities.14.lhs=null identities.14.rhs="65536" identities.14.holds=null`, "identities.14.note", "131,072 terms"},
		{"/divisibility?m=23%23", `lattices.0.elements=null shared=null lattices.0.size="512"`, "note", "at most 256"},
	} {
		r := within(t, row.link, spent)
		wantFields(t, r, row.pairs)
		wantNote(t, r, row.note, row.words)
	}
}

func TestPeriodPastTheRealBudget(t *testing.T) {
	r := at(t, "/m/2^1279-1/element/3")
	wantFields(t, r, `period=null`)
	wantNote(t, r, "note", UnknownPeriod)
	// The period of 2 needs only a prime that was found.
	wantFields(t, at(t, "/m/2^1279-1/element/2"), `period="1279" note=missing`)
}

func TestAsPrinted(t *testing.T) {
	wantFields(t, at(t, "/m/30/identities?i=1,2,3&n=1"), `identities.11.id="level-below" identities.11.lhs="1" identities.11.rhs="1"
		identities.11.holds=true identities.11.as_printed={"rhs":"2","holds":false} identities.10.as_printed=missing`)
	// With k = 2n the two coefficients are equal.
	wantFields(t, at(t, "/m/30/identities?i=1,2&n=1"), `identities.11.as_printed={"rhs":"7","holds":true}`)
	wantFields(t, at(t, "/m/30/identities?n=0"), `identities.11.applies=false identities.11.as_printed={"rhs":null,"holds":null}`)
}

func TestPaging(t *testing.T) {
	type row struct{ D string }
	type page struct {
		Total                   small
		Next                    *string
		Idempotents, Components []row
	}
	for _, link := range []string{"/m/2310/graph?", "/m/2310/lattice?", "/m/30030/lattice?top=1,2,4,5,6&bottom=2&labels=g&"} {
		whole := decode[page](t, at(t, link))
		want := append(whole.Idempotents, whole.Components...)
		for _, limit := range []int{1, 5, 16, 32} {
			var got []row
			pages := 0
			for next := new(link + "limit=" + strconv.Itoa(limit)); next != nil && pages <= len(want); pages++ {
				p := decode[page](t, at(t, *next))
				got, next = append(append(got, p.Idempotents...), p.Components...), p.Next
				if int(p.Total) != len(want) || next != nil && !nextLink.MatchString(*next) {
					t.Fatalf("%s: page %d has the total %d, or a next that is no JSON link under /sub", link, pages, p.Total)
				}
			}
			if !slices.Equal(got, want) || pages != (len(want)+limit-1)/limit {
				t.Errorf("%s in %d pages of %d gives %v, want %v", link, pages, limit, got, want)
			}
		}
	}
}

var nextLink = regexp.MustCompile(`^/sub/m/\d+/\w+\.json\?`)
