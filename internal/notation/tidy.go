package notation

import "slices"

// tidy drops the tokens that only decorate a text. It is given the way to drop a label.
func tidy(tokens []token, unlabel func([]token) []token) []token {
	tokens = slices.DeleteFunc(dropBraces(tokens), func(t token) bool { return t.kind == tokFont })
	return subscriptDividend(dropFillers(unwrap(dropEnding(unlabel(tokens)))))
}

// has reports whether any token is of one of some kinds.
func has(tokens []token, kinds ...kind) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return slices.Contains(kinds, t.kind) })
}

// dropBraces removes the braces that TeX needs and arithmetic does not: those
// that are empty, belong to a font, or hold words. Stray ones go too, where
// they cannot change the meaning.
func dropBraces(tokens []token) []token {
	type brace struct {
		index int
		words bool
		whole bool // it holds a number with its modulus, as {7 mod 5}^2 does
	}
	var open []brace
	drop := make([]bool, len(tokens))
	for i, t := range tokens {
		switch top := len(open) - 1; {
		case t.text == "{":
			open = append(open, brace{index: i})
		case top < 0:
			drop[i] = t.text == "}"
		case t.text == "}":
			b := open[top]
			b.whole = b.whole && (isArithmetic(tokens, b.index-1) || isArithmetic(tokens, i+1))
			if b.index == i-1 || !b.whole && !isOperand(tokens, b.index) && (b.words || isFontArgument(tokens, b.index)) {
				drop[b.index], drop[i] = true, true
			}
			if open = open[:top]; top > 0 && b.words {
				open[top-1].words = true
			}
		case t.kind == tokRing || t.kind == tokMod || t.kind == tokEquals || t.kind == tokPowCall:
			open[top].words = true
			open[top].whole = open[top].whole || t.kind == tokMod && has(tokens[open[top].index:i], tokNumber)
		}
	}
	for _, b := range open {
		drop[b.index] = b.index == 0 || drop[b.index-1] || isFontArgument(tokens, b.index)
	}
	var kept []token
	for i, t := range tokens {
		if !drop[i] {
			kept = append(kept, t)
		}
	}
	return kept
}

func isArithmetic(tokens []token, i int) bool {
	return 0 <= i && i < len(tokens) && tokPlus <= tokens[i].kind && tokens[i].kind <= tokPrimorial
}

// isOperand reports whether the brace at i opens an exponent or a denominator.
// Without their braces, 2^{7 mod 5} and \frac{8}{4 mod 3} would change meaning.
func isOperand(tokens []token, i int) bool {
	before := i - 1
	if before > 0 && tokens[before].kind == tokFont {
		before--
	}
	return before >= 0 && (tokens[before].kind == tokPower || tokens[before].text == "}" && tokens[i+1].kind == tokNumber)
}

// isFontArgument reports whether the brace at i only delimits a font for a
// word or a sign. Around arithmetic, as in 2^\mathbf{3+4}, it is a bracket.
func isFontArgument(tokens []token, i int) bool {
	return i > 0 && tokens[i-1].kind == tokFont && i+1 < len(tokens) &&
		!slices.Contains([]kind{tokNumber, tokMinus, tokPlus, tokOpen, tokFraction, tokFont}, tokens[i+1].kind)
}

// dropLabel removes a leading "m =", "R :=", "x ≡" or "modulus:".
func dropLabel(tokens []token) []token {
	if len(tokens) > 2 && tokens[0].kind == tokMod && tokens[1].isLetter() && tokens[2].kind == tokEquals {
		return tokens[3:] // modulo m = 30
	}
	if len(tokens) < 2 || tokens[1].kind != tokEquals && tokens[1].text != ":" {
		return tokens
	}
	name := tokens[0]
	if name.isLetter() || slices.Contains([]string{"mod", "modulus", "base", "exponent"}, name.text) {
		return tokens[2:]
	}
	return tokens
}

// dropEnding removes closing punctuation, and the "= ?" of a question.
func dropEnding(tokens []token) []token {
	for len(tokens) > 0 && slices.Contains([]kind{tokStop, tokComma, tokEquals}, tokens[len(tokens)-1].kind) {
		tokens = tokens[:len(tokens)-1]
	}
	return tokens
}

// unwrap removes the brackets of "(Z/30Z)" and of a final "(mod 100)".
func unwrap(tokens []token) []token {
	last := len(tokens) - 1
	depth := 0
	for i := last; i >= 0 && tokens[last].kind == tokClose; i-- {
		switch tokens[i].kind {
		case tokClose:
			depth++
		case tokOpen:
			depth--
		}
		if depth > 0 {
			continue
		}
		inside := tokens[i+1 : last]
		if !has(inside, tokRing, tokMod) || closers[tokens[i].text] != tokens[last].text {
			break
		}
		if i == 0 || inside[0].kind == tokMod && tokens[i-1].kind != tokWord { // a word may name a function
			return slices.Concat(tokens[:i], inside)
		}
		break
	}
	return tokens
}

// dropFillers removes the words before "integers" in "the ring of integers modulo 30".
func dropFillers(tokens []token) []token {
	first := slices.IndexFunc(tokens, func(t token) bool { return t.kind != tokFiller })
	if first > 0 && tokens[first].kind == tokRing {
		return tokens[first:]
	}
	return tokens
}
