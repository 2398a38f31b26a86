package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/notation"
	"idemlab/internal/text/steps"
)

var functionSigns = map[notation.Function]string{notation.Phi: "φ", notation.Lambda: "λ", notation.GCD: `\op{gcd}`, notation.LCM: `\op{lcm}`}

// typedCall is Typed for a call.
func typedCall(e *notation.Expr) steps.Term {
	var args []steps.Term
	for _, arg := range e.Call.Args {
		args = append(args, Typed(arg))
	}
	return steps.Call(functionSigns[e.Call.Function], e.Value, args...)
}

// At is a function at some numbers, where it has a value.
func At(f notation.Function, value *big.Int, numbers ...*big.Int) steps.Term {
	var args []steps.Term
	for _, n := range numbers {
		args = append(args, steps.N(n))
	}
	return steps.Call(functionSigns[f], value, args...)
}

// Calls works out each of some calls once, in a paragraph that names it.
func (b *Board) Calls(calls []*notation.Expr) {
	var done []string
	for _, e := range calls {
		if slices.Contains(done, e.String()) {
			continue
		}
		if done == nil {
			b.Say("First find $%v$.", Typed(e))
		} else {
			b.Say("Next find $%v$.", Typed(e))
		}
		done = append(done, e.String())
		b.Call(e)
	}
}

// WriteOut gives the values of those expressions that are not plain numbers.
func (b *Board) WriteOut(all []*notation.Expr, values []*big.Int) {
	var computed []steps.Text
	for i, e := range all {
		if e.String() != values[i].String() {
			computed = append(computed, line(steps.Equal(Typed(e), steps.N(values[i]))))
		}
	}
	if computed != nil {
		b.Then("Here %v.", steps.List(computed, "and"))
	}
}

// Call works out φ, λ, a gcd or an lcm.
func (b *Board) Call(e *notation.Expr) {
	c := e.Call
	if !c.Function.IsTotient() || c.Args[0].String() != c.Factors.String() {
		b.WriteOut(c.Args, c.Values)
	}
	switch {
	case !c.Function.IsTotient():
		b.InTurn(c.Function, c.Values)
	case len(c.Factors) == 0:
		b.Then("Modulo 1 there is one residue. It is a unit of order 1, so %v.", valued(At(c.Function, e.Value, c.Values...)))
	case c.Function == notation.Phi:
		b.phi(c.Factors)
	default:
		b.lambda(c.Factors)
	}
}

func (b *Board) phi(f arith.Factorization) {
	n := f.Value()
	b.Then("Euler’s function counts the numbers from 1 to $%v$ that are coprime to it.", n)
	switch {
	case len(f) == 1 && f[0].E == 1:
		b.Then("As $%v$ is prime, all but the last are, so %v.", n, localPhi(f[0]))
	case len(f) == 1:
		b.Then("As %v, those are all but the multiples of $%v$, so %v.", steps.Factored(f), f[0].P, localPhi(f[0]))
	case len(f) > 2*mostParts:
		b.Then("It is multiplicative, so take $p^k−p^{k−1}$ for each prime power $p^k$ of %v. Their product is %v.",
			steps.Factored(f), valued(At(notation.Phi, f.Phi(), n)))
	default:
		b.Then("Factor %v. For a power of a prime $p$, $φ(p^k)=p^k−p^{k−1}$:", steps.Factored(f))
		var lines steps.Lines
		var values []steps.Term
		for _, q := range f {
			lines, values = append(lines, line(localPhi(q))), append(values, steps.N(q.Phi()))
		}
		b.Add(lines)
		b.Then("These powers are coprime, and $φ$ is multiplicative, so %v.",
			steps.Equal(At(notation.Phi, f.Phi(), n), steps.Product(values...), steps.N(f.Phi())))
	}
}

func primePower(q arith.PrimePower) steps.Term { return steps.Pow(steps.N(q.P), steps.Int(q.E)) }

// localPhi works out φ of a prime power, after any sides that equal it.
func localPhi(q arith.PrimePower, before ...steps.Term) steps.Equation {
	difference := steps.Sum(steps.N(q.Value()), steps.Neg(steps.N(arith.Div(q.Value(), q.P))))
	return steps.Equal(append(before, steps.Call("φ", q.Phi(), primePower(q)), difference, steps.N(q.Phi()))...)
}

func (b *Board) lambda(f arith.Factorization) {
	whole := At(notation.Lambda, f.Lambda(), f.Value())
	b.Then(`Carmichael’s function is the least $n≥1$ with $a^n≡1\pmod{%v}$ for every [unit](unit) $a$.`, f.Value())
	if len(f) == 1 && f[0].E == 1 {
		b.Then("As $%v$ is prime, it has a primitive root, whose order is %v.", f[0].P, localPhi(f[0], whole))
		return
	}
	b.Then("Factor %v. By Carmichael’s theorem, $λ$ of a prime power equals $φ$, but is half of it for 8, 16, 32 and so on.", steps.Factored(f))
	var lines steps.Lines
	var values []*big.Int
	for _, q := range f {
		local := steps.Call("λ", q.Lambda(), primePower(q))
		equation := localPhi(q, local)
		if q.Lambda().Cmp(q.Phi()) != 0 {
			half := func(t steps.Term) steps.Term { return steps.Written(t.String()+"/2", q.Lambda(), steps.AsProduct) }
			equation = steps.Equal(local, half(steps.Call("φ", nil, primePower(q))), half(steps.N(q.Phi())), steps.N(q.Lambda()))
		}
		lines, values = append(lines, line(equation)), append(values, q.Lambda())
	}
	if len(f) > 2*mostParts {
		b.Then("The least common multiple of these is %v.", valued(whole))
		return
	}
	if b.Add(lines); len(f) > 1 {
		b.Then("An exponent serves just when it serves for each prime power, so %v.",
			steps.Equal(whole, At(notation.LCM, f.Lambda(), values...), steps.N(f.Lambda())))
	}
}

// InTurn finds the gcd or the lcm of some integers, two at a time.
func (b *Board) InTurn(f notation.Function, numbers []*big.Int) {
	if slices.ContainsFunc(numbers, func(n *big.Int) bool { return n.Sign() < 0 }) {
		b.Then("A number and its negative have the same divisors and multiples, so drop the signs.")
	}
	if len(numbers) > 2 {
		b.Then("Take the numbers two at a time.")
	}
	value := new(big.Int).Abs(numbers[0])
	for _, n := range numbers[1:] {
		x, y := value, new(big.Int).Abs(n)
		if value = f.Of(x, y); len(numbers) > mostParts {
			continue
		}
		if len(numbers) > 2 {
			b.Say("Take $%v$ and $%v$.", x, y)
		}
		if f == notation.GCD {
			b.FindGCD(x, y)
		} else {
			b.findLCM(x, y)
		}
	}
	if len(numbers) > mostParts {
		b.Then("Euclid’s algorithm for each in turn gives %v.", valued(At(f, value, numbers...)))
	} else if len(numbers) > 2 {
		b.Say("Altogether, %v.", valued(At(f, value, numbers...)))
	}
}

// FindGCD works out the gcd of two numbers that are not negative. It returns the divisions, unless one of them is 0.
func (b *Board) FindGCD(x, y *big.Int) Euclid {
	result := valued(At(notation.GCD, arith.GCD(x, y), x, y))
	switch {
	case x.Sign() == 0 && y.Sign() == 0:
		b.Then("Every integer divides 0, so none is greatest. By convention %v, which they all divide.", result)
		return nil
	case x.Sign() == 0 || y.Sign() == 0:
		b.Then("Every integer divides 0, so %v.", result)
		return nil
	}
	e := EuclidOf(x, y)
	if len(e) == 1 {
		b.Then("Since %v, one divides the other, and %v.", e[0].Equation(), result)
		return e
	}
	b.Divisions(e)
	b.Then("The last remainder that is not 0 is the greatest common divisor, so %v.", result)
	return e
}

func (b *Board) findLCM(x, y *big.Int) {
	lcm := notation.LCM.Of(x, y)
	whole := At(notation.LCM, lcm, x, y)
	if lcm.Sign() == 0 {
		b.Then("The only multiple of 0 is 0, so %v.", valued(whole))
		return
	}
	gcd := b.FindGCD(x, y).GCD()
	quotient := steps.Written(steps.Product(steps.N(x), steps.N(y)).String()+"/"+gcd.String(), lcm, steps.AsProduct)
	b.Then("The gcd times the lcm is the product of the two numbers, so %v.", steps.Equal(whole, quotient, steps.N(lcm)))
}

// Substituted is Typed, with its value in the place of each call.
func Substituted(e *notation.Expr) steps.Term { return Typed(withoutCalls(e)) }

func withoutCalls(e *notation.Expr) *notation.Expr {
	plain := *e
	plain.Call, plain.Args = nil, nil
	for _, arg := range e.Args {
		plain.Args = append(plain.Args, withoutCalls(arg))
	}
	return &plain
}
