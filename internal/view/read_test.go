package view

import (
	"errors"
	"net/url"
	"strings"
	"testing"

	"idemlab/internal/arith/factor"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

var reader = Reader{Factorizer: factor.New(1)}

const mersenne127 = "170141183460469231731687303715884105727"

// canonical lists links with the canonical URL of each, and whether its path moves.
var canonical = []struct {
	link, want string
	moved      bool
}{
	// Both spellings of m.
	{"/m/360/lattice", "/m/360/lattice", false},
	{"/m/1/lattice", "/m/1/lattice", false},
	{"/m/2p3x3p2x5/lattice", "/m/360/lattice", true},
	{"/m/5x2x3x2p2x3x7p0/lattice", "/m/360/lattice", true},
	{"/m/18446744073709551615/graph", "/m/18446744073709551615/graph", false},
	{"/m/18446744073709551616/graph", "/m/2p64/graph", true},
	{"/m/2p64x3x7/graph", "/m/2p64x3x7/graph", false},
	{"/m/2p64x3p1/graph", "/m/2p64x3/graph", true},
	{"/m/10^100/lattice.svg", "/m/2p100x5p100/lattice.svg", true},
	{"/m/2^127-1/lattice", "/m/" + mersenne127 + "/lattice", true},
	{"/m/2x" + mersenne127 + "/lattice", "/m/2x" + mersenne127 + "/lattice", false},
	{"/m/2p4095/lattice", "/m/2p4095/lattice", false},

	// Other paths that move.
	{"/m/30", "/m/30/lattice", true},
	{"/m/30?select=1", "/m/30/lattice?select=1", true},
	{"/m/30.svg", "/m/30/lattice.svg", true},
	{"/m/30.json", "/m/30.json", false},
	{"/m/5!.json", "/m/120.json", true},
	{"/m/30/lattice/", "/m/30/lattice", true},
	{"/m/36/component/28", "/m/36/component/28", false},
	{"/m/36/component/2.json", "/m/36/component/28.json", true},
	{"/m/36/element/-1", "/m/36/element/35", true},
	{"/m/36/element/2^10", "/m/36/element/16", true},
	{"/m/1/element/5", "/m/1/element/0", true},
	{"/m/36/element?a=40", "/m/36/element/4", true},
	{"/m/36/component?a=3", "/m/36/component/9", true},
	{"/m/36/component", "/m/36/component/28", true},

	// Defaults, and parameters that are unknown, empty, repeated or for another view.
	{"/m/30/lattice?utm_source=x&top=&select=+&=&&labels", "/m/30/lattice", false},
	{"/m/30/lattice?top=1,2,3&bottom=none&offset=0&limit=256&labels=d&theme=light", "/m/30/lattice", false},
	{"/m/30/lattice?labels=&labels=g&labels=crt", "/m/30/lattice?labels=g", false},
	{"/m/30/graph?top=9&labels=x&scale=x&b=x&limit=4096", "/m/30/graph?limit=4096", false},
	{"/m/30/identities?identity=partition-of-unity", "/m/30/identities", false},
	{"/m/30/lattice.png?scale=2", "/m/30/lattice.png", false},

	// Parameters, in their canonical order and spelling.
	{"/m/210/lattice?theme=dark&with=1,2&select={3,+1,1}&bottom=1&top=3,2,1", "/m/210/lattice?top=1,2,3&bottom=1&select=1,3&with=1,2&theme=dark", false},
	{"/m/30/lattice.tex?select=∅&layout=cube&order=ring", "/m/30/lattice.tex?select=none&order=ring&layout=cube", false},
	{"/m/30/lattice.csv?limit=02&offset=99999999999999999999", "/m/30/lattice.csv?offset=99999999999999999999&limit=2", false},
	{"/m/30/lattice.png?scale=1.50", "/m/30/lattice.png?scale=1.5", false},
	{"/m/36/component/28?detail=orders&orbit=38", "/m/36/component/28?orbit=2&detail=orders", false},
	{"/m/210/identities?n=1&level=2&part=2&part=&part=none&j=4&i=1&identity=product", "/m/210/identities?identity=product&i=1&j=4&part=2&part=none&level=2&n=1", false},
	{"/m/100/power", "/m/100/power?b=7&e=222", false},
	{"/m/100/power?totient=lambda&e=7**7**7**7&b=−3", "/m/100/power?b=-3&e=7%5E7%5E7%5E7&totient=lambda", false},
	{"/m/100/power?b=1%2B2&e=2³", "/m/100/power?b=1%2B2&e=2%5E3", false},
	{"/divisibility", "/divisibility?m=60&m=84", false},
	{"/divisibility.pdf?bottom=2^2&m=2p2x3&m=&m=4*3^41", "/divisibility.pdf?m=12&m=2p2x3p41&bottom=4", false},
	{"/divisibility?exponents=2,+1,3&bottom=1", "/divisibility?exponents=2,1,3", false},

	// Typed text is kept on a page, and only if it says m.
	{"/m/120/lattice?typed=5!", "/m/120/lattice?typed=5%21", false},
	{"/m/120/lattice?typed=4!", "/m/120/lattice", false},
	{"/m/120/lattice?typed=hello", "/m/120/lattice", false},
	{"/m/120/lattice.svg?typed=5!", "/m/120/lattice.svg", false},

	// Pasted permalinks.
	{" https://example.org/m/30/graph.svg?theme=print#figure\n", "/m/30/graph.svg?theme=print", false},
	{"https://example.org/m/maths/idemlab/m/30/graph", "/m/30/graph", false},
	{"https://example.org/tools/embed/m/30/lattice?select=2", "/m/30/lattice?select=2", false},
	{"https://example.org/m/embed/divisibility?m=6", "/divisibility?m=6", false},
	{"https://example.org/divisibility/m/6/graph", "/m/6/graph", false},
	{"example.org/m/2%5E5/lattice", "/m/32/lattice", true},
	{"m/30/lattice", "/m/30/lattice", false},
}

func TestCanonical(t *testing.T) {
	for _, row := range canonical {
		a, err := reader.ReadLink(t.Context(), row.link)
		if err != nil {
			t.Errorf("%s: %v", row.link, err)
		} else if a.URL() != row.want || a.Moved != row.moved {
			t.Errorf("%s gives %s, moved %t; want %s, moved %t", row.link, a.URL(), a.Moved, row.want, row.moved)
		}
	}
}

// These are within the limits as typed, and past them with 2e1 written out as 2*10^1.
var (
	swelling  = strings.Repeat("2e1+", limits.TypedChars/5) + "1"
	deepening = strings.Repeat("1^", limits.Nesting-1) + "1^(2e1)"
)

// refused lists links with the kind of problem that each has, and words of its message.
var refused = []struct {
	link  string
	kind  problem.Kind
	words string
}{
	{"/", problem.NotFound, "no view at"},
	{"/m/30/lettuce", problem.NotFound, "no view at /m/30/lettuce"},
	{"/m/30/lattice.gif", problem.NotFound, "no view at"},
	{"/m/30/lattice/1", problem.NotFound, "no view at"},
	{"/m/30/component/6/1", problem.NotFound, "no view at"},
	{"/divisibility/30", problem.NotFound, "no view at"},
	{"https://[", problem.Invalid, "is not a link"},

	{"/m/0/lattice", problem.Invalid, "at least 1"},
	{"/m/2x15/lattice", problem.Invalid, "15 is not prime"},
	{"/m/1p99999999999999999999/lattice", problem.Invalid, "1 is not prime"},
	{"/m/2p64x3825123056546413051/lattice", problem.Invalid, "3825123056546413051 is not prime"}, // a strong pseudoprime to 9 bases
	{"/m/30/element/1%2F2", problem.NotFound, "no view at"},
	{"/m/30/element/0.5", problem.Invalid, "not a whole number"},

	// Sizes come before primes are tested or numbers are written out.
	{"/m/2p4096/lattice", problem.PastLimit, "4,096 bits"},
	{"/m/15p9999/lattice", problem.PastLimit, "4,096 bits"},
	{"/m/2p99999999999999999999/lattice", problem.PastLimit, "4,096 bits"},
	{"/m/9^9^9^9/lattice", problem.PastLimit, "4,096 bits"},
	{"/m/" + strings.Repeat("9", limits.TypedChars+1), problem.PastLimit, "8,192 characters"},
	{"/m/30/element/2^16384", problem.PastLimit, "16,384 bits"},
	{"/m/30/power?b=9^9^9", problem.PastLimit, "16,384 bits"},
	{"/m/30/power?b=" + url.QueryEscape(swelling), problem.PastLimit, "b is past a limit. The text is too long"},
	{"/m/30/power?e=" + url.QueryEscape(swelling), problem.PastLimit, "e is past a limit. The text is too long"},
	{"/m/30/power?e=" + url.QueryEscape(deepening), problem.PastLimit, "e is past a limit. The text is nested too deeply"},
	{"/m/30/lattice?limit=4097", problem.PastLimit, "4,096 rows"},
	{"/m/30/graph?offset=" + strings.Repeat("9", limits.TypedChars+1), problem.PastLimit, "8,192 characters"},
	{"/m/30/identities?" + strings.Repeat("part=1&", limits.IdentityParts+1), problem.PastLimit, "65 parts, and the limit is 64"},
	{"/m/30/lattice.png?scale=8.5", problem.PastLimit, "the limit is 8"},
	{"/divisibility?m=2&m=3&m=4&m=x", problem.PastLimit, "4 moduli, and the limit is 3"},
	{"/divisibility?exponents=1,1,1,1,1,1,1,1,1", problem.PastLimit, "9 exponents, and the limit is 8"},
	{"/divisibility?exponents=99999999999999999999", problem.PastLimit, "4,096 bits"},
	{"/divisibility?exponents=2000,2000", problem.PastLimit, "4,096 bits"},

	{"/m/30/lattice?top=1,4", problem.Invalid, "“top” has the index 4, but m has r = 3 primes"},
	{"/m/30/lattice?bottom=0", problem.Invalid, "numbered from 1"},
	{"/m/30/lattice?select=99999999999999999999", problem.Invalid, "r = 3 primes"},
	{"/m/1/lattice?select=1", problem.Invalid, "r = 0 primes"},
	{"/m/30/lattice?top=1;2", problem.Invalid, "“1;2” is no index"},
	{"/m/30/lattice?top=%zz", problem.Invalid, "“%zz” is no index"},
	{"/m/30/lattice?top=1,2&bottom=2,3", problem.Invalid, "T = {2,3} must lie inside the top S = {1,2}, which lacks {3}"},
	{"/m/30/lattice?bottom=1&select=2", problem.Invalid, "“select” is {2}, which does not lie between"},
	{"/m/30/lattice?with=2", problem.Invalid, "needs “select”"},
	{"/m/30/lattice?labels=roman", problem.Invalid, "must be d, g, set or crt, not “roman”"},
	{"/m/30/lattice?offset=-1", problem.Invalid, "from 0 up"},
	{"/m/30/graph?limit=0", problem.Invalid, "from 1 up"},
	{"/m/30/lattice.png?scale=NaN", problem.Invalid, "from 0.1 to 8"},
	{"/m/36/component/28?orbit=3", problem.Invalid, "component of 9, not of 28"},
	{"/m/30/identities?identity=fermat", problem.Invalid, "or total-sum, not “fermat”"},
	{"/m/30/identities?top=1,2&part=3", problem.Invalid, "“part” is {3}"},
	{"/m/30/identities?level=4", problem.Invalid, "only r = 3 primes"},
	{"/m/30/power?e=1/2", problem.Invalid, "not a whole number"},
	{"/divisibility?m=6&exponents=1", problem.Invalid, "not both"},
	{"/divisibility?exponents=2,0", problem.Invalid, "“0” is not"},
	{"/divisibility?exponents=,", problem.Invalid, "at least one number"},
	{"/divisibility?m=60&bottom=2", problem.Invalid, "coprime to the quotient, and 2 is not"},
	{"/divisibility?m=60&m=84&bottom=5", problem.Invalid, "divisor of 84"},
	{"/divisibility?m=60&bottom=-4", problem.Invalid, "positive divisor"},
}

func TestRefused(t *testing.T) {
	for _, row := range refused {
		_, err := reader.ReadLink(t.Context(), row.link)
		if !problem.Is(err, row.kind) || !strings.Contains(err.Error(), row.words) {
			t.Errorf("%.80s gives %#v; want kind %d with %q", row.link, err, row.kind, row.words)
		}
	}
}

func TestCompositeClaimedPrimeOffersTheProduct(t *testing.T) {
	_, err := reader.ReadLink(t.Context(), "/m/10p30x7/lattice")
	p, ok := errors.AsType[*problem.Error](err)
	if !ok || p.Code != "not_prime" || len(p.Readings) != 1 {
		t.Fatalf("got %#v", err)
	}
	a, err := reader.Explore(t.Context(), p.Readings[0], nil)
	if err != nil || a.View.Link() != "/m/2p30x5p30x7/lattice" {
		t.Errorf("the reading %q gives %v, %v", p.Readings[0], a.View.slug, err)
	}
}
