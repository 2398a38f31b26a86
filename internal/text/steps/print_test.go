package steps

import (
	"math/big"
	"strings"
	"testing"
)

func TestEachStepInEachFormat(t *testing.T) {
	seven := big.NewInt(7)
	line := Prose("So %s.", Modulo(seven, Pow(Int(3), Int(2)), Int(9), Int(2)))
	for _, c := range []struct {
		name                  string
		step                  Step
		markdown, latex, html string
	}{{
		name:     "words stay words",
		step:     Sentence{Text: Prose("50%% of a_b <b> & [units](unit), $a<b$")},
		markdown: `50% of a\_b \<b> & units, $a<b$`,
		latex:    `50\% of a\_b \textless{}b\textgreater{} \& units, \(a<b\)`,
		html:     `<p>50% of a_b &lt;b&gt; &amp; units, \(a&lt;b\)</p>`,
	}, {
		name:     "lines",
		step:     Lines{line, Prose("Done.")},
		markdown: "So $3^{2}=9\\equiv 2$.\\\nDone.",
		latex:    "\\item So \\(3^{2}=9\\equiv 2\\).\n\\item Done.",
		html:     "<p>So \\(3^{2}=9\\equiv 2\\).<br>\nDone.</p>",
	}, {
		name:     "a citation",
		step:     Sentence{Tone: Citation, Text: Prose("Isham and Monroe, [6.6](result).")},
		markdown: "*Isham and Monroe, 6.6.*",
		latex:    `{\footnotesize Isham and Monroe, 6.6.\par}`,
		html:     "<p><small>Isham and Monroe, 6.6.</small></p>",
	}, {
		name:     "a display",
		step:     Display{Formula: Congruent(seven, Int(9), Linked(big.NewInt(2), "/m/7"))},
		markdown: `$$9\equiv 2\pmod{7}$$`,
		latex:    `\[9\equiv 2\pmod{7}\]`,
		html:     `\(\displaystyle 9\equiv 2\pmod{7}\)`,
	}, {
		name:     "a fold",
		step:     Fold{Name: "By idempotents", Inner: Working{Sentence{Text: Prose("One.")}, Sentence{Text: Prose("Two.")}}},
		markdown: "*By idempotents:*\n\n> One.\n> \n> Two.",
		latex:    "\\item\nOne.\n\nTwo.\n\\end{list}",
		html:     "<em>By idempotents:</em></p>\n<div style=\"margin-left:1.5em\"><p>One.</p>",
	}, {
		name:     "a table",
		step:     Table{Heads: []Text{Prose("$|I|$"), Prose("Size")}, Rows: []Row{RowOf(NumberCell(seven), QuietCell("none"))}},
		markdown: "| $\\vert{}I\\vert{}$ | Size |\n|--:|--:|\n| $7$ | none |",
		latex:    "\\(7\\) & none \\tabularnewline",
		html:     `">\(7\)</td>`,
	}} {
		w := Working{c.step}
		for got, want := range map[string]string{w.Markdown(): c.markdown, w.LaTeX(): c.latex, w.HTML(): c.html} {
			if !strings.Contains(got, want) {
				t.Errorf("%s: %q lacks %q", c.name, got, want)
			}
		}
	}
}

func TestALongTableCanRunOverPages(t *testing.T) {
	var rows []Row
	for i := range PrintedRows {
		rows = append(rows, RowOf(NumberCell(big.NewInt(int64(i)))))
	}
	var w Working
	w.Table("Numbers", rows, "Head")
	latex := w.LaTeX()
	if strings.Count(latex, "Head") != 3 || strings.Count(latex, `\(`) != PrintedRows {
		t.Errorf("want every row, in three parts that each have the head:\n%s", latex)
	}
}

func TestALongFormulaCanWrapInACourseSystem(t *testing.T) {
	for tex, want := range map[string]string{
		`46^2=2116\equiv 26`:                                `\(46^2=2116\equiv 26\)`,
		`1=10-3\cdot (13-1\cdot 10)=4\cdot 10-3\cdot 13`:    `\(1=10-3\cdot (13-1\cdot 10)\) \(=4\cdot 10-3\cdot 13\)`,
		`x\equiv 17,\ 33,\ 167,\ 183,\ 217\pmod{400}`:       `\(x\equiv 17,\ 33,\) \(167,\ 183,\) \(217\pmod{400}\)`,
		`\sum _{J\subset I,\ |J|=k-n} d_J\equiv 1234567890`: `\(\sum _{J\subset I,\ |J|=k-n} d_J\) \(\equiv 1234567890\)`,
	} {
		if got := inHTML(tex); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
