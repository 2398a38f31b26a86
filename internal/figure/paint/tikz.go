package paint

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"idemlab/internal/figure"
)

const (
	libraries = "arrows.meta,shapes.geometric"
	// longestPicture is half of TeX's largest dimension, since TikZ adds lengths to each other.
	longestPicture = 8000
	// longestName is the most digits of a value that names its node.
	longestName = 12
	// longestScan keeps an argument of \scantokens well within TeX's buffer of 200,000 characters.
	longestScan = 100_000
)

// ordinaryPunctuation undoes babel's active characters, such as > in Spanish, - in Czech and = in
// Turkish, and uses none of them itself. In a macro's argument they are active already, so that
// \usetikzlibrary{babel} comes too late, and the picture has to be read again by \scantokens.
const ordinaryPunctuation = `\expandafter\let\expandafter\do\csname @makeother\endcsname \catcode94 7\relax` + "\n" +
	`\do\!\do\"\do\'\do\*\do\+\do\,\do\-\do\.\do\/\do\:\do\;\do\<\do\=\do\>\do\?\do\|\catcode96 12\relax`

// TikZ writes the drawing as a fragment for a LaTeX document that loads tikz.
// It is a paragraph by itself, since it may take the whole width of the line.
//
// The fragment holds no #, so it can be pasted into a macro's argument or a
// beamer frame, in any of babel's languages.
func TikZ(d *figure.Drawing, theme figure.Theme, link string) []byte {
	p := &picture{Drawing: d, shrink: min(1, longestPicture/max(d.Width, d.Height))}
	p.names = nodeNames(d.Nodes, func(n figure.Node) string {
		if n.Value == "" || len(n.Value) > longestName {
			return ""
		}
		if n.IsBox() {
			return "box" + n.Value
		}
		return "n" + n.Value
	})
	// The body comes first, for it decides which colours, styles and symbols are defined.
	body := p.body()

	var s source
	s.line("% ", comment(d.Title))
	s.line("% ", comment(link))
	s.line(`% Needs \usepackage{tikz}. Paste this where the figure belongs, or \input it.`)
	s.line(`% It loads its libraries unless the preamble has \usetikzlibrary{`, libraries, `}.`)
	s.line(`\par\begingroup % The picture is read with ordinary punctuation, whatever babel has made of it.`)
	s.line(ordinaryPunctuation)
	s.line(`\scantokens{\noindent\begin{tikzpicture}[x=1bp, y=-1bp]`)
	// Not \usetikzlibrary: within one figure environment, that marks a library as
	// loaded for the whole document, and the next figure finds it gone.
	s.line(`  \usepgflibrary{`, libraries, `}`)
	s.line(`  % The scale of the whole: 1, or less where the page is too small.`)
	s.line(`  \pgfmathsetmacro{\figscale}{min(1, (\linewidth-0.5pt)/`, p.length(d.Width), `, 0.85*\textheight/`, p.length(d.Height), `)}`)
	slices.Sort(p.tones)
	for _, tone := range p.tones {
		s.line(`  \definecolor{`, colorName(tone), `}{HTML}{`, strings.ToUpper(theme.Color(tone).String()[1:]), `}`)
	}
	for _, symbol := range p.symbols {
		s.line("  ", symbol.definition())
	}
	s.line(`  \usefont{T1}{phv}{m}{n}\frenchspacing % Helvetica`)
	s.line(`  \tikzset{`)
	s.line(`    fitted/.style={transform canvas={scale=\figscale}, inner sep=0pt, outer sep=0pt},`)
	slices.SortStableFunc(p.styles, func(a, b style) int { return int(a.kind - b.kind) })
	for _, style := range p.styles {
		s.line("    ", style.name, "/.style={", style.options, "},")
	}
	s.line(`  }`)
	s.line(`  \pgfdeclarelayer{edges}\pgfsetlayers{edges,main}`)
	s.line(`  \useasboundingbox[scale=\figscale] (0,0) rectangle `, p.point(figure.Point{X: d.Width, Y: d.Height}), ";")
	start := 0
	for statement := range bytes.Lines(body) {
		if len(s.bytes)-start > longestScan {
			s.line(`}\scantokens{% in parts, since TeX reads each as one line`)
			start = len(s.bytes)
		}
		s.bytes = append(s.bytes, statement...)
	}
	s.line(`\end{tikzpicture}\par}\endgroup`)
	return s.bytes
}

// picture is a tikzpicture being written, with the definitions that it has used so far.
type picture struct {
	*figure.Drawing
	shrink  float64 // multiplies every length, to keep it within TeX's range
	names   []string
	tones   []figure.Tone
	styles  []style
	symbols []symbol
}

func (p *picture) length(x float64) string { return decimal(x*p.shrink, 2) + "bp" }

func (p *picture) point(at figure.Point) string {
	return "(" + decimal(at.X*p.shrink, 1) + "," + decimal(at.Y*p.shrink, 1) + ")"
}

// body writes the nodes before the edges, which name them, and puts the boxes and the edges on a layer beneath.
func (p *picture) body() []byte {
	var s source
	nodes := func(boxes bool) {
		for i, n := range p.Nodes {
			if n.IsBox() == boxes {
				s.line(`    \node[`, p.shapeStyle(n), ", ", p.nodeStyle(n), "] (", p.names[i], ") at ", p.point(n.At), " {", p.nodeText(n), "};")
			}
		}
	}
	s.line(`  \begin{scope}[fitted]`)
	nodes(false)
	for _, l := range p.Labels {
		anchor := [...]string{figure.Start: "base west", figure.Middle: "base", figure.End: "base east"}[l.Anchor]
		s.line(`    \node[`, p.labelStyle(l), ", anchor=", anchor, "] at ", p.point(l.At), " {", p.text(l), "};")
	}
	s.line(`  \end{scope}`)
	s.line(`  \begin{pgfonlayer}{edges}\begin{scope}[fitted]`)
	s.line(`    \fill[`, p.color(figure.Paper), "] (0,0) rectangle ", p.point(figure.Point{X: p.Width, Y: p.Height}), ";")
	p.patches(&s)
	nodes(true)
	for _, e := range p.Edges {
		tips := [...]string{figure.AtTo: ", ->", figure.AtFrom: ", <-", figure.AtTo | figure.AtFrom: ", <->"}[e.Heads]
		s.line(`    \draw[`, p.edgeStyle(e), tips, "] ", p.route(e), ";")
	}
	s.line(`  \end{scope}\end{pgfonlayer}`)
	return s.bytes
}

func (p *picture) nodeText(n figure.Node) string {
	labels := n.Text()
	lines := make([]string, len(labels))
	for i, l := range labels {
		if lines[i] = p.text(l); i > 0 {
			lines[i] = p.font(l.Size, l.At.Y-labels[i-1].At.Y) + " " + lines[i]
		}
	}
	return strings.Join(lines, `\\`)
}

// slack is how far an edge's end may move, in points, for the sake of a simpler way to write it.
const slack = 0.5

// route writes an edge's path. Its ends and their control points are relative to its nodes, and so follow them when they are moved.
func (p *picture) route(e figure.Edge) string {
	first, last := e.Path[0], e.Path[len(e.Path)-1]
	start, end := p.point(first), p.point(last)
	if e.From >= 0 {
		from, to := p.Nodes[e.From], p.Nodes[e.To]
		if e.Straight() && !e.Upright && near(border(from, to.At), first) && near(border(to, from.At), last) {
			return "(" + p.names[e.From] + ") -- (" + p.names[e.To] + ")"
		}
		start, end = p.anchor(e.From, first), p.anchor(e.To, last)
	}
	if e.Straight() {
		return start + " -- " + end
	}
	route := start
	for c := e.Path; len(c) >= 4; c = c[3:] {
		next := end
		if len(c) > 4 {
			next = p.point(c[3])
		}
		route += " .. controls +" + p.point(c[1].Sub(c[0])) + " and +" + p.point(c[2].Sub(c[3])) + " .. " + next
	}
	return route
}

// anchor names a point by a node: a side, an angle, or failing those an offset from its centre.
func (p *picture) anchor(node int, at figure.Point) string {
	n, name := p.Nodes[node], p.names[node]
	offset := at.Sub(n.At)
	if !near(border(n, at), at) {
		return "([shift={" + p.point(offset) + "}]" + name + ".center)"
	}
	degrees := math.Mod(360+math.Round(math.Atan2(-offset.Y, offset.X)*180/math.Pi), 360)
	if math.Mod(degrees, 90) == 0 {
		return "(" + name + "." + [...]string{"east", "north", "west", "south"}[int(degrees/90)] + ")"
	}
	return "(" + name + "." + decimal(degrees, 0) + ")"
}

// border returns where TikZ takes a node to end on the way to a point. It ignores the rounding of corners.
func border(n figure.Node, toward figure.Point) figure.Point {
	way := toward.Sub(n.At)
	radii := figure.Point{X: 2 * way.X / n.W, Y: 2 * way.Y / n.H}
	if n.Round {
		return n.At.Add(way.Mul(1 / radii.Len()))
	}
	return n.At.Add(way.Mul(1 / max(math.Abs(radii.X), math.Abs(radii.Y))))
}

func near(a, b figure.Point) bool { return a.Sub(b).Len() <= slack }
