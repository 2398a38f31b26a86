package question

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// betweenGroups is the pattern of what follows the word "homomorphisms".
const betweenGroups = " [are there|exist] {from <domain> {to|into}|[f :|φ :|phi :|varphi :|:] <domain> to} <group>"

// The ring homomorphisms from Z/nZ, which need not keep 1. Each is given by the image of 1.
func init() {
	declare(&Kind{
		Name: "homomorphisms",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[number of|possible|distinct] ring {homomorphisms|homomorphism|homs}" + betweenGroups},
			{Pattern: "[number of] homomorphisms of rings" + betweenGroups},
			{Pattern: "[number of|possible] homomorphisms" + betweenGroups, Then: doubtHomomorphisms},
			{Pattern: "hom ( <domain> , <group> )", Then: doubtHomomorphisms},
		}, Settle: (*notation.Statement).CheckDomain},
		Examples: []Example{{Typed: "ring homomorphisms Z_12 -> Z_30"}, {Typed: "ring homomorphisms from Z/20Z to Z/30Z"}},
		Text:     typedMaps("ring"),
		Prose:    typesetMaps("ring"),

		Solve:  solveHomomorphisms,
		Steps:  homomorphismsSteps,
		List:   "The images of 1",
		Figure: homomorphismsFigure,

		GP: `
n = {{.Integer 0}}; F = [x | x <- q, n % x == 0]; total = 2^#F;  \\ where the image of 1 may be 1
{{if .Listed}}values = Set([lift(chinese(Mod(1, h), Mod(0, m/h))) | k <- [0..total - 1]; h <- [vecprod(vecextract(F, k))]]);{{end}}`,
		Sage: `
n = {{.Integer 0}}; F = [x for x in q.values() if n % x == 0]; total = 2^len(F)  # where the image of 1 may be 1
{{if .Listed}}values = sorted(crt(1, 0, h, m // h) for c in powerset(F) for h in [prod(c, 1)]){{end}}`,
	})
}

// typedMaps returns the Text of a question on the homomorphisms of a structure.
func typedMaps(structure string) func(notation.Statement) string {
	return func(s notation.Statement) string {
		return fmt.Sprintf("%s homomorphisms from %s to %s", structure, groupName(s.Operands[0]), groupName(s.Modulus.Expr))
	}
}

// typesetMaps is typedMaps for a Kind's Prose.
func typesetMaps(structure string) func(notation.Statement) string {
	return func(s notation.Statement) string {
		n := s.Evaluator(nil).Exact(s.Operands[0]) // it has been read as a modulus
		return fmt.Sprintf("the %s homomorphisms from %s to %s", structure, words.Ring(n), words.Ring(s.Modulus.Value))
	}
}

func doubtHomomorphisms(s *notation.Statement) error {
	if s.Says("ring") {
		return nil
	}
	const message = "A homomorphism may be one of groups, which keeps sums, or one of rings, which keeps products too."
	return s.Offer(message, typedMaps("group")(*s), typedMaps("ring")(*s))
}

func solveHomomorphisms(a *Answered, t Tools) error {
	a.Values = solve.RingHomomorphisms(t.Exact(a.Operands[0]), a.View().Ring)
	return nil
}

// killed returns the indices of the prime powers that do not divide n. At each of them an image of 1 is 0.
func killed(n *big.Int, ring *lattice.Ring) (set lattice.Set) {
	for _, i := range ring.All().Indices() {
		if !arith.Divides(ring.Q(i), n) {
			set = set.With(i)
		}
	}
	return set
}

func homomorphismsFigure(a *Answered) figure.Sketch {
	return diagram.UpSet(a.View(), killed(a.Written[a.Operands[0]], a.View().Ring), "an image of 1")
}

// mapsBoard begins the working of the homomorphisms of a structure.
func (a *Answered) mapsBoard(structure string, n *big.Int) *method.Board {
	verb := "are"
	if arith.IsOne(a.Values.Count) {
		verb = "is"
	}
	return a.membersBoard("There %s %s from %s to %s. Each is $x↦dx$, where $d$ is the image of 1.",
		verb, words.Of(a.Values.Count, structure+" homomorphism"), words.Ring(n), words.Ring(a.Modulus.Value))
}

func homomorphismsSteps(a *Answered, c *solve.Calculator) steps.Working {
	const mostParts = 6
	n, ring := c.Exact(a.Operands[0]), a.View().Ring
	b, zero := a.mapsBoard("ring", n), killed(n, ring)
	b.Say(`A map that keeps sums is settled by $d$, and is well defined just when $%v·d≡0\pmod{%v}$.`, n, ring.M)
	b.Then("It keeps products just when $d^2≡d$, so $d$ is an [idempotent](idempotent).")
	if ring.Rank() > 0 {
		b.Then("That makes it 0 or 1 modulo each prime power of %v, and it can be 1 only where that divides $%v$.",
			steps.Factored(ring.Factors), n)
	}
	if ring.Rank() > 0 && ring.Rank() <= mostParts {
		var lines steps.Lines
		for _, i := range ring.All().Indices() {
			if q := ring.Q(i); zero.Has(i) {
				lines = append(lines, steps.Prose("$%v∤%v$, so $d$ is 0 modulo $%v$.", q, n, q))
			} else {
				lines = append(lines, steps.Prose("$%v∣%v$, so $d$ is 0 or 1 modulo $%v$.", q, n, q))
			}
		}
		b.Add(lines)
	}
	free := ring.Rank() - zero.Len()
	if free == 0 {
		b.Say("That leaves only the zero map.")
	} else if ring.Rank() == 1 {
		b.Say("Those give the zero map and $x↦x$.")
	} else {
		b.Say("By the Chinese remainder theorem each choice gives one $d$, so there are $2^{%d}=%v$.", free, a.Values.Count)
		if ring.Rank() <= mostParts {
			workImages(b, ring, zero)
		}
	}
	if zero.Len() == 0 {
		b.Tell(steps.Aside, "If a homomorphism must send 1 to 1, as some books ask, only $x↦x$ is one.")
	} else {
		b.Tell(steps.Aside, "If a homomorphism must send 1 to 1, as some books ask, there is none, since $%v∤%v$.", ring.M, n)
	}
	return b.Working
}

// workImages finds the idempotents of which the images of 1 are sums.
func workImages(b *method.Board, ring *lattice.Ring, zero lattice.Set) {
	const mostSums = 11
	var lines steps.Lines
	choices := [][]steps.Term{nil}
	for _, i := range ring.All().Indices() {
		if q, d := ring.Q(i), ring.Primitive(i); !zero.Has(i) {
			for _, terms := range choices {
				choices = append(choices, append(slices.Clip(terms), steps.N(d)))
			}
			rest := arith.Div(ring.M, q)
			sides := []steps.Term{steps.Product(steps.N(arith.Div(d, rest)), steps.N(rest)), steps.N(d), steps.Int(1)}
			if d.Cmp(rest) == 0 {
				sides = sides[1:]
			}
			lines = append(lines, steps.Prose("%v", steps.Congruent(q, sides...)))
		}
	}
	b.Then("For each prime power that leaves a choice, take the multiple of the others that is 1 modulo it:")
	b.Add(lines)
	b.Say("Each $d$ is a sum of some of these modulo $%v$, and the empty sum is 0.", ring.M)
	var sums steps.Lines
	for _, terms := range choices {
		if len(terms) > 1 {
			sums = append(sums, steps.Prose("%v", steps.Congruent(ring.M, method.Reduction(steps.Sum(terms...), ring.M)...)))
		}
	}
	if sums != nil && len(sums) <= mostSums {
		b.Add(sums)
	}
}
