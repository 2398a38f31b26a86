package graphs

import (
	"math/big"

	"idemlab/internal/arith"
)

// sylow is the cyclic subgroups of a cycle group whose orders are powers of one
// prime ℓ. They form a tree, in which a subgroup's parent is its ℓth power.
//
// Each has one chosen generator. Written on a basis, that is the generator whose
// first coordinate of greatest order is a power of ℓ. The ℓth power of a chosen
// generator is then chosen too, so the tree needs no logarithms.
type sylow struct {
	Component
	prime     *big.Int
	cofactor  *big.Int // λ without its ℓ
	subgroups []subgroup
	place     map[string]int // by chosen generator
	cyclic    bool           // there is one subgroup of each order
}

// subgroup has the order ℓ^height.
type subgroup struct {
	generator      *big.Int
	height, parent int
}

func (c Component) sylow(part arith.PrimePower, lambda *big.Int) *sylow {
	s := &sylow{Component: c, prime: part.P, cofactor: arith.Div(lambda, part.Value()), place: map[string]int{}}
	s.add(c.D, 0)
	basis := s.basis()
	s.cyclic = len(basis) == 1
	for height := 1; height <= part.E; height++ {
		for lead, roots := range basis {
			if height >= len(roots) {
				continue
			}
			generators := []*big.Int{roots[height]}
			for i, other := range basis {
				if i < lead {
					generators = s.multiples(generators, other[min(height-1, len(other)-1)])
				} else if i > lead {
					generators = s.multiples(generators, other[min(height, len(other)-1)])
				}
			}
			for _, generator := range generators {
				s.add(generator, height)
			}
		}
	}
	return s
}

func (s *sylow) add(generator *big.Int, height int) {
	s.place[generator.String()] = len(s.subgroups)
	s.subgroups = append(s.subgroups, subgroup{generator, height, s.place[s.power(generator, s.prime).String()]})
}

// multiples returns each of xs times each power of y.
func (s *sylow) multiples(xs []*big.Int, y *big.Int) []*big.Int {
	all := xs
	for power := y; power.Cmp(s.D) != 0; power = s.times(power, y) {
		for _, x := range xs {
			all = append(all, s.times(x, power))
		}
	}
	return all
}

// roots returns …, x^ℓ², x^ℓ, x from the idempotent on, so that entry k has the order ℓ^k.
func (s *sylow) roots(x *big.Int) []*big.Int {
	if x.Cmp(s.D) == 0 {
		return []*big.Int{x}
	}
	return append(s.roots(s.power(x, s.prime)), x)
}

// basis returns the roots of independent elements that generate the ℓ-part.
func (s *sylow) basis() [][]*big.Int {
	var basis [][]*big.Int
	for _, i := range s.Ring.All().Minus(s.Set).Indices() {
		for _, unit := range s.Ring.Factors[i-1].SylowBasis(s.prime) {
			// It is the unit modulo q_i, and the idempotent modulo the other prime powers.
			lifted := arith.Add(s.D, arith.Mul(s.Ring.Primitive(i), arith.Sub(unit, arith.Int(1))))
			basis = append(basis, s.roots(s.Ring.Reduce(lifted)))
		}
	}
	return basis
}

// find returns the subgroup that the ℓ-part of a cycle element generates. It
// climbs the tree, and learns one digit a step of the u for which x^u is chosen.
func (s *sylow) find(x *big.Int) int {
	roots := s.roots(s.power(x, s.cofactor))
	if s.cyclic {
		return len(roots) - 1
	}
	place, u := 0, arith.Int(1)
	for k, root := range roots[1:] {
		stride := arith.Mul(u, arith.Pow(s.prime, k))
		y, step := s.power(root, u), s.power(roots[1], u)
		for chosen := false; ; y, u = s.times(y, step), arith.Add(u, stride) {
			if place, chosen = s.place[y.String()]; chosen {
				break
			}
		}
	}
	return place
}
