package notation

import (
	"slices"
	"strings"

	"idemlab/internal/limits"
)

// parser holds the place in a list of tokens. The grammar is in arithmetic.go, call.go,
// ring.go, group.go and congruence.go. That of words is in form.go and slots.go.
type parser struct {
	src    source
	tokens []token
	i      int
	doubts doubts
	// brackets and operators count what is open at this point. Each is held
	// to limits.Nesting, and so is the recursion.
	brackets, operators int
	// ideal is set while the closing Z of Z/30Z may still come.
	ideal bool
	// asking is set for a question, and ending while it reads a modulus that another congruence may follow.
	asking, ending bool
}

// parse reads a whole text, which is no question, by one rule of the grammar.
func parse(src source, rule func(*parser) (*Expr, *fault)) (*Expr, *fault) {
	s := scanner{src: src, text: fold(src)}
	if f := s.scan(); f != nil {
		return nil, f
	}
	return readAll(&parser{src: src, tokens: tidy(s.tokens, dropLabel), doubts: s.doubts}, rule)
}

// readAll reads all of a parser's tokens by one rule.
func readAll(p *parser, rule func(*parser) (*Expr, *fault)) (*Expr, *fault) {
	if len(p.tokens) == 0 {
		return nil, emptyText()
	}
	result, f := rule(p)
	switch {
	case f != nil:
		return nil, f
	case !p.at(tokEnd):
		return nil, p.unexpected()
	}
	return result, p.doubts.fault()
}

func emptyText() *fault { return faultAt(span{}, codeEmpty, "Type a number. %s", examples) }

// peek returns the token n places on from the next, which is peek(0).
func (p *parser) peek(n int) token {
	if i := p.i + n; 0 <= i && i < len(p.tokens) {
		return p.tokens[i]
	}
	return token{span: p.tokens[len(p.tokens)-1].after()}
}

func (p *parser) at(kinds ...kind) bool { return slices.Contains(kinds, p.peek(0).kind) }

func (p *parser) next() token {
	p.i++
	return p.peek(-1)
}

func (p *parser) accept(kinds ...kind) bool {
	ok := p.at(kinds...)
	if ok {
		p.i++
	}
	return ok
}

// word takes the first of some phrases that comes next.
func (p *parser) word(phrases ...string) bool {
	for _, phrase := range phrases {
		words := strings.Fields(phrase)
		if next := p.tokens[min(p.i, len(p.tokens)):]; len(next) >= len(words) &&
			slices.EqualFunc(next[:len(words)], words, func(t token, word string) bool { return t.text == word }) {
			p.i += len(words)
			return true
		}
	}
	return false
}

// nested runs a rule one level deeper by the given count.
func (p *parser) nested(depth *int, rule func() (*Expr, *fault)) (*Expr, *fault) {
	if *depth >= limits.Nesting {
		return nil, p.tooDeep()
	}
	*depth++
	defer func() { *depth-- }()
	return rule()
}

func (p *parser) tooDeep() *fault {
	return faultAt(p.peek(-1).span, codeLimit,
		"The text is nested too deeply: the limit is %d levels of brackets, powers or signs.", limits.Nesting)
}

// closing takes the bracket that matches open.
func (p *parser) closing(open token) (token, *fault) {
	want := closers[open.text]
	switch t := p.peek(0); {
	case t.text == want:
		return p.next(), nil
	case t.kind == tokEnd:
		return t, faultAt(open.span, codeBracket, "There is an unclosed bracket: %s at character %d.",
			p.src.quote(open.span), open.from+1).guess(replace(t.span, p.missingClosers()))
	case t.kind == tokClose:
		return t, faultAt(t.span, codeBracket, "The bracket at character %d does not match the one opened at character %d.",
			t.from+1, open.from+1).guess(replace(t.span, want))
	}
	return token{}, p.unexpected()
}

// missingClosers returns the brackets that would close all that are open at the end.
func (p *parser) missingClosers() string {
	var missing []rune
	for _, t := range p.tokens {
		if t.kind == tokOpen {
			missing = append(missing, []rune(closers[t.text])...)
		} else if t.kind == tokClose && len(missing) > 0 {
			missing = missing[:len(missing)-1]
		}
	}
	slices.Reverse(missing)
	return string(missing)
}

// unexpected explains why the next token cannot stand where it does.
func (p *parser) unexpected() *fault {
	t := p.peek(0)
	quoted, column := p.src.quote(t.span), t.from+1
	switch {
	case t.kind == tokEnd:
		return faultAt(t.span, codeSyntax, "The text ends too soon: a number should follow %s, at character %d.",
			p.src.quote(p.peek(-1).span), column)
	case t.kind == tokWord, t.kind == tokFiller, t.kind == tokUnknown && wordKinds[t.text] == tokEnd:
		return faultAt(t.span, codeUnknown, "%s at character %d is not a number or a known name. %s", quoted, column, examples)
	case t.kind == tokClose && p.brackets == 0:
		return faultAt(t.span, codeBracket, "The bracket %s at character %d was never opened.", quoted, column).
			guess(replace(t.span, ""), replace(p.tokens[0].before(), "("))
	case t.kind == tokRing:
		return faultAt(t.span, codeSyntax,
			"%s at character %d is out of place. A ring's name is read only on its own and as a modulus, as in Z/30Z.", quoted, column)
	}
	return faultAt(t.span, codeSyntax, "%s at character %d is out of place.", quoted, column)
}
