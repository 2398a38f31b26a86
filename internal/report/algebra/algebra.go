// Package algebra writes short PARI/GP and Sage programs that compute what a
// report shows. A program is given only the question and the factorizations
// that would be slow to find again; it works out every value that it prints.
//
// gp.tmpl and sage.tmpl hold one program for each kind of view. Both print
// lines of the form "name = value  name = value", so one test reads either.
package algebra

import (
	_ "embed"
	"fmt"
	"strings"

	"idemlab/internal/report"
	"idemlab/internal/view"
)

var (
	//go:embed gp.tmpl
	gpTemplates string
	//go:embed sage.tmpl
	sageTemplates string

	gpPrograms, sagePrograms = gp.parse(gpTemplates), sage.parse(sageTemplates)
)

// GP returns a PARI/GP program, in ASCII, that computes a report's values. It
// can be pasted into gp 2.13 or later, or given to gp -q on standard input.
func GP(r report.Report) string { return write(gpPrograms, r) }

// Sage returns a Sage program, in ASCII, that computes a report's values.
func Sage(r report.Report) string { return write(sagePrograms, r) }

func write(p programs, r report.Report) string {
	name := string(r.View().Kind)
	if r.View().Kind == view.Facts {
		name = "facts"
	}
	var b strings.Builder
	if err := p.ExecuteTemplate(&b, name, r); err != nil {
		panic(fmt.Errorf("algebra: %w", err)) // the templates are fixed, so this is a fault in one
	}
	return strings.TrimSpace(b.String()) + "\n"
}
