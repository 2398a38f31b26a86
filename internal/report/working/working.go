// Package working writes how a report's values come about, as a lecturer would
// at the board. Pages, handouts and the solutions of exercises all show this one text.
//
// Its sentences are prose: $…$ is a formula in the notation of package mathml,
// [words](id) is a term of the glossary, and [6.6](result) is a result of the
// paper. Links are paths from the site's root. No text of a user's is in them.
package working

import (
	"fmt"
	"math/big"
	"slices"

	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/mathml"
	"idemlab/internal/view"
)

// Of returns a report's working, with tables cut to what a handout can hold.
func Of(r report.Report) Working {
	switch r := r.(type) {
	case *report.Lattice:
		return latticeOf(r)
	case *report.Graph:
		return Components(r.View(), r.Rows()).cut()
	case *report.Component:
		return slices.Concat(Sizes(r), Members(r)).cut()
	case *report.Element:
		return slices.Concat(Nature(r), Orbit(r), Peirce(r)).cut()
	case *report.Identities:
		return identityOf(r)
	case *report.Power:
		return powerOf(r)
	case *report.Divisibility:
		return divisibilityOf(r)
	case *report.Solve:
		return slices.Concat(Solution(r), values(r))
	case *report.Table:
		return tableOf(r)
	}
	panic(fmt.Sprintf("working: a %T has none", r))
}

// Working is a run of blocks.
type Working []Block

// Block is one paragraph, formula, list or table.
type Block struct {
	Kind  Kind
	Text  string   // prose; a formula in a Display or an Answer; the name of a Table or a Folded
	Heads []string // prose, over the columns of a Table
	Rows  []Row
	Inner Working // of a Folded
}

// Kind is how a block is set.
type Kind int

// The kinds of block.
const (
	Paragraph Kind = iota
	Aside          // a remark that can be skipped
	Notice         // a warning
	Verdict
	Display
	Answer // a Display that is the result
	Digits // a long number, whole
	Facts  // its rows are a name and a value
	Table
	Folded // shown to those who open it
)

// Row is a row of a table. Set and Value name the nodes that it lights in the figure.
type Row struct {
	Cells      []Cell
	Set, Value string
	Chosen     bool
}

// Cell holds one of a number, an index set and prose.
type Cell struct {
	Number *big.Int
	Count  bool // the number's size says more than its ends
	Set    *lattice.Set
	Text   string
	Quiet  bool
	Link   string
}

func number(n *big.Int) Cell {
	if n == nil {
		return quiet("not known")
	}
	return Cell{Number: n}
}

func linkedNumber(n *big.Int, to view.View) Cell { return Cell{Number: n, Link: to.Link()} }

func small(n int) Cell { return Cell{Number: big.NewInt(int64(n))} }

func count(n *big.Int) Cell { return Cell{Number: n, Count: true} }

func text(format string, args ...any) Cell { return Cell{Text: fmt.Sprintf(format, args...)} }

func quiet(words string) Cell { return Cell{Text: words, Quiet: true} }

func row(cells ...Cell) Row { return Row{Cells: cells} }

func (w *Working) add(kind Kind, format string, args ...any) {
	*w = append(*w, Block{Kind: kind, Text: fmt.Sprintf(format, args...)})
}

func (w *Working) say(format string, args ...any) { w.add(Paragraph, format, args...) }

func (w *Working) display(format string, args ...any) { w.add(Display, format, args...) }

// whole adds a number that a formula would shorten.
func (w *Working) whole(n *big.Int) {
	if digits := n.String(); len(digits) > mathml.LongestWhole {
		w.add(Digits, "%s", digits)
	}
}

func (w *Working) table(name string, rows []Row, heads ...string) {
	*w = append(*w, Block{Kind: Table, Text: name, Heads: heads, Rows: rows})
}

func (w *Working) fold(name string, inner Working) {
	*w = append(*w, Block{Kind: Folded, Text: name, Inner: inner})
}

// Unfolded returns the working with each Folded replaced by its name and its blocks.
func (w Working) Unfolded() (flat Working) {
	for _, b := range w {
		if b.Kind != Folded {
			flat = append(flat, b)
			continue
		}
		flat.say("%s:", b.Text)
		flat = append(flat, b.Inner.Unfolded()...)
	}
	return flat
}

// printedRows is the most rows of a table in a handout.
const printedRows = 64

// cut shortens long tables, and says so.
func (w Working) cut() (short Working) {
	for _, b := range w {
		rows := len(b.Rows)
		b.Rows = b.Rows[:min(rows, printedRows)]
		if short = append(short, b); rows > printedRows {
			short.add(Aside, "These are the first %d rows.", printedRows)
		}
	}
	return short
}
