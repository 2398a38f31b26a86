package handout

import (
	"fmt"
	"strings"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/text/temml"
)

var typesetter = temml.New(2)

func read(t testing.TB, c exploration.Content) *Document {
	t.Helper()
	d, err := Read(t.Context(), c)
	must(t, err)
	return d
}

func pageOf(t testing.TB, c exploration.Content, forAuthor bool) (page Page, notes string) {
	t.Helper()
	page, err := read(t, c).HTML(t.Context(), typesetter, forAuthor)
	must(t, err)
	for _, part := range page.Parts {
		if notes += part.HTML; part.Figure > 0 {
			notes += fmt.Sprintf("(figure %d)", part.Figure)
		}
	}
	return page, notes
}

func notesHTML(t testing.TB, markdown string) string {
	t.Helper()
	_, notes := pageOf(t, exploration.Content{Notes: markdown}, false)
	return notes
}

// pandocNotes returns the body of handout.md.
func pandocNotes(t testing.TB, markdown string) string {
	t.Helper()
	_, body, _ := strings.Cut(string(read(t, exploration.Content{Notes: markdown}).Markdown("a", "", nil)), "\n---\n\n")
	return strings.TrimSpace(body)
}

func TestNotesHTML(t *testing.T) {
	for markdown, want := range map[string]string{
		"*a* **b** ~~c~~ `d`":                 "<p><em>a</em> <strong>b</strong> <del>c</del> <code>d</code></p>",
		"# One\r\n###### Six":                 "<h2>One</h2>\n<h3>Six</h3>",
		"<script>alert(1)</script>":           "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>",
		"if a<b and <i>c</i> <!-- d -->":      "<p>if a&lt;b and &lt;i&gt;c&lt;/i&gt; &lt;!-- d --&gt;</p>",
		"see https://example.org/a_b":         `<p>see <a href="https://example.org/a_b">https://example.org/a_b</a></p>`,
		"[a](/m/30/lattice)":                  `<p><a href="/m/30/lattice">a</a></p>`,
		"[*a* b](JavaScript:alert(1))":        "<p><em>a</em> b</p>",
		"[a](java&#115;cript&colon;alert(1))": "<p>a</p>",
		"<javascript:alert(1)>":               "<p>javascript:alert(1)</p>",
		"![a](data:image/png;base64,AAAA)":    "<p>a</p>",
		"![a](https://example.org/a.png)":     `<p><a href="https://example.org/a.png">a</a></p>`,
		"![](//example.org/a.png)":            `<p><a href="//example.org/a.png">//example.org/a.png</a></p>`,
		"[![a](/a.png)](/b)":                  `<p><a href="/b">a</a></p>`,
		`$a$, $\nosuch < 1$`:                  `<p><span class="tex"><math><mi>a</mi><mtext>,</mtext></math></span> <code>$\nosuch &lt; 1$</code></p>`,
		"$5 or *so*, $6":                      "<p>$5 or <em>so</em>, $6</p>",
		"\\$a$ `$b$` $c\n*d*":                 "<p>$a$ <code>$b$</code> $c\n<em>d</em></p>",
		"|a|\n|-:|":                           "<table>\n<thead>\n<tr>\n<th align=\"right\">a</th>\n</tr>\n</thead>\n</table>",
	} {
		if got := strings.TrimSpace(notesHTML(t, markdown)); got != want {
			t.Errorf("%q:\n got %s\nwant %s", markdown, got, want)
		}
	}
}

func TestShortNotesCannotMakeAHugePage(t *testing.T) {
	repeat := strings.Repeat
	for name, markdown := range map[string]string{
		"padded table":  repeat("a|", 2000) + "\n" + repeat("-|", 2000) + "\n" + repeat("a\n", 5000),
		"one label":     "# " + repeat("a", 9000) + `\label{a}` + "\n" + repeat(`\cref{a}`, 1000),
		"one macro":     `\def\a{` + repeat("a", 7000) + "}" + repeat(`\a`, 6000),
		"tabular":       `\begin{tabular}{c}` + repeat("&", 5000) + repeat(`\\`, 5000) + `\end{tabular}`,
		"one reference": "[a]: /" + repeat("b", 10000) + "\n\n" + repeat("[a] ", 2400),
	} {
		if n := len(notesHTML(t, markdown)); n > 20*len(markdown) {
			t.Errorf("%s: %d bytes became %d", name, len(markdown), n)
		}
	}
}

func TestFiguresStandWhereTheyArePlaced(t *testing.T) {
	c := exploration.Content{Notes: "a\n\n![](figure:3)\n\nb\n\n![](figure:3)\n\n![](figure:9)", Views: make([]exploration.View, 3)}
	page, notes := pageOf(t, c, true)
	want := `<p>a</p>(figure 3)<p>b</p><p><a href="#figure-3">See Figure 3.</a></p><p><a href="#figure-9">See Figure 9.</a></p>(figure 1)(figure 2)`
	if got := strings.ReplaceAll(notes, "\n", ""); got != want || len(page.Remarks) != 1 {
		t.Errorf("got %s with the remarks %q", got, page.Remarks)
	}
}

func TestMacrosHoldForTheRest(t *testing.T) {
	c := exploration.Content{
		Title: `On $\Zm{6}$ for \$5`, Views: []exploration.View{{Caption: `$\rad 8$ costs $5 and $6`}},
		Notes: "$\\rad$\n\n\\newcommand{\\Zm}[1]{\\mathbb{Z}/#1}\n\\DeclareMathOperator{\\rad}{rad}\n\n$\\Zm{\\rad 9}$",
	}
	page, notes := pageOf(t, c, false)
	if strings.Count(notes, "<code>") != 1 || !strings.Contains(notes, ">rad<") || strings.Contains(notes, "newcommand") {
		t.Errorf("notes: %s", notes)
	}
	if !strings.Contains(page.Title, "<mn>6</mn>") || !strings.HasSuffix(page.Title, " for $5") || !strings.HasSuffix(page.Captions[0], "</span> costs $5 and $6") {
		t.Errorf("title %s, caption %s", page.Title, page.Captions[0])
	}
	if other := notesHTML(t, `$\Zm{6}$`); !strings.Contains(other, "<code>") {
		t.Errorf("a macro reached other notes: %s", other)
	}
}

func TestABadFormulaBreaksNothingElse(t *testing.T) {
	for formula, reason := range map[string]string{
		`\frac{a`:                 "Not typeset",
		`\nosuch`:                 "there is no command",
		`\def\a{\a\a}\a`:          "Not typeset",
		`\rule{99999em}{99999em}`: "more than 30em",
		`\begin{alignat}{99999999}a\end{alignat}`: "Not typeset",
		`\href{javascript:alert(1)}{a}`:           "Not typeset",
		`\includegraphics{//example.org/a.png}`:   "Not typeset",
		`\style{position:fixed}{a}`:               "Not typeset",
	} {
		c := exploration.Content{Notes: "$$" + formula + "$$ and $z$"}
		_, forAuthor := pageOf(t, c, true)
		_, forReader := pageOf(t, c, false)
		if !strings.Contains(forAuthor, reason) || !strings.Contains(forReader, "<code>$$") || strings.Contains(forReader, "Not typeset") || !strings.Contains(forReader, "<mi>z</mi>") {
			t.Errorf("%s:\n%s\n%s", formula, forAuthor, forReader)
		}
	}
}

func TestLaTeXOutsideFormulas(t *testing.T) {
	page, notes := pageOf(t, exploration.Content{Notes: "% macros\n\\newcommand{\\a}{1} % one *x*\n\\def\\b{2}\n\n% kept\n\n`\\code` \\fbox{so} $\\boxed{x}$, then"}, true)
	if !strings.HasPrefix(notes, "<p>% kept") || !strings.Contains(notes, "</mrow><mrow><mtext>,") || len(page.Remarks) != 1 || !strings.HasPrefix(page.Remarks[0], `Line 7: \fbox is`) {
		t.Errorf("%s, with the remarks %q", notes, page.Remarks)
	}
}

func TestRenumber(t *testing.T) {
	got := Renumber("![](figure:1) ![](figure:2) [it](figure:3) ![](figure:3)", func(n int) int { return []int{2, 0, 1}[n-1] })
	if want := "![](figure:2)  [it](figure:1) ![](figure:1)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzNotes(f *testing.F) {
	f.Add(richNotes)
	f.Add(`\end{}`)
	for file := range writtenNotes {
		f.Add(notesOf(f, file))
	}
	for _, form := range forms {
		f.Add(form)
	}
	f.Add("> - $a\n>\tb$ ![<x:y>](z)\n\n\t```")
	f.Fuzz(func(t *testing.T, markdown string) {
		page := strings.ToLower(notesHTML(t, markdown))
		for _, unsafe := range []string{"<script", "<img", "<h1", `href="javascript:`, `href="data:`} {
			if strings.Contains(page, unsafe) {
				t.Errorf("%s in %s", unsafe, page)
			}
		}
		if tex := string(read(t, exploration.Content{Notes: markdown}).LaTeX("a", "", nil)); strings.Contains(tex, `\input`) || strings.Contains(tex, "^^") {
			t.Errorf("a command got through: %s", tex)
		}
		if body := pandocNotes(t, markdown); strings.HasPrefix(body, "---") {
			t.Errorf("pandoc would find metadata in %q", body)
		}
	})
}
