package notation

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// source is the text as it was typed.
type source []rune

// span is the characters from..to−1 of a source.
type span struct{ from, to int }

func (s span) union(t span) span { return span{min(s.from, t.from), max(s.to, t.to)} }

// before and after are the empty spans at the two ends of s.
func (s span) before() span { return span{s.from, s.from} }
func (s span) after() span  { return span{s.to, s.to} }

// edit replaces a span of the source.
type edit struct {
	span
	text string
}

// rewrite is a set of edits that do not overlap.
type rewrite []edit

func replace(s span, text string) rewrite { return rewrite{{s, text}} }

func enclose(s span) rewrite { return rewrite{{s.before(), "("}, {s.after(), ")"}} }

// apply returns the text after a rewrite, without outer space. If two edits
// collide after all, it returns the empty text, which no reader accepts.
func (src source) apply(edits rewrite) string {
	var b strings.Builder
	done := 0
	for _, e := range slices.SortedStableFunc(slices.Values(edits), func(a, b edit) int {
		return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.to, b.to))
	}) {
		if e.from < done {
			return ""
		}
		b.WriteString(string(src[done:e.from]))
		b.WriteString(e.text)
		done = e.to
	}
	b.WriteString(string(src[done:]))
	return strings.TrimSpace(b.String())
}

// quote returns a span as it should appear in a message.
func (src source) quote(s span) string { return "“" + shorten(string(src[s.from:s.to]), 40) + "”" }

// shorten puts text on one line, drops the characters that could hide or
// reorder the message around it, and cuts out its middle if it is long.
func shorten(text string, most int) string {
	shown := []rune(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.In(r, unicode.Cc, unicode.Cf):
			return -1
		}
		return r
	}, text))
	if len(shown) <= most {
		return string(shown)
	}
	return string(shown[:most/2]) + "…" + string(shown[len(shown)-most/2:])
}
