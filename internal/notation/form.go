package notation

import (
	"slices"
	"strings"
)

// Syntax is how one kind of question is typed.
type Syntax struct {
	Forms []Form
	// Shape recognises the kind in a statement that has no words, such as x^2 = 1 mod 8. It may be nil.
	// The Forms of a kind that has one are other ways to type a statement, whose shape then decides.
	Shape func(Statement) bool
	// IsGeneral makes the Shape give way to any other.
	IsGeneral bool
	// Settle checks and completes a statement of this kind, whose Modulus has been evaluated. It may be nil.
	Settle func(*Statement) error
}

// Form is a way to put a question in words.
//
// Its pattern is words, in lower case, and signs, with spaces between them.
// {a|b c} is a choice, and [a|b c] is a choice that may be left out. The rest are slots:
//
//	<number>     an expression, which is the next operand
//	<numbers>    two or more, parted by commas or "and"
//	<arguments>  one or more, in brackets
//	<equation>   two sides with no modulus, which are the next congruence
//	<letters>    "x and y" or "(x, y)", which are passed over
//	<term>       the same, but only a numeral or a bracket
//	<power>      the same, but only a bracket, or a power with any sign
//	<count>      the same, but only a numeral or a word from one to twelve
//	<modulus>    an expression, which is the modulus
//	<subscript>  the same, but only a numeral or a bracket
//	<mod>        "mod m", in any spelling
//	<ring>       a ring's name, or a product of them, which words may follow
//	<units>      the name of a group of units, which words may follow
//	<group>      a ring's name, which words may follow, or that of its additive group
//	<additive>   the same, but only if it is called a group: (Z_12, +)
//	<domain>     the same as <group>, but its modulus is the next operand
//	<generator>  an operand in angle brackets; <generators> takes a list there
//	<pair>       an operand and the modulus: (3, 11) or (Mod(3, 11))
//	<classes>    congruences x ≡ a: ([2, 3], [5, 7]), (2, 3, 5, 7) or (Mod(2, 5), Mod(3, 7))
//	<made>       an operand and the modulus, as a program makes a residue: Mod(3, 11) or Zmod(11)(3)
//	<index>      an operand in square brackets, or raised, as that of a root
//	<stacked>    an operand over the modulus: 7/53
//	<symbol>     the same in round brackets, with an odd modulus, if it is the whole text
//
// A word before <arguments>, <pair>, <classes> or "(", other than mod, names a function.
// It may be typed with underscores, and its commas never group digits.
type Form struct {
	Pattern string
	// Then rewrites or refuses what the slots have read. It may be nil.
	Then func(*Statement) error
}

// Grammar reads the questions of some syntaxes. Its zero value has none.
type Grammar struct {
	syntaxes  []*Syntax
	phrases   []phrase
	needing   map[string][]int // the places of the phrases, by their key
	functions map[string]bool
	words     map[string]bool // all that the phrases have
	factor    Factorer
}

// phrase is a form with each of its choices made.
type phrase struct {
	parts  []string
	then   func(*Statement) error
	syntax *Syntax
}

// match is a statement, and the syntax that it was read by.
type match struct {
	Statement
	syntax *Syntax
}

// Add teaches the grammar a syntax. It panics on a pattern that is not well formed.
func (g *Grammar) Add(syntax *Syntax) {
	if g.syntaxes = append(g.syntaxes, syntax); g.functions == nil {
		g.functions, g.words, g.needing = map[string]bool{}, map[string]bool{}, map[string][]int{}
	}
	for _, form := range syntax.Forms {
		for _, text := range form.Phrases() {
			parts := strings.Fields(text)
			key := keyOf(parts)
			g.needing[key] = append(g.needing[key], len(g.phrases))
			g.phrases = append(g.phrases, phrase{parts: parts, then: form.Then, syntax: syntax})
			for i, part := range parts {
				g.words[part] = true
				if len(part) > 1 && strings.ContainsAny(part, "<>{}[]|") && slots[part] == nil {
					panic("notation: " + part + " is no slot, in " + form.Pattern)
				}
				if i > 0 && parts[i-1] != "mod" && (part == "<arguments>" || part == "<pair>" || part == "<classes>" || part == "(") {
					g.functions[parts[i-1]] = true
				}
			}
		}
	}
}

// keyOf returns a word without which no text begins a phrase: its first, or after a slot its longest. A phrase of slots alone has none.
func keyOf(parts []string) (key string) {
	for i, part := range parts {
		if slots[part] == nil && len(part) > len(key) {
			if key = part; i == 0 {
				break
			}
		}
	}
	return key
}

// Phrases returns the pattern with its choices made, in every way.
func (f Form) Phrases() (phrases []string) {
	ways, _ := choose(f.Pattern)
	seen := map[string]bool{}
	for _, way := range ways {
		if text := strings.Join(strings.Fields(way), " "); !seen[text] {
			phrases, seen[text] = append(phrases, text), true
		}
	}
	return phrases
}

// choose returns the ways to say a pattern up to the end of the choice that it is in, and the rest from there.
func choose(pattern string) (ways []string, rest string) {
	end := strings.IndexAny(pattern, "{[|]}")
	if end < 0 {
		return []string{pattern}, ""
	}
	words, rest := pattern[:end], pattern[end:]
	if rest[0] != '{' && rest[0] != '[' {
		return []string{words}, rest
	}
	var choices []string
	for more := true; more; more = rest[0] == '|' {
		var some []string
		some, rest = choose(rest[1:])
		choices = append(choices, some...)
	}
	if rest[0] == ']' {
		choices = append(choices, "")
	}
	endings, rest := choose(rest[1:])
	for _, choice := range choices {
		for _, ending := range endings {
			ways = append(ways, words+" "+choice+" "+ending)
		}
	}
	return ways, rest
}

// match reads the text by the first phrase that takes all of it, or else as a statement with no words.
// If nothing does, the fault is that of the attempt that came furthest.
func (g *Grammar) match(start parser) (match, *fault) {
	if len(start.tokens) == 0 {
		return match{}, emptyText()
	}
	start.doubts = slices.Clip(start.doubts)
	var failure *fault
	furthest := -1
	for _, ph := range append(g.begunBy(start.tokens), phrase{}) {
		p, m := start, match{Statement{src: start.src, tokens: start.tokens}, ph.syntax}
		f := p.phrase(ph, &m.Statement)
		if f == nil && !p.at(tokEnd) {
			f = p.unexpected()
		}
		if f == nil {
			if f = p.doubts.fault(); f == nil {
				f = m.workCalls(g.factor)
			}
			if f == nil && ph.then != nil {
				f = asFault(ph.then(&m.Statement))
			}
			if f == nil { // it may have made a call
				f = m.workCalls(g.factor)
			}
			return m, f
		}
		if p.i > furthest || p.i == furthest && ph.parts == nil {
			failure, furthest = f, p.i
		}
	}
	return match{}, failure
}

// begunBy returns the phrases whose words, up to their first slot, begin the text.
func (g *Grammar) begunBy(tokens []token) (begun []phrase) {
	said := map[string]bool{"": true}
	for _, t := range tokens {
		said[t.text] = true
	}
	var places []int
	for word := range said {
		places = append(places, g.needing[word]...)
	}
	slices.Sort(places)
	for _, place := range places {
		ph, i := g.phrases[place], 0
		for i < min(len(ph.parts), len(tokens)) && tokens[i].text == ph.parts[i] {
			i++
		}
		if i == len(ph.parts) || slots[ph.parts[i]] != nil && (i > 0 || ph.hasItsWordsIn(said)) {
			begun = append(begun, ph)
		}
	}
	return begun
}

// hasItsWordsIn spares most texts the reading of a phrase that begins with a slot.
func (ph phrase) hasItsWordsIn(said map[string]bool) bool {
	return !slices.ContainsFunc(ph.parts, func(part string) bool { return !said[part] && slots[part] == nil })
}

// phrase reads by a phrase. The one with no parts stands for a statement with no words.
func (p *parser) phrase(ph phrase, s *Statement) *fault {
	if ph.parts == nil {
		return p.statement(s)
	}
	for _, part := range ph.parts {
		if read := slots[part]; read != nil {
			if f := read(p, s); f != nil {
				return f
			}
		} else if !p.word(part) {
			return p.unexpected()
		}
	}
	return nil
}

// byShape returns the syntax of a statement with no words. Between them, the general shapes must take every one.
func (g *Grammar) byShape(s Statement) (found *Syntax) {
	for _, syntax := range g.syntaxes {
		if (found == nil || found.IsGeneral) && syntax.Shape != nil && syntax.Shape(s) {
			found = syntax
		}
	}
	return found
}
