package solve_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
)

// A root that lifting loses or invents lies close to a root in the integers, so the samples are taken there.
func TestRepeatedRootsModuloHighPowers(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 12))
	for range 60 {
		p, e := arith.Int([]int{2, 2, 3, 5, 131}[r.IntN(5)]), 17+r.IntN(120)
		m, near := arith.Pow(p, e), func(x *big.Int) *big.Int {
			return arith.Add(x, arith.Mul(arith.Int(r.IntN(1000)), arith.Pow(p, r.IntN(e))))
		}
		roots, counts, text := []*big.Int{arith.Int(r.IntN(1000))}, []int{}, ""
		for range r.IntN(3) {
			roots = append(roots, near(roots[0]))
		}
		for i, root := range roots {
			counts = append(counts, 1+r.IntN(4))
			text += fmt.Sprintf("(x-%v)^%d", root, counts[i])
		}
		text += fmt.Sprintf(" = 0 mod %v^%d", p, e)
		classes := answer(t, text).Locals[0].Classes
		for range 200 {
			x, value := near(roots[r.IntN(len(roots))]), arith.Int(1)
			for i, root := range roots {
				value.Mul(value, arith.Pow(arith.Sub(x, root), counts[i]))
			}
			found := slices.ContainsFunc(classes, func(c solve.Class) bool { return arith.Divides(c.Modulus, arith.Sub(x, c.R)) })
			if found != arith.Divides(m, value) {
				t.Fatalf("%s: is %v a root? It says %t", text, x, found)
			}
		}
	}
}

func TestSquareRootsAgainstSquaring(t *testing.T) {
	for _, p := range arith.FirstPrimes(70)[1:] {
		want := make([][]int, p.Int64())
		for x := range len(want) {
			want[x*x%len(want)] = append(want[x*x%len(want)], x)
		}
		for a := range want {
			got := solve.SquareRoots(arith.Int(a), p)
			if slices.SortFunc(got, (*big.Int).Cmp); fmt.Sprint(got) != fmt.Sprint(want[a]) {
				t.Fatalf("the roots of %d modulo %v are %v, want %v", a, p, got, want[a])
			}
		}
	}
}
