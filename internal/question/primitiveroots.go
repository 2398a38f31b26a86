package question

import (
	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/method"
	"idemlab/internal/notation"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// Patterns that the questions on primitive roots share.
const (
	unitGroup = "{[the] [multiplicative|cyclic] group <units>|<units>|" +
		"[the] {multiplicative group|unit group|group of units|units} {<mod>|of <ring>}}"
	rootsWhere      = " {<mod>|{of|in|for} {<ring>|<units>|[the prime] <modulus>}}"
	generatorsWhere = " {of|in|for} " + unitGroup
	modulusArgument = " {( <modulus> )|<subscript>}"
)

// The generators of the units.
func init() {
	const roots = "[number of] [incongruent|distinct] primitive {roots|elements}"
	declare(&Kind{
		Name: "primitiveroots",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: roots + " [are there|exist]" + rootsWhere},
			{Pattern: "primitive roots does <modulus> have"},
			{Pattern: "[number of] generators [are there]" + generatorsWhere},
			{Pattern: "elements [that|which] generate " + unitGroup},
			{Pattern: "generators does <units> have"},
			{Pattern: "{primitiverootlist|primitiveroots}" + modulusArgument},
			{Pattern: "generators <mod>", Then: doubtGenerators},
		}},
		Examples: []Example{{Typed: "primitive roots mod 14", Why: "also orders and units"}, {Typed: "generators of U(50)"}, {Typed: "generators of (Z/13Z)^*"}},
		Text:     typed("primitive roots mod %s"),
		Prose:    typeset("the primitive roots modulo $%s$"),

		Solve:    solvePrimitiveRoots,
		Steps:    primitiveRootsSteps,
		List:     "The primitive roots",
		Backdrop: foldedUnits,
		Figure:   generatorsFigure,

		GP: cyclicGP + `
total = if(cyclic, eulerphi(f), 0);
{{if .Listed}}values = if(cyclic, [a | a <- [0..m - 1], generates(a)], []);{{end}}`,
		Sage: cyclicSage + `
total = euler_phi(f) if cyclic else 0
{{if .Listed}}values = [a for a in range(m) if generates(a)] if cyclic else []{{end}}`,
	})
}

const (
	cyclicGP = `
f = eulerphi(m); cyclic = #znstar(m).cyc <= 1;
generates(a) = gcd(a, m) == 1 && znorder(Mod(a, m)) == f;`
	cyclicSage = `
f = euler_phi(m); cyclic = Zmod(m).multiplicative_group_is_cyclic()
generates = lambda a: gcd(a, m) == 1 and Mod(a, m).multiplicative_order() == f`
)

const whichGroup = "A generator may be one of all the residues, under addition, or of the units, under multiplication."

func doubtGenerators(s *notation.Statement) error {
	return s.Offer(whichGroup, "primitive roots mod "+s.Modulus.Expr.Side(), "generators of "+groupName(s.Modulus.Expr))
}

func foldedUnits(a *Answered) view.View {
	v := a.View()
	return v.ComponentOf(v.Ring.Reduce(arith.Int(1))).Set(view.Detail, "folded")
}

func generatorsFigure(a *Answered) figure.Sketch {
	return diagram.Generators(a.Backdrop.(*report.Component))
}

// findCyclic sets Cyclic, if the units are.
func (a *Answered) findCyclic(t Tools) (err error) {
	if factors := a.View().Ring.Factors; solve.IsCyclic(factors) {
		a.Cyclic, err = t.Cyclic(factors, t.Factor)
	}
	return err
}

func solvePrimitiveRoots(a *Answered, t Tools) (err error) {
	if err = a.findCyclic(t); a.Cyclic != nil {
		a.Values, err = a.Cyclic.Roots(t.Calculator, a.View().Offset, a.View().Limit)
	}
	return err
}

// denyRoots is the working where the units are not cyclic.
func (a *Answered) denyRoots() steps.Working {
	var b method.Board
	b.Tell(steps.Notice, "There is no primitive root modulo $%v$: no one unit generates them all.", a.Modulus.Value)
	b.Cyclic(a.View().Ring.Factors)
	return b.Working
}

func primitiveRootsSteps(a *Answered, _ *solve.Calculator) steps.Working {
	if a.Cyclic == nil {
		return a.denyRoots()
	}
	b := a.setBoard("primitive root")
	b.LeastRoot(a.Cyclic)
	b.OtherRoots(a.Cyclic)
	return b.Working
}
