package notation

import "slices"

// The names of rings, of their products and of their groups of units.

// atGroup reports whether such a name comes next.
func (p *parser) atGroup() bool {
	n := 0
	for p.peek(n).kind == tokOpen {
		n++
	}
	t, next := p.peek(n), p.peek(n+1).kind
	equation := has(p.tokens[min(p.i, len(p.tokens)):], tokEquals)
	return t.kind == tokRing || t.kind == tokFraction && next == tokRing || t.text == "u" && !equation && (next == tokOpen || next == tokUnderscore)
}

// untilProse hides the words after a name, until its result is called.
func (p *parser) untilProse() (restore func()) {
	all := p.tokens
	if n := slices.IndexFunc(all[p.i:], token.isProse); n > 0 {
		p.tokens = all[:p.i+n]
	}
	return func() { p.tokens = all }
}

// namedRing reads the ring after "in", and returns its modulus.
func (p *parser) namedRing() (*Expr, *fault) {
	if p.word("the ring"); !p.atRing() {
		return nil, p.unexpected()
	}
	return p.ring()
}

// group reads the rest of the text as a ring, a product of rings, or a group of units, and reports whether it is the last.
func (p *parser) group(s *Statement) (units bool, f *fault) {
	if p.word("u") {
		p.accept(tokUnderscore)
		s.Modulus.Expr, f = p.primary()
		return true, f
	}
	tokens, starred := withoutStar(p.tokens[p.i:])
	p.i = len(p.tokens)
	pieces := ringFactors(unbracketed(tokens))
	if starred && len(pieces) > 1 && bracketLength(tokens) != len(tokens) {
		return true, faultAt(p.peek(-1).span, codeUnsupported, "Put a product of rings in brackets, to ask for its units.")
	}
	for _, piece := range pieces {
		sub := &parser{src: p.src, tokens: unbracketed(piece), asking: true}
		modulus, f := readAll(sub, (*parser).namedRing)
		if f != nil {
			return starred, f
		}
		if s.factors = append(s.factors, modulus); s.Modulus.Expr == nil {
			s.Modulus.Expr = modulus
		} else {
			s.Modulus.Expr = binary(Mul, s.Modulus.Expr, modulus)
		}
	}
	return starred, nil
}

func unbracketed(tokens []token) []token {
	if len(tokens) > 2 && bracketLength(tokens) == len(tokens) {
		return tokens[1 : len(tokens)-1]
	}
	return tokens
}

// withoutStar removes the mark of the units from Z_18^*, (Z/18Z)^{\times} or Z^*_18.
func withoutStar(tokens []token) (rest []token, starred bool) {
	for i, t := range tokens {
		if i == 0 || t.kind != tokTimes && t.text != "x" {
			continue
		}
		from, to := i, i+1
		if tokens[from-1].text == "{" && to < len(tokens) && tokens[to].text == "}" {
			from, to = from-1, to+1
		}
		if from > 0 && tokens[from-1].kind == tokPower {
			from--
		}
		if from > 0 && (to == len(tokens) || from == 1 && tokens[to].kind == tokUnderscore) {
			return slices.Concat(tokens[:from], tokens[to:]), true
		}
	}
	return tokens, false
}

// ringFactors cuts a product of rings at its signs.
func ringFactors(tokens []token) (pieces [][]token) {
	start, depth := 0, 0
	for i, t := range tokens {
		switch t.kind {
		case tokOpen:
			depth++
		case tokClose:
			depth--
		case tokTimes, tokDirectSum:
			// A ring's name goes on after its Z, unlike the ideal 30*Z.
			if depth == 0 && i > start && i+2 < len(tokens) && (&parser{tokens: tokens, i: i + 1}).atGroup() && tokens[i+2].kind != tokTimes {
				pieces, start = append(pieces, tokens[start:i]), i+1
			}
		default:
		}
	}
	return append(pieces, tokens[start:])
}
