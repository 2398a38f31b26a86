package templates

import (
	"fmt"
	"html"
	"strings"

	"idemlab/internal/render"
	"idemlab/internal/report/algebra"
	"idemlab/internal/text/paper"
	"idemlab/internal/view"
)

// embedFooter is the height in pixels of the line under an embedded figure. embed.css has it too.
const embedFooter = 32

// Frame is an iframe that shows a figure.
type Frame struct {
	HTML          string
	Width, Height int
}

// Frame returns an iframe of the figure's own shape, within the given size in pixels. It keeps that shape in a narrower page.
func (s Shown) Frame(site render.Site, maxWidth, maxHeight int) Frame {
	w, h := s.Drawing.Pixels()
	shrink := min(1, float64(maxWidth)/float64(w), float64(max(maxHeight-embedFooter, 1))/float64(h))
	f := Frame{Width: max(1, int(shrink*float64(w))), Height: min(maxHeight, int(shrink*float64(h))+embedFooter)}
	f.HTML = fmt.Sprintf(`<iframe src="%s" title="%s" width="%d" height="%d" style="border:0;max-width:100%%;height:auto;aspect-ratio:%[3]d/%[4]d" loading="lazy"></iframe>`,
		html.EscapeString(site.Absolute("/embed"+s.View.Link())), html.EscapeString(s.Drawing.Alt()), f.Width, f.Height)
	return f
}

// The size within which an iframe stays, unless a consumer of oEmbed asks for less.
const (
	FrameWidth  = 760
	FrameHeight = 800
)

type snippet struct{ name, code string }

// snippets returns ways to put the figure into a document, and to compute its values.
func (s Shown) snippets(site render.Site) []snippet {
	link, svg, alt := site.Absolute(s.View.Link()), site.Absolute(s.View.URL(view.SVG)), s.Drawing.Alt()
	frame := s.Frame(site, FrameWidth, FrameHeight)
	live := []snippet{
		{"Live file", s.liveFile()},
		{"Live iframe", s.liveFrame(site.Absolute("/embed" + s.View.URL(view.Page, view.Param{Name: "live", Value: "yes"})))},
	}
	return append(live, []snippet{
		{"Markdown", fmt.Sprintf("[![%s](%s)](%s)", markdownText.Replace(alt), svg, link)},
		{"HTML", fmt.Sprintf(`<a href="%s"><img src="%s" alt="%s" aria-description="%s" width="%d" style="max-width:100%%"></a>`,
			html.EscapeString(link), html.EscapeString(svg), html.EscapeString(alt), html.EscapeString(s.Drawing.Description), frame.Width)},
		{"iframe", frame.HTML},
		{"LaTeX", s.latex(site)},
		{"Beamer", s.beamer(site)},
		{"BibTeX", s.bibtex(site)},
		{"Typst", s.typst(site)},
		{"Quarto", s.quarto(site)},
		{"PreTeXt", s.pretext(site)},
		{"Jupyter", s.jupyter(site, frame.Width)},
		{"PARI/GP", algebra.GP(s.Report)},
		{"Sage", algebra.Sage(s.Report)},
	}...)
}

// liveFrame returns an iframe of a live figure, which arranges its panels to fit whatever frame it has.
func (s Shown) liveFrame(source string) string {
	const words, least = 110, 420 // pixels: for the legend and the line that answers, and of the frame
	width, height := s.Drawing.Pixels()
	height = min(height*FrameWidth/max(width, FrameWidth)+words, FrameHeight)
	return fmt.Sprintf(`<iframe src="%s" title="%s" width="%d" height="%d" style="border:0;max-width:100%%" allow="fullscreen" loading="lazy"></iframe>`,
		html.EscapeString(source), html.EscapeString(s.Drawing.Alt()), FrameWidth, max(height, least))
}

func (s Shown) liveFile() string {
	name := render.FileName(s.View, view.HTML)
	return lines("<!-- Download Live HTML, and put "+name+" beside your page. -->", s.liveFrame(name))
}

// An article's text block, in points.
const textWidth, textHeight = 345, 550

// percentWide returns the share of a line that the figure takes: its own size, or less if a page is too small.
func (s Shown) percentWide() int {
	return max(1, int(100*min(1, min(1, 0.8*textHeight/s.Drawing.Height)*s.Drawing.Width/textWidth)))
}

// stem returns the name of the figure's files, without an extension.
func (s Shown) stem() string { return strings.TrimSuffix(render.FileName(s.View, view.SVG), ".svg") }

func lines(parts ...string) string { return strings.Join(parts, "\n") }

func (s Shown) latex(site render.Site) string {
	width := `\linewidth`
	if s.Drawing.Width < textWidth {
		width = fmt.Sprintf("%.0fpt", s.Drawing.Width)
	}
	return lines(
		"% "+site.Absolute(s.View.URL(view.PDF)),
		`% Download that PDF, and load graphicx. Or download the TikZ, load tikz, and`,
		`% \input{`+render.FileName(s.View, view.TikZ)+`} in place of \includegraphics.`,
		`\begin{figure}[htbp]`,
		`  \centering`,
		`  \includegraphics[width=`+width+`,height=0.8\textheight,keepaspectratio,`,
		`    alt={`+latexText.Replace(plainSigns.Replace(s.Drawing.Alt()))+`}]{`+render.FileName(s.View, view.PDF)+`}`,
		`  \caption{`+latexText.Replace(s.Report.Title())+`}`,
		`\end{figure}`,
	)
}

// beamer lowers \textheight, by which the TikZ picture scales itself, since beamer counts a frame's title in it.
func (s Shown) beamer(site render.Site) string {
	return lines(
		"% "+site.Absolute(s.View.URL(view.TikZ)),
		"% Download that file, and load tikz.",
		`\begin{frame}{`+latexText.Replace(s.Report.Title())+`}`,
		`  \begin{center}`,
		`    \setlength{\textheight}{0.85\textheight} % less leaves room for text`,
		`    \input{`+render.FileName(s.View, view.TikZ)+`}`,
		`  \end{center}`,
		`\end{frame}`,
	)
}

// bibtex gives no year: a view is the same at any date, and the paper bears none.
func (s Shown) bibtex(site render.Site) string {
	return lines(
		"% Load url or hyperref.",
		"@misc{idemlab-"+s.stem()+",",
		"  author       = {{Idemlab}},",
		"  title        = {{"+latexText.Replace(s.Report.Title())+"}},",
		`  howpublished = {\url{`+site.Absolute(s.View.Link())+"}},",
		"}",
		"@misc{isham-monroe,",
		"  author       = {"+paper.Authors+"},",
		"  title        = {"+strings.Replace(paper.Title, "Z/mZ", `{$\mathbf{Z}/m\mathbf{Z}$}`, 1)+"},",
		"  howpublished = {Los Alamos National Laboratory, "+paper.Report+"},",
		"}",
	)
}

// typst uses a local SVG: Typst fetches no image, and takes no PDF into an accessible document.
func (s Shown) typst(site render.Site) string {
	return lines(
		"// Download "+site.Absolute(s.View.URL(view.SVG)),
		"#figure(",
		fmt.Sprintf("  image(%s, width: %d%%, alt: %s),", quoted(s.stem()+".svg"), s.percentWide(), quoted(s.Drawing.Alt())),
		"  caption: "+quoted(s.Report.Title())+",",
		") <"+s.stem()+">",
	)
}

// quarto uses the PNG, which each of Quarto's formats takes with no converter.
func (s Shown) quarto(site render.Site) string {
	return fmt.Sprintf(`![%s](%s){#fig-%s fig-alt=%s width=%d%%}`, pandocText.Replace(markdownText.Replace(s.Report.Title())),
		site.Absolute(s.View.URL(view.PNG)), s.stem(), quoted(plainSigns.Replace(s.Drawing.Alt())), s.percentWide())
}

// pretext names no extension, so that PreTeXt takes the SVG for the web and the PDF for print.
func (s Shown) pretext(site render.Site) string {
	inComment := func(format view.Format) string {
		return strings.ReplaceAll(site.Absolute(s.View.URL(format)), "--", "-%2D")
	}
	return lines(
		"<!-- Download into the directory of external files:",
		"     "+inComment(view.SVG),
		"     "+inComment(view.PDF)+" -->",
		`<figure xml:id="fig-`+s.stem()+`">`,
		"  <caption>"+strings.ReplaceAll(html.EscapeString(s.Report.Title()), "ℤ", `<m>\mathbb{Z}</m>`)+"</caption>",
		fmt.Sprintf(`  <image source="%s" width="%d%%">`, s.stem(), s.percentWide()),
		"    <shortdescription>"+html.EscapeString(s.Drawing.Alt())+"</shortdescription>",
		"    <description><p>"+html.EscapeString(s.Drawing.LongDescription())+"</p></description>",
		"  </image>",
		"</figure>",
	)
}

// jupyter stores a PNG in the notebook, since an untrusted one hides SVG output.
func (s Shown) jupyter(site render.Site, width int) string {
	return lines(
		"from IPython.display import Image",
		fmt.Sprintf(`Image(url=%s, format="png", embed=True, width=%d,`, quoted(site.Absolute(s.View.URL(view.PNG))), width),
		`      metadata={"alt": `+quoted(s.Drawing.Alt())+"})",
	)
}

// These escape the few characters that a report's title can hold.
var (
	markdownText = strings.NewReplacer("*", `\*`, "^", `\^`, "#", `\#`)
	latexText    = strings.NewReplacer("ℤ", `\textbf{Z}`, "…", `\dots{}`, "−", `\textminus{}`, "≡", `$\equiv$`,
		"^", `\textasciicircum{}`, "#", `\#`)
	// pandocText replaces what pandoc would pass on to a TeX that lacks it.
	pandocText = strings.NewReplacer("ℤ", `$\mathbb{Z}$`, "−", "-", "≡", `$\equiv$`)
	// plainSigns is for an alt text that reaches TeX, where it can hold no formula.
	plainSigns = strings.NewReplacer("ℤ", "Z", "≡", "=")
	stringText = strings.NewReplacer(`\`, `\\`, `"`, `\"`)
)

// quoted writes a string for Typst, Python or an attribute of pandoc's.
func quoted(text string) string { return `"` + stringText.Replace(text) + `"` }
