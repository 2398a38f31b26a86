// Package pencil checks the equations of a working as a student would: from what is written, and by the definitions.
// It shares no arithmetic with the product, and does not look at the values that terms carry.
package pencil

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"idemlab/internal/text/steps"
)

// Tally is what came of checking some workings.
type Tally struct {
	// True counts the relations between two sides that were worked out, and hold.
	True int
	// False has the formulas in which one does not hold, or a side has no value.
	False []string
	// Unread has the formulas with a side that has no letter, and yet cannot be read.
	Unread []string
	// TooLarge counts the relations that are past brute force.
	TooLarge int
}

// Check checks each formula of a working. A side that has a letter or leaves
// terms out is passed over, and the sides before and after it are compared.
// A congruence that has no modulus of its own is taken modulo m, the subject of the whole working, which may be nil.
func Check(w steps.Working, m *big.Int) (t Tally) {
	for _, f := range Formulas(w) {
		modulus := m
		if e, ok := f.(steps.Equation); ok && e.Implied {
			modulus = e.Modulus
		}
		t.formula(f.Notation(), modulus)
	}
	return t
}

// Formulas returns all that a working holds, folded or not.
func Formulas(w steps.Working) (found []steps.Formula) {
	add := func(texts ...steps.Text) {
		for _, piece := range slices.Concat(texts...) {
			if piece.Formula != nil {
				found = append(found, piece.Formula)
			}
		}
	}
	for _, step := range w {
		switch s := step.(type) {
		case steps.Sentence:
			add(s.Text)
		case steps.Lines:
			add(s...)
		case steps.Display:
			found = append(found, s.Formula)
		case steps.Facts:
			for _, fact := range s {
				add(fact.Name, fact.Value)
			}
		case steps.Table:
			add(s.Heads...)
			for _, row := range s.Rows {
				for _, cell := range row.Cells {
					add(cell.Text)
				}
			}
		case steps.Fold:
			found = append(found, Formulas(s.Inner)...)
		case steps.Digits:
		default:
			panic(fmt.Sprintf("pencil: a %T is a new kind of step", step))
		}
	}
	return found
}

var (
	link    = regexp.MustCompile(`\\href\{[^}]*\}\{([^}]*)\}`)
	aside   = regexp.MustCompile(`\\text\{[^}]*\}`)
	pmod    = regexp.MustCompile(`^(.*)\\pmod\{(.*)\}$`)
	spacing = strings.NewReplacer(`\text{ mod }`, "%", `\ `, "", `\,`, "·", " ", "")
)

// formula checks the statements of a formula. Commas and arrows part them, and a modulus at the end is that of all.
func (t *Tally) formula(notation string, modulus *big.Int) {
	shown := link.ReplaceAllString(notation, "$1")
	statements, _ := cut(aside.ReplaceAllString(spacing.Replace(shown), ","), ",;⟹⇒⟺")
	for i, statement := range slices.Backward(statements) {
		if parts := pmod.FindStringSubmatch(statement); parts != nil {
			statement, modulus = parts[1], integerIn(parts[2])
		}
		// In ±5 ≡ 5, 8 the rest of the last side follows a comma.
		listed := i+1 < len(statements) && !strings.ContainsAny(statements[i+1], relations)
		t.chain(shown, statement, modulus, listed)
	}
}

// integerIn returns the value of a modulus, or nil.
func integerIn(notation string) *big.Int {
	e, _, err := read(notation)
	if err != nil {
		return nil
	}
	n, _ := evaluator{}.integer(e) // nil with any error
	return n
}

// cut parts a text at the separators that are outside all brackets, and returns those too.
func cut(text, separators string) (parts []string, between []rune) {
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case strings.ContainsRune("({", r):
			depth++
		case strings.ContainsRune(")}", r):
			depth--
		case depth == 0 && strings.ContainsRune(separators, r):
			parts, between = append(parts, text[start:i]), append(between, r)
			start = i + len(string(r))
		}
	}
	return append(parts, text[start:]), between
}

const relations = "=≡≢≠<≤>≥∣∤"

func (t *Tally) chain(shown, statement string, modulus *big.Int, listed bool) {
	sides, signs := cut(statement, relations)
	if signs == nil {
		return
	}
	var before *side
	relation := '='
	for i, text := range sides {
		if i > 0 {
			relation = through(relation, signs[i-1])
		}
		e, choices, err := read(text)
		if err != nil {
			if !errors.Is(err, errOpen) {
				t.Unread = append(t.Unread, shown)
			}
			continue
		}
		here := &side{expr: e, choices: choices, partial: listed && i == len(sides)-1}
		if before != nil && relation != unrelated {
			t.compare(shown, *before, relation, *here, modulus)
		}
		before, relation = here, '='
	}
}

const unrelated rune = 0

// through returns what two relations in a row say of the outer sides.
func through(first, second rune) rune {
	switch {
	case first == '=':
		return second
	case second == '=', first == second && strings.ContainsRune("≡<≤>≥∣", first):
		return first
	}
	return unrelated
}

func (t *Tally) compare(shown string, left side, relation rune, right side, modulus *big.Int) {
	if modulus == nil && strings.ContainsRune("≡≢", relation) {
		t.Unread = append(t.Unread, shown+", for want of a modulus")
		return
	}
	if modulus != nil && !strings.Contains(shown, `\pmod`) {
		shown += fmt.Sprint(", modulo ", modulus)
	}
	switch ok, err := holds(left, relation, right, modulus); {
	case errors.Is(err, errTooLarge):
		t.TooLarge++
	case err != nil:
		t.False = append(t.False, shown+": "+err.Error())
	case !ok:
		t.False = append(t.False, shown)
	default:
		t.True++
	}
}
