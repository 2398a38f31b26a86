// Package method has the methods of a first course, worked as a teacher would at the
// board. A student who has not read the paper can check each line from those before it.
// Past what a hand can do, a method is named and its result given.
package method

import (
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/text/paper"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// Board is a working that is being written. Its zero value is clean.
type Board struct {
	steps.Working
	// Lambda reduces exponents by Carmichael's function, and not by Euler's.
	Lambda bool

	modulus *big.Int // the last that a paragraph began by naming
	glued   bool     // whether idempotents were used, which calls for a citation
}

// handLimit bounds the moduli that a hand, with a calculator, works in.
const handLimit = 1_000_000_000

// ByHand reports whether the steps modulo n are worth showing.
func ByHand(n *big.Int) bool { return arith.AtMost(new(big.Int).Abs(n), handLimit) }

// Then adds a sentence to the last paragraph, or begins one if the last step is no paragraph.
func (b *Board) Then(format string, args ...any) {
	if n := len(b.Working); n > 0 {
		if last, ok := b.Working[n-1].(steps.Sentence); ok && last.Tone == steps.Plain {
			last.Text = slices.Concat(last.Text, steps.Prose(" "+format, args...))
			b.Working[n-1] = last
			return
		}
	}
	b.Say(format, args...)
}

// Apart writes on a board of its own, and folds that under a name.
func (b *Board) Apart(name string, write func(*Board)) {
	inner := Board{Lambda: b.Lambda}
	write(&inner)
	b.glued = b.glued || inner.glued
	b.Fold(name, inner.Working)
}

// Cite closes the working with the results of the paper that it rests on. With none, it cites the gluing by idempotents, if there was any.
func (b *Board) Cite(results ...string) {
	if b.glued && len(results) == 0 {
		results = []string{"3.3"}
	}
	if len(results) == 0 {
		return
	}
	var links []string
	for _, number := range results {
		links = append(links, "["+number+"](result)")
	}
	b.Tell(steps.Citation, "For the method of idempotents, see %s in Isham and Monroe, “%s”.", words.List(links), paper.Title)
}

// Numbers lists numbers for a sentence, with a last word such as "and".
func Numbers(numbers []*big.Int, last string) steps.Text {
	var items []steps.Text
	for _, n := range numbers {
		items = append(items, steps.Prose("$%v$", steps.N(n)))
	}
	return steps.List(items, last)
}

// line is a formula as one of some Lines.
func line(e steps.Equation) steps.Text { return steps.Prose("%v", e) }

// Reduction returns a term, the integer that it comes to, and that modulo m.
func Reduction(t steps.Term, m *big.Int) []steps.Term {
	return []steps.Term{t, steps.N(t.Value()), steps.N(arith.Mod(t.Value(), m))}
}

// balanced returns the residue that is nearest to 0.
func balanced(c, m *big.Int) *big.Int {
	if c = arith.Mod(c, m); arith.Add(c, c).Cmp(m) > 0 {
		return arith.Sub(c, m)
	}
	return c
}

// Factors factors a number that is ByHand.
func Factors(n *big.Int) arith.Factorization {
	var primes []arith.PrimePower
	for rest, p := int(n.Int64()), 2; rest > 1; {
		if p*p > rest {
			p = rest
		}
		if rest%p != 0 {
			p++
			continue
		}
		primes = append(primes, arith.PrimePower{P: arith.Int(p), E: 1})
		rest /= p
	}
	return arith.Collect(primes)
}

// powersOf lists the prime powers of a factorization.
func powersOf(f arith.Factorization) (powers []*big.Int) {
	for _, q := range f {
		powers = append(powers, q.Value())
	}
	return powers
}

// mostParts is the most prime powers, or congruences, that are gone through one by one.
const mostParts = 6

// Split says that the work is done modulo each prime power, if there are several.
func (b *Board) Split(f arith.Factorization) {
	switch {
	case len(f) > mostParts:
		b.Say("Work modulo each prime power of %v.", steps.Factored(f))
	case len(f) > 1:
		b.Say("Since %v, work modulo %v.", steps.Factored(f), Numbers(powersOf(f), "and"))
	}
}

// Within begins the paragraph of one of several prime powers.
func (b *Board) Within(q arith.PrimePower, all arith.Factorization) {
	if b.modulus = q.Value(); len(all) > 1 {
		b.Say("Modulo $%v$:", q.Value())
	} else {
		b.Say("Work modulo $%v$.", q.Value())
	}
}
