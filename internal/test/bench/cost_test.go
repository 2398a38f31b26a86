package bench

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/exercise"
	"idemlab/internal/exploration"
	"idemlab/internal/test/e2e"
)

// series joins count copies of a pattern, in which k counts up from 2.
func series(count int, pattern, between string) string {
	terms := make([]string, count)
	for i := range terms {
		terms[i] = strings.ReplaceAll(pattern, "k", fmt.Sprint(i+2))
	}
	return strings.Join(terms, between)
}

// primes returns the product of count primes first, first + step, …, as it is typed.
func primes(count, first, step int) string {
	var found []string
	for n := first; len(found) < count; n += step {
		if arith.Int(n).ProbablyPrime(0) {
			found = append(found, fmt.Sprint(n))
		}
	}
	return strings.Join(found, "*")
}

type costly struct {
	name, text string
	refused    bool
}

// costliest are the dearest questions known of each shape.
var costliest = []costly{
	{name: "binomials", text: series(500, "(x+3^2500)^64", "+") + "=0 mod 2^4095"},
	{name: "trinomials", text: series(430, "(x^2+x/k1+1)^32", "+") + "=0 mod 65537^255"},
	{name: "products", text: series(300, "(x+1/k)^32(x+1/7)^32", "+") + "=0 mod 65537^255"},
	{name: "square-roots", text: series(64, "x^2=k^2 mod 2^3217-1", ";")},
	{name: "square-roots-1-mod-4", text: series(64, "x^2=k^2*9^2000 mod 2^4095+20601", ";")},
	{name: "square-root-proth", text: "x^2=9^2000 mod 3*2^3912+1"},
	{name: "square-roots-worked", text: series(6, "x^2=k^2*9^2000 mod 2^4095+20601", ";")},
	{name: "double-roots", text: series(32, "(x-k)^2", "") + "=0 mod 2^4095"},
	{name: "double-roots-twice", text: series(2, series(32, "(x-3^25k)^2", "")+"=0 mod 2^4095", ";")},
	{name: "double-roots-127", text: series(2, series(32, "(x-k^999)^2", "")+"=0 mod 127^586", ";")},
	{name: "triple-roots", text: series(2, series(21, "(x-k^999)^3", "")+"=0 mod 131^582", ";")},
	{name: "simple-roots", text: series(2, series(64, "(x-k^999)", "")+"=0 mod 2^4095", ";")},
	{name: "many-primes", text: series(2, series(64, "(x-k)", "")+"=0 mod "+primes(204, 1<<20-1, -2), ";")},
	{name: "factorial", text: "99999999! mod 2^61-1"},
	{name: "long-factorial", text: "5000000! mod 2^3217-1"},
	{name: "quotients", text: series(380, "(9000+k)!/4000!^2", "+") + " mod 300#"},
	{name: "powers", text: series(71, "k^(2^4095-1)", "+") + " mod 3^2584"},
	{name: "powers-worked", text: series(4, "k*("+series(16, "(3*k+1)^(2^4094+k)", "+")+")", "=") + " mod 3^2584"},
	{name: "powers-unfactored", text: series(71, "k^(2^4095-1)", "+") + " mod 2^4095+3"},
	{name: "inverses", text: series(900, "1/k1", "+") + " mod 2^3217-1"},
	{name: "long-inverses", text: series(8, "1/k1^700", "+") + " mod 2^3217-1"},
	{name: "order", text: "order of 3 mod 2^4095"},
	{name: "logarithm", text: "4^x = 9 mod 9007199254739723"},
	{name: "long-logarithm", text: "3^x = 3^(5^1700) mod 2^4095"},
	{name: "primitive-roots", text: "primitive roots mod 2*3^2580"},
	{name: "tower", text: "7^^9999 mod 10^800"},
	{name: "too-many-powers", text: series(298, "k^(2^4095)", "+") + " mod 2^4095-1", refused: true},
	{name: "too-many-towers", text: series(298, "k^7^7^7", "+") + " mod 3^2584", refused: true},
}

// largestClasses are of the usual kinds, of the dearest to solve and to draw, and of the longest sheets.
var largestClasses = []struct{ name, query string }{
	{"usual-keys", "level=3&solutions=yes"},
	{"roots", "level=3&solutions=yes&kind=roots"},
	{"lattices", "level=2&solutions=yes&kind=lattice"},
	{"large-lattices", "level=3&solutions=yes&kind=lattice&kind=roots&kind=power&kind=linear"},
	{"long-sheets", "level=2&count=50&kind=lattice&kind=roots&kind=linear&kind=order&kind=inverse"},
}

// Each request goes to a new server, beside one refused factoring, whose time is a budget.
func BenchmarkCost(b *testing.B) {
	unsplittable := new(big.Int).Mul(arith.Sub(arith.Pow2(521), arith.Int(1)), arith.Sub(arith.Pow2(607), arith.Int(1)))
	var budget samples
	for range 3 {
		s := e2e.Start(b, "-no-rate-limit")
		budget.time(func() { fetch(b, s.URL+"/m/"+unsplittable.String()+".json", true) })
	}
	// measure times the request that prepare names.
	measure := func(name string, most float64, refused bool, prepare func(b *testing.B, site string) string) {
		b.Run(name, func(b *testing.B) {
			var took samples
			for b.Loop() {
				link := prepare(b, e2e.Start(b, "-no-rate-limit").URL)
				took.time(func() { fetch(b, link, refused) })
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(budget.ms(), "budget-ms")
			b.ReportMetric(took.ms()/budget.ms(), "budgets")
			if took.ms() > most*budget.ms() {
				b.Errorf("it took %.2f budgets, and %g are allowed", took.ms()/budget.ms(), most)
			}
		})
	}
	for _, q := range costliest {
		measure(q.name, 1, q.refused, func(_ *testing.B, site string) string { return site + asking(q.text) })
	}
	measure("handout-again", 0.1, false, func(b *testing.B, site string) string {
		link := save(b, site, exploration.Content{Views: []exploration.View{{Path: asking("99999999! mod 2^61-1")}}})
		get(b, link)
		return link + ".zip"
	})
	for _, kinds := range []string{"lattice", strings.Join(exercise.Names(), "&kind=")} {
		measure(fmt.Sprint("zip-of-", strings.Count(kinds, "&")+1, "-kinds"), 1.5, false, func(b *testing.B, site string) string {
			var sheets exploration.Content
			for seed := range 20 {
				path := fmt.Sprintf("/exercises?kind=%s&level=3&count=50&solutions=yes&seed=%d", kinds, seed+1)
				sheets.Views = append(sheets.Views, exploration.View{Path: path})
			}
			return save(b, site, sheets) + ".zip"
		})
	}
	for _, class := range largestClasses {
		for _, extension := range append([]string{""}, exercise.Extensions...) {
			query, _ := url.ParseQuery("copies=200&" + class.query)
			sheet, err := exercise.Read(query)
			if err != nil {
				b.Fatal(err)
			}
			if _, refused := sheet.Needs(extension); refused == nil {
				measure("class-of-"+class.name+extension, 1.5, false, func(_ *testing.B, site string) string { return site + sheet.URL(extension) })
			}
		}
	}
}

func asking(question string) string {
	return "/solve?q=" + strings.NewReplacer("%28", "(", "%29", ")").Replace(url.QueryEscape(question))
}

// fetch is get for a request that may have to be refused as past a limit.
func fetch(b *testing.B, link string, refused bool) {
	if !refused {
		get(b, link)
		return
	}
	answer, err := client.Get(link)
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = answer.Body.Close() }()
	if _, err := io.Copy(io.Discard, answer.Body); err != nil || answer.StatusCode != http.StatusUnprocessableEntity {
		b.Errorf("%.80s: %s, %v", link, answer.Status, err)
	}
}

// save stores an exploration, and returns its address.
func save(b *testing.B, site string, content exploration.Content) string {
	body, err := json.Marshal(content)
	if err != nil {
		b.Fatal(err)
	}
	answer, err := client.Post(site+"/s", "application/json", bytes.NewReader(body))
	if err != nil {
		b.Fatal(err)
	}
	if err := answer.Body.Close(); err != nil || answer.StatusCode != http.StatusCreated {
		b.Fatalf("saving: %s, %v", answer.Status, err)
	}
	return answer.Header.Get("Location")
}
