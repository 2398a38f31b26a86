package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// mostLifts is the most roots, over all powers of a prime, whose lifting is written out.
const mostLifts = 24

// Lift takes a root R of f modulo Power to the next power of the prime.
type Lift struct {
	R, Power     *big.Int
	Value, Slope *big.Int   // f(R) and f′(R), in the integers
	Lifted       []*big.Int // the roots above R
}

// hensel lifts the roots modulo a prime to a power of it.
func (b *Board) hensel(c Congruence, l *solve.Lifting) {
	p, q, x := l.P, l.Value(), c.Unknown
	f := c.Poly.Mod(q)
	for i := range f {
		f[i] = c.coefficient(i, f[i], q)
	}
	first := rootsModPrime(l)
	lifts, ok := liftsOf(f, first, l.PrimePower)
	if !ok || l.Content > 0 || !ByHand(q) {
		b.restate(c, c.at(q))
		b.Then("Find its roots modulo $%v$, and lift them one power at a time by Hensel’s lemma.", p)
		return
	}
	b.Then("Begin modulo $%v$.", p)
	if b.moduloPrime(c, p, first); first == nil {
		return
	}
	slope := make(solve.Poly, len(f)-1)
	for i := range slope {
		slope[i] = arith.Mul(f[i+1], arith.Int(i+1))
	}
	b.Say("Lift by Hensel’s lemma, with $f(%s)=%v$ and $f′(%[1]s)=%[3]v$. If $r$ is a root modulo $n$, a power of $%v$, "+
		`then $r+nt$ is one modulo $%[4]vn$ just when $f(r)/n+f′(r)\,t≡0\pmod{%[4]v}$.`, x, polynomial(x, f), polynomial(x, slope), p)
	var lines steps.Lines
	for _, lift := range lifts {
		lines = append(lines, lift.text(p))
	}
	b.Add(lines)
}

func exactlyAt(f solve.Poly, x *big.Int) (value, slope *big.Int) {
	value, slope = new(big.Int), new(big.Int)
	for _, c := range slices.Backward(f) {
		slope = arith.Add(arith.Mul(slope, x), value)
		value = arith.Add(arith.Mul(value, x), c)
	}
	return value, slope
}

// liftsOf lifts some roots modulo p up to q, unless that takes too many steps or too large numbers.
func liftsOf(f solve.Poly, roots []*big.Int, q arith.PrimePower) (lifts []Lift, ok bool) {
	for e := 1; e < q.E && roots != nil; e++ {
		var next []*big.Int
		for _, r := range roots {
			l := Lift{R: r, Power: arith.Pow(q.P, e)}
			l.Value, l.Slope = exactlyAt(f, r)
			constant := arith.Div(l.Value, l.Power)
			if inverse := new(big.Int).ModInverse(arith.Mod(l.Slope, q.P), q.P); inverse != nil {
				t := negative(arith.Mul(constant, inverse), q.P)
				l.Lifted = []*big.Int{arith.Add(r, arith.Mul(l.Power, t))}
			} else if arith.Divides(q.P, constant) {
				if l.Lifted = solve.ListIfFew([]solve.Class{{R: r, Modulus: l.Power}}, arith.Mul(l.Power, q.P)); l.Lifted == nil {
					return nil, false
				}
			}
			if lifts, next = append(lifts, l), append(next, l.Lifted...); len(lifts) > mostLifts || !l.Value.IsInt64() {
				return nil, false
			}
		}
		roots = next
	}
	return lifts, true
}

func (l Lift) text(p *big.Int) steps.Text {
	constant, slope := arith.Mod(arith.Div(l.Value, l.Power), p), arith.Mod(l.Slope, p)
	start := steps.Prose("From $%v$ modulo $%v$: $f(%[1]v)=%[3]v$ and $f′(%[1]v)=%[4]v$,", l.R, l.Power, steps.N(l.Value), steps.N(l.Slope))
	next := arith.Mul(l.Power, p)
	quotient := valued(steps.Written(steps.N(l.Value).String()+"/"+l.Power.String(), arith.Div(l.Value, l.Power), steps.AsSum))
	switch {
	case l.Lifted == nil:
		return steps.Prose("%v and $%v$ divides $%v$ but not %v. So no $t$ will do.", start, p, steps.N(l.Slope), quotient)
	case slope.Sign() == 0:
		return steps.Prose("%v and $%v$ divides both $%v$ and %v. So any $t$ will do, which gives %v modulo $%v$.",
			start, p, steps.N(l.Slope), quotient, Numbers(l.Lifted, "and"), next)
	}
	t := arith.Div(arith.Sub(l.Lifted[0], l.R), l.Power)
	condition := steps.Congruent(p, steps.Sum(steps.N(constant), steps.Coefficient(slope, steps.Letter("t"))), steps.Int(0))
	lifted := steps.Sum(steps.N(l.R), steps.Product(steps.N(l.Power), steps.N(t)))
	return steps.Prose("%v so %v. Then $t=%v$, which gives %v modulo $%v$.", start, condition, t, valued(lifted), next)
}
