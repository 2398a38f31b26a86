package report

import (
	"encoding/csv"
	"strings"
	"testing"
)

func TestTables(t *testing.T) {
	for link, want := range map[string]string{
		"/m/360.json":                    `p,e 2,3 3,2 5,1`,
		"/m/12/lattice":                  `set,level,d,g,a {},0,1,1,1 {1},1,4,4,1 {2},1,9,3,3 "{1,2}",2,0,12,0`,
		"/m/30/lattice?top=1&offset=1":   `set,level,d,g,a,d_mod_top {1},1,16,2,8,0`,
		"/m/30/lattice?offset=8":         `set,level,d,g,a`,
		"/m/36/graph?limit=2":            `d,set,multiplier,size,cycle_size,tail_size 1,{},1,12,12,0 28,{1},2,12,6,6`,
		"/m/8/component/0":               `a,tail_length,period 0,0,1 2,2,1 4,1,1 6,2,1`,
		"/m/8/component/0?detail=orders": `tail_length,period,count 0,1,1 1,1,1 2,1,2`,
		"/m/12/element/7":                `index,modulus,residue,idempotent,part 1,4,3,9,3 2,3,1,4,4`,
		"/m/12/power?b=2&e=5":            `index,modulus,idempotent,base,totient,exponent,residue,term 1,4,9,2,,,0,0 2,3,4,2,2,1,2,8`,
		"/divisibility?m=6&m=2":          `m,element,level,shared 6,1,0,true 6,2,1,true 6,3,1,false 6,6,2,false 2,1,0,true 2,2,1,true`,
	} {
		var got strings.Builder
		if err := csv.NewWriter(&got).WriteAll(at(t, link).Table()); err != nil {
			t.Fatal(err)
		}
		if want = strings.ReplaceAll(want, " ", "\n") + "\n"; got.String() != want {
			t.Errorf("%s gives\n%swant\n%s", link, &got, want)
		}
	}
}

func TestIdentitiesTable(t *testing.T) {
	table := at(t, "/m/30/identities").Table()
	if len(table) != 16 {
		t.Fatalf("got %d rows, want a header and 15", len(table))
	}
	for row, want := range map[int]string{
		0: "id|refs|applies|modulus|lhs|rhs|holds|note",
		6: "partition-of-unity|[3.15]|true|30|1|1|true|",
		8: "idempotent-sum|[3.17]|false|30||||It needs an odd modulus, and this one is even.",
	} {
		if got := strings.Join(table[row], "|"); got != want {
			t.Errorf("row %d is %s, want %s", row, got, want)
		}
	}
}

func TestClassesLeftOutAreCounted(t *testing.T) {
	table := within(t, "/m/2^89-1/component/1", spent).Table()
	// Of the 2^89 − 2 units, only 1 and −1 have a period that is known.
	if got, want := strings.Join(table[len(table)-1], ","), "other,other,618970019642690137449562108"; len(table) != 4 || got != want {
		t.Errorf("got %v, want two classes and then %s", table, want)
	}
}
