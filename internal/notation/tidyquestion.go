package notation

import (
	"slices"
	"unicode"
)

// tidyQuestion is tidy for a question. It also tells the unknown from the letters that are signs.
func tidyQuestion(src source, tokens []token, g *Grammar) []token {
	for i, t := range tokens {
		long := t.text == "l" && src[t.from] == 'L' && i > 0 && tokens[i-1].kind == tokNumber && tokens[i-1].to == t.from // Python 2's
		if long || t.text == "overline" || t.text == "bar" {
			tokens[i].kind = tokFont
		}
	}
	tokens = slices.DeleteFunc(dropBraces(tokens), func(t token) bool { return t.kind == tokFont })
	tokens = dropEnding(dropLeadIn(tokens))
	if n := len(tokens); n > 2 && tokens[n-2].text == "for" && tokens[n-1].isLetter() {
		tokens = dropEnding(tokens[:n-2])
	}
	tokens = spellModuli(src, dropOperations(unwrapSystem(tokens)))
	if len(tokens) > 3 && tokens[0].text == "lift" && bracketLength(tokens[1:]) == len(tokens)-1 {
		tokens = unbracketed(tokens[1:])
	}
	for i := 1; i < len(tokens); i++ {
		// Both "(mod 7)" and \pmod{7} become a closed "mod" before a bracket.
		if t := &tokens[i]; t.kind == tokMod && !t.closed && tokens[i-1].kind == tokOpen && (i < 2 || !g.functions[tokens[i-2].text]) {
			t.closed = true
			tokens[i-1], tokens[i] = *t, tokens[i-1]
		} else if t.text == "{" && tokens[i-1].text == "pmod" {
			tokens[i-1].closed = true
		}
	}
	markUnknowns(src, tokens)
	return tokens
}

// spellModuli writes out the "mod" of a ≡ b [m], a ≡ b (m), a ≡_m b and [a]_m.
func spellModuli(src source, tokens []token) []token {
	mod := func(before token) token { return token{kind: tokMod, text: "mod", span: before.before(), closed: true} }
	if slices.ContainsFunc(tokens, func(t token) bool { return t.kind == tokMod || t.kind == tokIn }) {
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

// leadIns are the words that may come before a question, and say nothing of its mathematics.
var leadIns = []string{
	"please", "what", "which", "is", "are", "find", "compute", "calculate", "evaluate", "determine", "solve", "simplify", "reduce", "list", "show",
	"me", "prove", "verify", "check", "that", "whether", "does", "the", "all", "value", "values", "of", "solution", "solutions", "to", "following",
	"congruence", "congruences", "system", "linear", "simultaneous", "equation", "integer", "such", "for", "with", "satisfying", "ring", ":", "how", "many",
}

func dropLeadIn(tokens []token) []token {
	for i := 0; len(tokens) > 1; i++ {
		t, next := tokens[0], tokens[1].text
		named := i > 0 && t.isLetter() && slices.Contains([]string{"such", "with", "satisfying", "if", ":", ","}, next) // find x such that
		numbers := i > 0 && t.text == "integers" && tokens[1].isLetter()
		if named && (next == "if" || next == ",") {
			tokens = tokens[1:]
		} else if !named && !numbers && !slices.Contains(leadIns, t.text) {
			break
		}
		tokens = tokens[1:]
	}
	return tokens
}

// unwrapSystem removes the brace before a system, which may never be closed.
func unwrapSystem(tokens []token) []token {
	if len(tokens) < 3 || tokens[0].kind != tokOpen || !slices.ContainsFunc(tokens, func(t token) bool { return t.kind == tokEquals }) {
		return tokens
	}
	switch bracketLength(tokens) {
	case 0:
		return tokens[1:]
	case len(tokens):
		return dropEnding(tokens[1 : len(tokens)-1])
	}
	return tokens
}

// dropOperations makes a ring's name of (Z_28, +, ·).
func dropOperations(tokens []token) []token {
	ending := []kind{tokComma, tokPlus, tokComma, tokTimes, tokClose}
	if n := len(tokens) - len(ending); n > 0 && slices.EqualFunc(tokens[n:], ending, func(t token, k kind) bool { return t.kind == k }) {
		return append(tokens[:n:n], tokens[len(tokens)-1])
	}
	return tokens
}

// markUnknowns gives letters their kind. An x or a p stays a sign only if it stands between operands wherever it occurs.
func markUnknowns(src source, tokens []token) {
	kindAt := func(i int) kind {
		if i < 0 || i >= len(tokens) {
			return tokEnd
		}
		return tokens[i].kind
	}
	equation := slices.ContainsFunc(tokens, func(t token) bool { return t.kind == tokEquals })
	unknown := map[string]bool{}
	for i, t := range tokens {
		if !t.isLetter() || t.text[0] > unicode.MaxASCII {
			continue
		}
		switch t.kind {
		case tokRing:
			unknown[t.text] = unknown[t.text] || equation && src[t.from] == 'z' && kindAt(i-1) != tokIn
		case tokTimes, tokPower:
			between := slices.Contains([]kind{tokNumber, tokClose, tokFactorial, tokRing}, kindAt(i-1)) &&
				slices.Contains([]kind{tokNumber, tokOpen, tokRing, tokFraction}, kindAt(i+1))
			unknown[t.text] = unknown[t.text] || !between
		default:
			unknown[t.text] = true
		}
	}
	for i, t := range tokens {
		if unknown[t.text] && (t.kind != tokRing || src[t.from] == 'z') {
			tokens[i].kind = tokUnknown
		}
	}
}
