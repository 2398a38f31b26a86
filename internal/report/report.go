// Package report does the mathematics that a view asks for, and writes it as
// JSON and as a table. Pages and figures are made from its reports.
package report

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"math/big"

	"idemlab/internal/arith"
	"idemlab/internal/solve"
	"idemlab/internal/view"
)

// Report is the mathematics of a view. Each kind has a type of its name.
type Report interface {
	// View returns what was asked for.
	View() view.View
	// Title names it in a few plain words.
	Title() string
	// JSON returns its fields. Links in them start with root, the site's sub-path.
	JSON(root string) ([]byte, error)
	// Table returns a header and rows. No cell holds text of a user's.
	Table() [][]string
}

// Of works out a view. It needs factor only for periods and for towers.
func Of(ctx context.Context, v view.View, factor arith.FactorFunc) (Report, error) {
	of := subject{v}
	switch v.Kind {
	case view.Facts:
		return FactsOf(v), nil
	case view.Lattice:
		return &Lattice{of, v.Interval()}, nil
	case view.Graph:
		return graphOf(ctx, of, factor)
	case view.Component:
		return componentOf(ctx, of, factor)
	case view.Element:
		return elementOf(ctx, of, factor)
	case view.Identities:
		return identitiesOf(of), nil
	case view.Power:
		return powerOf(ctx, of, factor)
	case view.Map:
		return mapOf(ctx, of)
	case view.Table:
		return tableOf(of), nil
	case view.Ideals:
		return &Ideals{of, solve.Ideals(v.Ring)}, nil
	case view.Solve:
		return solveOf(ctx, of, factor)
	case view.Survey:
		return surveyOf(ctx, of)
	case view.Divisibility:
		return divisibilityOf(of), nil
	}
	return nil, fmt.Errorf("report: no kind %q", v.Kind)
}

// recording returns a factor function that also multiplies found by what it finds.
func recording(factor arith.FactorFunc, found *arith.Factorization) arith.FactorFunc {
	return func(ctx context.Context, n *big.Int, hints ...*big.Int) (arith.Partial, error) {
		partial, err := factor(ctx, n, hints...)
		*found = arith.Collect(append(*found, partial.Known...))
		return partial, err
	}
}

type subject struct{ view view.View }

// View returns what was asked for.
func (s subject) View() view.View { return s.view }

// decimal is a number that grows with m. JSON has it as a string, and nil as null.
type decimal struct{ *big.Int }

// MarshalJSON quotes the number.
func (d decimal) MarshalJSON() ([]byte, error) {
	if d.Int == nil {
		return []byte("null"), nil
	}
	return append(d.Append([]byte{'"'}, 10), '"'), nil
}

// cell writes a number for a table; nil leaves the cell empty.
func cell(n *big.Int) string {
	if n == nil {
		return ""
	}
	return n.String()
}

func decimals(numbers []*big.Int) []decimal {
	list := make([]decimal, len(numbers))
	for i, n := range numbers {
		list[i] = decimal{n}
	}
	return list
}

func encode[T any](fields T) ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false) // links keep their &
	err := encoder.Encode(fields)
	return b.Bytes(), err
}

// paging is the fields of a table that comes in pages.
type paging struct {
	Total      decimal `json:"total"`
	Next       *string `json:"next"`
	NextOffset decimal `json:"next_offset"`
}

// nextOffset returns where the page after the view's starts, or nil if that is the last.
func nextOffset(v view.View, total *big.Int) *big.Int {
	if next := arith.Add(v.Offset, arith.Int(v.Limit)); next.Cmp(total) < 0 {
		return next
	}
	return nil
}

func pagingOf(root string, v view.View, total *big.Int) paging {
	p := paging{Total: decimal{total}, NextOffset: decimal{nextOffset(v, total)}}
	if p.NextOffset.Int != nil {
		p.Next = new(root + v.At(p.NextOffset.Int).URL(view.JSON))
	}
	return p
}
