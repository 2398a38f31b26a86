package notation

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// scanner turns folded text into tokens.
type scanner struct {
	src    source
	text   glyphs
	i      int
	tokens []token
	doubts doubts
	// lists says of each open bracket whether it holds a function's
	// arguments, where a comma separates and never groups digits.
	lists []bool
	// angled is set between the < and > of Z/<30>.
	angled bool
	// generators is, between the < and > of a subgroup, how many brackets are open at the first, with it.
	generators int
	// functions is set for a question, and has the names that take a list of arguments.
	functions map[string]bool
	// equation is set if a question has two sides.
	equation bool
	// listing is set if a question has a list of numbers in words.
	listing bool
	// skipped reports that a prompt or a mark of alignment was passed over.
	skipped bool
}

// prompt matches what a console prints before a pasted line.
var prompt = regexp.MustCompile(`^ *(>+|\? +\b|sage:|gp ?>|gap>|julia>|In ?\[\d+\] ?:=?)`)

func (s *scanner) asking() bool { return s.functions != nil }

func (s *scanner) scan() *fault {
	if s.asking() {
		s.i = len([]rune(prompt.FindString(s.text.String())))
		s.skipped, s.listing = s.i > 0, listWords.MatchString(s.text.String())
	}
	for s.i < len(s.text) {
		var f *fault
		switch r := s.text[s.i].r; {
		case isSpace(r):
			s.i++
		case s.asking() && r == '&':
			s.i, s.skipped = s.i+1, true
		case isDigit(r):
			f = s.number()
		case unicode.IsLetter(r), r == '\\' && isLatin(s.text.at(s.i+1)):
			s.word()
		default:
			f = s.sign()
		}
		if f != nil {
			return f
		}
	}
	return nil
}

// back returns the nth token from the last, which is back(1).
func (s *scanner) back(n int) token {
	if n > len(s.tokens) {
		return token{}
	}
	return s.tokens[len(s.tokens)-n]
}

// emit makes a token of the glyphs up to end.
func (s *scanner) emit(k kind, text string, end int) {
	s.tokens = append(s.tokens, token{kind: k, text: text, span: s.text[s.i:end].extent()})
	s.i = end
}

// possessives are the words whose "'s" is passed over.
var possessives = strings.Fields("what unit euler carmichael euclid bezout bézout")

func (s *scanner) word() {
	end := s.text.skip(s.i+1, unicode.IsLetter)
	name := spell(s.text[s.i:end])
	// A name such as power_mod or ZZ.quo has up to three parts.
	for part, next := 1, end; part < 3 && strings.ContainsRune("_.", s.text.at(next)); part++ {
		next = s.text.skip(next+1, unicode.IsLetter)
		if longer := spell(s.text[s.i:next]); longer != name && (wordKinds[longer] != tokEnd || s.functions[longer]) {
			name, end = longer, next
		}
	}
	k, known := wordKinds[name]
	if !known || s.text[s.i].r == 'P' && k == tokPower { // 5P2 counts permutations
		k = tokWord
	}
	if s.asking() && slices.Contains(possessives, name) && s.text[end:].hasPrefix("'s") {
		end += 2
	}
	if k == tokCall && s.text.at(s.i+1) == '.' && s.text.at(end) == '.' { // g.c.d.
		end++
	}
	s.emit(k, name, end)
}

func spell(word glyphs) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, word.String())
}

func (s *scanner) sign() *fault {
	r, next := s.text[s.i].r, s.text.at(s.i+1)
	k, known := signKinds[r]
	end := s.i + 1
	switch last := s.back(1).kind; {
	case s.asking() && s.atDots():
		return faultAt(s.text[s.i].span, codeUnsupported, "Dots are not read as further terms. Write every term out.")
	case r == '*' && next == '*':
		k, end = tokPower, end+1
	case (r == ':' || r == '=') && next == '=':
		k, end = tokEquals, end+1
	case r == '.' && (last == tokClose || last == tokFactorial) && isDigit(s.text.at(s.text.skip(end, isSpace))):
		k = tokTimes // 2³.5 cannot be a decimal
	case r == '<' && last == tokDivide:
		k, s.angled = tokOpen, true
	case r == '>' && s.angled:
		k, s.angled = tokClose, false
	case s.asking() && (r == '→' || r == '⟶' || r == '-' && next == '>'):
		s.emit(tokWord, "to", s.text.skip(end, func(r rune) bool { return r == '>' }))
		return nil
	case s.asking() && r == '<' && s.generators == 0 && strings.Contains(s.text[end:].String(), ">"):
		k, s.generators = tokWord, len(s.lists)+1
		s.lists = append(s.lists, true)
	case r == '>' && s.generators > 0:
		k, s.lists, s.generators = tokWord, s.lists[:min(s.generators-1, len(s.lists))], 0
	case s.asking() && (r == '∣' || r == '∤'):
		k = tokWord
	case !known:
		return s.unknownSign()
	}
	switch {
	case k == tokOpen:
		s.lists = append(s.lists, (r != '{' || s.back(1).kind == tokCall) && s.afterFunction() || s.asking() && (r != '(' && s.inList() || r == '⟨' && s.back(1).kind != tokDivide))
	case k == tokClose && len(s.lists) > 0:
		s.lists = s.lists[:len(s.lists)-1]
	}
	s.emit(k, s.text[s.i:end].String(), end)
	return nil
}

// atDots reports whether dots stand here for terms. Full stops after the last number of a text that is no equation do not.
func (s *scanner) atDots() bool {
	if !s.text[s.i:].hasPrefix("...") {
		return s.text[s.i].r == '…'
	}
	end := s.text.skip(s.i, func(r rune) bool { return r == '.' || isSpace(r) })
	return end < len(s.text) || s.equation || s.back(1).kind == tokComma || isArithmetic(s.tokens, len(s.tokens)-1)
}

// afterFunction reports whether a bracket here opens a list of arguments.
// Mod(7,100) is a call, but the brackets of 7 mod (1,000) hold one number.
func (s *scanner) afterFunction() bool {
	n := s.pastFonts(1)
	name, before := s.back(n), s.back(s.pastFonts(n+1)).kind
	if s.functions[name.text] || s.asking() && name.text == "mod" && (s.inList() || s.back(n+2).text == "lift") {
		return true
	}
	return name.kind == tokPowCall || name.kind == tokCall && !functionNames[name.text].IsTotient() ||
		name.text == "mod" && s.back(1).to == s.text[s.i].from && (before == tokEnd || before == tokEquals)
}

// pastFonts counts back from n over the wrapping of \operatorname{pow}.
func (s *scanner) pastFonts(n int) int {
	for s.back(n).isBrace() || s.back(n).kind == tokFont {
		n++
	}
	return n
}

func (s *scanner) inList() bool { return len(s.lists) > 0 && s.lists[len(s.lists)-1] }

func (s *scanner) unknownSign() *fault {
	at := s.text[s.i].span
	name := s.src.quote(at)
	if r := s.src[at.from]; !unicode.IsGraphic(r) || unicode.IsMark(r) {
		name = fmt.Sprintf("%U", r)
	}
	return faultAt(at, codeUnknown, "The sign %s at character %d has no meaning here. %s", name, at.from+1, examples)
}
