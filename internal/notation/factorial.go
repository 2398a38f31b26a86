package notation

import (
	"math"
	"math/big"
	"slices"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/arith/tower"
)

// runningProduct evaluates a factorial or a primorial.
func (v evaluator) runningProduct(e *Expr) (tower.Number, *fault) {
	arg, f := v.whole(e.Args[0])
	if f != nil {
		return arg, f
	}
	if arg.Sign() < 0 {
		return arg, faultAt(e.span, codeUndefined, "%s is undefined: a negative number has no factorial or primorial.", v.src.quote(e.span))
	}
	table := factorials
	if e.Op == Primorial {
		table = primorials
	}
	n, ok := arg.Value()
	if large := !ok || !arith.AtMost(n, table().most); large && v.factorials && e.Op == Factorial {
		product, err := tower.Factorial(arg)
		return product, v.faultAt(e, err)
	} else if large {
		return arg, v.tooLarge(e)
	}
	return tower.Plain(table().upTo(int(n.Int64()))), nil
}

// productTable holds the products of a rising sequence up to about
// tower.ExactBits bits. It keeps every stride-th one, so that a text of a
// thousand factorials costs little more than a text of a thousand numerals.
type productTable struct {
	terms    []int
	products []*big.Int // of the first 0, stride, 2·stride, … terms
	most     int        // the greatest argument
}

const stride = 16

var (
	factorials = sync.OnceValue(func() productTable { return tabulate(func(int) bool { return true }) })
	primorials = sync.OnceValue(func() productTable { return tabulate(isPrime) })
)

func tabulate(isTerm func(int) bool) productTable {
	var t productTable
	product, bits := arith.Int(1), 0.0
	for n := 2; bits < tower.ExactBits; n++ {
		if !isTerm(n) {
			continue
		}
		if len(t.terms)%stride == 0 {
			t.products = append(t.products, product)
		}
		t.terms, t.most = append(t.terms, n), n-1
		product, bits = arith.Mul(product, arith.Int(n)), bits+math.Log2(float64(n))
	}
	return t
}

// upTo returns the product of the terms up to n, for n ≤ t.most.
func (t productTable) upTo(n int) *big.Int {
	count, _ := slices.BinarySearch(t.terms, n+1)
	rest := arith.Int(1)
	for _, term := range t.terms[count-count%stride : count] {
		rest.Mul(rest, arith.Int(term))
	}
	return rest.Mul(rest, t.products[count/stride])
}

func isPrime(n int) bool {
	for d := 2; d*d <= n; d++ {
		if n%d == 0 {
			return false
		}
	}
	return true
}
