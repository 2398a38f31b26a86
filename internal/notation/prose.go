package notation

import (
	"regexp"
	"slices"
	"strings"
)

// The functions here find the question in a sentence that the grammar has refused. They only
// leave words out, and never a number, a sign or a word that bears on the mathematics.

const (
	proseChars = 800 // past this, a text is no exercise
	// wordsBefore and wordsAfter bound how far a question reaches beyond its mathematics, in words such as "is there".
	wordsBefore, wordsAfter = 5, 3
)

// idleWords are known to say nothing of the mathematics. A question with only these around it is answered.
var idleWords = slices.Concat(leadIns, strings.Fields(`a an the i we you it its this these there here my your our can could would do did
	should am be have has need want try trying use using hence then now also so and but by in on at from as when where if any each
	every one some give get obtain work out working write down state see tell help hint hints thanks thank hi hello can't cannot don't
	stuck why question exercise problem homework answer answers explain justify reasoning steps step exist exists possible
	number numbers integers satisfy satisfies solving finding computing calculating true consider given set pair below element elements
	group equations simultaneously distinct incongruent general explicitly directly result calculation computation proof euler's them they`))

// loadedWords change a question, though the grammar has no use for them. A text with one is not reduced to the rest.
var loadedWords = strings.Fields(`not no never isn't doesn't nor or unless except sum product difference quotient ratio plus minus half twice double
	first second third leading middle next previous largest greatest biggest maximum odd even negative prime primes composite factor factors factorise
	factorize factorization factorisation divisors multiple multiples less more greater larger smaller than between above hundreds tens thousands
	binary octal hexadecimal base rational real complex probability average field polynomial polynomials fibonacci binomial choose
	two three four five six seven eight nine ten hundred thousand million zero period cycle isomorphic automorphisms kernel image opposite`)

// havingOrder follows a word that is never idle: the elements of order 6 are not the order of 6.
var havingOrder = []string{"of order", "with order", "have order", "has order", "of additive", "of multiplicative"}

// A piece is a word, a mark of punctuation, or mathematics with no space in it.
type piece struct {
	text    string
	word    string // in lower case; empty unless it is one
	matters bool   // whether a reading must keep it
}

func (p piece) isMathematics() bool { return p.matters && p.word == "" }

var (
	plainWord = regexp.MustCompile(`^[("“*]*([A-Za-z]+(?:['’–-]\pL+)*|\p{Latin}+)[)"”*!]*$`)
	ending    = regexp.MustCompile(`[,.;:?]+$`)
)

func (g *Grammar) pieces(text string) (pieces []piece) {
	for field := range strings.FieldsSeq(text) {
		marks := ending.FindString(field)
		field = strings.TrimSuffix(field, marks)
		if found := plainWord.FindStringSubmatch(field); found != nil {
			word := strings.ReplaceAll(strings.ToLower(found[1]), "’", "'")
			known := g.words[word] || wordKinds[word] != tokEnd || slices.Contains(loadedWords, word)
			isSign := len(word) == 1 && field != found[1] // as in "(x" or "n!"
			pieces = append(pieces, piece{field, word, isSign || known && len(word) > 1 && !slices.Contains(idleWords, word)})
		} else if field != "" {
			pieces = append(pieces, piece{text: field, matters: true})
		}
		if marks != "" {
			pieces = append(pieces, piece{text: marks})
		}
	}
	// Whatever is asked "of" some mathematics is part of the question, known or not.
	for i := 2; i < len(pieces); i++ {
		if asked := &pieces[i-2]; pieces[i].isMathematics() && pieces[i-1].word == "of" && len(asked.word) > 1 {
			asked.matters = !slices.Contains(idleWords, asked.word)
		} else if slices.Contains(havingOrder, pieces[i-1].word+" "+pieces[i].word) {
			asked.matters = true
		}
	}
	return pieces
}

// isSentence reports whether a text has so many words that to name the first unknown one would not help.
func (g *Grammar) isSentence(src source) bool {
	unread := slices.DeleteFunc(g.pieces(string(src)), func(p piece) bool { return len(p.word) < 2 || g.words[p.word] })
	return len(unread) >= 3
}

// isIdle reports whether some pieces are known to add nothing to a question.
func isIdle(pieces []piece) bool {
	return !slices.ContainsFunc(pieces, func(p piece) bool { return len(p.word) > 1 && !slices.Contains(idleWords, p.word) })
}

func joined(pieces []piece) string {
	var b strings.Builder
	for _, p := range pieces {
		if p.matters || p.word != "" {
			b.WriteByte(' ')
		}
		b.WriteString(p.text)
	}
	return strings.Trim(b.String(), " ,.;:?")
}

// thinned leaves out the words that do not matter, but for those to keep. Where words alone
// parted two formulas, a comma does, so that the formulas never run into one.
func thinned(pieces []piece, keep func(word string) bool) (kept []piece) {
	dropped := false
	for _, p := range pieces {
		if !p.matters && len(p.word) > 1 && !keep(p.word) {
			dropped = true
			continue
		}
		if last := len(kept) - 1; dropped && last >= 0 && kept[last].isMathematics() && (p.isMathematics() || len(p.word) == 1) {
			kept = append(kept, piece{text: ","})
		}
		kept, dropped = append(kept, p), false
	}
	return kept
}

// An excerpt is a text that may be the question of a sentence.
type excerpt struct {
	text   string
	isSure bool // whether all that it leaves out is known to be idle
}

// excerpts returns the ways to shorten a sentence, from the most faithful.
func (g *Grammar) excerpts(sentence string) (found []excerpt) {
	pieces := g.pieces(sentence)
	first, end := slices.IndexFunc(pieces, func(p piece) bool { return p.matters }), len(pieces)
	if first < 0 {
		return nil
	}
	for !pieces[end-1].matters {
		end--
	}
	if first > 0 && len(pieces[first-1].word) == 1 && strings.ContainsRune("+-−*/^=≡|·×\\", []rune(pieces[first].text)[0]) {
		first-- // the x of "x + 3"
	}
	var thinner []excerpt
	for from := max(0, first-wordsBefore); from <= first; from++ {
		for to := min(len(pieces), end+wordsAfter); to >= end; to-- {
			part := pieces[from:to]
			found = append(found, excerpt{joined(part), isIdle(pieces[:from]) && isIdle(pieces[to:])})
			thinner = append(thinner,
				excerpt{text: joined(thinned(part, func(word string) bool { return g.words[word] }))},
				excerpt{text: joined(thinned(part, func(word string) bool { return word == "in" || word == "of" }))})
		}
	}
	return append(found, thinner...)
}

// findQuestion looks for the question in a sentence. It returns one that is sure; or else texts to offer, if it finds any.
func (g *Grammar) findQuestion(src source) (sure *match, offers []string) {
	if len(src) > proseChars {
		return nil, nil
	}
	var doubted []string
	tried := map[string]bool{string(src): true}
	for _, e := range g.excerpts(reworded(string(src))) {
		if tried[e.text] {
			continue
		}
		tried[e.text] = true
		m, f := g.readExactly(source(e.text))
		switch {
		case f != nil && doubted == nil && strings.Count(e.text, ",") <= strings.Count(string(src), ","): // a comma of ours groups no digits
			doubted = g.guessesAt(source(e.text), f)
		case f != nil, m.IsBare && m.Operands == nil: // any number in a sentence would pass for a modulus
		case e.isSure && !m.isNarrowedIn(src):
			return &m, nil
		default:
			return nil, []string{e.text}
		}
		if f != nil && (f.code == codeLimit || f.code == codeFactoring || f.cause != nil) {
			break // it has been understood, and each further try would be as costly
		}
	}
	return nil, doubted
}

// guessesAt returns the readings that the fault of an excerpt offers.
func (g *Grammar) guessesAt(src source, f *fault) (texts []string) {
	if f.code != codeAmbiguous {
		return nil
	}
	for _, guess := range f.guesses {
		if m, f := g.readExactly(source(src.apply(guess))); f == nil && (!m.IsBare || m.Operands != nil) {
			texts = append(texts, src.apply(guess))
		}
	}
	return texts
}
