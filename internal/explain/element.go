package explain

import (
	"fmt"
	"math/big"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/lattice"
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
func Orbit(r *report.Element) (w steps.Working) {
	v, ring := r.View(), r.Ring
	if r.Tail > 0 {
		w.Say("The powers of $%v$ can repeat only once they are 0 modulo %s. That first happens at $%v^{%d}$, so the [tail length](tail) is %d.", r.A, moduli(ring, r.Set), r.A, r.Tail+1, r.Tail)
	} else if r.Set.Len() > 0 {
		w.Say("$%v$ is already 0 modulo %s, and a unit modulo the rest, so it comes back among its own powers: the [tail length](tail) is 0.", r.A, moduli(ring, r.Set))
	} else {
		w.Say("A unit comes back among its own powers, so the [tail length](tail) of $%v$ is 0.", r.A)
	}
	units := ring.All().Minus(r.Set)
	switch {
	case r.Period == nil:
		w.Tell(steps.Notice, "%s", report.UnknownPeriod)
	case units.Len() == 0:
		w.Say("From there on every power is 0, so the [period](period) is 1.")
	case units.Len() == 1:
		w.Say("The [period](period) is its order modulo %s, which is $%v$.", moduli(ring, units), r.Period)
	case units.Len() <= listed && ring.M.IsUint64():
		var orders, each []string
		for _, i := range units.Indices() {
			order := orderDividing(r.A, ring.Q(i), r.Period, append(r.Found, ring.Factors...))
			orders, each = append(orders, order.String()), append(each, fmt.Sprintf("modulo $%v$ is $%v$", ring.Q(i), order))
		}
		w.Say(`Its order %s, so the [period](period) is $\op{lcm}(%s)=%v$.`, words.List(each), strings.Join(orders, ","), r.Period)
	default:
		w.Say("The [period](period) is its order modulo $%v$, which is $%v$.", r.GroupModulus().Value(), r.Period)
	}
	if n := r.IdempotentExponent(); n != nil && !arith.IsOne(n) {
		w.Say("The first multiple of the period that is past the tail is $%v$, so the powers reach the [idempotent](idempotent) $%v^{%v}≡%s$.", n, r.A, n, Link(v.Selecting(r.Set), r.D))
		if r.Set.Len() > 0 && units.Len() > 0 {
			w.Say("There is no need to raise it so far: that is the residue which is 0 modulo %s, and 1 modulo %s.", moduli(ring, r.Set), moduli(ring, units))
		}
	}
	if powers := Powers(&r.Element); powers != "" {
		w.Say("The powers run $%s$, and so on.", powers)
	}
	return w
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

// orderDividing returns the order of a modulo q, given a multiple of it whose primes are among some.
func orderDividing(a, q, multiple *big.Int, primes arith.Factorization) *big.Int {
	for _, f := range primes {
		for arith.Divides(f.P, multiple) && arith.IsOne(arith.PowMod(a, arith.Div(multiple, f.P), q)) {
			multiple = arith.Div(multiple, f.P)
		}
	}
	return multiple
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
	w.Say("Each top-level idempotent keeps what $a$ is modulo one prime power, and the [parts](peirce) add up to $a$ again.")
	w.Show(steps.Symbolsf(`%s=%s\pmod{%v}`, steps.Series(terms, "+"), Reduced(sum, r.A), r.Ring.M))
	w.Table("Peirce parts", rows, "Index $i$", "Prime power $q_i$", `$a$ mod $q_i$`, `Idempotent $d_{R∖\{i\}}$`, `Part $d_{R∖\{i\}}\,a$`)
	return w
}

func product(ring *lattice.Ring, indices lattice.Set, factor func(arith.PrimePower) *big.Int) string {
	var terms []string
	for _, q := range ring.FactorsOf(indices) {
		terms = append(terms, factor(q).String())
	}
	return steps.Series(terms, "·")
}
