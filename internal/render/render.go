// Package render turns an address into bytes. The server and the command line
// both go through it, so they give the same files.
package render

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/csv"
	"encoding/hex"
	"fmt"

	"idemlab/internal/arith/factor"
	"idemlab/internal/diagram"
	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
	"idemlab/internal/limits"
	"idemlab/internal/question"
	"idemlab/internal/report"
	"idemlab/internal/view"
	"idemlab/internal/work"
	"idemlab/internal/work/memo"
)

// Renderer reads addresses and renders them. It is safe for concurrent use.
type Renderer struct {
	view.Reader
	graphviz figure.Graphviz
	painting *work.Gate
	answers  *memo.Cache[answer]
}

// New returns a renderer that runs at most slots jobs of each heavy kind at once.
func New(graphviz figure.Graphviz, slots int) *Renderer {
	r := &Renderer{graphviz: graphviz, painting: work.NewGate("painting pictures", slots)}
	r.Reader = view.Reader{Factorizer: factor.New(slots), ReadQuestion: question.ReadWith, Legible: r.legible}
	r.answers = memo.New(limits.AnswerCacheBytes, answer.bytes)
	return r
}

func (r *Renderer) legible(ctx context.Context, v view.View) (bool, error) {
	of, err := r.Report(ctx, v)
	if err != nil {
		return false, err
	}
	d, err := r.Draw(ctx, of)
	return err == nil && d.Legible(), err
}

// Report does a view's mathematics.
func (r *Renderer) Report(ctx context.Context, v view.View) (report.Report, error) {
	if v.Kind == view.Solve || v.Kind == view.Power {
		return r.answer(ctx, v)
	}
	return report.Of(ctx, v, r.Factorizer.Shared())
}

// Draw lays out a report's figure.
func (r *Renderer) Draw(ctx context.Context, of report.Report) (*figure.Drawing, error) {
	return figure.Lay(ctx, r.graphviz, diagram.Of(of))
}

// File renders an address in any format but the two that are web pages.
func (r *Renderer) File(ctx context.Context, a view.Address, site Site) ([]byte, error) {
	of, err := r.Report(ctx, a.View)
	if err != nil {
		return nil, err
	}
	switch a.Format {
	case view.JSON:
		return of.JSON(site.Root)
	case view.CSV:
		var b bytes.Buffer
		err := csv.NewWriter(&b).WriteAll(of.Table())
		return b.Bytes(), err
	default:
		d, err := r.Draw(ctx, of)
		if err != nil {
			return nil, err
		}
		return r.Paint(ctx, d, a, site)
	}
}

// Paint writes the drawing of an address in its format, which is a figure's.
func (r *Renderer) Paint(ctx context.Context, d *figure.Drawing, a view.Address, site Site) ([]byte, error) {
	theme, link := figure.Theme(a.View.Get(view.Theme)), site.Absolute(a.View.Link())
	switch a.Format {
	case view.SVG:
		return d.SVG(figure.SVGOptions{ID: FigureID(a.View.Link()), Theme: theme}), nil
	case view.TikZ:
		return paint.TikZ(d, theme, link), nil
	case view.DOT:
		return paint.DOT(d, theme, link), nil
	case view.PDF, view.PNG:
		class := work.Routine
		if a.Scale > view.DefaultScale {
			class = work.Heavy
		}
		leave, err := r.painting.EnterAs(ctx, class)
		if err != nil {
			return nil, err
		}
		defer leave()
		if a.Format == view.PDF {
			return paint.PDF(d, theme)
		}
		return paint.PNG(ctx, d, theme, a.Scale)
	default:
		return nil, fmt.Errorf("render: %q is no figure's format", a.Format)
	}
}

// FigureID returns an SVG id that differs wherever name does.
func FigureID(name string) string {
	sum := sha256.Sum256([]byte(name))
	return "idemlab-" + hex.EncodeToString(sum[:6])
}
