package solve

import (
	"errors"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// hasLargePart reports whether e holds a whole number that is too large to write out.
func (c *Calculator) hasLargePart(e *notation.Expr) bool {
	if _, err := c.Integer(e); err == nil {
		return c.Written(e) == nil
	}
	return slices.ContainsFunc(e.Args, c.hasLargePart)
}

// cancelling returns e modulo m, where one of its divisors has a factor in common with m.
// It cancels each prime of that factor, and leaves the rest of m to Residue.
func (c *Calculator) cancelling(e *notation.Expr, m, common *big.Int) (*big.Int, error) {
	rest, sum := arith.CoprimePart(m, common), new(big.Int)
	if rest.Cmp(m) == 0 { // the factor is one of an outer divisor, by which the modulus was widened
		rest = arith.Int(1)
	}
	factors, err := c.reducer.Factors(c.ctx, arith.Div(m, rest))
	if problem.Is(err, problem.PastLimit) {
		return nil, problem.New(problem.PastLimit, "factoring_budget",
			"A divisor shares the factor %s with the modulus. Cancelling it needs its primes, and the factoring budget ran out before they were found.",
			words.Number(common))
	} else if err != nil {
		return nil, err
	}
	for _, q := range factors {
		r, err := c.cancelPrime(e, q)
		if err != nil {
			return nil, err
		}
		sum.Add(sum, arith.Mul(r, arith.Idempotent(q.Value(), m)))
	}
	if !arith.IsOne(rest) {
		r, err := c.Residue(e, rest)
		if err != nil {
			return nil, err
		}
		sum.Add(sum, arith.Mul(r, arith.Idempotent(rest, m)))
	}
	return arith.Mod(sum, m), nil
}

// cancelPrime returns e modulo a prime power. Differences lose digits, so it takes more until enough are left.
func (c *Calculator) cancelPrime(e *notation.Expr, q arith.PrimePower) (*big.Int, error) {
	for digits := 1; digits*(q.P.BitLen()-1) <= 2*limits.ModulusBits; {
		x, err := splitter{Calculator: c, p: q.P, digits: digits}.split(e)
		if errors.Is(err, tower.ErrUndecided) || errors.Is(err, tower.ErrTooManyOperations) {
			break
		} else if err != nil && !errors.Is(err, errTooFewDigits) {
			return nil, err
		}
		switch power := atMost(x.power, q.E); {
		case err == nil && power == q.E:
			return new(big.Int), nil
		case err != nil, x.digits == 0:
			digits *= 2
		case power < 0:
			return nil, problem.New(problem.Invalid, "no_inverse",
				"“%s” is not a whole number. After cancelling, %s is left in its denominator, and that has no inverse modulo %s.",
				words.Shorten(e.String(), 40), words.Number(q.P), words.Number(q.Value()))
		case power+x.digits < q.E:
			digits += q.E - power - x.digits
		default:
			return arith.Mul(x.unit, arith.Pow(q.P, power)), nil
		}
	}
	return nil, problem.Limit("“%s” is too large to write out, and the powers of %s in it are too close to be cancelled without that. A divisor may be 0.",
		words.Shorten(e.String(), 40), words.Number(q.P))
}

// atMost returns the lesser of n and a bound, or −1 for any n below 0.
func atMost(n tower.Number, bound int) int {
	switch exact, ok := n.Exact(); {
	case n.Sign() < 0:
		return -1
	case ok && arith.AtMost(exact, bound):
		return int(exact.Int64())
	}
	return bound
}

// padic is p^power times a unit that is known modulo p^digits. With no digits, it is some multiple of p^power.
type padic struct {
	power  tower.Number
	unit   *big.Int
	digits int
}

var errTooFewDigits = errors.New("solve: a divisor is 0 as far as it is known")

// splitter takes the powers of one prime out of the parts of an expression, whose units it finds to some digits.
type splitter struct {
	*Calculator
	p      *big.Int
	digits int
}

func (s splitter) split(e *notation.Expr) (x padic, err error) {
	const productsOfAPart = 128 // an inverse at most, and the overhead
	if err := s.Charge("Cancelling this quotient", productsOfAPart, arith.Pow(s.p, s.digits)); err != nil {
		return x, err
	}
	if exact := s.Exact(e); exact != nil {
		return s.splitInteger(exact)
	}
	switch {
	case e.Op == notation.Factorial:
		return s.splitFactorial(e)
	case e.Op == notation.Pow, e.Op == notation.Tetra:
		return s.splitPower(e)
	case e.Op == notation.Rem, e.Op == notation.Primorial, e.IsDecimal(), len(e.Args) == 0:
		_, err := s.Integer(e) // these are written out, or else have a fault
		return x, err
	}
	if x, err = s.split(e.Args[0]); err != nil || e.Op == notation.Neg {
		return x.negated(), err
	}
	y, err := s.split(e.Args[1])
	switch {
	case err != nil:
		return x, err
	case e.Op == notation.Add:
		return s.plus(x, y)
	case e.Op == notation.Sub:
		return s.plus(x, y.negated())
	case e.Op == notation.Div:
		if y, err = s.inverted(y); err != nil {
			return x, err
		}
	}
	x.digits = min(x.digits, y.digits)
	x.unit = arith.Mod(arith.Mul(x.unit, y.unit), arith.Pow(s.p, x.digits))
	x.power, err = tower.Add(x.power, y.power)
	return x, err
}

// multipleOfAll stands for 0, and for the factorial of a number that is too large to write out.
func multipleOfAll() padic {
	return padic{power: tower.Plain(arith.Pow2(limits.OperandBits - limits.ModulusBits)), unit: new(big.Int)}
}

func (s splitter) splitInteger(n *big.Int) (padic, error) {
	if n.Sign() == 0 {
		return multipleOfAll(), nil
	}
	if arith.Divides(s.p, n) {
		if err := s.Charge("Cancelling this quotient", 1, n); err != nil {
			return padic{}, err
		}
	}
	power := arith.Valuation(n, s.p, n.BitLen())
	unit := arith.Mod(arith.Div(n, arith.Pow(s.p, power)), arith.Pow(s.p, s.digits))
	return padic{power: tower.Plain(arith.Int(power)), unit: unit, digits: s.digits}, nil
}

func (s splitter) splitFactorial(e *notation.Expr) (padic, error) {
	if _, err := s.Integer(e); err != nil {
		return padic{}, err
	}
	n := s.Exact(e.Args[0])
	if n == nil {
		return multipleOfAll(), nil
	}
	power, unit, err := s.reducer.SplitFactorial(s.ctx, n, arith.PrimePower{P: s.p, E: s.digits})
	if err != nil {
		return padic{}, err
	}
	return padic{power: tower.Plain(power), unit: unit, digits: s.digits}, nil
}

func (s splitter) splitPower(e *notation.Expr) (x padic, err error) {
	exponent, err := s.exponent(e)
	if err != nil {
		return x, err
	}
	if exponent.Sign() == 0 {
		return s.splitInteger(arith.Int(1))
	}
	if x, err = s.split(e.Args[0]); err == nil && exponent.Sign() < 0 {
		x, err = s.inverted(x)
		exponent = tower.Neg(exponent)
	}
	if err != nil {
		return x, err
	}
	if x.power, err = tower.Mul(x.power, exponent); err != nil {
		return x, err
	}
	x.unit, err = s.reducer.Power(s.ctx, x.unit, exponent, arith.Pow(s.p, x.digits))
	return x, err
}

// exponent returns that of a power, or of a tetration that is too large to write out.
func (s splitter) exponent(e *notation.Expr) (tower.Number, error) {
	if e.Op == notation.Pow {
		return s.Integer(e.Args[1])
	}
	n, err := s.Integer(e)
	if err != nil {
		return n, err
	}
	return n.Exponent()
}

func (x padic) negated() padic {
	if x.unit != nil {
		x.unit = new(big.Int).Neg(x.unit)
	}
	return x
}

func (s splitter) inverted(x padic) (padic, error) {
	if x.digits == 0 {
		return x, errTooFewDigits
	}
	modulus := arith.Pow(s.p, x.digits)
	x.power, x.unit = tower.Neg(x.power), new(big.Int).ModInverse(arith.Mod(x.unit, modulus), modulus)
	return x, nil
}

func (s splitter) plus(x, y padic) (padic, error) {
	gap, err := tower.Add(y.power, tower.Neg(x.power))
	if err != nil {
		return x, err
	}
	if gap.Sign() < 0 {
		x, y, gap = y, x, tower.Neg(gap)
	}
	shift := atMost(gap, x.digits)
	digits := min(x.digits, shift+y.digits)
	sum := arith.Mod(arith.Add(x.unit, arith.Mul(y.unit, arith.Pow(s.p, shift))), arith.Pow(s.p, digits))
	lost := arith.Valuation(sum, s.p, digits)
	power, err := tower.Add(x.power, tower.Plain(arith.Int(lost)))
	return padic{power: power, unit: arith.Div(sum, arith.Pow(s.p, lost)), digits: digits - lost}, err
}
