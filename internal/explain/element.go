package explain

import (
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/method"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Nature says what kind of residue an element is, and why.
func Nature(r *report.Element) (w steps.Working) {
	v, ring := r.View(), r.Ring
	if r.A.Cmp(r.D) == 0 {
		w = Idempotent(v, r.Set)
	}
	gcd := arith.GCD(r.A, ring.M)
	switch {
	case r.Set.Len() == 0:
		inverse := ring.Reduce(new(big.Int).ModInverse(r.A, ring.M))
		w.Say("$%v$ is a [unit](unit), since it shares no prime with $%v$. Its inverse is $%s$: $%v·%v≡1$.", r.A, ring.M, Link(v.ElementOf(inverse), inverse), r.A, inverse)
		if r.Period != nil {
			w.Tell(steps.Verdict, "Its order is $%v$.", r.Period)
		}
	case r.A.Sign() == 0:
		w.Say("$0$ is [nilpotent](nilpotent), and is no [unit](unit).")
	default:
		partner := arith.Div(ring.M, gcd)
		w.Say(`$%v$ is a [zero divisor](zero-divisor), and no [unit](unit): $\op{gcd}(%v,%v)=%v$, so $%v·%s≡0$.`, r.A, r.A, ring.M, gcd, r.A, Link(v.ElementOf(partner), partner))
		if r.Set == ring.All() {
			w.Say("It is [nilpotent](nilpotent), since every prime of $%v$ divides it: $%v^{%d}≡0$.", ring.M, r.A, r.Tail+1)
		}
	}
	if r.A.Cmp(r.D) != 0 {
		w.Say("It is not [idempotent](idempotent): $%v^2≡%v$.", r.A, ring.Reduce(arith.Mul(r.A, r.A)))
	}
	return w
}

// Orbit finds an element's tail length, period and idempotent.
func Orbit(r *report.Element) steps.Working {
	var b method.Board
	ring, units := r.Ring, r.Ring.All().Minus(r.Set)
	tailOf(&b, r)
	switch {
	case r.Period == nil:
		b.Tell(steps.Notice, "%s", report.UnknownPeriod)
	case units.Len() == 0:
		b.Then("From there on every power is 0, so the [period](period) is 1.")
	default:
		b.Say("The [period](period) is the order of $%v$ modulo $%v$, where it is a [unit](unit).", r.A, r.GroupModulus().Value())
		b.Order(r.A, r.GroupModulus(), r.Period)
	}
	if r.Set.Len() > 0 && units.Len() > 0 {
		b.Say("The [idempotent](idempotent) among the powers is 0 modulo $%v$ and 1 modulo $%v$.", ring.G(r.Set), r.GroupModulus().Value())
		findIdempotent(&b, r.View(), r.Set)
	}
	if n := r.IdempotentExponent(); n != nil && !arith.IsOne(n) {
		b.Say("The powers reach the idempotent at the first multiple of the period that is past the tail: %v.",
			steps.Modulo(ring.M, steps.Pow(steps.N(r.A), steps.N(n)), steps.Linked(r.D, r.View().Selecting(r.Set).Link())))
	}
	if powers := Powers(&r.Element); powers != "" {
		b.Then("They run $%s$, and so on.", powers)
	}
	return b.Working
}

// tailOf finds the first power that is 0 modulo each prime power whose prime divides the element.
func tailOf(b *method.Board, r *report.Element) {
	if r.Set.Len() == 0 {
		b.Say("A [unit](unit) comes back among its own powers, so the [tail length](tail) of $%v$ is 0.", r.A)
		return
	}
	b.Say("Since %v, the powers of $%v$ can repeat only once they are 0 modulo %s.", steps.Factored(r.Ring.Factors), r.A, moduli(r.Ring, r.Set))
	if factors := r.Ring.FactorsOf(r.Set); len(factors) <= listed {
		for _, q := range factors {
			if has := arith.Valuation(r.A, q.P, q.E); has == q.E {
				b.Then("$%v$ divides $%v$ already.", q.Value(), r.A)
			} else {
				b.Then("$%v$ has %s $%v$ and $%v$ has %d, so $%v$ is the first power that $%[4]v$ divides.",
					r.A, words.Counted(has, "factor"), q.P, q.Value(), q.E, steps.Pow(steps.N(r.A), steps.Int((q.E+has-1)/has)))
			}
		}
	}
	b.Then("So the cycle begins at $%v$, and the [tail length](tail) is %d.", steps.Pow(steps.N(r.A), steps.Int(r.Tail+1)), r.Tail)
}

// Powers is a formula of an element's powers up to the first that repeats, or "" if they are many.
func Powers(e *graphs.Element) string {
	if e.Period == nil || !arith.AtMost(e.Period, 12-e.Tail) {
		return ""
	}
	var powers []string
	for k := range e.Tail + int(e.Period.Int64()) + 1 {
		powers = append(powers, arith.PowMod(e.A, arith.Int(k+1), e.Ring.M).String())
	}
	return strings.Join(powers, "→")
}

// Peirce splits an element into one part for each prime power.
func Peirce(r *report.Element) (w steps.Working) {
	if r.Ring.Rank() < 2 {
		return nil
	}
	var terms []string
	var rows []steps.Row
	sum := new(big.Int)
	for _, p := range r.Ring.Peirce(r.A) {
		terms, sum = append(terms, Link(r.View().ElementOf(p.Part), p.Part)), arith.Add(sum, p.Part)
		rows = append(rows, steps.RowOf(small(p.Index), steps.NumberCell(r.Ring.Q(p.Index)), steps.NumberCell(p.Residue), steps.NumberCell(r.Ring.Primitive(p.Index)), steps.NumberCell(p.Part)))
	}
	w.Say("The idempotent $d_i$ is 1 modulo the prime power $q_i$ and 0 modulo the others. So it keeps what $a$ is there, and the [parts](peirce) add up to $a$ again.")
	w.Show(steps.Symbolsf(`%s=%s\pmod{%v}`, steps.Series(terms, "+"), Reduced(sum, r.A), r.Ring.M))
	w.Table("Peirce parts", rows, "Index $i$", "Prime power $q_i$", `$a$ mod $q_i$`, "Idempotent $d_i$", `Part $d_i\,a$`)
	return w
}
