package tex

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"idemlab/internal/limits"
)

// Scope is what the formulas of one document share: macros, and the numbers of equations.
type Scope struct {
	macros    map[string]macro
	labels    map[string]string
	equations int
	budget    int // tokens that may yet be read
}

type macro struct {
	arguments int
	optional  *tokens // the default of the first argument, if that is in brackets
	body      tokens
	pair      *pair // the brackets that go round its text
}

// original marks a token that \let has bound to its built-in meaning.
const original = "\x00"

// predefined are macros that most authors define for themselves, and other names for what is built in.
var predefined = func() map[string]macro {
	macros := map[string]macro{}
	for _, letter := range "ZNQRCF" {
		macros[`\`+string(letter)] = macro{body: tokenize(`\mathbb{` + string(letter) + `}`)}
	}
	for name, body := range map[string]string{
		`\lcm`: `\operatorname{lcm}`, `\ord`: `\operatorname{ord}`, `\lt`: `<`, `\gt`: `>`, `\bm`: `\boldsymbol`, `\Bbb`: `\mathbb`,
		`\mbox`: `\text`, `\hbox`: `\text`, `\textnormal`: `\text`, `\emph`: `\textit`, `\cr`: `\\`, `\nonumber`: `\notag`,
		`\xspace`: ``, `\qedhere`: ``, `\protect`: ``, `\allowbreak`: ``,
		`\mathbbm`: `\mathbb`, `\mathds`: `\mathbb`, `\coloneq`: `\coloneqq`, `\empty`: `\emptyset`, `\Bbbk`: `\mathbb{k}`,
	} {
		macros[name] = macro{body: tokenize(body)}
	}
	macros[`\ensuremath`] = macro{arguments: 1, body: tokenize("#1")}
	// Temml would take the option, which only aligns the numerator, for the numerator.
	macros[`\cfrac`] = macro{arguments: 1, optional: &tokens{}, body: tokens{original + `\cfrac`}}
	return macros
}()

// NewScope returns the scope at the start of a document.
func NewScope() *Scope {
	return &Scope{macros: maps.Clone(predefined), labels: map[string]string{}, budget: limits.NotesTokens}
}

var errTooLong = errors.New("it is too long once its macros are expanded; one of them may call itself")

// expand replaces macros by their text, and takes in definitions, which hold from then on.
func (s *Scope) expand(source string) (out tokens, err error) {
	in := stackOf(tokenize(source))
	allowed := min(s.budget, limits.FormulaTokens)
	left := allowed - len(in)
	defer func() { s.budget -= allowed - max(left, 0) }()
	for len(in) > 0 && left >= 0 {
		token := in.pop()
		m, defined := s.macros[token]
		switch {
		case defined:
			text, ok := m.apply(&in, left)
			if !ok {
				return nil, fmt.Errorf("%s lacks an argument", token)
			}
			left -= len(text) + 1
			in.push(text)
		case slices.Contains(definers, token):
			if !s.define(token, &in) {
				return nil, fmt.Errorf(`this %s cannot be read; a definition looks like \newcommand{\name}[1]{text with #1}`, token)
			}
		default:
			out = append(out, strings.TrimPrefix(token, original))
		}
	}
	if left < 0 && allowed < limits.FormulaTokens {
		return nil, errors.New("the formulas before it have used up the room for expanding macros")
	} else if left < 0 {
		return nil, errTooLong
	}
	return plainLengths(out.trimmed())
}

// apply reads a macro's arguments and returns its text, which it stops making once that is longer than most.
func (m macro) apply(in *stack, most int) (text tokens, ok bool) {
	if m.pair != nil {
		m.body = m.pair.round(m.body, in)
	}
	arguments := make([]tokens, m.arguments)
	for i := range arguments {
		switch {
		case i > 0 || m.optional == nil:
			arguments[i], ok = in.argument()
		case in.take("["):
			arguments[i], ok = in.until("]")
		default:
			arguments[i], ok = *m.optional, true
		}
		if !ok {
			return nil, false
		}
	}
	for i := 0; i < len(m.body) && len(text) <= most; i++ {
		if m.body[i] == "#" && i+1 < len(m.body) {
			if n := digit(m.body[i+1 : i+2]); 0 < n && n <= len(arguments) {
				text, i = append(text, arguments[n-1]...), i+1
				continue
			}
		}
		text = append(text, m.body[i])
	}
	return text, true
}

// digit returns the value of a lone digit, or -1.
func digit(t tokens) int {
	if t = t.trimmed(); len(t) != 1 {
		return -1
	}
	return strings.Index("0123456789", t[0])
}

// count reads a definition's number of arguments, which is 0 if there is none and -1 if it is no digit.
func (s *stack) count() int {
	if !s.take("[") {
		return 0
	}
	count, _ := s.until("]")
	return digit(count)
}

var definers = strings.Fields(`\newcommand \renewcommand \providecommand \DeclareMathOperator \DeclareRobustCommand
	\DeclarePairedDelimiter \DeclarePairedDelimiterX \def \gdef \let`)

// define reads what follows a definer. Unlike LaTeX it lets any name be defined again.
func (s *Scope) define(definer string, in *stack) bool {
	starred := in.take("*")
	named, ok := in.argument()
	if named = named.trimmed(); !ok || len(named) != 1 || !isWord(named[0]) {
		return false
	}
	var m macro
	switch definer {
	case `\let`:
		in.take("=")
		in.take(" ")
		target := in.pop()
		if m, ok = s.macros[target]; !ok {
			m, ok = macro{body: tokens{original + target}}, target != ""
		}
	case `\DeclareMathOperator`:
		m.body, ok = in.argument()
		head := tokens{`\operatorname`}
		if starred {
			head = append(head, "*")
		}
		m.body = slices.Concat(head, tokens{"{"}, m.body, tokens{"}"})
	case `\DeclarePairedDelimiter`:
		m.pair, ok = readPair(in)
		m.arguments, m.body = 1, tokens{"#", "1"}
	case `\DeclarePairedDelimiterX`:
		m.arguments = in.count()
		m.pair, _ = readPair(in)
		m.body, ok = in.argument()
	case `\def`, `\gdef`:
		for in.take("#") {
			if m.arguments++; digit(tokens{in.pop()}) != m.arguments {
				return false
			}
		}
		if ok = in.take("{"); ok {
			m.body, ok = in.until("}")
		}
	default:
		m.arguments = in.count()
		if in.take("[") {
			optional, _ := in.until("]")
			m.optional = &optional
		}
		m.body, ok = in.argument()
	}
	ok = ok && m.arguments >= 0
	if _, known := s.macros[named[0]]; ok && (!known || definer != `\providecommand`) {
		s.macros[named[0]] = m
	}
	return ok
}
