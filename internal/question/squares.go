package question

import (
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/report"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// The variants of a question about squares, each of which is its noun.
const (
	square     = "square"
	residue    = "quadratic residue"
	nonResidue = "quadratic non-residue"
)

// The squares of a ring; those of its units, which are the quadratic residues; and the other units.
func init() {
	const where = " [are there|are] {<mod>|{of|in|for} {<ring>|<modulus>}}"
	const ofUnits = " {of|in} <units>"
	const non = "{quadratic {non [-] residues|nonresidues}|{non [-] [quadratic] residues|nonresidues}|qnrs}"
	declare(&Kind{
		Name: "squares",
		Syntax: notation.Syntax{Forms: []notation.Form{
			{Pattern: "[perfect] squares" + where, Then: variant(square)},
			{Pattern: "quadraticresidues ( <modulus> )", Then: variant(square)}, // SymPy and Sage include 0 and the other non-units
			{Pattern: "{quadratic residues|qrs}" + where, Then: variant(residue)},
			{Pattern: "{quadratic residues|squares}" + ofUnits, Then: variant(residue)},
			{Pattern: non + where, Then: variant(nonResidue)},
			{Pattern: non + ofUnits, Then: variant(nonResidue)},
		}},
		Examples: []Example{
			{Typed: "squares mod 20"},
			{Typed: "quadratic residues mod 21"},
			{Typed: "quadratic non-residues mod 13"},
			{Typed: "quadratic_residues(20)"},
		},
		Text:  func(s notation.Statement) string { return typed(s.Variant + "s mod %s")(s) },
		Prose: func(s notation.Statement) string { return typeset("the " + s.Variant + "s modulo $%s$")(s) },
		Title: func(s notation.Statement) string {
			return words.Capitalized(s.Variant) + forTitle(typed("s mod %s")(s))
		},

		Solve:    solveSquares,
		Steps:    squaresSteps,
		List:     "The list",
		Backdrop: squaringView,
		Figure:   squaringFigure,

		GP: `
unit(l, e) = if(l == 2, 2^max(e - 3, 0), (l - 1)/2*l^(e - 1));  \\ how many units are squares modulo l^e
{{if eq .Variant "square" -}}
total = vecprod([1 + sum(j = 0, (E[i] - 1)\2, unit(p[i], E[i] - 2*j)) | i <- R]);
{{if .Listed}}values = Set([x^2 % m | x <- [0..m\2]]);{{end}}
{{- else if eq .Variant "quadratic residue" -}}
total = vecprod([unit(p[i], E[i]) | i <- R]);
{{if .Listed}}values = Set([x^2 % m | x <- [0..m\2], gcd(x, m) == 1]);{{end}}
{{- else -}}
total = vecprod([q[i] - q[i]/p[i] | i <- R]) - vecprod([unit(p[i], E[i]) | i <- R]);
{{if .Listed}}values = setminus([x | x <- [0..m - 1], gcd(x, m) == 1], Set([x^2 % m | x <- [0..m\2]]));{{end}}
{{- end}}`,
		Sage: `
unit = lambda l, e: 2^max(e - 3, 0) if l == 2 else (l - 1) // 2*l^(e - 1)  # how many units are squares modulo l^e
{{if eq .Variant "square" -}}
total = prod((1 + sum(unit(l, e) for e in range(valuation(m, l), 0, -2)) for l in p.values()), 1)
{{if .Listed}}values = sorted({x^2 % m for x in range(m)}){{end}}
{{- else if eq .Variant "quadratic residue" -}}
total = prod((unit(l, valuation(m, l)) for l in p.values()), 1)
{{if .Listed}}values = sorted({x^2 % m for x in range(m) if gcd(x, m) == 1}){{end}}
{{- else -}}
total = prod((q[i] - q[i] // p[i] for i in R), 1) - prod((unit(l, valuation(m, l)) for l in p.values()), 1)
{{if .Listed}}values = sorted({x for x in range(m) if gcd(x, m) == 1} - {x^2 % m for x in range(m)}){{end}}
{{- end}}`,
	})
}

func variant(name string) func(*notation.Statement) error {
	return func(s *notation.Statement) error {
		s.Variant = name
		return nil
	}
}

// squaringView is the backdrop of every question about squares: the squaring map, unless its cycles would be slow to find.
func squaringView(a *Answered) view.View {
	visited := new(big.Int)
	for _, q := range a.View().Ring.Factors {
		visited.Add(visited, q.Value())
	}
	if !arith.AtMost(visited, limits.BackdropResidues) {
		return view.View{}
	}
	return a.View().PowerMap(arith.Int(2))
}

// squaringFigure marks on the squaringView the residue that was asked about, or else the answers.
func squaringFigure(a *Answered) figure.Sketch {
	squaring := diagram.Squaring{Ring: a.View().Ring}
	squaring.Map, _ = a.Backdrop.(*report.Map)
	switch {
	case a.Residues != nil:
		return squaring.Roots(a.Residues[0])
	case a.Variant == residue:
		return squaring.Residues(a.Values)
	case a.Variant == nonResidue:
		return squaring.NonResidues(a.Values)
	}
	return squaring.Squares(a.Values)
}

func solveSquares(a *Answered, _ Tools) error {
	sets := map[string]func(*lattice.Ring) solve.Set{square: solve.Squares, residue: solve.QuadraticResidues, nonResidue: solve.NonResidues}
	a.Values = sets[a.Variant](a.View().Ring)
	return nil
}

func squaresSteps(a *Answered, _ *solve.Calculator) steps.Working {
	const mostSquared = 100
	b, ring := a.setBoard(a.Variant), a.View().Ring
	switch a.Variant {
	case residue:
		b.Say("A quadratic residue is the square of a [unit](unit).")
	case nonResidue:
		b.Say("A quadratic non-residue is a [unit](unit) that is not a square.")
	}
	switch {
	case ring.Rank() == 0:
		b.Then("Modulo 1 the only residue is 0, which is a unit and its own square.")
		return b.Working
	case arith.AtMost(ring.M, mostSquared):
		b.SquareEach(ring.M, a.Variant != square)
		if a.Variant == nonResidue {
			b.Say("The non-residues are the units that are missing from the squares.")
		}
	}
	if b.CountSquares(ring.Factors, a.Variant != square); a.Variant == nonResidue {
		phi := ring.Factors.Phi()
		b.Then("The other units number $φ(%v)−%v=%v−%[2]v=%[4]v$.", ring.M, arith.Sub(phi, a.Values.Count), phi, a.Values.Count)
	}
	return b.Working
}
