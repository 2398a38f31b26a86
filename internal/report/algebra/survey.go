package algebra

import (
	"fmt"
	"strings"

	"idemlab/internal/report"
	"idemlab/internal/survey"
)

// columnCode has each column in GP and in Sage, given m, its factorization F and the templates' functions.
var columnCode = map[survey.Column]struct{ gp, sage string }{
	survey.M:               {"m", "m"},
	survey.Rank:            {"#F~", "len(F)"},
	survey.IdempotentCount: {"2^#F~", "2^len(F)"},
	survey.LeastIdempotent: {"least(m, F)", "least(m, F)"},
	survey.Phi:             {"eulerphi([m, F])", "totient(F)"},
	survey.Lambda:          {"carmichael(F)", "carmichael(F)"},
	survey.CycleElements:   {"cycles(F)", "cycles(F)"},
	survey.TailElements:    {"m - cycles(F)", "m - cycles(F)"},
	survey.LongestTail:     {"vecmax(concat(1, F[,2]~)) - 1", "max([1] + [e for p, e in F]) - 1"},
	survey.Nilpotents:      {"m/vecprod(F[,1])", "m // prod(p for p, e in F)"},
	survey.ZeroDivisors:    {"max(m - eulerphi([m, F]) - 1, 0)", "max(m - totient(F) - 1, 0)"},
	survey.Factors:         {"if(m > 1, F[1,1], 1)", "F[0][0] if m > 1 else 1"},
}

// search is the code of a survey.
type search struct {
	Test       string // whether m passes the filters
	Key        string // an integer by which the rows ascend
	Print      string // prints the row of m
	Skip, Keep int    // the page is the first Keep rows, less the first Skip
}

func (l language) column(c survey.Column) string {
	if l.isSage {
		return columnCode[c].sage
	}
	return columnCode[c].gp
}

func (l language) search(r *report.Survey) search {
	and, always := " && ", "1"
	if l.isSage {
		and, always = " and ", "True"
	}
	var tests, printed []string
	for _, f := range r.Filters {
		code := l.column(f.Column)
		if f.Column == survey.LeastIdempotent {
			f.Least = max(f.Least, 1) // 0 stands for none
		}
		switch f.Most {
		case f.Least:
			tests = append(tests, fmt.Sprintf("%s == %d", code, f.Least))
		case survey.Unbounded:
			tests = append(tests, fmt.Sprintf("%s >= %d", code, f.Least))
		default:
			tests = append(tests, fmt.Sprintf("%s >= %d%s%[1]s <= %[4]d", code, f.Least, and, f.Most))
		}
	}
	if tests == nil {
		tests = []string{always}
	}
	for _, c := range survey.Columns() {
		printed = append(printed, strings.ReplaceAll(c.Name(), "_", " "), l.column(c))
	}
	key := "(" + l.column(r.Sort) + ")"
	if r.Descending {
		key = "-" + key
	}
	if r.Sort == survey.LeastIdempotent {
		key = "(" + key + " - 1) % 10^12" // none comes last
	}
	return search{
		Test: strings.Join(tests, and), Key: key, Print: l.print(printed...),
		Skip: r.Skipped(), Keep: r.Skipped() + r.View().Limit,
	}
}
