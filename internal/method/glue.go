package method

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/text/steps"
)

func productOf(numbers []*big.Int) *big.Int {
	product := arith.Int(1)
	for _, n := range numbers {
		product.Mul(product, n)
	}
	return product
}

// Idempotents finds, for each of some coprime moduli, the idempotent that is 1 modulo it and 0 modulo the others.
func (b *Board) Idempotents(moduli []*big.Int) (idempotents []*big.Int) {
	b.glued = true
	m := productOf(moduli)
	var lines steps.Lines
	for _, q := range moduli {
		others := arith.Div(m, q)
		reduced := arith.Mod(others, q)
		inverse := arith.Mod(new(big.Int).ModInverse(reduced, q), q)
		d := steps.Product(steps.N(inverse), steps.N(others))
		idempotents = append(idempotents, d.Value())
		quotient := steps.Written(fmt.Sprint(m, "/", q), others, steps.AsProduct)
		reduction := steps.Modulo(q, quotient, steps.N(others), steps.N(reduced))
		if arith.IsOne(reduced) {
			lines = append(lines, steps.Prose("Modulo $%v$, %v already, which gives $%v$.", q, reduction, others))
		} else {
			lines = append(lines, steps.Prose("Modulo $%v$, %v has the inverse $%v$, which gives %v.", q, reduction, inverse, valued(d)))
		}
	}
	b.Then("For each modulus, find the multiple of the others that is 1 modulo it. That is an [idempotent](idempotent) modulo $%v$.", m)
	b.Add(lines)
	for _, q := range moduli {
		b.findInverse(arith.Mod(arith.Div(m, q), q), q)
	}
	return idempotents
}

// announce gives the idempotents of some coprime moduli, and folds how they are found.
func (b *Board) announce(moduli []*big.Int) (idempotents []*big.Int) {
	inner := Board{}
	idempotents, b.glued = inner.Idempotents(moduli), true
	if len(moduli) == 2 {
		b.Say("The [idempotent](idempotent) $%v$ is 1 modulo $%v$ and 0 modulo $%v$, and $%v$ is the other way round.",
			idempotents[0], moduli[0], moduli[1], idempotents[1])
	} else {
		b.Say("The [idempotents](idempotent) %v are 1 modulo %v in turn, and 0 modulo the others.",
			Numbers(idempotents, "and"), Numbers(moduli, "and"))
	}
	b.Fold("Finding these idempotents", inner.Working)
	return idempotents
}

// combination returns x ≡ Σ d r, worked out.
func combination(x steps.Term, idempotents, residues []*big.Int, m *big.Int) steps.Equation {
	var terms []steps.Term
	for i, d := range idempotents {
		terms = append(terms, steps.Product(steps.N(d), steps.N(residues[i])))
	}
	return steps.Congruent(m, append([]steps.Term{x}, Reduction(steps.Sum(terms...), m)...)...)
}

// Glue finds what has the given residues modulo some coprime moduli.
func (b *Board) Glue(x steps.Term, moduli, residues []*big.Int) {
	m := productOf(moduli)
	if !slices.ContainsFunc(residues, func(r *big.Int) bool { return r.Cmp(residues[0]) != 0 }) {
		b.Say("The residue is $%v$ each time, so by the Chinese remainder theorem %v.", residues[0], steps.Congruent(m, x, steps.N(residues[0])))
		return
	}
	idempotents := b.announce(moduli)
	b.Say("By the Chinese remainder theorem,")
	b.Show(combination(x, idempotents, residues, m))
}

// mostGlued is the most choices of residues that are all glued.
const mostGlued = 16

// Choice is some of the residues modulo one of several coprime moduli.
type Choice struct {
	Modulus, Count *big.Int
	Residues       []*big.Int // all of them, or at least the first
}

// GlueAll glues every choice of residues if they are few, and otherwise the first.
func (b *Board) GlueAll(x string, choices []Choice) {
	var moduli, firsts []*big.Int
	var counts []steps.Term
	whole := true
	for _, c := range choices {
		moduli, firsts, counts = append(moduli, c.Modulus), append(firsts, c.Residues[0]), append(counts, steps.N(c.Count))
		whole = whole && arith.AtMost(c.Count, len(c.Residues))
	}
	total, unknown := steps.Product(counts...), steps.Letter(x)
	if len(choices) > mostParts {
		b.glued = true
		b.Say("By the Chinese remainder theorem, each choice of one residue modulo each prime power gives one solution: %v in all.", valued(total))
		return
	}
	if arith.IsOne(total.Value()) {
		b.Glue(unknown, moduli, firsts)
		return
	}
	idempotents := b.announce(moduli)
	b.Say("By the Chinese remainder theorem, each of the %v choices of residues gives one solution. Multiply each residue by its idempotent, and add:", valued(total))
	all := [][]*big.Int{firsts}
	if whole && arith.AtMost(total.Value(), mostGlued) {
		all = everyChoice(choices)
	}
	var lines steps.Lines
	for _, residues := range all {
		e := combination(unknown, idempotents, residues, productOf(moduli))
		lines = append(lines, line(steps.Modulo(e.Modulus, e.Sides[1:]...)))
	}
	if b.Add(lines); len(all) == 1 {
		b.Say("The other choices go the same way.")
	}
}

func everyChoice(choices []Choice) [][]*big.Int {
	all := [][]*big.Int{nil}
	for _, c := range choices {
		var longer [][]*big.Int
		for _, start := range all {
			for _, r := range c.Residues {
				longer = append(longer, append(slices.Clip(start), r))
			}
		}
		all = longer
	}
	return all
}
