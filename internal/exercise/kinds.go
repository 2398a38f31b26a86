package exercise

import (
	"context"
	"slices"

	"idemlab/internal/explain"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// Kind is one kind of problem.
type Kind struct {
	Name  string
	Label string // for choosing it
	Topic string // for a title
	Hint  string // prose, as steps.Prose has it

	// set draws a problem, and says whether it is good enough to ask.
	set   func(d dice, level int) (Problem, bool)
	solve func(Problem, report.Report) steps.Working
	// fault says what is wrong with an answer of the right length, or with any list. It is empty if nothing is.
	fault func(p Problem, answer []int) string
}

// Kinds are all the kinds.
var Kinds = []*Kind{
	{
		"idempotents", "Find all the idempotents", "idempotents",
		"An idempotent is 0 or 1 modulo each prime power of $m$. Find those that are 1 modulo just one of them, and add them up in every way.",
		setIdempotents, solveIdempotents, faultOfRoots,
	},
	{
		"power", "Large powers", "large powers",
		"Work modulo each prime power $q$ of $m$. Where the base is a unit, reduce the exponent modulo $φ(q)$. Then glue the results with the idempotents.",
		setPower, solveByView, faultOfResidue,
	},
	{
		"crt", "Chinese remainders", "the Chinese remainder theorem",
		"Find, for each prime power, the idempotent that is 1 modulo it and 0 modulo the others. Multiply each by the remainder that is wanted there, and add.",
		setSystem, solveByView, faultOfSystem,
	},
	{
		"orbit", "Tails and periods", "tails and periods",
		"At a prime power whose prime divides $a$, the powers become 0: that sets the tail. At each other, $a$ has an order, and the period is the lcm of these.",
		setOrbit, solveOrbit, faultOfOrbit,
	},
	{
		"roots", "Square roots", "square roots",
		"Find the roots modulo each prime power of $m$. Every way of choosing one at each gives one root modulo $m$.",
		setRoots, solveByView, faultOfRoots,
	},
	{
		"component", "Sizes of components", "components",
		"The component holds the residues that are divisible by just the same primes of $m$ as its idempotent. Count the choices modulo each prime power.",
		setComponent, solveComponent, faultOfComponent,
	},
	{
		"lattice", "A lattice to fill in", "the lattice of idempotents",
		"Above the first level, a node is the product of any two just below it. Also, $1−d$ is divisible by just the prime powers that $d$ is not.",
		setLattice, solveByView, faultOfLattice,
	},
	{
		"identity", "Identities", "identities of idempotents",
		"Modulo each prime power, every term is 0 or 1. Count the terms that are 1 there, or work the idempotents out and add.",
		setIdentity, solveIdentity, faultOfResidue,
	},
}

// Names returns the names of the kinds.
func Names() (names []string) {
	for _, k := range Kinds {
		names = append(names, k.Name)
	}
	return names
}

func kindNamed(name string) *Kind {
	if i := slices.IndexFunc(Kinds, func(k *Kind) bool { return k.Name == name }); i >= 0 {
		return Kinds[i]
	}
	return nil
}

// Like returns a sheet of exercises like a view.
func Like(v view.View) Sheet {
	kinds := map[view.Kind][]string{
		view.Graph: {"component", "orbit"}, view.Component: {"component", "orbit"}, view.Element: {"orbit"}, view.Table: {"orbit"},
		view.Identities: {"identity"}, view.Power: {"power"}, view.Solve: {"power"},
	}[v.Kind]
	if kinds == nil {
		kinds = []string{"idempotents", "lattice"}
	} else if v.Kind == view.Solve && len(v.Asked.Congruences) == 1 {
		kinds = []string{"roots"}
	} else if v.Kind == view.Solve && v.Asked.Congruences != nil {
		kinds = []string{"crt"}
	}
	return Sheet{Kinds: kinds, Seed: 1, Count: DefaultCount, Level: 1}
}

// Problem is one exercise. Its texts are prose, as steps.Prose has it.
type Problem struct {
	Kind     *Kind
	Ring     *lattice.Ring
	Given    Given
	Question steps.Text
	Answer   []int
	// Parts names each number of an answer that has an order. It is nil for one number, and for a set.
	Parts []string
	IsSet bool
	// Link is the page that shows the answer.
	Link string
	// Figure is a part of the question. It may be nil.
	Figure *view.View
}

// Given is the data of a problem. Each kind has some of it.
type Given struct {
	A        string   `json:"a,omitempty"`
	B        string   `json:"b,omitempty"`
	D        string   `json:"d,omitempty"`
	E        string   `json:"e,omitempty"`
	Residues []string `json:"residues,omitempty"`
	Moduli   []string `json:"moduli,omitempty"`
	Blanks   [][]int  `json:"blanks,omitempty"`
	Identity string   `json:"identity,omitempty"`
	I        []int    `json:"i,omitempty"`
	J        []int    `json:"j,omitempty"`
	N        string   `json:"n,omitempty"`
}

func (p Problem) m() int { return small(p.Ring.M) }

// Solve works the problem by the view that shows its answer, and ends with that answer.
func (p Problem) Solve(ctx context.Context, reader view.Reader) (steps.Working, error) {
	a, err := reader.ReadLink(ctx, p.Link)
	if err != nil {
		return nil, err
	}
	r, err := report.Of(ctx, a.View, reader.Factorizer.Factor)
	if err != nil {
		return nil, err
	}
	// A view's page leads with its result and adds remarks. At the board the result comes last, and what is used comes first.
	w := slices.DeleteFunc(p.Kind.solve(p, r), func(s steps.Step) bool {
		display, _ := s.(steps.Display)
		sentence, _ := s.(steps.Sentence)
		return display.IsAnswer || sentence.Tone != steps.Plain
	})
	if used, ok := w[len(w)-1].(steps.Fold); ok {
		used.Name = "First find the idempotents that are 1 modulo a single prime power of $" + explain.Factored(p.Ring) + "$"
		w = slices.Insert(w[:len(w)-1], 0, steps.Step(used)).Unfolded()
	}
	w.Tell(steps.Verdict, "Answer: %s.", p.stated())
	return w, nil
}
