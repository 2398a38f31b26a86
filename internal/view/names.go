package view

import (
	"regexp"
	"strings"
	"sync"

	"idemlab/internal/lattice"
)

// A name is what the input box calls a view. docs/input.md lists them for users.
type name struct {
	kind    Kind
	says    string // how a page repeats it
	pattern string // a regular expression, in which a space stands for any spaces and hyphens

	ofResidue bool   // a number alone beside it is a residue, and not a modulus
	products  bool   // of a Table
	identity  string // of Identities
	result    bool   // it names a result of the paper, by a number or none

	spelling *regexp.Regexp
}

const latticeNames = `(hasse( diagram)?|lattice( diagram)?|poset|boolean algebra)`

var viewNames = []name{
	{kind: Lattice, says: "the lattice", pattern: `(hasse diagram (of|for) (the )?)?(idempotents? )?` + latticeNames + `( of( the| all)? idempotents)?`},
	{kind: Graph, says: "the power graph", pattern: `(sequential )?(powers? ?)?(di)?graph( of powers)?|components|orbits`},
	{kind: Component, says: "the component", pattern: `(connected )?component( containing)?`, ofResidue: true},
	{kind: Element, says: "the powers", pattern: `element|residue|powers|power of|orbit|peirce (decomposition|parts)`, ofResidue: true},
	{kind: Map, says: "the squaring map", pattern: `((squaring|square|quadratic) )?map|squaring( graph)?|functional graph`},
	{kind: Identities, says: "the identities", pattern: `(idempotent )?identit(y|ies)`},
	{kind: Power, says: "a power", pattern: `(modular )?(power|exponentiation)`},
	{kind: Table, says: "the table of powers", pattern: `((powers?|exponent(iation)?) )?tables?|table of (the )?powers`},
	{
		kind: Table, says: "the multiplication table", products: true,
		pattern: `(multiplication|multiplicative|mult\.?|times|products?|cayley) tables?|table (of|for) (multiplication|products)`,
	},
	{kind: Ideals, says: "the ideals", pattern: `ideals|subgroups|(ideal|subgroup) lattice|lattice of (ideals|subgroups)`},
	{kind: Divisibility, pattern: `(divisibility|divisor|consistent) lattices?|divisibility|(compare (the )?)?lattices|compare`},
	{kind: Survey, pattern: `surveys?( of (many )?moduli)?|many moduli`},
	{result: true, pattern: `(theorem|thm|lemma|lem|corollary|cor|proposition|prop|definition|defn?|remark|rem|example|result)` +
		`\.?[\s~(]*\d+(\.\d+)*( (of|in|from) the paper)?`},
	{result: true, pattern: `theorems?|results`},
}

// names adds each identity to viewNames, under its name and its id.
var names = sync.OnceValue(func() []name {
	all := viewNames
	for _, id := range lattice.Identities {
		spoken := strings.ToLower(id.Name)
		pattern := `(` + strings.ReplaceAll(spoken+"|"+id.ID, "-", " ") + `)`
		if strings.Contains(spoken, " ") {
			pattern += `( identity| idempotents)?`
		} else { // “product of 6” alone is more likely arithmetic
			pattern += ` (identity|of idempotents|in|for)`
		}
		all = append(all, name{kind: Identities, says: "the identity “" + id.Name + "”", pattern: pattern, identity: id.ID})
	}
	for i, n := range all {
		all[i].spelling = regexp.MustCompile(`(?i)\b(` + strings.ReplaceAll(n.pattern, " ", `(?:[\s\pZ-]+)`) + `)\b`)
		all[i].spelling.Longest()
	}
	return all
})

// The words around a name and its subject that say nothing.
const (
	filler = `please|can you|could you|what|is|are|does|say|show|me|draw|plot|display|give|open|go|to|view|see|find|make|state|` +
		`the|an?|all|of|for|in|on|over|at|with|when|where|its`
	pause = `[\s\pZ:,.?]`
)

var (
	leading  = regexp.MustCompile(`(?i)^(` + pause + `|(` + filler + `)(` + pause + `|$))*`)
	trailing = regexp.MustCompile(`(?i)(` + pause + `|['’]s|\b(please!?|its|the))*$`)
)

// named is a text that names a view.
type named struct {
	name
	spelt   string // the name as it was typed
	subject string // the rest, such as a modulus; it may be empty
}

// peel finds the longest name in a text. The subject may stand before it or after it, but not on both sides.
func peel(typed string) (n named, ok bool) {
	var before, after string
	for _, candidate := range names() {
		if at := candidate.spelling.FindStringIndex(typed); at != nil && at[1]-at[0] > len(n.spelt) {
			n = named{name: candidate, spelt: typed[at[0]:at[1]]}
			before, after = typed[:at[0]], typed[at[1]:]
		}
	}
	before, after = withoutFillers(before), withoutFillers(after)
	n.subject = before + after
	return n, n.spelt != "" && (before == "" || after == "")
}

func withoutFillers(text string) string {
	text = trailing.ReplaceAllString(leading.ReplaceAllString(text, ""), "")
	if text == "!" || text == ")" { // after a number, either would mean something
		return ""
	}
	return text
}
