package handout

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"

	"idemlab/internal/text/words"
)

// counterAttribute names the counter that numbers a heading or a caption. The page leaves out an attribute that HTML lacks.
const counterAttribute = "counter"

// counters work as LaTeX's do: one that goes within another is written after it, and starts again when that one moves.
type counters map[string]*counter

type counter struct {
	within string
	under  string // the prefix with which it last moved
	value  int
	used   bool
}

func newCounters() counters {
	return counters{"section": {within: "chapter"}, "subsection": {within: "section"}, "subsubsection": {within: "subsection"}}
}

func (cs counters) named(name string) *counter {
	if cs[name] == nil {
		cs[name] = &counter{}
	}
	return cs[name]
}

// current returns a counter, and what is written before its value. It goes up only so many levels, since they may form a ring.
func (cs counters) current(name string, levels int) (c *counter, prefix string) {
	c = cs.named(name)
	if c.within != "" && levels > 0 {
		if outer, before := cs.current(c.within, levels-1); outer.used || before != "" {
			prefix = before + strconv.Itoa(outer.value) + "."
		}
	}
	if c.under != prefix {
		c.under, c.value = prefix, 0
	}
	return c, prefix
}

const counterLevels = 5

func (cs counters) step(name string) string {
	c, prefix := cs.current(name, counterLevels)
	c.value, c.used = c.value+1, true
	return prefix + strconv.Itoa(c.value)
}

// atoi reads a number that a pattern has matched.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// A target is what a label names.
type target struct {
	name, number string   // one with no number is called by its name
	node         ast.Node // where a link leads, if anywhere
}

// number gives their numbers to all below parent, and notes the labels. Until something is numbered, a label names current.
func (r *reading) number(parent ast.Node, current *target) *target {
	for _, n := range children(parent) {
		switch n := n.(type) {
		case *statement:
			r.numberStatement(n)
			within := n.target
			if n.label != "" {
				r.define(n.label, within, n.Pos())
			}
			if n.style == proof {
				within = cmp.Or(current, within)
			}
			r.number(n, within)
		case *texList:
			r.numberList(n, current)
		case *mark:
			r.numberMark(n, current)
		default:
			current = r.number(n, cmp.Or(r.numberBlock(n), current))
		}
	}
	return current
}

// numberBlock returns the target that a heading or a caption is, or else nil.
func (r *reading) numberBlock(n ast.Node) *target {
	value, _ := n.AttributeString(counterAttribute)
	switch name, _ := value.(string); {
	case name == "table":
		t := &target{name: "Table", number: r.counters.step(name), node: n}
		prepend(n, bold(literal("Table "+t.number+".")), literal(" "))
		return t
	case name != "":
		t := &target{name: capitalized(strings.ReplaceAll(name, "sub", "")), number: r.counters.step(name), node: n}
		prepend(n, literal(t.number+"\u2002"))
		return t
	case n.Kind() == ast.KindHeading && n.HasChildren():
		return &target{name: "“" + words.Shorten(strings.TrimSpace(r.plain(n)), 60) + "”", node: n}
	}
	return nil
}

func (r *reading) numberMark(m *mark, current *target) {
	switch m.role {
	case label:
		// Obsidian's label for a block is a paragraph after it.
		if s, ok := m.Parent().PreviousSibling().(*statement); ok && strings.HasPrefix(m.name, "^") && m.PreviousSibling() == nil {
			current = s.target
		}
		if current != nil {
			r.define(m.name, current, m.Pos())
		}
		replace(m)
	case setCounter:
		value, err := strconv.ParseInt(m.option, 10, 16)
		if err != nil || m.name == "equation" || m.name == "footnote" || strings.HasPrefix(m.name, "enum") {
			return
		}
		c, _ := r.counters.current(m.name, counterLevels)
		c.value, c.used = int(value), true
		replace(m)
	default:
		r.number(m, current)
	}
}

func (r *reading) define(name string, t *target, at int) {
	if r.targets[name] != nil {
		r.remark(at, fmt.Sprintf("The label “%s” is used again. References lead to the first.", words.Shorten(name, 40)))
		return
	}
	r.targets[name] = t
	if t.number != "" {
		r.scope.SetLabel(name, t.number)
	}
	if t.node != nil && t.anchor() == "" {
		t.node.SetAttributeString("id", fmt.Appendf(nil, "label-%d", len(r.targets)))
	}
}

// anchor returns the address of a target within the page, or "".
func (t *target) anchor() string {
	if t == nil || t.node == nil {
		return ""
	}
	if id, ok := t.node.AttributeString("id"); ok {
		return fmt.Sprintf("#%s", id)
	}
	return ""
}

// resolveReferences replaces each reference by its words, if all its labels are known.
func (r *reading) resolveReferences() {
	const mostLabels = 6
	for _, m := range descendants[*mark](r.root) {
		if m.role != reference {
			continue
		}
		names := []string{m.name}
		if strings.EqualFold(m.option, "cref") {
			names = strings.SplitN(m.name, ",", mostLabels)
		}
		var nodes []ast.Node
		for i, name := range names {
			n := r.referenceTo(strings.TrimSpace(name), m)
			if n == nil {
				nodes = nil
				break
			}
			if i > 0 && i == len(names)-1 {
				nodes = append(nodes, literal(" and "))
			} else if i > 0 {
				nodes = append(nodes, literal(", "))
			}
			nodes = append(nodes, n...)
		}
		if nodes != nil {
			replace(m, nodes...)
		}
	}
}

func (r *reading) referenceTo(name string, m *mark) []ast.Node {
	t := r.targets[name]
	if t == nil {
		return r.equationReference(name, m)
	}
	says := t.number
	switch {
	case t.number == "":
		says = t.name
	case m.option == "eqref":
		says = "(" + says + ")"
	case m.option != "ref":
		says = t.name + "\u00a0" + says
	}
	if t.anchor() == "" {
		return []ast.Node{literal(says)}
	}
	link := holding(ast.NewLink(), literal(says))
	link.Destination = []byte(t.anchor())
	return []ast.Node{link}
}

func (r *reading) equationReference(name string, m *mark) (nodes []ast.Node) {
	tag, ok := r.scope.Label(name)
	if !ok {
		return nil
	}
	source := `\ref{` + name + "}"
	if m.option != "ref" {
		source, tag = `\eqref{`+name+"}", "("+tag+")"
	}
	if m.option != "ref" && m.option != "eqref" {
		nodes = append(nodes, literal("Equation\u00a0"))
	}
	if !strings.ContainsAny(tag, `\${`) {
		return append(nodes, literal(tag))
	}
	f := r.formula(source, span{})
	f.SetPos(m.Pos())
	return append(nodes, f)
}
