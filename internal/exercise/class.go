package exercise

import (
	"fmt"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/exploration/handout"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Copy is one sheet, with its problems.
type Copy struct {
	Sheet
	Problems []Worked
}

func readCopies(query url.Values, seed uint64) (int, error) {
	copies, err := Number(query, "copies", 1, limits.Copies, 1)
	if err == nil && seed > math.MaxUint64-(copies-1) {
		err = problem.BadParameter("copies", "With %d “copies”, the last sheet’s number would pass 2^64 − 1. Begin at a smaller one.", copies)
	}
	return int(copies), err
}

// IsClass reports whether there are several sheets.
func (s Sheet) IsClass() bool { return s.Copies > 1 }

// Size is how many sheets there are.
func (s Sheet) Size() int { return max(s.Copies, 1) }

// Copy returns the sheet of a class with an index, as it is on its own.
func (s Sheet) Copy(i int) Sheet {
	s.Seed, s.Copies = s.Seed+uint64(i), 1
	return s
}

// Next returns as many new sheets, for students.
func (s Sheet) Next() Sheet {
	if s.Seed > math.MaxUint64-uint64(2*s.Size()-1) {
		s.Seed = 0
	} else {
		s.Seed += uint64(s.Size())
	}
	return s.Keyed(false)
}

// Pictures counts the problems that have a figure, on all the sheets.
func (s Sheet) Pictures() (n int) {
	for i := range s.Count {
		if s.kindAt(i) == blanks {
			n += s.Size()
		}
	}
	return n
}

// canBeSolved reports whether one file can hold the working of every problem.
func (s Sheet) canBeSolved() bool { return s.Size()*s.Count <= limits.ClassProblems }

// IsTableAlone reports whether this is a key that has its table of answers, and no room for the workings.
func (s Sheet) IsTableAlone() bool { return s.Solutions && !s.canBeSolved() }

// Needs is what must be worked out for each problem.
type Needs struct{ Solutions, Figures bool }

// Everything is what a key needs.
var Everything = Needs{Solutions: true, Figures: true}

// Needs returns what the page or a file needs, unless that is past a limit.
func (s Sheet) Needs(extension string) (n Needs, err error) {
	switch {
	case extension == JSON:
		n = Needs{Solutions: true}
	case extension == Moodle || extension == QTI:
		n = Everything
	case !s.IsTableAlone():
		n = Needs{Solutions: s.Solutions, Figures: true}
	}
	figures := limits.ClassProblems
	if s.Level == Levels && slices.Contains([]string{Markdown, Moodle, QTI}, extension) {
		figures = limits.ClassLargePNGs
	}
	if n.Solutions && !s.canBeSolved() {
		return n, s.tooMany(s.Size()*s.Count, limits.ClassProblems, "problems to solve")
	}
	if n.Figures && s.Pictures() > figures {
		return n, s.tooMany(s.Pictures(), figures, "figures")
	}
	return n, nil
}

func (s Sheet) tooMany(count, most int, things string) error {
	return problem.Limit("These sheets have %s %s, and one file holds %s. Ask for up to %d copies at a time.",
		words.Limit(count), things, words.Limit(most), most*s.Size()/count)
}

// Repeats counts the sheets that have just the problems of an earlier one, as very short ones may.
func Repeats(copies []Copy) int {
	seen := map[string]bool{}
	for _, c := range copies {
		var data []string
		for _, p := range c.Problems {
			data = append(data, p.data())
		}
		slices.Sort(data)
		seen[strings.Join(data, "\n")] = true
	}
	return len(copies) - len(seen)
}

// Answers returns the table for marking.
func (s Sheet) Answers(copies []Copy) *handout.Answers {
	t := &handout.Answers{Note: "Parts of an answer are in the order of the question, and sets are in ascending order."}
	if s.IsTableAlone() {
		t.Note += fmt.Sprintf(" The workings of over %s problems do not fit one file, so they are in each sheet’s own key.", words.Limit(limits.ClassProblems))
	}
	for _, c := range copies {
		row := handout.AnswerRow{Sheet: strconv.FormatUint(c.Seed, 10)}
		for _, p := range c.Problems {
			row.Answers = append(row.Answers, strings.Join(decimals(p.Answer), ", "))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
