package exercise

import (
	"idemlab/internal/question"
	"idemlab/internal/view"
)

// Like returns a sheet of exercises like a view.
func Like(v view.View) Sheet {
	s := Sheet{Seed: 1, Count: DefaultCount, Level: 1}
	for _, kind := range kindsLike(v) {
		s.Kinds = append(s.Kinds, kind.Name)
	}
	return s
}

func kindsLike(v view.View) []*Kind {
	switch v.Kind {
	case view.Graph, view.Component:
		return []*Kind{component, orbit}
	case view.Element:
		return []*Kind{orbit, order}
	case view.Table:
		return []*Kind{orbit}
	case view.Identities:
		return []*Kind{identity}
	case view.Power:
		if v.Exponent.Expr.String() == "-1" {
			return []*Kind{inverse}
		}
		return []*Kind{power}
	case view.Solve:
		return []*Kind{kindAsking(v.Question)}
	}
	return []*Kind{idempotents, blanks}
}

func kindAsking(q *view.Question) *Kind {
	switch question.KindOf(q).Name {
	case "inverse", "diophantine", "functions", "coprime":
		return inverse
	case "squares", "issquare", "symbol":
		return roots
	case "order", "unitsoforder", "primitiveroots", "isprimitive", "logarithm":
		return order
	}
	switch {
	case len(q.Congruences) > 1:
		return crt
	case len(q.Congruences) == 0:
		return power
	case q.Congruences[0].Degree == 1:
		return linear
	}
	return roots
}
