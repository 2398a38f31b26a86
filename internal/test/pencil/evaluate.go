package pencil

import (
	"errors"
	"fmt"
	"math/big"
)

var errTooLarge = errors.New("it is past brute force")

const (
	mostBits  = 1 << 16 // of a number that is written out
	mostSteps = 1 << 20 // of a count or a search
)

// evaluator works expressions out.
type evaluator struct {
	minuses int      // a bit for each ± that is −
	modulus *big.Int // for an order that names none
}

var one = big.NewInt(1)

func (v evaluator) negates(e *expr) bool { return e.op == "−" || v.minuses>>e.choice&1 == 1 }

func (v evaluator) integer(e *expr) (*big.Int, error) {
	x, err := v.exact(e)
	if err != nil {
		return nil, err
	}
	if !x.IsInt() {
		return nil, fmt.Errorf("%v is not a whole number", x)
	}
	return x.Num(), nil
}

func (v evaluator) exact(e *expr) (*big.Rat, error) {
	switch e.op {
	case "":
		return new(big.Rat).SetInt(e.number), nil
	case "↑↑":
		tower, err := v.unstacked(e)
		if err != nil {
			return nil, err
		}
		return v.exact(tower)
	case "%":
		m, err := v.integer(e.args[1])
		if err == nil {
			m, err = v.residue(e.args[0], m)
		}
		return whole(m, err)
	}
	var args []*big.Rat
	for _, arg := range e.args {
		x, err := v.exact(arg)
		if err != nil {
			return nil, err
		}
		args = append(args, x)
	}
	a, b := args[0], args[len(args)-1]
	switch e.op {
	case "+":
		return a.Add(a, b), nil
	case "·":
		return a.Mul(a, b), nil
	case "/", `\frac`:
		if b.Sign() == 0 {
			return nil, errors.New("it divides by 0")
		}
		return a.Quo(a, b), nil
	case "−", "±":
		if v.negates(e) {
			a.Neg(a)
		}
		return a, nil
	case "floor":
		return whole(new(big.Int).Div(a.Num(), a.Denom()), nil)
	case "^":
		return raised(a, b)
	}
	var integers []*big.Int
	for _, x := range args {
		if !x.IsInt() {
			return nil, fmt.Errorf("%v is not a whole number", x)
		}
		integers = append(integers, x.Num())
	}
	if e.op == "ord" && len(args) == 1 && v.modulus != nil {
		integers = append(integers, v.modulus)
	}
	return whole(define(e.op, integers))
}

func whole(n *big.Int, err error) (*big.Rat, error) {
	if err != nil {
		return nil, err
	}
	return new(big.Rat).SetInt(n), nil
}

func raised(base, exponent *big.Rat) (*big.Rat, error) {
	n := new(big.Int).Abs(exponent.Num())
	bits := max(base.Num().BitLen(), base.Denom().BitLen())
	switch {
	case !exponent.IsInt() || base.Sign() == 0 && exponent.Sign() < 0:
		return nil, fmt.Errorf("%v has no power %v", base, exponent)
	case bits > 1 && n.Cmp(big.NewInt(int64(mostBits/bits))) > 0:
		return nil, errTooLarge
	}
	power := new(big.Rat).SetFrac(new(big.Int).Exp(base.Num(), n, nil), new(big.Int).Exp(base.Denom(), n, nil))
	if exponent.Sign() < 0 {
		power.Inv(power)
	}
	return power, nil
}

// unstacked writes a↑↑n as a tower.
func (v evaluator) unstacked(e *expr) (*expr, error) {
	height, err := v.integer(e.args[1])
	if err != nil || height.BitLen() > 6 {
		return nil, errors.Join(err, errTooLarge)
	}
	tower := &expr{number: one}
	for range height.Int64() {
		tower = apply("^", e.args[0], tower)
	}
	return tower, nil
}

// residue works modulo m. A quotient that is no whole number is a product with an inverse.
func (v evaluator) residue(e *expr, m *big.Int) (*big.Int, error) {
	if m.Sign() <= 0 {
		return nil, fmt.Errorf("%v is no modulus", m)
	}
	x, err := v.exact(e)
	switch {
	case errors.Is(err, errTooLarge):
		return v.residueOfLarge(e, m)
	case err != nil:
		return nil, err
	case x.IsInt():
		return new(big.Int).Mod(x.Num(), m), nil
	}
	inverse := new(big.Int).ModInverse(x.Denom(), m)
	if inverse == nil {
		return nil, fmt.Errorf("%v has no inverse", x.Denom())
	}
	return inverse.Mod(inverse.Mul(inverse, x.Num()), m), nil
}

func (v evaluator) residueOfLarge(e *expr, m *big.Int) (*big.Int, error) {
	switch e.op {
	case "↑↑":
		tower, err := v.unstacked(e)
		if err != nil {
			return nil, err
		}
		return v.residue(tower, m)
	case "!":
		n, err := v.integer(e.args[0])
		if err != nil {
			return nil, err
		}
		return factorialModulo(n, m)
	}
	a, err := v.residue(e.args[0], m)
	if err != nil {
		return nil, err
	}
	switch e.op {
	case "^":
		return v.powerModulo(a, e.args[1], m)
	case "−", "±":
		if v.negates(e) {
			a.Neg(a)
		}
		return a.Mod(a, m), nil
	}
	b, err := v.residue(e.args[len(e.args)-1], m)
	switch {
	case err != nil:
		return nil, err
	case e.op == "+":
		return a.Mod(a.Add(a, b), m), nil
	case e.op == "·":
		return a.Mod(a.Mul(a, b), m), nil
	case e.op == "/" && b.ModInverse(b, m) != nil:
		return a.Mod(a.Mul(a, b), m), nil
	}
	return nil, errTooLarge
}

func (v evaluator) powerModulo(a *big.Int, exponent *expr, m *big.Int) (*big.Int, error) {
	n, err := v.integer(exponent)
	if errors.Is(err, errTooLarge) && grows(exponent) {
		// Then the power is on the cycle, and only its place there matters. No tail is longer than m has bits.
		pastTail := big.NewInt(int64(m.BitLen()))
		var period *big.Int
		if period, err = returnTime(new(big.Int).Exp(a, pastTail, m), a, m); err != nil {
			return nil, err
		}
		if n, err = v.residue(exponent, period); err == nil {
			n.Add(n, pastTail.Mul(pastTail, period))
		}
	}
	if err != nil {
		return nil, err
	}
	if power := new(big.Int).Exp(a, n, m); power != nil {
		return power, nil
	}
	return nil, fmt.Errorf("%v has no inverse", a)
}

// grows reports whether an expression is at least as large as its parts, and so cannot be small if one is too large.
func grows(e *expr) bool {
	for _, arg := range e.args {
		if !grows(arg) {
			return false
		}
	}
	switch e.op {
	case "":
		return e.number.Sign() > 0
	case "^", "↑↑":
		return e.args[0].op != "" || e.args[0].number.Cmp(one) > 0
	}
	return e.op == "+" || e.op == "·" || e.op == "!"
}
