package graphs

import (
	"context"
	"math/big"

	"idemlab/internal/arith"
)

// Class is the elements of a component with one tail length and one period.
type Class struct {
	Tail   int
	Period arith.Divisor
	Count  *big.Int
}

// Census counts a component's elements by tail length and by period. The two
// are independent: the first is decided modulo g_I, and the second modulo m/g_I.
type Census struct {
	// Tails are the tail lengths that occur, ascending, and nilpotents[k] is how
	// many residues modulo g_I have Tails[k].
	Tails      []int
	nilpotents []*big.Int
	// Lambda is the greatest period. Every divisor of it is a period, but only
	// the divisors of its known part can be listed.
	Lambda arith.Partial
	cyclic []*big.Int
}

// groupCensus is the part of the census that counts periods.
func (c Component) groupCensus(ctx context.Context, factor arith.FactorFunc) (*Census, error) {
	group := c.GroupModulus()
	lambda, err := group.FactorLambda(ctx, factor)
	return &Census{Lambda: lambda, cyclic: group.CyclicOrders()}, err
}

// Census counts the component's elements without visiting them.
func (c Component) Census(ctx context.Context, factor arith.FactorFunc) (*Census, error) {
	census, err := c.groupCensus(ctx, factor)
	if err != nil {
		return nil, err
	}
	factors := c.Ring.FactorsOf(c.Set)
	shorter := new(big.Int)
	for t := range max(1, factors.MaxExponent()) {
		if t > 0 && !tailOccurs(factors, t) {
			continue
		}
		// N(t) = ∏ p^(e − ⌈e/(t+1)⌉) residues have tail length at most t.
		n := big.NewInt(1)
		for _, f := range factors {
			n.Mul(n, arith.Pow(f.P, f.E-leastValuation(f, t)))
		}
		census.Tails = append(census.Tails, t)
		census.nilpotents = append(census.nilpotents, arith.Sub(n, shorter))
		shorter = n
	}
	return census, nil
}

// leastValuation returns ⌈e/(t+1)⌉, the least v for which (p^v)^(t+1) ≡ 0 modulo p^e.
func leastValuation(f arith.PrimePower, t int) int { return (f.E + t) / (t + 1) }

func tailOccurs(factors arith.Factorization, t int) bool {
	for _, f := range factors {
		if leastValuation(f, t) < leastValuation(f, t-1) {
			return true
		}
	}
	return false
}

// ClassCount returns the number of classes, or nil if λ is not wholly factored.
func (c *Census) ClassCount() *big.Int {
	if !c.Lambda.Complete() {
		return nil
	}
	return arith.Mul(arith.Int(len(c.Tails)), c.Lambda.Known.DivisorCount())
}

// Classes returns at most most classes, by tail length and then by period. If
// there are more, it keeps a block of the shortest tails and the least periods,
// as near to square as the census allows.
func (c *Census) Classes(most int) []Class {
	side := int(new(big.Int).Sqrt(arith.Int(most)).Int64())
	periods := c.Lambda.Known.Divisors(most / min(len(c.Tails), side))
	units := c.unitsOfOrder(periods)
	var classes []Class
	for k, tail := range c.Tails[:min(len(c.Tails), most/len(periods))] {
		for j, period := range periods {
			classes = append(classes, Class{tail, period, arith.Mul(c.nilpotents[k], units[j])})
		}
	}
	return classes
}

// unitsOfOrder returns how many units have exactly each order. The count is
// multiplicative, and O(n) = ∏ gcd(n, c) units have an order that divides n.
func (c *Census) unitsOfOrder(orders []arith.Divisor) []*big.Int {
	dividing := func(n *big.Int) *big.Int {
		count := big.NewInt(1)
		for _, order := range c.cyclic {
			count.Mul(count, arith.GCD(n, order))
		}
		return count
	}
	exact := map[arith.PrimePower]*big.Int{} // the orders share their primes' pointers
	counts := make([]*big.Int, len(orders))
	for j, order := range orders {
		counts[j] = big.NewInt(1)
		for _, f := range order.Factors {
			if exact[f] == nil {
				exact[f] = arith.Sub(dividing(f.Value()), dividing(arith.Pow(f.P, f.E-1)))
			}
			counts[j].Mul(counts[j], exact[f])
		}
	}
	return counts
}

// Counted returns how many elements the classes hold.
func Counted(classes []Class) *big.Int {
	n := new(big.Int)
	for _, class := range classes {
		n.Add(n, class.Count)
	}
	return n
}
