package explain

import (
	"regexp"
	"strings"

	"idemlab/internal/report"
	"idemlab/internal/survey"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Column returns a column's name, as prose.
func Column(c survey.Column) string {
	if c.IsFormula() {
		return "$" + c.Words() + "$"
	}
	return words.Capitalized(c.Words())
}

// Moduli writes how many moduli there are.
func Moduli(count int) string {
	switch count {
	case 0:
		return "no modulus"
	case 1:
		return "1 modulus"
	}
	return words.Limit(count) + " moduli"
}

// Searched says which range a survey searched, and what it asked.
func Searched(r *report.Survey) string {
	if len(r.Filters) == 0 {
		return "Each $m$ " + r.Range() + " has a row."
	}
	return "Every $m$ " + r.Range() + " was tested for " + withFormulas(r.Conditions()) + "."
}

var totients = regexp.MustCompile(`[φλ]\(m\)( = \d{1,3}\b(,\d{3})*)?`)

// withFormulas typesets the φ and λ in a survey's conditions.
func withFormulas(conditions string) string {
	return totients.ReplaceAllStringFunc(conditions, func(text string) string { return "$" + strings.ReplaceAll(text, ",", "") + "$" })
}

// Beyond says whether a survey that fixes φ or λ can have solutions outside its range.
func Beyond(r *report.Survey) (w steps.Working) {
	b := r.Bounds
	if b == nil {
		return nil
	}
	smaller, larger := r.From > b.Least, !b.Reaches(r.To)
	switch {
	case b.IsImpossible():
		w.Say("There is none in any range, since %s is 1 or even.", Column(b.Column))
		return w
	case smaller && larger:
		w.Tell(steps.Notice, "Smaller and larger solutions may exist.")
	case smaller:
		w.Tell(steps.Notice, "Smaller solutions may exist.")
	case larger:
		w.Tell(steps.Notice, "Larger solutions may exist.")
	default:
		w.Tell(steps.Verdict, "This range holds every solution.")
	}
	if b.Column == survey.Phi {
		w.Say("For each prime $p$ of a solution, $p−1$ divides %d, and so does the product of these. "+
			"As $m$ is %d times the product of the $p/(p−1)$, it is at most %s.", b.K, b.K, words.Count(b.Most))
	} else {
		w.Say("For each prime power $q$ of a solution, $λ(q)$ divides %d. So $m$ divides the product of the greatest such powers, %s.",
			b.K, words.Count(b.Most))
	}
	return w
}

// Shape says why a survey's rows or its plot look as they do, where there is a short reason.
func Shape(r *report.Survey) (w steps.Working) {
	only := func(c survey.Column, value uint64) bool {
		f, ok := r.Filter(c)
		return ok && f.Least == value && f.Most == value
	}
	switch {
	case r.Found.Plot.Count == 0 || r.Bounds != nil:
	case only(survey.TailElements, 0) || only(survey.LongestTail, 0) || only(survey.Nilpotents, 1):
		w.Say("These moduli are squarefree. If $p^2$ divided $m$, the square of $m/p$ would be 0, which would make a [tail](tail).")
	case r.Plot == survey.Phi:
		w.Say("The slope $φ(m)/m$ is the product of $1−1/p$ over the primes of $m$, so small primes decide it. " +
			"It is near 1 for a large prime, and at most $1/2$ for an even $m$.")
	case r.Plot == survey.LeastIdempotent:
		w.Say("As $m$ divides $d(d−1)$, an [idempotent](idempotent) $d$ above 1 has $d^2>m$. " +
			"It pairs with $m+1−d$, so the least is at most $(m+1)/2$.")
	}
	return w
}

// Columns says how a survey's columns follow from the factors of m.
func Columns() (w steps.Working) {
	w.Say("The rank $r$ counts the prime powers $q=p^e$ of $m$, and there are $2^r$ [idempotents](idempotent). " +
		"The least is taken above 1, so a prime power has none. The factors are sorted by their least prime.")
	w.Say("[Euler's](totient) $φ(m)$ is the product of the $φ(q)$, and Carmichael's $λ(m)$ is the least common multiple of the $λ(q)$.")
	w.Say("A [cycle element](cycle) is 0 or a unit modulo each $q$, so their number is the product of the $φ(q)+1$. " +
		"The others are [tail elements](tail), and the longest tail is the greatest $e−1$.")
	w.Say("The [nilpotents](nilpotent) are the multiples of every $p$. The [zero divisors](zero-divisor) are all but 0 and the units.")
	return w
}

// Factors writes a row's factorization, as a formula.
func Factors(row *survey.Row) string {
	powers := []steps.Term{}
	for _, q := range report.FactorsIn(row) {
		powers = append(powers, steps.Pow(steps.N(q.P), steps.Int(q.E)))
	}
	if len(powers) == 0 {
		return "1"
	}
	return steps.Equal(steps.Product(powers...)).Notation()
}

// surveyOf has only the columns that the view asks about, since paper has no room for all.
func surveyOf(r *report.Survey) (w steps.Working) {
	w.Say("%s The table has %s.", Searched(r), Moduli(r.Found.Total))
	w.Add(Beyond(r)...)
	w.Add(Shape(r)...)
	const room = 4
	heads, shown := []string{"$m$", "Factors"}, []survey.Column{}
	for _, c := range survey.Columns()[1:] {
		_, filtered := r.Filter(c)
		if c == r.Plot || c == r.Sort || filtered && len(shown) < room-2 {
			heads, shown = append(heads, Column(c)), append(shown, c)
		}
	}
	var rows []steps.Row
	for _, row := range r.Found.Rows[:min(len(r.Found.Rows), steps.PrintedRows)] {
		m := report.ValueIn(&row, survey.M)
		cells := []steps.Cell{{Number: m, Link: "/m/" + m.String() + "/lattice"}, steps.TextCell("$%s$", Factors(&row))}
		for _, c := range shown {
			if value := report.ValueIn(&row, c); value != nil {
				cells = append(cells, steps.NumberCell(value))
			} else {
				cells = append(cells, steps.QuietCell("none"))
			}
		}
		rows = append(rows, steps.RowOf(cells...))
	}
	if len(rows) == 0 {
		return w
	}
	if w.Table("The moduli", rows, heads...); len(rows) < r.Found.Total {
		w.Tell(steps.Aside, "These are rows %s to %s.", words.Limit(r.Skipped()+1), words.Limit(r.Skipped()+len(rows)))
	}
	return w
}
