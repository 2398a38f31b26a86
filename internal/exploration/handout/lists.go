package handout

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
)

// A texList is one of LaTeX's lists. Its labels depend on the lists around it, so it becomes
// one of Markdown's only when the notes are numbered.
type texList struct {
	ast.BaseBlock
	name, option string
}

var kindTeXList = ast.NewNodeKind("TeXList")

func (*texList) Kind() ast.NodeKind { return kindTeXList }

func (l *texList) Dump(source []byte, level int) { ast.DumpHelper(l, source, level, nil, nil) }

func (l *texList) ordered() bool { return strings.Contains(l.name, "enum") }

// list returns whatever stands before the first item, and then the list.
func (r *reading) list(begin *mark, body []ast.Node) (blocks []ast.Node) {
	l := &texList{name: begin.name, option: begin.option}
	for _, n := range body {
		if m := asMark(n, item); m != nil {
			// A term has the item's own label, if it has one, and the description after it has its text.
			term := holding(east.NewDefinitionTerm(), children(m)...)
			if m.closer != "" {
				term.AppendChild(term, literal(""))
			}
			replace(m)
			holding(l, term, east.NewDefinitionDescription())
		} else if l.HasChildren() {
			holding(l.LastChild(), n)
		} else {
			blocks = append(blocks, n)
		}
	}
	if !l.HasChildren() {
		return nil
	}
	return append(blocks, l)
}

var (
	labelOption = regexp.MustCompile(`label *= *\{?([^,]{0,40}?)\\(arabic|alph|Alph|roman|Roman)\*([^,]{0,20})`)
	shortOption = regexp.MustCompile(`^((?:\{[^{}]{0,20}\}|[^={}]){0,12}?)\b([1aAiI])\b([^=]{0,12})$`)
	startOption = regexp.MustCompile(`start *= *(\d{1,4})`)
	notOfALabel = regexp.MustCompile(`\\[a-z]+ ?|[{}]`)
)

// A labelling is a way to number items, such as (a).
type labelling struct{ before, digits, after string }

var defaultLabellings = []labelling{{"", "1", "."}, {"(", "a", ")"}, {"", "i", "."}, {"", "A", "."}}

// labelling reads the options of the packages enumitem and enumerate.
func (l *texList) labelling(depth int) labelling {
	found := labelOption.FindStringSubmatch(l.option)
	if found == nil {
		found = shortOption.FindStringSubmatch(l.option)
	}
	if found == nil {
		return defaultLabellings[depth%len(defaultLabellings)]
	}
	digits := map[string]string{"arabic": "1", "alph": "a", "Alph": "A", "roman": "i", "Roman": "I"}[found[2]]
	return labelling{notOfALabel.ReplaceAllString(found[1], ""), cmp.Or(digits, found[2]), notOfALabel.ReplaceAllString(found[3], "")}
}

func (l labelling) of(n int) string {
	digits := strconv.Itoa(n)
	switch kind := strings.ToLower(l.digits); {
	case kind == "a" && 1 <= n && n <= 26:
		digits = string(rune('a' + n - 1))
	case kind == "i" && 1 <= n && n < 40:
		digits = strings.Repeat("x", n/10) + []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}[n%10]
	}
	if l.digits == "A" || l.digits == "I" {
		digits = strings.ToUpper(digits)
	}
	return l.before + digits + l.after
}

// numberList labels the items of a list, and replaces it. One with plain bullets or numbers becomes
// a list of Markdown's, and any other a list of definitions, whose terms are its labels.
func (r *reading) numberList(l *texList, current *target) {
	depth := 0
	for n := l.Parent(); n != nil; n = n.Parent() {
		if outer, ok := n.(*texList); ok && outer.ordered() {
			depth++
		}
	}
	labels, start := l.labelling(depth), 1
	if found := startOption.FindStringSubmatch(l.option); found != nil {
		start, _ = strconv.Atoi(found[1])
	} else if strings.Contains(l.option, "resume") {
		start = r.lastItem + 1
	}
	parts := children(l)
	isPlain := !l.ordered() || labels == defaultLabellings[0]
	isPlain = isPlain && !slices.ContainsFunc(parts, func(n ast.Node) bool { return n.Kind() == east.KindDefinitionTerm && n.HasChildren() })

	number := start - 1
	for pair := range slices.Chunk(parts, 2) {
		term, within := pair[0], current
		switch {
		case term.HasChildren() && l.name == "description":
			holding(term, bold(children(term)...))
		case term.HasChildren():
		case l.ordered():
			number++
			holding(term, literal(labels.of(number)))
			within = &target{name: "Item", number: strings.TrimSuffix(labels.of(number), ".")}
		default:
			holding(term, literal("•"))
		}
		r.number(term, within)
		r.number(pair[1], within)
	}
	if l.ordered() && depth == 0 {
		r.lastItem = number
	}
	if isPlain {
		replace(l, plainList(l, start))
	} else {
		replace(l, holding(east.NewDefinitionList(0, nil), parts...))
	}
}

func plainList(l *texList, start int) ast.Node {
	plain := ast.NewList('-')
	if l.ordered() {
		plain.Marker, plain.Start = '.', start
	}
	plain.IsTight = false
	for pair := range slices.Chunk(children(l), 2) {
		holding(plain, holding(ast.NewListItem(0), children(pair[1])...))
	}
	return plain
}
