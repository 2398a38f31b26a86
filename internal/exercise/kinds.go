package exercise

import (
	"slices"

	"idemlab/internal/notation"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
)

// Kind is one kind of problem. Each is declared in a file of its own.
type Kind struct {
	Name  string
	Label string // for choosing it
	Topic string // for a title
	Hint  string // prose, as steps.Prose has it

	// counts is how many of an answer's first numbers are counts, which are exact. The rest are residues.
	counts int

	// set draws a problem, and says whether it is good enough to ask.
	set func(d dice, level int) (Problem, bool)
	// solve works a problem, given the report of its Link.
	solve func(Problem, report.Report) steps.Working
	// form, which may be nil, objects to how an answer is written. Its results are those of Problem.Mark.
	form func(p Problem, typed []notation.Item) (reason string, err error)
	// fault says what is wrong with an answer of the right length, or with any list. It is empty if nothing is.
	fault func(p Problem, answer []int) string
}

// Kinds are all the kinds, in the order in which they are offered.
var Kinds = []*Kind{idempotents, inverse, linear, crt, power, order, orbit, roots, component, blanks, identity}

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
