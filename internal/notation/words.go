package notation

import (
	"slices"
	"strings"
)

// dropWords removes what stands around the mathematics of a question.
func dropWords(tokens []token) []token {
	tokens = dropEnding(dropLeadIn(dropArticles(tokens)))
	if n := len(tokens); n > 2 && tokens[n-2].text == "for" && tokens[n-1].isLetter() {
		tokens = dropEnding(tokens[:n-2])
	}
	if len(tokens) > 3 && tokens[0].text == "lift" && bracketLength(tokens[1:]) == len(tokens)-1 {
		return unbracketed(tokens[1:])
	}
	return dropOperations(unwrapSystem(tokens))
}

// dropNames removes a label, and the blank of 7^222 ≡ ? (mod 100), unless they make an equation with the rest.
func (src source) dropNames(tokens []token) []token {
	whole := dropEnding(tokens)
	rest := slices.Clone(dropEnding(dropLabel(tokens)))
	if i := slices.IndexFunc(rest, func(t token) bool { return t.kind == tokEquals }); i > 0 && (rest[i+1].text == "?" || rest[i+1].isLetter()) {
		if after := rest[i+2:]; len(after) == 0 || has(after[:1], tokMod, tokIn) || len(after) > 1 && after[0].kind == tokOpen && after[1].kind == tokMod {
			rest = slices.Delete(rest, i, i+2)
		}
	}
	marked := slices.Clone(rest)
	markUnknowns(src, marked)
	if has(marked, tokEquals, tokUnknown) || slices.ContainsFunc(spellModuli(src, slices.Clone(whole)), token.isSpelt) {
		return tokens
	}
	return rest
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
		} else if !named && !numbers && !slices.Contains(leadIns, t.text) || t.text == "ring" && strings.HasPrefix(next, "hom") {
			break
		}
		tokens = tokens[1:]
	}
	return tokens
}

// unwrapSystem removes the brace before a system, which may never be closed.
func unwrapSystem(tokens []token) []token {
	if len(tokens) < 3 || tokens[0].kind != tokOpen || !has(tokens, tokEquals) {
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

// dropOperations makes a ring's name of (Z_28, +, ·), whose brackets may have gone.
func dropOperations(tokens []token) []token {
	operations := []kind{tokComma, tokPlus, tokComma, tokTimes}
	end := len(tokens)
	if end > 0 && tokens[end-1].kind == tokClose {
		end--
	}
	if n := end - len(operations); n > 0 && slices.EqualFunc(tokens[n:end], operations, func(t token, k kind) bool { return t.kind == k }) {
		return slices.Delete(tokens, n, end)
	}
	return tokens
}
