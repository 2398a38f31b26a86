package handout

import (
	"cmp"
	"regexp"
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
	add(definition, false, "notation, convention, solution sol soln, answer, hint")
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
	head  *runIn
	label string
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

var ownNumber = regexp.MustCompile(`^[ .]*\(?(\d+(?:\.\d+)*)`)

// numberStatement writes a statement's head, and returns what a label within it refers to.
func (r *reading) numberStatement(s *statement) *target {
	r.trim(s.head)
	t := &target{name: s.name, node: s}
	title, words := children(s.head), r.plain(s.head)
	// A title such as "Theorem 2.1 (Fermat)" is a whole head.
	afterName, named := strings.CutPrefix(strings.ToLower(words), strings.ToLower(s.name))
	number := ownNumber.FindStringSubmatch(afterName)
	if named && number != nil {
		t.number = number[1]
	} else if s.counter != "" {
		t.number = r.counters.step(s.counter)
	}
	name, stop := strings.TrimSpace(s.name+" "+t.number), "."
	if named && afterName == "" {
		title = nil
	}
	s.head.RemoveChildren(s.head)
	whole := s.style == aside || s.style == proof && strings.Contains(strings.ToLower(words), "proof") || named && number != nil
	if last, _ := utf8.DecodeLastRuneInString(words); whole && strings.ContainsRune(".:!?。", last) {
		stop = ""
	}
	stressed := ast.NewEmphasis(2)
	if s.style == proof {
		stressed.Level = 1
	}
	holding(s.head, stressed)
	if len(title) == 0 {
		holding(stressed, literal(name+"."))
	} else if whole {
		holding(stressed, append(title, literal(stop))...)
	} else {
		before, after := " (", ")."
		if strings.HasPrefix(words, "(") && strings.HasSuffix(words, ")") {
			before, after = " ", "."
		}
		holding(stressed, literal(name))
		holding(s.head, literal(before))
		holding(s.head, append(title, literal(after))...)
	}
	return t
}

// finishStatement runs a statement's head into its text, and ends a proof.
func finishStatement(s *statement) {
	first := s.FirstChild()
	if next := first.NextSibling(); isParagraph(next) && s.style != aside {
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
	holding(last, &proofEnd{})
}

func endsInItsLastChild(n ast.Node) bool {
	switch n.Kind() {
	case ast.KindList, ast.KindListItem, east.KindDefinitionList, east.KindDefinitionDescription:
		return true
	}
	return false
}
