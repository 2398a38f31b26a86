package notation

import (
	"slices"
	"unicode"
)

// The functions here settle what the signs and letters of a question stand for.

// markFonts takes the bar of a class and Python 2's L for fonts, and reports whether there was one.
func markFonts(src source, tokens []token) (found bool) {
	for i, t := range tokens {
		long := t.text == "l" && src[t.from] == 'L' && i > 0 && tokens[i-1].kind == tokNumber && tokens[i-1].to == t.from
		if long || t.text == "overline" || t.text == "bar" {
			tokens[i].kind, found = tokFont, true
		}
	}
	return found
}

// closeModuli makes a closed "mod" before a bracket of "(mod 7)" and, in an equation, of \pmod{7}.
func closeModuli(tokens []token, functions map[string]bool) {
	equation := has(tokens, tokEquals)
	for i := 1; i < len(tokens); i++ {
		t, last := &tokens[i], &tokens[i-1]
		if t.kind == tokMod && !t.closed && last.kind == tokOpen && (i < 2 || !functions[tokens[i-2].text]) {
			t.closed = true
			*last, *t = *t, *last
		} else if equation && t.text == "{" && last.text == "pmod" {
			last.closed = true
		}
	}
}

// spellModuli writes out the "mod" of a ≡ b [m], a ≡ b (m), a ≡_m b and [a]_m.
func spellModuli(src source, tokens []token) []token {
	mod := func(before token) token { return token{kind: tokMod, text: "mod", span: before.before(), closed: true} }
	if has(tokens, tokMod, tokIn) {
		return tokens
	}
	if n := bracketLength(tokens); n > 0 && tokens[0].text == "[" && n+1 < len(tokens) && tokens[n].kind == tokUnderscore {
		return slices.Replace(tokens, n, n+1, mod(tokens[n]))
	}
	congruent := false
	for i := 0; i+1 < len(tokens); i++ {
		t, n := tokens[i], bracketLength(tokens[i:])
		congruent = congruent || src.isCongruence(t)
		if t.kind == tokEquals && tokens[i+1].kind == tokUnderscore && i+2 < len(tokens) {
			end := i + 2 + max(1, bracketLength(tokens[i+2:]))
			return slices.Concat(tokens[:i], []token{mod(t)}, tokens[i+2:end], []token{t}, tokens[end:])
		}
		ends := n > 0 && (i+n == len(tokens) || slices.Contains([]string{",", ";", "and"}, tokens[i+n].text))
		if last := tokens[max(i-1, 0)]; congruent && ends && (t.text == "[" || t.text == "(" && last.to < t.from) && (last.kind == tokNumber || last.kind == tokClose || last.isLetter()) {
			tokens = slices.Insert(tokens, i, mod(t))
			i += n
		}
	}
	return tokens
}

// isCongruence reports whether a token was typed as ≡, and not as =.
func (src source) isCongruence(t token) bool {
	typed := string(src[t.from:t.to])
	return typed == "≡" || typed == `\equiv`
}

// markUnknowns gives letters their kind. An x or a p stays a sign only if it stands between operands wherever it occurs.
func markUnknowns(src source, tokens []token) {
	kindAt := func(i int) kind {
		if i < 0 || i >= len(tokens) {
			return tokEnd
		}
		return tokens[i].kind
	}
	equation := has(tokens, tokEquals)
	unknown := map[string]bool{}
	for i, t := range tokens {
		if !t.isLetter() || t.text[0] > unicode.MaxASCII {
			continue
		}
		switch t.kind {
		case tokRing:
			unknown[t.text] = unknown[t.text] || equation && src[t.from] == 'z' && kindAt(i-1) != tokIn
		case tokTimes, tokPower:
			after := slices.Contains([]kind{tokNumber, tokClose, tokFactorial, tokPrimorial, tokRing}, kindAt(i-1))
			before := slices.Contains([]kind{tokNumber, tokOpen, tokRing, tokFraction, tokPowCall, tokFactorialCall, tokCall}, kindAt(i+1))
			unknown[t.text] = unknown[t.text] || !after || !before && (equation || !isBeforeSigned(tokens, i))
		default: // the "a" of "a primitive root" is none
			unknown[t.text] = unknown[t.text] || t.text != "a" || equation || kindAt(i+1) != tokWord
		}
	}
	for i, t := range tokens {
		if unknown[t.text] && (t.kind != tokRing || src[t.from] == 'z') {
			tokens[i].kind = tokUnknown
		}
	}
}

// isBeforeSigned reports whether the letter at i, which is not the first token, is spaced as in 2 x -3, or is the p of 2p-1.
func isBeforeSigned(tokens []token, i int) bool {
	if i+2 >= len(tokens) || !has(tokens[i+1:i+2], tokPlus, tokMinus) {
		return false
	}
	letter, sign := tokens[i], tokens[i+1]
	return letter.kind == tokPower || tokens[i-1].to < letter.from && letter.to < sign.from && sign.to == tokens[i+2].from
}
