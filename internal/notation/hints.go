package notation

import (
	"math/big"

	"idemlab/internal/arith"
)

// algebraicHints bounds the algebraic factors tried for one number.
const algebraicHints = 128

// hinter collects the numbers that an expression's form offers as factors.
type hinter struct {
	values    map[*Expr]*big.Int
	found     []*big.Int
	seen      map[string]bool
	algebraic int
}

// hints returns distinct numbers above 1 that may share factors with e.
func hints(e *Expr, values map[*Expr]*big.Int) []*big.Int {
	h := hinter{values: values, seen: map[string]bool{}}
	if e.Op != Literal || e.Call != nil {
		h.visit(e)
	}
	return h.found
}

func (h *hinter) visit(e *Expr) {
	switch e.Op {
	case Mul, Div, Neg:
		for _, arg := range e.Args {
			h.visit(arg)
		}
	case Pow:
		h.visit(e.Args[0])
	case Add, Sub:
		h.add(h.values[e])
		h.binomial(e)
	case Literal:
		if h.add(e.Value); e.Call != nil {
			for _, n := range e.Call.hints {
				h.add(n)
			}
		}
	case Tetra:
		h.visit(e.Args[0])
	default: // trial division finds the primes of a factorial
	}
}

func (h *hinter) add(n *big.Int) {
	if n == nil || n.BitLen() < 2 {
		return
	}
	if key := string(n.Bytes()); !h.seen[key] {
		h.seen[key] = true
		h.found = append(h.found, new(big.Int).Abs(n))
	}
}

// binomial adds the factors a^d − b^d of a^n − b^n for d dividing n, and
// a^d + b^d of a^n + b^n when n/d is odd.
func (h *hinter) binomial(e *Expr) {
	a, i, aOK := h.asPower(e.Args[0])
	b, j, bOK := h.asPower(e.Args[1])
	if !aOK || !bOK {
		return
	}
	n := int(arith.GCD(arith.Int(i), arith.Int(j)).Int64())
	for parts := 2; parts <= n && h.algebraic < algebraicHints; parts++ {
		if n%parts != 0 || e.Op == Add && parts%2 == 0 {
			continue
		}
		h.algebraic++
		x, y := arith.Pow(a, i/parts), arith.Pow(b, j/parts)
		if e.Op == Add {
			h.add(arith.Add(x, y))
		} else {
			h.add(arith.Sub(x, y))
		}
	}
}

// asPower returns e as base^exponent, if it was typed so. The number 1 gets the
// exponent 0, which every n divides.
func (h *hinter) asPower(e *Expr) (base *big.Int, exponent int, ok bool) {
	value := h.values[e]
	switch {
	case value == nil:
		return nil, 0, false
	case arith.IsOne(value):
		return value, 0, true
	case e.Op != Pow || value.BitLen() < 2:
		return nil, 0, false
	}
	// The power was written out and is above 1 in size, so its exponent is small.
	return h.values[e.Args[0]], int(h.values[e.Args[1]].Int64()), true
}
