package handout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"idemlab/internal/limits"
)

// The commands that only place, size or colour things. A handout has its own layout, and they have no words to lose.
var (
	layoutCommands = strings.Fields(`noindent indent centering raggedright maketitle tableofcontents newpage clearpage pagebreak nopagebreak
		smallskip medskip bigskip vfill hfill qedhere protect relax leavevmode xspace normalfont rm sf sc upshape scshape
		tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge hline toprule midrule bottomrule`)
	layoutArguments = map[string]int{
		"vspace": 1, "hspace": 1, "index": 1, "color": 1, "cline": 1, "pagestyle": 1, "thispagestyle": 1,
		"documentclass": 1, "usepackage": 1, "setlength": 2, "addcontentsline": 3,
	}
)

// sectionLevels fit those of Markdown, whose # is a section.
var sectionLevels = map[string]int{"title": -2, "part": -1, "chapter": 0, "section": 1, "subsection": 2, "subsubsection": 3}

var (
	commandName = regexp.MustCompile(`^\\([A-Za-z]+)`)
	option      = regexp.MustCompile(`^ ?\[([^\]]*)\]`)
	breakOption = regexp.MustCompile(`^\*?(?:\[-?[\d.]+ ?[a-z]{2}\])?`)
	fontSwitch  = regexp.MustCompile(`^\{ ?\\([A-Za-z]+) ?`)
	bookdownRef = regexp.MustCompile(`^\\@ref\((?:(?:thm|lem|cor|prp|cnj|def|exm|exr):)?([\w:-]+)\)`)
	blank       = regexp.MustCompile(`^\{\\hspace\*?\{[^{}]*\}\}`)
)

// command reads what begins with a backslash. It returns nil for one of Markdown's escapes.
func (c *cursor) command() ast.Node {
	if letter := c.accent(); letter != "" {
		return literal(letter)
	}
	found := c.match(commandName)
	if found == nil {
		return c.controlSymbol()
	}
	name, afterName := found[1], c.taken
	for _, read := range []func(*cursor, string) ast.Node{(*cursor).styleCommand, (*cursor).structureCommand, (*cursor).wordCommand, (*cursor).macro} {
		if n := read(c, name); n != nil {
			return n
		}
		c.taken = afterName
	}
	return &mark{}
}

func (c *cursor) controlSymbol() ast.Node {
	if found := c.match(bookdownRef); found != nil {
		return &mark{role: reference, name: found[1], option: "ref"}
	}
	switch {
	case !c.latex:
	case c.take(`\\`):
		c.match(breakOption)
		return &mark{role: lineBreak}
	case c.take(`\ `), c.take(`\,`), c.take(`\;`):
		return literal(" ")
	case c.onlyLaTeX() && (c.take(`\-`) || c.take(`\/`) || c.take(`\@`) || c.take(`\!`)):
		return literal("")
	case c.onlyLaTeX() && (c.take(`\[`) || c.take(`\]`) || c.take(`\(`) || c.take(`\)`)):
		return &mark{} // of a formula that could not be read
	}
	return nil
}

// styled returns the node for a command or a switch of fonts. It is nil for one whose words are set plainly.
func styled(name string) (node ast.Node, known bool) {
	switch name {
	case "emph", "textit", "textsl", "underline", "uline", "em", "it", "itshape", "sl":
		return ast.NewEmphasis(1), true
	case "textbf", "paragraph", "subparagraph", "bf", "bfseries":
		return ast.NewEmphasis(2), true
	case "sout":
		return east.NewStrikethrough(), true
	case "text", "textrm", "textsf", "textsc", "textup", "textnormal", "mbox", "centerline":
		return nil, true
	}
	return nil, false
}

// brace reads the start of a group such as {\bf this}. Other braces are text.
func (c *cursor) brace() ast.Node {
	if n := c.headingAttributes(); n != nil {
		return n
	}
	if c.onlyLaTeX() && c.take("{}") {
		return literal("")
	}
	if c.take("{") {
		if letter := c.accent(); letter != "" && c.take("}") {
			return literal(letter)
		}
	}
	c.taken = 0
	if found := c.match(fontSwitch); found != nil {
		node, known := styled(found[1])
		if found[1] == "color" {
			_, known = c.argument()
		}
		if known && !hasPrefix(c.rest(), "{") || slices.Contains(layoutCommands, found[1]) {
			return c.openGroup(node, '}')
		}
	}
	c.groups = append(c.groups, group{closer: '}'})
	return nil
}

func (c *cursor) styleCommand(name string) ast.Node {
	if name == "underline" && c.match(blank) != nil {
		return c.formula(string(c.text[:c.taken]), span{})
	}
	if node, known := styled(name); known && (c.takeOpener("{") || c.take("*{")) {
		return c.openGroup(node, '}')
	}
	switch name {
	case "footnote", "thanks":
		if c.takeOpener("{") {
			return c.openGroup(&mark{role: footnoteText}, '}')
		}
	case "textcolor":
		if _, ok := c.argument(); ok && c.take("{") {
			return c.openGroup(nil, '}')
		}
	case "ensuremath":
		if _, ok := c.argument(); ok {
			return c.formula(lineEnd.ReplaceAllString(string(c.text[:c.taken]), " "), span{})
		}
	case "texttt":
		if words, ok := c.argument(); ok && words != "" {
			return c.code(texWords(lineEnd.ReplaceAllString(words, " ")))
		}
	case "verb":
		if rest := c.rest(); len(rest) > 2 && rest[0] > ' ' && rest[0] <= '~' {
			if words, _, ok := strings.Cut(string(rest[1:min(len(rest), 300)]), string(rest[:1])); ok && words != "" && !strings.Contains(words, "\n") {
				c.taken += len(words) + 2
				return c.code(words)
			}
		}
	case "url", "href":
		address, ok := c.argument()
		link := ast.NewLink()
		link.Destination = []byte(strings.ReplaceAll(address, `\`, ""))
		if ok && name == "url" {
			return link
		} else if ok && c.take("{") {
			return c.openGroup(link, '}')
		}
	}
	return nil
}

func (c *cursor) structureCommand(name string) ast.Node {
	if _, ok := sectionLevels[name]; ok {
		m := &mark{role: section, name: name}
		if c.take("*") || name == "title" || name == "part" {
			m.option = "*"
		}
		if c.match(option); c.takeOpener("{") {
			return c.openGroup(m, '}')
		}
		return nil
	}
	switch name {
	case "begin", "end":
		return c.environmentEdge(name == "begin")
	case "item":
		if c.takeOpener("[") {
			return c.openGroup(&mark{role: item}, ']')
		}
		return &mark{role: item}
	case "qed":
		return &proofEnd{}
	case "par":
		return &mark{role: newParagraph}
	case "author", "date", "caption":
		if c.takeOpener("{") {
			return c.openGroup(&mark{role: newParagraph, name: name}, '}')
		}
	case "newline", "linebreak", "tabularnewline":
		return &mark{role: lineBreak}
	case "label":
		// One in a figure, say, must not take the number of the section.
		if key, ok := c.argument(); ok && (c.environment() == "" || c.knows(c.environment())) {
			return &mark{role: label, name: key}
		}
	case "ref", "eqref", "cref", "Cref", "autoref":
		if key, ok := c.argument(); ok {
			return &mark{role: reference, name: key, option: name}
		}
	case "setcounter":
		counter, _ := c.argument()
		if value, ok := c.argument(); ok {
			return &mark{role: setCounter, name: counter, option: value}
		}
	case "newenvironment", "renewenvironment":
		// It is taken whole, or a \begin within it would begin something.
		c.argument()
		c.match(option)
		c.match(option)
		c.argument()
		c.take("\n")
		c.argument()
		return &mark{}
	case "newtheorem", "theoremstyle":
		return c.declaration(name)
	}
	return nil
}

// wordCommand reads a command that stands for a few characters, or for none.
func (c *cursor) wordCommand(name string) ast.Node {
	if words, ok := textSymbols[name]; ok {
		if c.take(`\ `) {
			words += " "
		}
		c.take("{}")
		return literal(words)
	}
	if slices.Contains(layoutCommands, name) {
		c.take("{}")
		return literal("")
	}
	count, ok := layoutArguments[name]
	if !ok {
		return nil
	}
	c.take("*")
	c.match(option)
	for range count {
		if _, ok := c.argument(); !ok {
			return nil
		}
	}
	if name == "hspace" {
		return literal(" ")
	}
	return literal("")
}

// environment returns the innermost that is open, other than one that only places its body.
func (r *reading) environment() string {
	if len(r.environments) == 0 {
		return ""
	}
	return r.environments[len(r.environments)-1]
}

// track notes that an environment begins, or that it ends along with any left open within it.
func (r *reading) track(name string, begin bool) {
	if begin && environments[name] != transparent && len(r.environments) < limits.StrayMarks {
		r.environments = append(r.environments, name)
	}
	for i := len(r.environments) - 1; i >= 0 && !begin; i-- {
		if r.environments[i] == name {
			r.environments = r.environments[:i]
			return
		}
	}
}

func (r *reading) knows(environment string) bool {
	_, isStatement := r.kindOf(environment)
	return isStatement || environments[environment] != 0
}

// environmentEdge reads the rest of a \begin or an \end.
func (c *cursor) environmentEdge(begin bool) ast.Node {
	name, ok := c.argument()
	if !ok || name == "" {
		return nil
	}
	shape := environments[name]
	c.track(name, begin)
	if !c.knows(name) {
		return &mark{}
	} else if !begin {
		return &mark{role: ends, name: name}
	}
	m := &mark{role: begins, name: name}
	if shape == 0 && c.takeOpener("[") {
		return c.openGroup(m, ']')
	}
	if shape == list || shape == tabular || name == "table" || name == "minipage" {
		if found := c.match(option); found != nil {
			m.option = found[1]
		}
	}
	if shape == tabular || name == "minipage" || name == "multicols" {
		m.option, _ = c.argument()
	}
	return m
}
