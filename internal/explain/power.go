package explain

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

func powerOf(r *report.Power) steps.Working {
	var b method.Board
	v, ring := r.View(), r.View().Ring
	if r.Result != nil {
		b.Answer(steps.Congruent(ring.M, method.Typed(r.Expr()), steps.Linked(r.Result, v.ElementOf(r.Result).Link())))
		b.Whole(r.Result)
	} else {
		b.Tell(steps.Notice, "%s", r.Note)
	}
	if r.View().Exponent.Expr.String() == "-1" {
		b.Inverse(v.Base.Value, ring.M)
		return b.Working
	}
	if !IsByHand(r) {
		b.Add(PowerTable(r)...)
	} else {
		b.Lambda = v.Get(view.Totient) == "lambda"
		b.Value(solve.NewCalculator(context.Background(), notation.Statement{}, byTrial, nil), method.Operand{Expr: r.Expr(), Residue: r.Result, Modulus: ring.M, Factors: ring.Factors})
	}
	if ring.Rank() > 1 && r.Theorem != lattice.Direct {
		b.Cite(string(r.Theorem))
	} else {
		b.Cite()
	}
	return b.Working
}

// IsByHand reports whether a power is worked step by step, and not only by its table.
func IsByHand(r *report.Power) bool {
	factors := r.View().Ring.Factors
	return r.Result != nil && len(factors) <= listed && !slices.ContainsFunc(factors, func(q arith.PrimePower) bool { return !method.ByHand(q.Value()) })
}

// byTrial factors the totients of prime powers that are ByHand.
func byTrial(_ context.Context, n *big.Int, _ ...*big.Int) (arith.Partial, error) {
	if !method.ByHand(n) {
		return arith.Partial{Rest: n}, nil
	}
	return arith.Partial{Known: method.Factors(n), Rest: arith.Int(1)}, nil
}

// PowerTable works a power as the paper does, with a row for each prime power.
func PowerTable(r *report.Power) (w steps.Working) {
	v, ring := r.View(), r.View().Ring
	if ring.Rank() == 0 {
		return nil
	}
	w.Say("Work out the power modulo each prime power $q_i$ of $%s$. %s", Factored(ring), theoremReason(r))
	var rows []steps.Row
	var terms []string
	for _, t := range r.Terms {
		set := ring.All().Without(t.Index)
		cells := []steps.Cell{steps.NumberCell(ring.Q(t.Index)), steps.NumberCell(t.Base), steps.NumberCell(t.Totient), steps.NumberCell(t.Exponent), steps.NumberCell(t.Residue), steps.NumberCell(ring.Primitive(t.Index)), steps.NumberCell(t.Value)}
		if t.Totient == nil {
			cells[2], cells[3] = steps.QuietCell("not a unit"), steps.QuietCell("kept")
		}
		if t.Dropped() {
			cells[6] = steps.QuietCell("drops out")
		} else {
			terms = append(terms, Link(v.Selecting(set), ring.Primitive(t.Index))+"·"+t.Residue.String())
		}
		rows = append(rows, steps.Row{Cells: cells, Set: view.SetParam(set)})
	}
	totient := totientLetter(v) + "(q_i)"
	w.Table("The steps", rows, "Prime power $q_i$", "Base mod $q_i$", "Totient $"+totient+"$", "Exponent mod $"+totient+"$", "Power mod $q_i$", "Idempotent $d_i$", "Term")
	switch {
	case r.Result == nil:
	case terms == nil:
		w.Say("No term is left, so the power is 0.")
	default:
		w.Say("The idempotent $d_i$ is 1 modulo $q_i$ and 0 modulo the others, so the terms add up to the power.")
		w.Show(steps.Symbolsf(`%s=%s\pmod{%v}`, steps.Series(terms, "+"), Reduced(r.Sum, r.Result), ring.M))
	}
	return w
}

func totientLetter(v view.View) string {
	if v.Get(view.Totient) == "lambda" {
		return "λ"
	}
	return "φ"
}

// theoremReason says what becomes of the exponent, and why.
func theoremReason(r *report.Power) string {
	v, theorem := r.View(), "Euler’s"
	if v.Get(view.Totient) == "lambda" {
		theorem = "Carmichael’s"
	}
	reduce := fmt.Sprintf("%s theorem reduces the exponent modulo [a totient](totient), $%s(q_i)$.", theorem, totientLetter(v))
	const drops = "the terms of the primes that divide the base drop out. At each other prime power, "
	switch {
	case r.Theorem == lattice.ForUnits:
		return "The base is a [unit](unit), so " + reduce
	case r.Theorem == lattice.ForCycles:
		return "The base is a [cycle element](cycle) and the exponent is positive, so " + drops + reduce
	case r.Theorem == lattice.ForLargeE:
		return fmt.Sprintf("The base is a [tail element](tail), but the exponent is at least %d, the greatest in the modulus, so %s%s",
			v.Ring.Factors.MaxExponent(), drops, reduce)
	case v.Exponent.Value.Sign() == 0:
		return "With the exponent 0 the power is 1 at every prime power, even where its prime divides the base, so no term drops out."
	}
	if e, _ := v.Exponent.Value.Value(); !arith.AtMost(e, r.Tail) {
		return fmt.Sprintf("The exponent is past the base’s [tail length](tail), %d, so %s%s", r.Tail, drops, reduce)
	}
	return fmt.Sprintf("The exponent is within the base’s [tail](tail), of length %d, so the terms of the primes that divide the base are worked out directly. At each other prime power, %s", r.Tail, reduce)
}
