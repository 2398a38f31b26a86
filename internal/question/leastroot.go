package question

import (
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
)

// The least primitive root.
func init() {
	const one = "[a|one|{least|smallest|first} [positive]] "
	declare(&Kind{
		Name: "leastroot",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: one + "primitive {root|element}" + rootsWhere},
			{Pattern: one + "generator" + generatorsWhere},
			{Pattern: "{znprimroot|primitiveroot|primitiverootmod|primroot}" + modulusArgument},
			{Pattern: one + "generator {<mod>|{of|in|for} <group>}", Then: doubtGenerator},
		}},
		Examples: []Example{{Typed: "a primitive root mod 23"}, {Typed: "znprimroot(41)"}, {Typed: "primitive_root(250)"}},
		Text:     typed("least primitive root mod %s"),
		Prose:    typeset("the least primitive root modulo $%s$"),

		Solve:    solveLeastRoot,
		Steps:    leastRootSteps,
		Backdrop: foldedUnits,
		Figure:   generatorsFigure,

		GP:   leastRootGP,
		Sage: leastRootSage,
	})
}

const (
	leastRootGP = cyclicGP + `
values = []; if(cyclic, for(a = 0, m, if(generates(a), values = [a]; break))); total = #values;`
	leastRootSage = cyclicSage + `
values = [next(a for a in xsrange(m) if generates(a))] if cyclic else []; total = len(values)`
)

func doubtGenerator(s *notation.Statement) error {
	return s.Offer(whichGroup, "generators of "+groupName(s.Modulus.Expr), typed("a primitive root mod %s")(*s))
}

func solveLeastRoot(a *Answered, t Tools) error {
	err := a.findCyclic(t)
	if a.Cyclic != nil {
		a.Values = solve.Listed(a.Cyclic.Least)
	}
	return err
}

func leastRootSteps(a *Answered, _ *solve.Calculator) steps.Working {
	if a.Cyclic == nil {
		return a.denyRoots()
	}
	var b method.Board
	b.Tell(steps.Verdict, "The least primitive root modulo $%v$ is $%v$.", a.Modulus.Value, a.element(a.Cyclic.Least))
	b.LeastRoot(a.Cyclic)
	b.CountRoots(a.Cyclic)
	return b.Working
}
