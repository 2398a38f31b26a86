package report

import (
	"context"
	"fmt"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/graphs"
	"idemlab/internal/text/words"
)

// Element is one residue, with its powers.
type Element struct {
	subject
	graphs.Element
	Found arith.Factorization // the primes found on the way to the period
}

// UnknownPeriod says why a period is missing.
const UnknownPeriod = "The period is not known: it needs p − 1 factored for each prime p of m, and the factoring budget ran out."

func elementOf(ctx context.Context, of subject, factor arith.FactorFunc) (Report, error) {
	var found arith.Factorization
	element, err := graphs.ElementOf(ctx, of.view.Ring, of.view.Residue, recording(factor, &found))
	return &Element{of, element, found}, err
}

// Title implements Report.
func (e *Element) Title() string {
	return fmt.Sprintf("Powers of %s in %s", words.Number(e.A), words.Ring(e.Ring.M))
}

// JSON implements Report.
func (e *Element) JSON(string) ([]byte, error) {
	type part struct {
		Index   int     `json:"index"`
		Modulus decimal `json:"modulus"`
		Residue decimal `json:"residue"`
		Part    decimal `json:"part"`
	}
	parts := []part{}
	for _, p := range e.Ring.Peirce(e.A) {
		parts = append(parts, part{p.Index, decimal{e.Ring.Q(p.Index)}, decimal{p.Residue}, decimal{p.Part}})
	}
	note := ""
	if e.Period == nil {
		note = UnknownPeriod
	}
	return encode(struct {
		M          decimal `json:"m"`
		A          decimal `json:"a"`
		Idempotent decimal `json:"idempotent"`
		Set        []int   `json:"set"`
		Tail       int     `json:"tail_length"`
		Period     decimal `json:"period"`
		Multiplier decimal `json:"multiplier"`
		Cofactor   decimal `json:"x"`
		Peirce     []part  `json:"peirce"`
		Note       string  `json:"note,omitempty"`
	}{decimal{e.Ring.M}, decimal{e.A}, decimal{e.D}, e.Set.Indices(), e.Tail, decimal{e.Period}, decimal{e.Multiplier}, decimal{e.Cofactor()}, parts, note})
}

// Table implements Report. It lists the Peirce parts.
func (e *Element) Table() [][]string {
	table := [][]string{{"index", "modulus", "residue", "idempotent", "part"}}
	for _, p := range e.Ring.Peirce(e.A) {
		table = append(table, []string{strconv.Itoa(p.Index), cell(e.Ring.Q(p.Index)), cell(p.Residue), cell(e.Ring.Primitive(p.Index)), cell(p.Part)})
	}
	return table
}
