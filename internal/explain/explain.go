// Package explain writes how a view's values come about, as a lecturer would at
// the board. Pages, handouts and the solutions of exercises all show these steps.
package explain

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
)

// Of returns a report's working, with tables cut to what a handout can hold.
func Of(r report.Report) steps.Working {
	switch r := r.(type) {
	case *report.Lattice:
		return latticeOf(r)
	case *report.Graph:
		return Components(r.View(), r.Rows()).Cut()
	case *report.Component:
		return slices.Concat(Sizes(r), Members(r)).Cut().CitingLast()
	case *report.Element:
		return slices.Concat(Nature(r), Orbit(r), Peirce(r)).Cut()
	case *report.Identities:
		return identityOf(r)
	case *report.Power:
		return powerOf(r)
	case *report.Survey:
		return surveyOf(r)
	case *report.Divisibility:
		return divisibilityOf(r)
	case interface{ Working() steps.Working }: // a question
		return r.Working().CitingLast()
	case *report.Ideals:
		return idealsOf(r)
	case *report.Map:
		return mapOf(r)
	case *report.Table:
		return tableOf(r)
	}
	panic(fmt.Sprintf("explain: a %T has none", r))
}

func linkedNumber(n *big.Int, to view.View) steps.Cell { return steps.Cell{Number: n, Link: to.Link()} }

func small(n int) steps.Cell { return steps.NumberCell(big.NewInt(int64(n))) }
