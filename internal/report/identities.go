package report

import (
	"fmt"
	"strconv"
	"strings"

	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
)

// Identities are the paper's identities on one interval.
type Identities struct {
	subject
	Interval lattice.Interval
	Picked   lattice.Check
}

func identitiesOf(of subject) *Identities {
	interval := of.view.Interval()
	return &Identities{of, interval, lattice.IdentityByID(of.view.Identity).Check(interval, of.view.Given)}
}

// Title implements Report.
func (x *Identities) Title() string {
	return x.Picked.Name + " in " + words.Ring(x.view.Ring.M) + span(x.Interval)
}

// All checks every identity with the view's choices.
func (x *Identities) All() []lattice.Check {
	checks := make([]lattice.Check, len(lattice.Identities))
	for i, id := range lattice.Identities {
		if checks[i] = x.Picked; id != x.Picked.Identity {
			checks[i] = id.Check(x.Interval, x.view.Given)
		}
	}
	return checks
}

// Missing says why a check has no left side, or nothing if it has one.
func Missing(c lattice.Check) string {
	if !c.Applies() || c.Summed() {
		return c.Unmet
	}
	return fmt.Sprintf("The left side was not summed: it has %s, and the limit is %s.",
		words.Of(c.Left.Count, "term"), words.Limit(limits.TermsSummed))
}

type printedJSON struct {
	RHS   decimal `json:"rhs"`
	Holds *bool   `json:"holds"`
}

type checkJSON struct {
	ID        string       `json:"id"`
	Refs      []string     `json:"refs"`
	Applies   bool         `json:"applies"`
	Modulus   decimal      `json:"modulus"`
	LHS       decimal      `json:"lhs"`
	RHS       decimal      `json:"rhs"`
	Holds     *bool        `json:"holds"`
	AsPrinted *printedJSON `json:"as_printed,omitempty"`
	Note      string       `json:"note,omitempty"`

	I     []int   `json:"i,omitzero"`
	J     []int   `json:"j,omitzero"`
	Parts [][]int `json:"parts,omitzero"`
	Level *int    `json:"level,omitempty"`
	N     *int    `json:"n,omitempty"`
}

func checkFields(c lattice.Check) checkJSON {
	f := checkJSON{ID: c.ID, Refs: c.Refs, Applies: c.Applies(), Modulus: decimal{c.Modulus}, Note: Missing(c)}
	if c.Applies() {
		f.LHS, f.RHS = decimal{c.Left.Residue}, decimal{c.Right.Residue}
	}
	if c.Summed() {
		f.Holds = new(c.Holds())
	}
	if c.Printed != "" {
		if f.AsPrinted = (&printedJSON{}); c.Applies() {
			f.AsPrinted.RHS = decimal{c.AsPrinted.Residue}
		}
		if c.Summed() {
			f.AsPrinted.Holds = new(c.Agrees(c.AsPrinted))
		}
	}
	if c.Uses.Has(lattice.UsesI) {
		f.I = c.I.Indices()
	}
	if c.Uses.Has(lattice.UsesJ) {
		f.J = c.J.Indices()
	}
	if c.Uses.Has(lattice.UsesParts) {
		for _, part := range c.Parts {
			f.Parts = append(f.Parts, part.Indices())
		}
	}
	if c.Uses.Has(lattice.UsesLevel) {
		f.Level = &c.Level
	}
	if c.Uses.Has(lattice.UsesN) {
		f.N = &c.N
	}
	return f
}

// JSON implements Report.
func (x *Identities) JSON(string) ([]byte, error) {
	var checks []checkJSON
	for _, c := range x.All() {
		checks = append(checks, checkFields(c))
	}
	return encode(struct {
		M          decimal     `json:"m"`
		Top        []int       `json:"top"`
		Bottom     []int       `json:"bottom"`
		Identities []checkJSON `json:"identities"`
	}{decimal{x.view.Ring.M}, x.view.Top.Indices(), x.view.Bottom.Indices(), checks})
}

// Table implements Report.
func (x *Identities) Table() [][]string {
	table := [][]string{{"id", "refs", "applies", "modulus", "lhs", "rhs", "holds", "note"}}
	for _, c := range x.All() {
		f, holds := checkFields(c), ""
		if f.Holds != nil {
			holds = strconv.FormatBool(*f.Holds)
		}
		table = append(table, []string{
			f.ID, "[" + strings.Join(f.Refs, ", ") + "]", strconv.FormatBool(f.Applies), cell(c.Modulus), cell(f.LHS.Int), cell(f.RHS.Int), holds, f.Note,
		})
	}
	return table
}
