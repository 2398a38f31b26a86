package diagram_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/figure/graphviz"
	"idemlab/internal/render"
)

var renderer *render.Renderer

func TestMain(m *testing.M) {
	graphviz.ServeIfWorker()
	pool := graphviz.NewPool(2)
	renderer = render.New(pool, 2)
	code := m.Run()
	pool.Close()
	os.Exit(code)
}

// draw renders a link, given as a format and its arguments, and reads the SVG back.
func draw(t *testing.T, format string, args ...any) *picture {
	t.Helper()
	link := fmt.Sprintf(format, args...)
	address, err := renderer.ReadLink(t.Context(), link)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	svg, err := renderer.File(t.Context(), address, render.Site{})
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	p, err := read(svg)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	p.link = link
	return p
}

// primorial spells the product of the first n primes for a path.
func primorial(n int) string {
	var primes []string
	for p := 2; len(primes) < n; p++ {
		if arith.Int(p).ProbablyPrime(0) {
			primes = append(primes, fmt.Sprint(p))
		}
	}
	return strings.Join(primes, "x")
}

var identities = []string{
	"product", "complement", "difference", "primitive-sum", "dual-primitive-sum", "partition-of-unity", "union-intersection",
	"idempotent-sum", "disjoint-sum", "atom-sum", "level-sum", "level-below", "down-set-sum", "down-set-residue", "total-sum",
}

// gallery lists figures of every kind and size, beyond the plain ones of small moduli. Each link has a query.
func gallery() []string {
	var links []string
	add := func(format string, args ...any) { links = append(links, fmt.Sprintf(format, args...)) }
	for _, m := range []string{"1", "2", "12", "360", "2310", "30030", "1000003", "223092870", "2p100x5p100", "2p4000", "100!", primorial(300)} {
		for _, path := range []string{
			"lattice.svg?", "lattice.svg?layout=cube&labels=crt&order=ring", "lattice.svg?select=none&labels=set", "lattice.svg?top=none&show=place",
			"ideals.svg?", "graph.svg?", "component/1.svg?", "component/0.svg?orbit=0", "element/2.svg?", "element/6.svg?", "element/7.svg?",
			"identities.svg?", "power.svg?b=14&e=100", "graph.svg?detail=folded", "graph.svg?detail=grid&orbit=2", "component/2.svg?detail=folded&orbit=2",
		} {
			add("/m/%s/%s", m, path)
		}
	}
	for _, m := range []string{"210", "30030", "100!", primorial(300)} {
		for _, query := range []string{"select=1,3", "select=1&with=2,3", "select=1&with=1,2", "top=1,2,3", "top=1,2,3,4&bottom=2&select=2,3&labels=g", "top=1,2,3&show=place"} {
			add("/m/%s/lattice.svg?%s", m, query)
		}
	}
	for _, m := range []string{"1", "2", "30", "2310", "510510", "9699690"} {
		for _, path := range []string{"lattice.svg?select=none&labels=crt&order=ring", "lattice.svg?top=none&show=place", "identities.svg?", "power.svg?b=14&e=100"} {
			add("/m/%s/%s&layout=nested", m, path)
		}
	}
	add("/m/100!/lattice.svg?top=1,2,3,4,5,6,7,9&bottom=2&select=1,2&with=2,9&layout=nested")
	for _, query := range []string{"m=1", "m=60&m=60", "m=60&m=84&m=90", "m=30&m=42&m=70", "m=30030&m=39270&m=210", "m=420&m=660&bottom=12", "m=223092870&m=6", "exponents=2,1"} {
		add("/divisibility.svg?%s&compare=apart", query)
	}
	for _, id := range identities {
		for _, m := range []string{"2", "105", "210", "223092870"} {
			add("/m/%s/identities.svg?identity=%s", m, id)
		}
		add("/m/2310/identities.svg?identity=%s&top=1,2,3,5&bottom=2", id)
	}
	for _, query := range []string{
		"m=1", "m=360", "m=60&m=84", "m=60&m=60", "m=8&m=27", "m=245&m=12", "m=289&m=36", "m=60&m=84&m=90", "m=420&bottom=4", "m=420&m=660&bottom=12", "m=30030&m=39270",
		"m=2p100x5p100&m=2p100x3", "m=223092870", "m=223092870&m=9699690&m=77", "exponents=1", "exponents=2,1,3", "exponents=1,2", "exponents=3,3", "exponents=5,4,3,2,1",
	} {
		add("/divisibility.svg?%s", query)
	}
	for _, m := range []string{"1", "91", "143", "360", "1024", "999999", "2p40"} {
		for _, query := range []string{"orbit=3", "f=x^3", "f=2x", "f=x^2%2B1&orbit=0", "f=0"} {
			add("/m/%s/map.svg?%s", m, query)
		}
	}
	return append(links,
		"/m/1/table.svg?", "/m/36/table.svg?", "/m/12/table.svg?of=products", "/m/2p100x5p100/table.svg?rows=idempotents",
		"/m/9699690/lattice.svg?select=2,5", "/m/9699690/lattice.svg?layout=cube", "/m/9699690/graph.svg?",
		"/m/128/component/0.svg?orbit=2", "/m/243/component/0.svg?orbit=6", "/m/512/component/0.svg?", "/m/288/component/64.svg?orbit=2",
		"/m/360/component/136.svg?orbit=2", "/m/1000/component/376.svg?orbit=2", "/m/997/component/1.svg?orbit=7", "/m/65536/component/1.svg?",
		"/m/2p4000x3/component/2.svg?", "/m/9699690/component/510510.svg?orbit=510510", "/m/100000300/component/2000006.svg?orbit=2000006",
		"/m/120000360/component/2000006.svg?orbit=2000006", "/m/65536/element/2.svg?", "/m/1000/element/2.svg?", "/m/999999/element/2.svg?", "/m/2p100x5p100/element/10.svg?")
}
