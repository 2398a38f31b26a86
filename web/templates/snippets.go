package templates

import (
	"fmt"
	"html"
	"strings"

	"idemlab/internal/algebra"
	"idemlab/internal/render"
	"idemlab/internal/view"
)

// embedFooter is the height in pixels of the line under an embedded figure. embed.css has it too.
const embedFooter = 32

// Frame is an iframe that shows a figure.
type Frame struct {
	HTML          string
	Width, Height int
}

// Frame returns an iframe of the figure's own shape, within the given size in pixels.
func (s Shown) Frame(site render.Site, maxWidth, maxHeight int) Frame {
	w, h := s.Drawing.Pixels()
	shrink := min(1, float64(maxWidth)/float64(w), float64(max(maxHeight-embedFooter, 1))/float64(h))
	f := Frame{Width: max(1, int(shrink*float64(w))), Height: min(maxHeight, int(shrink*float64(h))+embedFooter)}
	f.HTML = fmt.Sprintf(`<iframe src="%s" title="%s" width="%d" height="%d" style="border:0;max-width:100%%" loading="lazy"></iframe>`,
		html.EscapeString(site.Absolute("/embed"+s.View.Link())), html.EscapeString(s.Report.Title()), f.Width, f.Height)
	return f
}

// The size within which an iframe stays, unless a consumer of oEmbed asks for less.
const (
	FrameWidth  = 760
	FrameHeight = 800
)

type snippet struct{ name, code string }

var markdownText = strings.NewReplacer("*", `\*`, "^", `\^`, "#", `\#`)

// snippets returns ways to put the figure into a document, and to compute its values.
func (s Shown) snippets(site render.Site) []snippet {
	link, svg, title := site.Absolute(s.View.Link()), site.Absolute(s.View.URL(view.SVG)), s.Report.Title()
	frame := s.Frame(site, FrameWidth, FrameHeight)
	latexWidth := `\linewidth`
	if s.Drawing.Width < 345 { // an article's text width, in points
		latexWidth = fmt.Sprintf("%.0fpt", s.Drawing.Width)
	}
	return []snippet{
		{"Markdown", fmt.Sprintf("[![%s](%s)](%s)", markdownText.Replace(title), svg, link)},
		{"HTML", fmt.Sprintf(`<a href="%s"><img src="%s" alt="%s" width="%d" style="max-width:100%%"></a>`,
			html.EscapeString(link), html.EscapeString(svg), html.EscapeString(title+". "+s.Drawing.Description), frame.Width)},
		{"iframe", frame.HTML},
		{"LaTeX", strings.Join([]string{
			"% " + link,
			`% Download the PDF, and load graphicx. Or download the TikZ, load tikz, and`,
			`% \input{` + render.FileName(s.View, view.TikZ) + `} in place of \includegraphics.`,
			`\begin{figure}[htbp]`,
			`  \centering`,
			`  \includegraphics[width=` + latexWidth + `,height=0.8\textheight,keepaspectratio]{` + render.FileName(s.View, view.PDF) + `}`,
			`  \caption{` + latexText.Replace(title) + `}`,
			`\end{figure}`,
		}, "\n")},
		{"Jupyter", fmt.Sprintf("from IPython.display import SVG\nSVG(url=%q)", svg)},
		{"PARI/GP", algebra.GP(s.Report)},
		{"Sage", algebra.Sage(s.Report)},
	}
}

// latexText escapes the few characters that a report's title can hold.
var latexText = strings.NewReplacer("ℤ", `\textbf{Z}`, "…", `\dots{}`, "^", `\textasciicircum{}`, "#", `\#`)
