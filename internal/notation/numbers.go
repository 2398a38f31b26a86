package notation

import (
	"regexp"
	"slices"
	"strings"
)

// Lists of numbers in words, as in "the gcd of 12, 18 and 30".

// listWords begin or end such a list.
var listWords = regexp.MustCompile(`(?i)(g\.?c\.?[df]|h\.?c\.?f|l\.?c\.?m|common (divisor|factor|multiple))[.}]* +(of|between|\d)|` +
	`b[eé]zout|extended |algorithm (\w+ )?\d|combination|co-?prime|relatively prime`)

// dropArticles removes the "a" of "is 91 a multiple of 7", which would pass for an unknown.
func dropArticles(tokens []token) []token {
	for i := len(tokens) - 2; i >= 0; i-- {
		if tokens[i].text == "a" && slices.Contains([]string{"multiple", "factor", "divisor"}, tokens[i+1].text) {
			tokens = slices.Delete(tokens, i, i+1)
		}
	}
	return tokens
}

// bracketedPair is how older books write a gcd.
var bracketedPair = regexp.MustCompile(`^ *\( *-?\d+ *, *-?\d+ *\)[ =?.]*$`)

// withGCD adds that reading to the fault of a text, which may be nil.
func (src source) withGCD(f *fault) *fault {
	if text := fold(src).String(); f != nil && bracketedPair.MatchString(text) {
		f.guesses = append([]rewrite{replace(span{0, len(src)}, "gcd"+strings.TrimSpace(text))}, f.guesses...)
	}
	return f
}

// listed returns what is one number of a run, in a text that has a list.
func (s *scanner) listed(r run) run {
	cut := slices.IndexFunc(r, func(g group) bool { return g.separator == ',' || g.separator == commaSpace })
	for end := len(r); cut > 0 && end > cut; end-- {
		head := r[:end]
		if !head.isOneNumber() || end < len(r) && r[end].separator != commaSpace {
			continue
		}
		if at := head[0].union(head[end-1].span); !head.padded() {
			s.doubts.add(at, s.src.quote(at)+" is ambiguous: its comma may group digits, or separate two numbers.",
				replace(at, head.join("")), replace(at, head.join(", ")))
		}
		return head
	}
	if cut > 0 {
		return r[:cut]
	}
	return r
}

func (p *parser) numbersSlot(s *Statement) *fault {
	for count, more := 1, true; more; count++ {
		if f := operand((*parser).sum)(p, s); f != nil {
			return f
		}
		end := p.i
		p.accept(tokComma)
		p.word("and")
		if more = p.i > end && !p.at(tokWord); !more {
			p.i = end
		}
		if !more && count == 1 {
			return faultAt(p.peek(0).span, codeSyntax, "A second number should follow %s.", p.src.quote(s.Operands[len(s.Operands)-1].span))
		}
	}
	return nil
}

func (p *parser) argumentsSlot(s *Statement) *fault {
	args, f := p.list()
	s.Operands = append(s.Operands, args...)
	return f
}

// Offer returns the error of a text that is not answered as it stands, with whole texts to ask instead.
func (s Statement) Offer(message string, texts ...string) error {
	if f := s.checkCoprime(); f != nil { // or they would ask about another ring
		return f
	}
	all := span{0, len(s.src)}
	f := faultAt(all, codeAmbiguous, "%s", message)
	for _, text := range texts {
		f = f.guess(replace(all, text))
	}
	return f
}
