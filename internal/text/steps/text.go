package steps

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Text is a run of words, formulas and terms.
type Text []Piece

// Piece is a formula, or words. Words with a Term lead to that entry of the glossary.
// The term "result" makes them the number of a result of the paper, and "corrections" a link to those.
type Piece struct {
	Words, Term string
	Formula     Formula
}

// In a format, a slot keeps the place of an argument that stays typed.
const slot = "\x00"

var markup = regexp.MustCompile(`\$([^$]+)\$|\[([^]]+)\]\(([a-z-]+)\)|\x00(\d+)\x00`)

// Prose makes a text from a format, in which $…$ is Symbols and [words](id) is a term.
// An argument that is an Equation or a Text becomes a part of it as it is, and stands outside any $…$.
func Prose(format string, args ...any) (text Text) {
	plain := slices.Clone(args)
	for i, arg := range args {
		switch arg.(type) {
		case Equation, Text:
			plain[i] = slot + strconv.Itoa(i) + slot
		}
	}
	source, end := fmt.Sprintf(format, plain...), 0
	words := func(upTo int) {
		if end < upTo {
			text = append(text, Piece{Words: source[end:upTo]})
		}
	}
	for _, at := range markup.FindAllStringSubmatchIndex(source, -1) {
		words(at[0])
		end = at[1]
		switch {
		case at[2] >= 0:
			text = append(text, Piece{Formula: Symbols(source[at[2]:at[3]])})
		case at[4] >= 0:
			text = append(text, Piece{Words: source[at[4]:at[5]], Term: source[at[6]:at[7]]})
		default:
			i, _ := strconv.Atoi(source[at[8]:at[9]]) // it is one of our slots
			text = append(text, asText(args[i])...)
		}
	}
	words(len(source))
	return text
}

func asText(arg any) Text {
	if e, ok := arg.(Equation); ok {
		return Text{{Formula: e}}
	}
	return arg.(Text)
}

// List joins texts for a sentence, with commas and a last word such as "and".
func List(items []Text, last string) (text Text) {
	for i, item := range items {
		if i == len(items)-1 && i > 0 {
			text = append(text, Piece{Words: " " + last + " "})
		} else if i > 0 {
			text = append(text, Piece{Words: ", "})
		}
		text = append(text, item...)
	}
	return text
}

// HasWords reports whether the text is more than formulas.
func (t Text) HasWords() bool {
	return slices.ContainsFunc(t, func(p Piece) bool { return strings.TrimSpace(p.Words) != "" })
}
