// Package mathml writes formulas as MathML, from a small TeX-like notation.
//
// A run of digits is a number, a letter is a variable, and any other character
// is an operator, so symbols are written as themselves: d_I ≡ 0. Spaces mean
// nothing. _ and ^ take one character, one number or a {group}. The commands are:
//
//	\{ \}            braces
//	\, \␣            a thin space, and a space at which a line may break
//	\text{words}     upright text
//	\op{gcd}         an upright name
//	\binom{n}{k}     a binomial coefficient
//	\frac{a}{b}      a fraction; brackets around one alone stretch, as for a Legendre symbol
//	\sqrt{n}         a square root
//	\overline{a}     a bar, which the style sheet draws
//	\pmod{m}         (mod m)
//	\href{url}{30}   a number that is a link: outside any group, and one between outer operators
//
// A long number is shortened in the middle, and its tooltip has the whole.
package mathml

import (
	"cmp"
	"html"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"idemlab/internal/text/words"
)

// Inline returns a formula for running text, which may break across lines before any outer operator.
func Inline(source string) string { return flow(source, "<math>") }

// Spoken returns a short formula as plain text, without its commands and braces.
func Spoken(source string) string { return commandOrBrace.ReplaceAllString(source, "") }

var commandOrBrace = regexp.MustCompile(`\\[a-zA-Z]*|[{}]`)

// Display is Inline with sums and binomials at their full size.
func Display(source string) string { return flow(source, `<math displaystyle="true">`) }

// shortFormula is the most characters of a formula that goes whole on to the next line, and not in parts.
const shortFormula = 24

// flow writes a run of math elements, because browsers do not break one across lines.
// A line breaks before a relation if it can, and within a side only if that is too long for any line.
func flow(source, open string) string {
	p := parser{rest: source}
	var sides []string
	for _, side := range cutBefore(p.atoms(), func(a atom) bool { return a.relation }) {
		var pieces []string
		for _, atoms := range cutBefore(side, func(a atom) bool { return a.breaks }) {
			for _, part := range fitted(atoms) {
				pieces = append(pieces, piece(part, open))
			}
		}
		sides = append(sides, together(pieces))
	}
	markup := strings.Join(sides, "<wbr>")
	if characters(markup) <= shortFormula {
		return together(sides)
	}
	return markup
}

// phoneLine is about as many characters of a formula as a phone's line holds.
const phoneLine = 32

// fitted cuts a term that no such line would hold, such as a quotient of long numbers, before each of its signs.
func fitted(term []atom) [][]atom {
	length := 0
	for _, a := range term {
		length += characters(a.markup)
	}
	if length <= phoneLine {
		return [][]atom{term}
	}
	return cutBefore(term, func(a atom) bool { return !a.operand })
}

// characters counts those that markup has outside its tags.
func characters(markup string) (n int) {
	for markup != "" {
		text, rest, _ := strings.Cut(markup, "<")
		n += utf8.RuneCountInString(text)
		_, markup, _ = strings.Cut(rest, ">")
	}
	return n
}

// cutBefore cuts atoms into runs, each starting at one that passes the test.
func cutBefore(atoms []atom, starts func(atom) bool) (runs [][]atom) {
	for i, a := range atoms {
		if i == 0 || starts(a) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], a)
	}
	return runs
}

// together joins parts in a box that the style sheet keeps on one line where it can.
func together(parts []string) string {
	if len(parts) < 2 {
		return strings.Join(parts, "")
	}
	return `<span class="run">` + strings.Join(parts, "<wbr>") + "</span>"
}

var tag = regexp.MustCompile(`<[^>]*>`)

// piece writes one math element. A link goes around it, because a screen
// reader takes the element as one thing, and would offer no link inside it.
func piece(atoms []atom, open string) string {
	markup, href := open, ""
	for _, a := range atoms {
		markup, href = markup+a.markup, cmp.Or(href, a.href)
	}
	if markup += "</math>"; href == "" {
		return markup
	}
	return `<a class="formula" aria-label="` + tag.ReplaceAllString(markup, "") + `" href="` + href + `">` + markup + "</a>"
}

type atom struct {
	markup   string
	href     string // escaped
	breaks   bool   // a line may break before it
	relation bool   // and had better break here than at an operator
	limits   bool   // its scripts go under and over it
	operand  bool   // a + or − after it is binary
}

type parser struct{ rest string }

const (
	relations = "=≡≢≈≅≠⟺→↦"
	binary    = "+−·×⊕" + relations
)

// LongestWhole is the most digits that a number has and is not shortened.
const LongestWhole = 24

// atoms reads up to the end of the source or of the group.
func (p *parser) atoms() []atom {
	var atoms []atom
	for p.skipSpaces(); p.rest != "" && p.rest[0] != '}'; p.skipSpaces() {
		atoms = append(atoms, p.scripted(p.atom(len(atoms) > 0 && atoms[len(atoms)-1].operand)))
	}
	return atoms
}

func (p *parser) skipSpaces() { p.rest = strings.TrimLeft(p.rest, " ") }

func (p *parser) take(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *parser) scripted(base atom) atom {
	tags := [...]string{"", "msub", "msup", "msubsup"}
	if base.limits {
		tags = [...]string{"", "munder", "mover", "munderover"}
	}
	var scripts [2]string
	kind := 0
	for _, bit := range []int{0, 1, 0} { // either may come first
		if p.take("_^"[bit : bit+1]) {
			scripts[bit], kind = p.atom(false).markup, kind|1<<bit
		}
	}
	if kind != 0 {
		base.markup = "<" + tags[kind] + ">" + base.markup + scripts[0] + scripts[1] + "</" + tags[kind] + ">"
	}
	return base
}

func (p *parser) atom(afterOperand bool) atom {
	r, size := utf8.DecodeRuneInString(p.rest)
	if '0' <= r && r <= '9' {
		digits := p.number()
		return atom{markup: "<mn" + tooltip(digits) + ">" + words.Shorten(digits, LongestWhole) + "</mn>", operand: true}
	}
	if r == '{' {
		return atom{markup: p.group(), operand: true}
	}
	if fraction, ok := p.bracketedFraction(); ok {
		return atom{markup: "<mrow><mo>(</mo>" + fraction + "<mo>)</mo></mrow>", operand: true}
	}
	text := html.EscapeString(p.rest[:size])
	switch p.rest = p.rest[size:]; {
	case r == '\\':
		return p.command()
	case unicode.IsLetter(r) || r == '∅' || r == '⋯' || r == '…':
		return atom{markup: "<mi>" + text + "</mi>", operand: true}
	case strings.ContainsRune("∑∏", r):
		return atom{markup: "<mo>" + text + "</mo>", limits: true}
	case strings.ContainsRune("()[]|⌈⌉⌊⌋⟨⟩/!#′↑", r):
		return tight(text, !strings.ContainsRune("([⌈⌊⟨/↑", r))
	case strings.ContainsRune(binary, r) && (afterOperand || r != '−'):
		return atom{markup: `<mo form="infix">` + text + "</mo>", breaks: true, relation: strings.ContainsRune(relations, r)}
	case r == '−':
		return tight(text, false)
	}
	return atom{markup: "<mo>" + text + "</mo>"}
}

// bracketedFraction reads (\frac{a}{b}), if that comes next, and returns the fraction's markup.
func (p *parser) bracketedFraction() (markup string, ok bool) {
	ahead := *p
	if !ahead.take(`(\frac`) {
		return "", false
	}
	if markup = "<mfrac>" + ahead.group() + ahead.group() + "</mfrac>"; !ahead.take(")") {
		return "", false
	}
	*p = ahead
	return markup, true
}

func tight(text string, operand bool) atom {
	return atom{markup: `<mo stretchy="false" lspace="0" rspace="0">` + text + "</mo>", operand: operand}
}

func (p *parser) number() string {
	end := 0
	digitAt := func(i int) bool { return i < len(p.rest) && '0' <= p.rest[i] && p.rest[i] <= '9' }
	for digitAt(end) || strings.HasPrefix(p.rest[end:], ".") && digitAt(end+1) {
		end++
	}
	digits := p.rest[:end]
	p.rest = p.rest[end:]
	return digits
}

func tooltip(digits string) string {
	if len(digits) <= LongestWhole {
		return ""
	}
	return ` title="` + digits + `"`
}

func (p *parser) group() string {
	p.take("{")
	markup := "<mrow>"
	for _, a := range p.atoms() {
		markup += a.markup
	}
	p.take("}")
	return markup + "</mrow>"
}

// verbatim reads a {group} as escaped text.
func (p *parser) verbatim() string {
	p.take("{")
	var text string
	text, p.rest, _ = strings.Cut(p.rest, "}")
	return html.EscapeString(text)
}

func (p *parser) command() atom {
	switch {
	case p.take("{"):
		return tight("{", false)
	case p.take("}"):
		return tight("}", true)
	case p.take(","):
		return atom{markup: `<mspace width="0.17em"></mspace>`}
	case p.take(" "):
		return atom{markup: `<mspace width="0.3em"></mspace>`, breaks: true, relation: true}
	case p.take("text"):
		return atom{markup: "<mtext>" + strings.ReplaceAll(p.verbatim(), " ", "\u00a0") + "</mtext>", operand: true}
	case p.take("op"):
		return atom{markup: `<mi mathvariant="normal">` + p.verbatim() + "</mi>", operand: true}
	case p.take("binom"):
		return atom{markup: `<mrow><mo>(</mo><mfrac linethickness="0">` + p.group() + p.group() + "</mfrac><mo>)</mo></mrow>", operand: true}
	case p.take("frac"):
		return atom{markup: "<mfrac>" + p.group() + p.group() + "</mfrac>", operand: true}
	case p.take("overline"):
		return atom{markup: `<mrow class="overline">` + p.group() + "</mrow>", operand: true}
	case p.take("sqrt"):
		return atom{markup: "<msqrt>" + p.group() + "</msqrt>", operand: true}
	case p.take("pmod"):
		return atom{markup: `<mspace width="0.6em"></mspace><mtext>(mod` + "\u00a0</mtext>" + p.group() + "<mtext>)</mtext>", breaks: true, relation: true}
	case p.take("href"):
		url, digits := p.verbatim(), p.verbatim()
		return atom{markup: `<mn class="link"` + tooltip(digits) + ">" + words.Shorten(digits, LongestWhole) + "</mn>", href: url, operand: true}
	}
	return atom{markup: `<merror><mtext>\</mtext></merror>`}
}
