package question

import (
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// Whether the units are cyclic. Its value is the least generator, where one is within reach.
func init() {
	const root = "{[a|any] primitive root|[any] primitive roots}"
	declare(&Kind{
		Name: "cyclic",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[if] " + unitGroup + " [is] {cyclic|a cyclic group} [or not]"},
			{Pattern: "there [is|are|exist|exists] " + root + " {<mod>|{of|for} <modulus>}"},
			{Pattern: "<modulus> {has|have} " + root},
			{Pattern: "<units> {has|have} a generator"},
			{Pattern: unitGroup + " is not cyclic", Then: withoutDenial("is U(%s) cyclic")},
			{Pattern: "<modulus> has no primitive {root|roots}", Then: withoutDenial("is U(%s) cyclic")},
			{Pattern: "there {is|are} no primitive {root|roots} {<mod>|of <modulus>}", Then: withoutDenial("is U(%s) cyclic")},
			{Pattern: "<group> [is] {cyclic|a cyclic group}", Then: doubtCyclic},
		}},
		Examples: []Example{{Typed: "is U(18) cyclic"}, {Typed: "is (Z/12Z)^* cyclic?"}, {Typed: "does 50 have a primitive root"}},
		Text:     typed("is U(%s) cyclic"),
		Prose:    typeset("whether the units modulo $%s$ are cyclic"),
		Title:    func(s notation.Statement) string { return forTitle(typed("Is U(%s) cyclic")(s)) + "?" },
		Heading:  typeset("Is $U(%s)$ cyclic?"),

		Solve:    solveCyclic,
		Steps:    cyclicSteps,
		Backdrop: foldedUnits,
		Figure:   generatorsFigure,

		GP:   leastRootGP + "\n" + `{{print "holds" "cyclic"}};`,
		Sage: leastRootSage + "\n" + `{{print "holds" "int(cyclic)"}}`,
	})
}

// withoutDenial offers the plain question for a statement with "not", whose "yes" could be taken either way.
func withoutDenial(format string) func(*notation.Statement) error {
	return func(s *notation.Statement) error {
		return s.Offer("A denial is answered as the question without it.", typed(format)(*s))
	}
}

func doubtCyclic(s *notation.Statement) error {
	const message = "Under addition every Z/mZ is cyclic, since 1 generates it. Its units, under multiplication, need not be."
	return s.Offer(message, "generators of "+groupName(s.Modulus.Expr), typed("is U(%s) cyclic")(*s))
}

func solveCyclic(a *Answered, t Tools) error {
	a.Holds = new(solve.IsCyclic(a.View().Ring.Factors))
	if err := solveLeastRoot(a, t); !problem.Is(err, problem.PastLimit) {
		return err
	}
	return nil // Gauss's theorem needs no generator
}

func cyclicSteps(a *Answered, _ *solve.Calculator) steps.Working {
	var b method.Board
	switch m := a.Modulus.Value; {
	case a.Cyclic != nil:
		b.Tell(steps.Verdict, "Yes: $U(%v)$ is cyclic, and $%v$ generates it.", m, a.element(a.Cyclic.Least))
	case *a.Holds:
		b.Tell(steps.Verdict, "Yes: $U(%v)$ is cyclic, though finding a generator is past the budget.", m)
	default:
		b.Tell(steps.Notice, "No: $U(%v)$ is not cyclic, so there is no primitive root.", m)
	}
	if b.Cyclic(a.View().Ring.Factors); a.Cyclic != nil {
		b.LeastRoot(a.Cyclic)
	}
	return b.Working
}
