package handout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
)

// A style is how a statement is set.
type style string

const (
	theorem    style = "theorem"
	definition style = "definition"
	proof      style = "proof"
	aside      style = "callout" // its title takes the place of its name
)

type statementKind struct {
	name    string
	style   style
	counter string // "" if it has no number
}

// statementKinds need no \newtheorem. Each is listed by its name, and then the short forms in common use.
var statementKinds = func() map[string]statementKind {
	kinds := map[string]statementKind{}
	add := func(s style, numbered bool, list string) {
		for entry := range strings.SplitSeq(list, ",") {
			names := strings.Fields(entry)
			kind := statementKind{name: capitalized(names[0]), style: s}
			if numbered {
				kind.counter = names[0]
			}
			for _, name := range names {
				kinds[name] = kind
			}
		}
	}
	add(theorem, true, "theorem thm theo, lemma lem, proposition prop prp, corollary cor coro, conjecture conj cnj, claim clm, fact, axiom axm")
	add(definition, true, `definition def defn dfn defi, example ex exm exa eg, exercise exr exer exe, problem prob, question,
		remark rem rmk, observation obs, assumption, hypothesis`)
	add(definition, false, "notation, convention, examples, remarks, exercises, solution sol soln, answer, hint")
	add(proof, false, "proof pf")
	add(aside, false, "note, tip, warning, important, caution, info, danger, abstract, summary")
	return kinds
}()

func capitalized(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(first)) + name[size:]
}

// kindOf looks up an environment's name. A star takes the number away.
func (r *reading) kindOf(name string) (statementKind, bool) {
	if kind, ok := r.kinds[name]; ok {
		return kind, true
	}
	name, starred := strings.CutSuffix(name, "*")
	kind, ok := r.kinds[name]
	if !ok {
		kind, ok = statementKinds[strings.ToLower(name)]
	}
	if starred {
		kind.counter = ""
	}
	return kind, ok
}

// declaration reads the rest of a \theoremstyle, or of a \newtheorem{name}[counter to share]{Name}[counter to go within].
func (c *cursor) declaration(command string) ast.Node {
	const longestName = 60
	starred := c.take("*")
	key, ok := c.argument()
	if ok && command == "theoremstyle" {
		if c.style = definition; key == "plain" {
			c.style = theorem
		}
		return literal("")
	}
	shared := c.match(option)
	name, ok := c.argument()
	if !ok || key == "" || len(name) > longestName {
		return nil
	}
	kind := statementKind{name: notOfALabel.ReplaceAllString(texWords(name), ""), style: cmp.Or(c.style, theorem), counter: key}
	switch within := c.match(option); {
	case starred:
		kind.counter = ""
	case shared != nil:
		kind.counter = shared[1]
	case within != nil:
		c.counters.named(key).within = within[1]
	}
	c.kinds[key] = kind
	return literal("")
}

var (
	kindStatement = ast.NewNodeKind("Statement")
	kindRunIn     = ast.NewNodeKind("RunIn")
	kindProofEnd  = ast.NewNodeKind("ProofEnd")
)

// A statement is a theorem, a proof or the like. Its first paragraph begins with a runIn.
type statement struct {
	ast.BaseBlock
	statementKind
	head   *runIn
	label  string
	target *target
}

// A runIn is the head of a statement. Until the notes are numbered it holds only the title.
type runIn struct{ ast.BaseInline }

// A proofEnd is the box that ends a proof.
type proofEnd struct{ ast.BaseInline }

func (*statement) Kind() ast.NodeKind { return kindStatement }
func (*runIn) Kind() ast.NodeKind     { return kindRunIn }
func (*proofEnd) Kind() ast.NodeKind  { return kindProofEnd }

func (s *statement) Dump(source []byte, level int) { ast.DumpHelper(s, source, level, nil, nil) }
func (h *runIn) Dump(source []byte, level int)     { ast.DumpHelper(h, source, level, nil, nil) }
func (e *proofEnd) Dump(source []byte, level int)  { ast.DumpHelper(e, source, level, nil, nil) }

func newStatement(kind statementKind, title, body []ast.Node) *statement {
	s := &statement{statementKind: kind, head: holding(&runIn{}, title...)}
	holding(s, holding(ast.NewParagraph(), s.head))
	return holding(s, body...)
}

var (
	wholeHead = regexp.MustCompile(`^(\pL+)(?:\.?[ \x{a0}]+(\d{1,4}(?:\.\d{1,4}){0,4})\b|[.:]?$)`)
	nameAgain = regexp.MustCompile(`^(\pL+)(?:[.:]| -| –)? +\(?`)
)

// numberStatement writes a statement's head.
func (r *reading) numberStatement(s *statement) {
	r.trim(s.head)
	s.target = &target{name: s.name, node: s}
	if r.hasOwnHead(s) {
		return
	}
	whole := r.takeNameFromTitle(s)
	if s.counter != "" && s.target.number == "" {
		s.target.number = r.counters.step(s.counter)
	}
	title, words := children(s.head), r.plain(s.head)
	name := strings.TrimSpace(s.name + " " + s.target.number)
	stressed := ast.NewEmphasis(2)
	if s.style == proof {
		stressed.Level = 1
	}
	s.head.RemoveChildren(s.head)
	holding(s.head, stressed)
	switch last, _ := utf8.DecodeLastRuneInString(words); {
	case len(title) == 0:
		holding(stressed, literal(name+"."))
	case whole && strings.ContainsRune(".:!?。", last):
		holding(stressed, title...)
	case whole:
		holding(stressed, append(title, literal("."))...)
	case strings.HasPrefix(words, "(") && last == ')':
		holding(stressed, literal(name))
		holding(s.head, slices.Concat([]ast.Node{literal(" ")}, title, []ast.Node{literal(".")})...)
	default:
		holding(stressed, literal(name))
		holding(s.head, slices.Concat([]ast.Node{literal(" (")}, title, []ast.Node{literal(").")})...)
	}
}

// hasOwnHead reports whether a statement's text begins as **Theorem 2** does, which is how pandoc converts one.
func (r *reading) hasOwnHead(s *statement) bool {
	body := between(s.FirstChild(), nil)
	first := slices.IndexFunc(body, func(n ast.Node) bool { return !r.isBlank(n) })
	if s.head.HasChildren() || first < 0 || !isParagraph(body[first]) {
		return false
	}
	r.trim(body[first])
	stressed, ok := body[first].FirstChild().(*ast.Emphasis)
	if !ok {
		return false
	}
	found := wholeHead.FindStringSubmatch(r.plain(stressed))
	if found == nil || !strings.EqualFold(found[1], s.name) {
		return false
	}
	s.target.number = found[2]
	return true
}

// takeNameFromTitle reports whether a title is a whole head, as "Theorem 2.1 (Fermat)" and "Sketch of a proof" are.
// From one such as "Theorem: Fermat" it removes the name, which the head will have anyway.
func (r *reading) takeNameFromTitle(s *statement) (whole bool) {
	words := r.plain(s.head)
	if found := wholeHead.FindStringSubmatch(words); found != nil && found[2] != "" && r.knows(found[1]) {
		s.target.name, s.target.number = found[1], found[2]
		return true
	} else if found != nil && found[2] == "" && strings.EqualFold(found[1], s.name) {
		s.head.RemoveChildren(s.head)
	}
	if first, _ := utf8.DecodeRuneInString(words); s.style == aside || s.style == proof && !unicode.IsLower(first) {
		return true
	}
	if found := nameAgain.FindStringSubmatch(words); found != nil && strings.EqualFold(found[1], s.name) && found[0] != found[1]+" " {
		r.cutPrefix(s.head, strings.TrimSuffix(found[0], "("))
	}
	return false
}

// cutPrefix removes some words from the start of a node's text, if they were typed just so.
func (t tree) cutPrefix(parent ast.Node, words string) {
	first, ok := parent.FirstChild().(*ast.Text)
	if !ok || !hasPrefix(t.source[first.Segment.Start:], words) {
		return
	}
	end := first.Segment.Start + len(words)
	for _, n := range children(parent) {
		if text, ok := n.(*ast.Text); ok && text.Segment.Start < end {
			text.Segment.Start = min(end, text.Segment.Stop)
		}
	}
	t.trim(parent)
}

// finishStatement runs a statement's head into its text, and ends a proof.
func (t tree) finishStatement(s *statement) {
	first := s.FirstChild()
	if next := first.NextSibling(); isParagraph(next) {
		holding(holding(first, literal(" ")), children(next)...)
		replace(next)
	}
	if s.style != proof {
		return
	}
	last := s.LastChild()
	for last.HasChildren() && endsInItsLastChild(last) {
		last = last.LastChild()
	}
	if !isParagraph(last) {
		last = ast.NewParagraph()
		holding(s, last)
	}
	if words := strings.TrimRight(t.plain(last), ". "); descendants[*proofEnd](last) == nil && !ownEnd.MatchString(words[max(0, len(words)-8):]) {
		holding(last, &proofEnd{})
	}
}

var ownEnd = regexp.MustCompile(`(?:[□◻∎■]|QED|Q\.E\.D|Box)$`)

func endsInItsLastChild(n ast.Node) bool {
	switch n.Kind() {
	case ast.KindList, ast.KindListItem, east.KindDefinitionList, east.KindDefinitionDescription:
		return true
	}
	return false
}
