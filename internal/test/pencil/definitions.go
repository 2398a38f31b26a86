package pencil

import (
	"fmt"
	"math/big"
	"slices"
)

// define works a function of integers out.
func define(name string, args []*big.Int) (*big.Int, error) {
	a, b := args[0], args[len(args)-1]
	switch {
	case name == "max":
		return slices.MaxFunc(args, (*big.Int).Cmp), nil
	case name == "min":
		return slices.MinFunc(args, (*big.Int).Cmp), nil
	case name == "gcd":
		for _, x := range args {
			a = gcd(a, x)
		}
		return a, nil
	case name == "lcm":
		for _, x := range args {
			a = lcm(a, x)
		}
		return a, nil
	case name == "ord" && len(args) == 2 && gcd(a, b).Cmp(one) == 0:
		return returnTime(new(big.Int).Mod(one, b), a, b)
	case name == "ord", b.Sign() < 0, name == "jacobi" && b.Bit(0) == 0:
		return nil, fmt.Errorf("%s%v has no value", name, args)
	case name == `\sqrt`:
		if root := new(big.Int).Sqrt(a); new(big.Int).Mul(root, root).Cmp(a) == 0 {
			return root, nil
		}
		return nil, errTooLarge
	case b.Cmp(big.NewInt(mostSteps)) > 0:
		return nil, errTooLarge
	}
	switch n := b.Int64(); {
	case name == "φ":
		return big.NewInt(int64(len(units(n)))), nil
	case name == "λ":
		return lambda(n), nil
	case name == "jacobi":
		return big.NewInt(jacobi(new(big.Int).Mod(a, b).Int64(), n)), nil
	case n > 5000 || !a.IsInt64():
		return nil, errTooLarge
	case name == "!":
		return new(big.Int).MulRange(1, n), nil
	case name == "#":
		return primorial(n), nil
	default:
		return new(big.Int).Binomial(a.Int64(), n), nil
	}
}

func gcd(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) }

func lcm(a, b *big.Int) *big.Int {
	product := new(big.Int).Mul(a, b)
	if product.Sign() == 0 {
		return product
	}
	return product.Div(product.Abs(product), gcd(a, b))
}

// returnTime counts the multiplications by a that bring a residue back to itself.
func returnTime(start, a, m *big.Int) (*big.Int, error) {
	x := new(big.Int).Set(start)
	for k := range int64(mostSteps / 8) {
		if x.Mod(x.Mul(x, a), m).Cmp(start) == 0 {
			return big.NewInt(k + 1), nil
		}
	}
	return nil, errTooLarge
}

// units lists the numbers from 1 to n that have no divisor but 1 in common with n.
func units(n int64) (found []int64) {
	shares := make([]bool, n+1)
	for k := int64(1); k <= n; k++ {
		if !shares[k] {
			if k == 1 || n%k != 0 {
				found = append(found, k)
				continue
			}
			for multiple := k; multiple <= n; multiple += k {
				shares[multiple] = true
			}
		}
	}
	return found
}

// lambda finds the least exponent that takes every unit to 1.
func lambda(n int64) *big.Int {
	exponent := int64(1)
	for _, a := range units(n) {
		power := int64(1)
		for square, e := a, exponent; e > 0; square, e = square*square%n, e/2 {
			if e%2 == 1 {
				power = power * square % n
			}
		}
		order := int64(1)
		for x := power; x != 1%n; x = x * power % n {
			order++
		}
		exponent *= order
	}
	return big.NewInt(exponent)
}

// jacobi multiplies Legendre symbols, each found by a search for a square root.
func jacobi(a, n int64) int64 {
	symbol := int64(1)
	for p := int64(3); n > 1; p += 2 {
		for ; n%p == 0; n /= p {
			roots := int64(0)
			for x := range p {
				if (x*x-a)%p == 0 {
					roots++
				}
			}
			symbol *= roots - 1
		}
	}
	return symbol
}

func primorial(n int64) *big.Int {
	product := big.NewInt(1)
	for k := int64(2); k <= n; k++ {
		if p := big.NewInt(k); gcd(product, p).Cmp(one) == 0 {
			product.Mul(product, p)
		}
	}
	return product
}

func factorialModulo(n, m *big.Int) (*big.Int, error) {
	product := new(big.Int).Mod(one, m)
	for k := big.NewInt(2); k.Cmp(n) <= 0 && product.Sign() != 0; k.Add(k, one) {
		if k.Int64() > mostSteps {
			return nil, errTooLarge
		}
		product.Mod(product.Mul(product, k), m)
	}
	return product, nil
}
