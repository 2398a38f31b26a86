package report

import (
	"context"
	"fmt"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/notation"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Power is b^e mod m, step by step.
type Power struct {
	subject
	*lattice.Power
	Found arith.Factorization // the primes found in reducing a tower
}

func powerOf(ctx context.Context, of subject, factor arith.FactorFunc) (Report, error) {
	v := of.view
	var found arith.Factorization
	p, err := v.Ring.Power(ctx, v.Base.Value, v.Exponent.Value, lattice.Totient(v.Get(view.Totient)), recording(factor, &found))
	return &Power{of, p, found}, err
}

// Expr returns b^e as it was read.
func (p *Power) Expr() *notation.Expr {
	return &notation.Expr{Op: notation.Pow, Args: []*notation.Expr{p.view.Base.Expr, p.view.Exponent.Expr}}
}

// Title implements Report.
func (p *Power) Title() string {
	return fmt.Sprintf("%s modulo %s", words.Shorten(p.Expr().String(), 41), words.Number(p.view.Ring.M))
}

// JSON implements Report.
func (p *Power) JSON(string) ([]byte, error) {
	type term struct {
		Index      int     `json:"index"`
		Modulus    decimal `json:"modulus"`
		Idempotent decimal `json:"idempotent"`
		Base       decimal `json:"base"`
		Totient    decimal `json:"totient"`
		Exponent   decimal `json:"exponent"`
		Residue    decimal `json:"residue"`
		Term       decimal `json:"term"`
		Dropped    bool    `json:"dropped"`
	}
	ring, terms := p.view.Ring, []term{}
	for _, t := range p.Terms {
		terms = append(terms, term{
			t.Index, decimal{ring.Q(t.Index)}, decimal{ring.Primitive(t.Index)}, decimal{t.Base},
			decimal{t.Totient}, decimal{t.Exponent}, decimal{t.Residue}, decimal{t.Value}, t.Dropped(),
		})
	}
	return encode(struct {
		M       decimal         `json:"m"`
		B       decimal         `json:"b"`
		E       string          `json:"e"`
		Set     []int           `json:"set"`
		Tail    int             `json:"tail_length"`
		Result  decimal         `json:"result"`
		Theorem lattice.Theorem `json:"theorem"`
		Terms   []term          `json:"terms"`
		Note    string          `json:"note,omitempty"`
	}{decimal{ring.M}, decimal{p.view.Base.Value}, p.view.Exponent.Expr.String(), p.Set.Indices(), p.Tail, decimal{p.Result}, p.Theorem, terms, p.Note})
}

// Table implements Report.
func (p *Power) Table() [][]string {
	ring := p.view.Ring
	table := [][]string{{"index", "modulus", "idempotent", "base", "totient", "exponent", "residue", "term"}}
	for _, t := range p.Terms {
		table = append(table, []string{
			strconv.Itoa(t.Index), cell(ring.Q(t.Index)), cell(ring.Primitive(t.Index)), cell(t.Base),
			cell(t.Totient), cell(t.Exponent), cell(t.Residue), cell(t.Value),
		})
	}
	return table
}
