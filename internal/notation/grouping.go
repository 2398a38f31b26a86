package notation

import (
	"slices"
	"strings"
)

// commaSpace is the separator in "1, 000", which may as well be a list.
const commaSpace = ';'

// group is some digits and the separator before them, which is 0 for the first.
type group struct {
	separator rune
	digits    string
	span
	end int // the index of the glyph after it
}

// run is groups of digits with only separators between them. It may be one
// number (1 000), a decimal (2.5) or a product (2 3 5).
type run []group

// digitRun returns the run that starts here.
func (s *scanner) digitRun() run {
	var r run
	for separator, i := rune(0), s.i; isDigit(s.text.at(i)); {
		end := s.text.skip(i, isDigit)
		r = append(r, group{separator, s.text[i:end].String(), s.text[i:end].extent(), end})
		if separator, i = s.separator(end); separator == 0 {
			break
		}
	}
	if s.listing {
		r = s.listed(r)
	}
	// In a question, "mod 3, 4x = 1" goes on to the next congruence.
	if cut := slices.IndexFunc(r, func(g group) bool { return strings.ContainsRune(" ,;", g.separator) }); s.equation && cut > 0 {
		if !r.isOneNumber() || strings.ContainsAny(string(s.src[r[0].to:r[len(r)-1].from]), "\r\n") {
			return r[:cut]
		}
	}
	if space := slices.IndexFunc(r, func(g group) bool { return g.separator == ' ' }); space > 0 && s.inBase() {
		return r[:space]
	}
	// In 2^2 3^2 the space ends the exponent. In 2^2 101 and 2^1 000 it may not.
	space := slices.IndexFunc(r, func(g group) bool { return g.separator == ' ' })
	if space > 0 && s.inExponent() && !r[:space+1].padded() && (!r.thousands() || s.beforePower(r)) {
		return r[:space]
	}
	return r
}

// separator returns the separator at i, or 0, and the index after it.
func (s *scanner) separator(i int) (rune, int) {
	next := s.text.skip(i+1, isSpace)
	switch r := s.text.at(i); {
	case r == ',' && s.inList():
		return 0, i
	case r == ',' && next > i+1:
		return commaSpace, next
	case r == ' ', r == groupMark:
		return r, next
	case r == ',', r == '.', r == '_', r == '\'', r == decimalMark:
		return r, i + 1
	}
	return 0, i
}

func (s *scanner) inExponent() bool {
	last := s.back(1).kind
	return last == tokPower || (last == tokMinus || last == tokPlus) && s.back(2).kind == tokPower
}

func (s *scanner) beforePower(r run) bool {
	rest := s.text[s.text.skip(r[len(r)-1].end, isSpace):]
	return rest.at(0) == '^' || rest.at(0) == raised || rest.hasPrefix("**")
}

// interpret returns the digits before and after a run's decimal point. If the
// run is ambiguous it records the doubt, and what it returns does not matter.
func (s *scanner) interpret(r run, scientific bool) (whole, fraction string) {
	head, last := r[:len(r)-1], r[len(r)-1]
	at := r[0].union(last.span)
	quoted := func(rest string) string { return s.src.quote(at) + " is ambiguous: " + rest }
	joined := replace(at, r.join(""))
	switch {
	case len(r) == 1:
	case r.hasFraction() && head.isOneNumber():
		if last.separator != decimalMark && !scientific && r.thousands() {
			s.doubts.add(at, quoted("its last mark starts a fraction in some countries, and groups thousands in others."),
				replace(at, r.asDecimal()), joined)
		}
		return head.join(""), last.digits
	case len(r) == 2 && last.separator == ',' && !r.isOneNumber():
		s.doubts.add(at, quoted("its comma may start a fraction, group digits or separate two numbers."), r.guesses(at)...)
	case !r.isOneNumber():
		s.doubts.add(at, quoted("its digits are not grouped in a way that makes them one number."), r.guesses(at)...)
	case r[1].separator == ' ' && !r.padded() && (s.inExponent() || s.beforePower(r)):
		s.doubts.add(at, quoted("next to a power, a space may group digits or multiply."), r.guesses(at)...)
	}
	return r.join(""), ""
}

// hasFraction reports whether the last separator is a decimal mark: a lone
// point, or a lone comma after grouping of another kind (1.000,00).
func (r run) hasFraction() bool {
	mark := r[len(r)-1].separator
	lone := !slices.ContainsFunc(r[:len(r)-1], func(g group) bool { return g.separator == mark })
	return lone && (mark == '.' || mark == decimalMark || mark == ',' && len(r) > 2)
}

// isOneNumber reports whether the groups are an integer by some convention.
// The more other uses a separator has, the fewer patterns it is trusted with.
func (r run) isOneNumber() bool {
	if len(r) == 1 {
		return true
	}
	separator := r[1].separator
	if slices.ContainsFunc(r[1:], func(g group) bool { return g.separator != separator }) {
		return false
	}
	switch separator {
	case '.':
		return r.thousands()
	case ',':
		return r.thousands() || r.lakhs() || r.inGroupsOf(4) && len(r) > 2
	case ' ':
		return r.thousands() || r.padded() && (r.lakhs() || r.blocks())
	case commaSpace:
		return r.padded() && (r.thousands() || r.lakhs())
	case decimalMark:
		return false
	}
	return r.lakhs() || r.blocks()
}

func (r run) thousands() bool { return r.inGroupsOf(3) }

// lakhs is the Indian pattern, 12,34,567.
func (r run) lakhs() bool {
	return len(r) > 2 && len(r[len(r)-1].digits) == 3 && r[:len(r)-1].inGroupsOf(2)
}

// blocks is groups of any one size from three up, counted from either end, as
// in Chinese usage and in tables of long numbers.
func (r run) blocks() bool {
	size, last := len(r[1].digits), len(r)-1
	if size >= 3 && r.inGroupsOf(size) {
		return true
	}
	size = len(r[0].digits)
	return size >= 5 && len(r[last].digits) < size && len(r) > 2 && r[:last].inGroupsOf(size)
}

func (r run) inGroupsOf(size int) bool {
	return len(r[0].digits) <= size && r[0].digits[0] != '0' &&
		!slices.ContainsFunc(r[1:], func(g group) bool { return len(g.digits) != size })
}

// padded reports whether a later group has a leading zero, as no factor would.
func (r run) padded() bool {
	return slices.ContainsFunc(r[1:], func(g group) bool { return len(g.digits) > 1 && g.digits[0] == '0' })
}

// guesses returns what an irregular run may mean.
func (r run) guesses(at span) []rewrite {
	var guesses []rewrite
	separator := r[1].separator
	product := !r.padded() && strings.ContainsRune(" .,;", separator) &&
		!slices.ContainsFunc(r, func(g group) bool { return g.digits == "0" })
	if len(r) == 2 && (separator == ',' || separator == groupMark) {
		guesses = append(guesses, replace(at, r.asDecimal()))
	}
	if separator != '.' || !product {
		guesses = append(guesses, replace(at, r.join("")))
	}
	if product {
		guesses = append(guesses, replace(at, r.join("*")))
	}
	return guesses
}

// asDecimal writes the run with its last group as a fraction, in a form that
// cannot be taken for thousands.
func (r run) asDecimal() string {
	whole, fraction := r[:len(r)-1].join(""), strings.TrimRight(r[len(r)-1].digits, "0")
	switch len(fraction) {
	case 0:
		return whole
	case 3:
		fraction += "0"
	}
	return whole + "." + fraction
}

func (r run) join(separator string) string {
	digits := make([]string, len(r))
	for i, g := range r {
		digits[i] = g.digits
	}
	return strings.Join(digits, separator)
}
