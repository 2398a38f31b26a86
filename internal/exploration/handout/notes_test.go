package handout

import (
	"strings"
	"testing"

	"idemlab/internal/text/mathml"
)

func notesHTML(t testing.TB, markdown string) string {
	t.Helper()
	page, err := NotesHTML(t.Context(), markdown)
	if err != nil {
		t.Fatal(err)
	}
	return page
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
		`$a*b*c$, $\hat{d_I}_{J} < 1$`:        `<p><span class="math">` + mathml.Inline("a∗b∗c") + `</span>, <span class="math"><code>$\hat{d_I}_{J} &lt; 1$</code></span></p>`,
		"$$\na \\\\ *b*\n$$":                  "<p><span class=\"math display\"><code>$$\na \\\\ *b*\n$$</code></span></p>",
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
		"one reference": "[a]: /" + repeat("b", 10000) + "\n\n" + repeat("[a] ", 2400),
	} {
		if n := len(notesHTML(t, markdown)); n > 20*len(markdown) {
			t.Errorf("%s: %d bytes became %d", name, len(markdown), n)
		}
	}
}

func TestPortableNotes(t *testing.T) {
	for markdown, want := range map[string]string{
		"*a* `<b> \\c` $d_I^2$ \\<e [f](/g)": "*a* `<b> \\c` $d_I^2$ \\<e [f](/g)",
		"<img src=x> \\input{x} \\\\a":       `\<img src=x> \\input{x} \\a`,
		`$\input{x}$`:                        `\$\\input{x}\$`,
		"a ![b](https://example.org/c.png)":  "a [b](https://example.org/c.png)",
		"a [b](javascript:c) <data:d>":       `a \[b](javascript:c) \<data:d>`,
		"a\n\n ~~~~ go\nopen":                "a\n\n ~~~~ go\nopen\n~~~~",
		"```\nclosed\n```\n":                 "```\nclosed\n```",
	} {
		if got := portableNotes(markdown); got != want {
			t.Errorf("%q:\n got %q\nwant %q", markdown, got, want)
		}
	}
}

func FuzzNotes(f *testing.F) {
	f.Add(richNotes)
	f.Add("> - $a\n>\tb$ ![<x:y>](z)\n\n\t```")
	f.Fuzz(func(t *testing.T, markdown string) {
		page := strings.ToLower(notesHTML(t, markdown))
		for _, unsafe := range []string{"<script", "<img", "<h1", `href="javascript:`, `href="data:`} {
			if strings.Contains(page, unsafe) {
				t.Errorf("%s in %s", unsafe, page)
			}
		}
		var w texWriter
		w.notes(markdown, "")
		if tex := w.String(); strings.Contains(tex, `\input`) || strings.Contains(tex, "^^") {
			t.Errorf("a command got through: %s", tex)
		}
		if strings.Contains(markdown, "<") != strings.Contains(portableNotes(markdown), "<") {
			t.Errorf("text was lost from %q", portableNotes(markdown))
		}
	})
}
