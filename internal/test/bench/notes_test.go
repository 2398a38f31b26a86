package bench

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"modernc.org/quickjs"

	"idemlab/internal/exploration"
	"idemlab/internal/test/e2e"
	"idemlab/internal/text/temml"
)

// A handout of 100 formulas that the server has not seen, against Temml alone on the same ones in a warm engine.
func BenchmarkHandoutAgainstTemml(b *testing.B) {
	check := func(err error) {
		if err != nil {
			b.Fatal(err)
		}
	}
	file, err := os.ReadFile("../../exploration/handout/testdata/formulas.txt")
	check(err)
	kinds := strings.Split(strings.TrimSpace(string(file)), "\n")
	vm, err := quickjs.NewVM()
	check(err)
	defer func() { check(vm.Close()) }()
	_, err = vm.Eval(temml.Script+`;function typeset(tex) { return temml.renderToString(tex, { displayMode: true }) }`, quickjs.EvalGlobal)
	check(err)

	s := e2e.Start(b, "-no-rate-limit")
	var ours, theirs, cached, other samples
	for serial := 0; b.Loop(); {
		var formulas []string
		for range 100 {
			serial++
			formula := kinds[serial%len(kinds)]
			if end := strings.LastIndex(formula, `\end`); end >= 0 {
				formulas = append(formulas, fmt.Sprint(formula[:end], serial, formula[end:]))
			} else {
				formulas = append(formulas, fmt.Sprint(formula, " ", serial))
			}
		}
		notes := "$$" + strings.Join(formulas, "$$\n\n$$") + "$$"
		link := save(b, s.URL, exploration.Content{Notes: notes, Views: []exploration.View{{Path: "/m/30/lattice"}}})

		ours.time(func() { get(b, link) })
		cached.time(func() { get(b, link) })
		get(b, s.URL+"/m/2310/lattice")
		other.time(func() { get(b, s.URL+"/m/2310/lattice") })
		theirs.time(func() {
			for _, formula := range formulas {
				_, err := vm.Call("typeset", formula)
				check(err)
			}
		})
	}
	reportFaster(b, ours, theirs)
	b.ReportMetric(cached.ms(), "cached-ms")
	b.ReportMetric(other.ms(), "cached-view-ms")
}
