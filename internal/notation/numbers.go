package notation

import (
	"regexp"
	"slices"
)

// Lists of numbers in words, as in "the gcd of 12, 18 and 30".

// listWords begin or end such a list.
var listWords = regexp.MustCompile(`(?i)(gcd|hcf|gcf|lcm|common (divisor|factor|multiple))\W* (of|between)|b[eé]zout|extended |combination|co-?prime|(relatively|mutually) prime`)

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
		comma := p.accept(tokComma)
		if more = p.word("and") || comma; !more && count == 1 {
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
	all := span{0, len(s.src)}
	f := faultAt(all, codeAmbiguous, "%s", message)
	for _, text := range texts {
		f.guess(replace(all, text))
	}
	return f
}
