package explain

import (
	"fmt"
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Solution gives the answer to a question, and how it comes about.
func Solution(r *report.Solve) (w steps.Working) {
	switch r.Ask {
	case notation.Solutions:
		return solutions(r)
	case notation.Value, notation.Truth:
		return valueOf(r)
	case notation.Inverse, notation.Order:
		return property(r)
	default:
		return namedSet(r)
	}
}

// element links a residue to its page, where it has one.
func element(v view.View, a *big.Int) string {
	if v.Ring == nil {
		return a.String()
	}
	return Link(v.ElementOf(a), a)
}

func valueOf(r *report.Solve) (w steps.Working) {
	v, m := r.View(), r.Modulus.Value
	if r.Ask == notation.Value {
		w.Answer(steps.Symbolsf(`%s≡%s\pmod{%v}`, Expr(r.Sides[0]), element(v, r.Residues[0]), m))
		w.Whole(r.Residues[0])
	} else {
		if r.Holds() {
			w.Tell(steps.Verdict, "True: every side leaves the same remainder.")
		} else {
			w.Tell(steps.Notice, "False: the sides leave different remainders.")
		}
		for i, side := range r.Sides {
			w.Show(steps.Symbolsf(`%s≡%s\pmod{%v}`, Expr(side), element(v, r.Residues[i]), m))
		}
	}
	switch {
	case v.Ring == nil:
		w.Say("Each power is found by repeated squaring, with a remainder taken after every product.")
		w.Tell(steps.Notice, "%s", r.Note())
		return w
	case v.Ring.Rank() > 1:
		w.Say("Work modulo each prime power of $%s$.", Factored(v.Ring))
	}
	var rows []steps.Row
	for _, s := range r.Steps {
		rows = append(rows, steps.RowOf(steps.NumberCell(s.Value()), steps.TextCell("$%s$", Expr(s.Part)), steps.TextCell("%s", stepReason(s, r)), steps.NumberCell(s.Residue)))
	}
	if rows != nil {
		w.Say("A remainder can be taken before a sum or a product as well as after it, so begin with the large parts.")
		w.Table("The large parts", rows, "Modulo", "Part", "Why", "Residue")
	}
	if r.Ask == notation.Value && v.Ring.Rank() > 1 {
		var residues [][]solve.Class
		for _, i := range v.Ring.All().Indices() {
			residues = append(residues, []solve.Class{{R: arith.Mod(r.Residues[0], v.Ring.Q(i)), Modulus: v.Ring.Q(i)}})
		}
		w = append(w, glue(v, "x", residues)...)
	}
	return w
}

// stepReason says how a large part comes to its residue.
func stepReason(s solve.Step, r *report.Solve) string {
	argument := r.Written(s.Part.Args[0])
	switch {
	case s.Part.Op == notation.Factorial && s.Residue.Sign() == 0:
		return fmt.Sprintf("Its terms have enough factors $%v$.", s.P)
	case s.Part.Op == notation.Factorial && s.E == 1 && argument != nil && arith.IsOne(arith.Sub(s.P, argument)):
		return "Wilson’s theorem: $(p−1)!≡−1$."
	case s.Part.Op == notation.Factorial:
		return "Multiplied out, with remainders on the way."
	case s.Exponent == nil && s.Residue.Sign() == 0:
		return fmt.Sprintf("$%v$ divides the base, and the exponent is large enough.", s.P)
	case s.Exponent == nil:
		return fmt.Sprintf("The base is $%v$, and the exponent is small.", s.Base)
	}
	return fmt.Sprintf("The exponent is $%v$ modulo [the totient](totient) $φ(%v)=%v$, which leaves $%v^{%[1]v}$.", s.Exponent, s.Value(), s.Phi(), s.Base)
}

// property finds an inverse or an order.
func property(r *report.Solve) (w steps.Working) {
	a, m, name := r.Residues[0], r.Modulus.Value, map[bool]string{true: "inverse", false: "order"}[r.Ask == notation.Inverse]
	if r.Values.Count.Sign() == 0 {
		w.Tell(steps.Notice, "There is no %s.", name)
		w.Say(`$\op{gcd}(%v,%v)=%v$. That factor divides every multiple of $%[1]v$ and every power of it, modulo $%[2]v$ too, so none of them is 1. Only a [unit](unit) has an %[4]s.`, a, m, arith.GCD(a, m), name)
		return w
	}
	x := r.Values.Page(new(big.Int), 1)[0]
	if r.Ask == notation.Order {
		w.Answer(steps.Symbolsf(`\op{ord}_{%v}(%v)=%v`, m, a, x))
		w.Say("This is the least $n≥1$ with $%s^n≡1$. It divides [the totient](totient) $λ(m)=%v$, so only its divisors need trying.", element(r.View(), a), r.View().Ring.Factors.Lambda())
		return w
	}
	w.Answer(steps.Symbolsf(`%v^{−1}≡%s\pmod{%v}`, a, element(r.View(), x), m))
	w.Whole(x)
	if w.Say("The extended Euclidean algorithm finds it, with no need for factors."); a.Sign() > 0 {
		w = append(w, Euclid(a, m)...)
	}
	return w
}

func namedSet(r *report.Solve) (w steps.Working) {
	ring := r.View().Ring
	noun := map[notation.Ask]string{notation.Idempotents: "idempotent", notation.Units: "unit", notation.Nilpotents: "nilpotent", notation.ZeroDivisors: "zero divisor"}[r.Ask]
	w.Tell(steps.Verdict, "%s has %s.", words.Ring(ring.M), words.Of(r.Values.Count, noun))
	if isShort(r) {
		w.Answer(steps.Symbolsf("%s", commaList(r)))
	}
	switch r.Ask {
	case notation.Idempotents:
		w.Say("An [idempotent](idempotent) is 0 or 1 modulo each prime power of $%s$.", Factored(ring))
	case notation.Units:
		w.Say("A [unit](unit) shares no prime with $%s$.", Factored(ring))
	case notation.Nilpotents:
		w.Say("A residue is [nilpotent](nilpotent) when every prime of $%s$ divides it.", Factored(ring))
	default:
		w.Say("A [zero divisor](zero-divisor) is a residue other than 0 that shares a prime $p$ with $%s$: times $m/p$, it gives 0.", Factored(ring))
		if ring.Rank() > 0 {
			w.Say("All the rest but 0 are [units](unit), so there are $m−φ(m)−1=%v−%v−1=%v$. They fill every [component](component) but that of 1.", ring.M, ring.Factors.Phi(), r.Values.Count)
		}
	}
	return w
}

// isShort reports whether the answers are few enough to stand in one formula.
func isShort(r *report.Solve) bool {
	return r.Values.Count.Sign() > 0 && arith.AtMost(r.Values.Count, 16) && r.Modulus.Value.IsUint64()
}

// IsListedApart reports whether the answers are left out of the Solution, to be listed after it.
func IsListedApart(r *report.Solve) bool {
	return r.Sides == nil && r.Values.Count.Sign() > 0 && !isShort(r)
}

func commaList(r *report.Solve) string {
	var items []string
	for _, x := range r.Values.Page(new(big.Int), 16) {
		items = append(items, element(r.View(), x))
	}
	return strings.Join(items, `,\ `)
}

// values lists the first of many answers, for a document.
func values(r *report.Solve) (w steps.Working) {
	if !IsListedApart(r) {
		return nil
	}
	var items []string
	for _, x := range r.Values.Page(r.View().Offset, min(r.View().Limit, steps.PrintedRows)) {
		items = append(items, "$"+x.String()+"$")
	}
	if arith.AtMost(r.Values.Count, len(items)) {
		w.Say("They are %s.", words.List(items))
	} else if items != nil {
		w.Say("Among them are %s.", words.List(items))
	}
	return w
}
