// Package steps holds a worked answer as typed data, and writes it for each
// place that shows one. It knows no mathematics, and no text of a user's is in it.
package steps

import (
	"math/big"

	"idemlab/internal/text/mathml"
)

// Working is the steps of an answer, in order.
type Working []Step

// Step is one of Sentence, Lines, Display, Digits, Facts, Table and Fold.
type Step interface{ step() }

// Sentence is a paragraph.
type Sentence struct {
	Tone Tone
	Text Text
}

// Tone is the part that a sentence plays.
type Tone int

// The tones.
const (
	Plain    Tone = iota
	Aside         // a remark that can be skipped
	Notice        // a warning, or an answer of "none"
	Verdict       // an answer in words
	Citation      // a closing line that credits the paper
)

// Lines are short sentences or formulas, set one under another.
type Lines []Text

// Display is a formula on a line of its own.
type Display struct {
	Formula  Formula
	IsAnswer bool
}

// Digits is a long number, whole.
type Digits struct{ *big.Int }

// Facts are names with their values.
type Facts []Fact

// Fact is one of Facts.
type Fact struct{ Name, Value Text }

// Table has a row of heads over its rows.
type Table struct {
	Name  string // for a screen reader
	Heads []Text
	Rows  []Row
}

// Fold is steps that a page shows to those who open it. Paper shows them under their name.
type Fold struct {
	Name  string
	Inner Working
}

func (Sentence) step() {}
func (Lines) step()    {}
func (Display) step()  {}
func (Digits) step()   {}
func (Facts) step()    {}
func (Table) step()    {}
func (Fold) step()     {}

// Add appends steps.
func (w *Working) Add(more ...Step) { *w = append(*w, more...) }

// Tell appends a sentence, written as for Prose.
func (w *Working) Tell(tone Tone, format string, args ...any) {
	w.Add(Sentence{Tone: tone, Text: Prose(format, args...)})
}

// Say appends a plain sentence.
func (w *Working) Say(format string, args ...any) { w.Tell(Plain, format, args...) }

// Show appends a formula on a line of its own.
func (w *Working) Show(f Formula) { w.Add(Display{Formula: f}) }

// Answer appends the formula that is the result.
func (w *Working) Answer(f Formula) { w.Add(Display{Formula: f, IsAnswer: true}) }

// Whole appends a number, if a formula would shorten it.
func (w *Working) Whole(n *big.Int) {
	if len(n.String()) > mathml.LongestWhole {
		w.Add(Digits{n})
	}
}

// Table appends a table whose heads are prose.
func (w *Working) Table(name string, rows []Row, heads ...string) {
	t := Table{Name: name, Rows: rows}
	for _, head := range heads {
		t.Heads = append(t.Heads, Prose("%s", head))
	}
	w.Add(t)
}

// Fold appends steps under a name, unless there are none.
func (w *Working) Fold(name string, inner Working) {
	if len(inner) > 0 {
		w.Add(Fold{Name: name, Inner: inner})
	}
}

// Unfolded returns the working with each Fold replaced by its name and its steps.
func (w Working) Unfolded() (flat Working) {
	for _, s := range w {
		if fold, ok := s.(Fold); ok {
			flat.Say("%s:", fold.Name)
			flat.Add(fold.Inner.Unfolded()...)
		} else {
			flat.Add(s)
		}
	}
	return flat
}

// CitingLast moves the citations, which parts that were joined may have anywhere, to the end.
func (w Working) CitingLast() Working {
	var rest, citations Working
	for _, s := range w {
		if sentence, ok := s.(Sentence); ok && sentence.Tone == Citation {
			citations.Add(s)
		} else {
			rest.Add(s)
		}
	}
	return append(rest, citations...)
}

// PrintedRows is the most rows of a table in a document.
const PrintedRows = 64

// Cut shortens long tables, and says so.
func (w Working) Cut() (short Working) {
	for _, s := range w {
		if t, ok := s.(Table); ok && len(t.Rows) > PrintedRows {
			t.Rows = t.Rows[:PrintedRows]
			short.Add(t)
			short.Tell(Aside, "These are the first %d rows.", PrintedRows)
		} else {
			short.Add(s)
		}
	}
	return short
}
