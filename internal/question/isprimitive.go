package question

import (
	"idemlab/internal/arith"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// Whether a residue is a primitive root. Its value is that residue, if it is one.
func init() {
	const subject = "[if] <number> {[is] a|is} "
	declare(&Kind{
		Name: "isprimitive",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: subject + "primitive {root|element}" + rootsWhere},
			{Pattern: "[if] <number> [is] primitive <mod>"},
			{Pattern: subject + "generator" + generatorsWhere},
			{Pattern: "<number> {generates|generate} " + unitGroup},
			{Pattern: "{isprimitiveroot|isprimitiverootmod} <pair>"},
			{Pattern: "mod <pair> . isprimitiveroot ( )"},
		}},
		Examples: []Example{{Typed: "is 2 a primitive root mod 11"}, {Typed: "does 3 generate U(14)"}, {Typed: "is_primitive_root(2, 7)"}},
		Text:     typed("is %s a primitive root mod %s"),
		Prose:    typeset("whether $%s$ is a primitive root modulo $%s$"),
		Title:    func(s notation.Statement) string { return forTitle(typed("Is %s a primitive root mod %s")(s)) + "?" },
		Heading:  typeset("Is $%s$ a primitive root modulo $%s$?"),

		Solve:    solveIsPrimitive,
		Steps:    isPrimitiveSteps,
		Backdrop: tracedUnits,
		Figure:   generatorsFigure,

		GP: cyclicGP + `
values = select(generates, lift({{.Residues}})); total = #values; {{print "holds" "total"}};`,
		Sage: cyclicSage + `
values = [lift(a) for a in {{.Residues}} if generates(lift(a))]; total = len(values); {{print "holds" "total"}}`,
	})
}

func (a *Answered) isOfUnit() bool { return a.View().Ring.Support(a.Residues[0]).Len() == 0 }

func tracedUnits(a *Answered) view.View {
	if a.isOfUnit() {
		return foldedUnits(a).Tracing(a.Residues[0])
	}
	return foldedUnits(a)
}

func solveIsPrimitive(a *Answered, t Tools) error {
	a.Holds = new(false)
	if err := a.findResidues(t); err != nil || !a.isOfUnit() {
		return err
	}
	err := a.findCyclic(t)
	if a.Cyclic != nil && a.Cyclic.IsRoot(a.Residues[0]) {
		a.Holds, a.Values = new(true), solve.Listed(a.Residues[0])
	}
	return err
}

func isPrimitiveSteps(a *Answered, c *solve.Calculator) steps.Working {
	var b method.Board
	g, m := a.Residues[0], a.Modulus.Value
	if typed := method.Typed(a.Operands[0]); *a.Holds {
		b.Tell(steps.Verdict, "Yes: $%v$ is a primitive root modulo $%v$.", typed, m)
	} else {
		b.Tell(steps.Notice, "No: $%v$ is not a primitive root modulo $%v$.", typed, m)
	}
	switch a.reduceOperand(&b, c, 0); {
	case g.Sign() == 0 && !arith.IsOne(m):
		b.Say("A primitive root must be a [unit](unit), and 0 is none.")
	case !a.isOfUnit():
		b.Say("A primitive root must be a [unit](unit).")
		b.Then("But %v.", b.GCD(g, m))
	case a.Cyclic == nil:
		b.Cyclic(a.View().Ring.Factors)
	default:
		b.IsRoot(g, a.Cyclic)
	}
	return b.Working
}
