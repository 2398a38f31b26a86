package handout

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/yuin/goldmark/ast"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/text/tex"
)

// found lists the formulas, links and figures that the reader finds.
func found(markdown string) string {
	var all []string
	for _, n := range descendants[ast.Node](readTree(context.Background(), markdown, tex.NewScope()).root) {
		switch n := n.(type) {
		case *formula:
			all = append(all, map[bool]string{false: "$", true: "$$"}[n.display]+n.tex)
		case *figureRef:
			all = append(all, fmt.Sprint("figure ", n.number))
		case *ast.Link:
			all = append(all, "link "+string(n.Destination))
		}
	}
	return strings.Join(all, " · ")
}

func TestWhatIsAFormula(t *testing.T) {
	for markdown, want := range map[string]string{
		`$a$, $$ b $$, \( c \), \[d\]`:       `$a · $b · $c · $$d`,
		"a $$b$$\n$$c$$.\n$$d$$ e":           `$b · $$c · $d`,
		"a $$b\nc$$ d $$\ne\n$$ f":           "$b\nc · $$e",
		`a $$b \\ c$$ $$d \tag{1}$$`:         `$$b \\ c · $$d \tag{1}`,
		"$`a_1`$ and `$`":                    "$a_1",
		"```math\na\n```":                    "$$a",
		`$ x + y $, $a \pmod n $ and $ p $.`: `$x + y · $a \pmod n · $p`,
		"5 $ or 6 $, and $7 + tax or $8":     "",
		"Costs $5 and $6":                    "",
		"Costs $5, or $6 if $n$ is odd":      "$n",
		`\$a$ $ b$ $$ $$ \\(c\\)`:            "",
		"`$a$` and\n\n    $b$":               "",
		`$a\ $ and $\$$`:                     `$a\  · $\$`,
		`$a \text{ if $b$}$ $c$`:             `$a \text{ if $b$} · $c`,
		`$\frac{a}{b$ and $c$`:               `$\frac{a}{b · $c`,
		`\( never closed, \(a\)`:             `$a`,
		`\[a \\[2pt] b\]`:                    `$$a \\[2pt] b`,
		`[see \[1\] and \[2\]](/a) \[b\]`:    `link /a · $$b`,
		`[the ring \(R\)](/a)`:               `link /a · $R`,
		`On [0, 1) we have \[a\]`:            `$$a`,

		"So\n\\begin{align*}\na \\\\\nb\n\\end{align*}\nholds":   "$$\\begin{align*}\na \\\\\nb\n\\end{align*}",
		`\begin{array}{c}\begin{array}{c}\end{array}\end{array}`: `$$\begin{array}{c}\begin{array}{c}\end{array}\end{array}`,
		`\begin{theorem} $a$ \end{theorem} \begin{align} b`:      `$a`,
		`\newcommand{\Z}[1]{\mathbb{Z}_{#1}} a`:                  `$\newcommand{\Z}[1]{\mathbb{Z}_{#1}}`,
		`\DeclareMathOperator*{\rad}{rad} \newcommand alone`:     `$\DeclareMathOperator*{\rad}{rad}`,

		"$$\na\n+ b\n=\n- c\n> d\n$$\n- $e$":    "$$a\n+ b\n=\n- c\n> d · $e",
		"> $$\n> a\n> - b\n> $$":                "$$a\n- b",
		"1. $$\n   a\n   + b\n   $$\n2. $c$":    "$$a\n+ b · $c",
		"- `$$` opens\n- `$$` closes":           "",
		"|a|b|\n|-|-|\n|$|x|$|$p \\| m$|":       `$|x| · $p \| m`,
		"|a|b|\n|-|-|\n|$5|$6|":                 "",
		"a\n\n![](figure:2)\n\n- ![](figure:1)": "figure 2 · figure 1",
		"See ![](figure:2), [it](figure:1).":    "link #figure-2 · link #figure-1",
		"![](figure:x)\n\n`![](figure:1)`":      "",
	} {
		if got := found(markdown); got != want {
			t.Errorf("%q:\n got %q\nwant %q", markdown, got, want)
		}
	}
}

func TestMarksPastTheBoundsStayText(t *testing.T) {
	pairs := limits.ParagraphMarks / 2
	page := notesHTML(t, strings.Repeat("*a* ", pairs+3)+"\n\n*b*")
	if ems, left := strings.Count(page, "<em>"), strings.Count(page, "*a*"); ems != pairs+1 || left != 3 {
		t.Errorf("%d emphasized and %d left as typed", ems, left)
	}
	page = notesHTML(t, strings.Repeat(">", limits.NotesNesting+2)+"a")
	if strings.Count(page, "<blockquote>") != limits.NotesNesting || !strings.Contains(page, "&gt;&gt;a") {
		t.Errorf("deep quotations: %s", page)
	}
	if got := found(strings.Repeat(`$5 \( `, 3000) + "$a$"); got != "$a" {
		t.Errorf("after many strays: %q", got)
	}
}

func TestReadingIsCalledOff(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Read(ctx, exploration.Content{Notes: "*a*"}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	if first := readTree(ctx, "> *a*", tex.NewScope()).root.FirstChild(); first.Kind() != ast.KindParagraph || first.FirstChild().Kind() != ast.KindText {
		t.Error("the markup was still read")
	}
}
