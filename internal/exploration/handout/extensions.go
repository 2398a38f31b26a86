package handout

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
)

// What Obsidian, GitHub, pandoc and Quarto add to Markdown.
var (
	calloutHead   = regexp.MustCompile(`^\[!([\pL-]{1,40})(?:\|[^\]]*)?\][+-]?`)
	wikiLink      = regexp.MustCompile(`^\[\[(?:#(\^[\w-]+)|#?(\pL[^\[\]|^$,]{2,}?))(?:\\?\|([^\[\]$]+))?\]\]`)
	blockID       = regexp.MustCompile(`^(\^(?:[\da-f]{6}|[a-z][a-z\d-]{2,})) *$`)
	htmlBreak     = regexp.MustCompile(`^<br ?/?>`)
	footnoteLabel = regexp.MustCompile(`^\[\^([^\[\]]+)\]`)
	quartoRef     = regexp.MustCompile(`^(\[)?@((?i:thm|lem|cor|prp|cnj|def|exm|exr|sol|rem|sec|eq|tbl|fig)[-:][\w:-]*\w)`)
	divisionLine  = regexp.MustCompile(`^:{3,} *(?:\{([^{}]*(?:"[^"]*"[^{}"]*)*)\}|([\w-]+))? *(.*?)[ :]*$`)
	attributeList = regexp.MustCompile(`^\{ *((?:(?:[#.][A-Za-z][\w:.-]*|-) *)+)\} *$`)
	attribute     = regexp.MustCompile(`([\w-]+)=(?:"([^"]*)"|'([^']*)'|(\S*))|\S+`)
)

// division names the edges of what stands between lines of colons.
const division = ":::"

func (c *cursor) extension() ast.Node {
	switch c.text[0] {
	case '<':
		if c.match(htmlBreak) != nil {
			return &mark{role: lineBreak}
		}
	case '^':
		if found := c.match(blockID); found != nil && unicode.IsSpace(c.previous()) {
			return &mark{role: label, name: found[1]}
		}
		c.taken = 0
		if c.match(inlineFootnote) != nil {
			c.taken = len("^[")
			return c.openGroup(&mark{role: footnoteText}, ']')
		}
	case ':':
		if len(c.before) == 0 && isParagraph(c.parent) {
			return c.divisionEdge()
		}
	case '[':
		if n := c.bracketed(); n != nil {
			return n
		}
		fallthrough
	case '@':
		found := c.match(quartoRef)
		if found != nil && (found[1] == "" && !inWord(c.previous()) || found[1] != "" && c.take("]")) {
			return &mark{role: reference, name: strings.ToLower(found[2][:1]) + found[2][1:], option: "cref"}
		}
	}
	if last := len(c.groups) - 1; c.text[0] == '[' && last >= 0 && c.groups[last].closer == ']' {
		c.groups = append(c.groups, group{closer: ']'}) // so that its partner does not end the argument
	}
	return nil
}

// inlineFootnote matches words, where x^[2] would be a power.
var inlineFootnote = regexp.MustCompile(`^\^\[[^\]]*(?:\pL{3}|$)`)

func (c *cursor) bracketed() ast.Node {
	quote := c.parent.Parent()
	if quote.Kind() == ast.KindBlockquote && quote.FirstChild() == c.parent && !c.parent.HasChildren() {
		if found := c.match(calloutHead); found != nil {
			return &mark{role: callout, name: strings.ToLower(found[1])}
		}
	}
	if found := c.match(footnoteLabel); found != nil {
		return &mark{role: footnoteMark, name: found[1]}
	}
	if inWord(c.previous()) || c.previous() == '!' {
		return nil
	}
	switch found := c.match(wikiLink); {
	case found == nil:
		return nil
	case found[1] != "" && found[3] == "":
		return &mark{role: reference, name: found[1], option: "cref"}
	default: // the other note is not here, so its link is only words
		return literal(cmp.Or(found[3], strings.ReplaceAll(found[2], "#", ", ")))
	}
}

// divisionEdge reads a line such as ::: {#thm-crt name="Sunzi"}, ::: proof or the ::: that ends one.
func (c *cursor) divisionEdge() ast.Node {
	found := c.match(divisionLine)
	if found == nil {
		return nil
	}
	if found[1]+found[2]+found[3] == "" {
		return &mark{role: ends, name: division}
	}
	a := readAttributes(found[1] + found[2])
	m := &mark{role: begins, name: division, label: a.id, option: cmp.Or(a.title, strings.Trim(found[3], "[]"))}
	prefix, _, _ := strings.Cut(a.id, "-")
	for _, class := range append(a.classes, prefix) {
		class = strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(class), "callout-"), "prf:")
		if _, known := c.kindOf(class); known {
			m.name = division + class
		}
	}
	return m
}

type attributes struct {
	id, title string
	classes   []string
}

func readAttributes(list string) (a attributes) {
	for _, found := range attribute.FindAllStringSubmatch(list, -1) {
		switch {
		case found[1] == "name" || found[1] == "title":
			a.title = found[2] + found[3] + found[4]
		case found[0][0] == '#':
			a.id = found[0][1:]
		case found[1] == "":
			a.classes = append(a.classes, strings.TrimPrefix(found[0], "."))
		}
	}
	return a
}

// headingAttributes reads the {#sec-crt} that ends a heading.
func (c *cursor) headingAttributes() ast.Node {
	if c.parent.Kind() != ast.KindHeading || c.previous() != ' ' {
		return nil
	}
	found := c.match(attributeList)
	if found == nil {
		return nil
	}
	if id := readAttributes(found[1]).id; id != "" {
		return &mark{role: label, name: id}
	}
	return literal("")
}
