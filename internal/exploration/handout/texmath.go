package handout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// These keep a formula within TeX's largest dimension and its stacks.
const (
	formulaChars = 600
	formulaDepth = 10
)

// safeMath rewrites a formula in a small grammar whose every sentence compiles
// and is harmless. It reports false for a formula outside that grammar. The
// result is built from the tokens that were understood, and never copied, so
// TeX cannot read it in another way.
func safeMath(tex string) (string, bool) {
	if utf8.RuneCountInString(tex) > formulaChars {
		return "", false
	}
	m := &mathReader{rest: tex}
	out := m.list()
	return strings.TrimSpace(out), !m.failed && m.peek() == ""
}

// A mathReader is a recursive-descent parser. Each method returns the TeX for
// what it has read.
type mathReader struct {
	rest   string
	depth  int
	failed bool
}

// fail gives up, and leaves nothing to read so that every loop ends.
func (m *mathReader) fail() string {
	m.failed, m.rest = true, ""
	return ""
}

// peek skips white space and returns the next command or character, or "".
func (m *mathReader) peek() string {
	m.rest = strings.TrimLeftFunc(m.rest, unicode.IsSpace)
	r, n := utf8.DecodeRuneInString(m.rest)
	if r != '\\' {
		return m.rest[:n]
	}
	if name := len(m.rest[1:]) - len(strings.TrimLeftFunc(m.rest[1:], isLetter)); name > 0 {
		return m.rest[:1+name]
	}
	_, n = utf8.DecodeRuneInString(m.rest[1:])
	return m.rest[:1+n]
}

func (m *mathReader) next() string {
	token := m.peek()
	m.rest = m.rest[len(token):]
	return token
}

func (m *mathReader) expect(token string) string {
	if m.next() != token {
		return m.fail()
	}
	return token
}

// list reads atoms with their scripts, up to a token that closes something.
func (m *mathReader) list(closers ...string) string {
	closers = append(closers, "", "}", "&", `\\`, `\right`, `\end`)
	var out strings.Builder
	for !slices.Contains(closers, m.peek()) {
		if !strings.Contains("^_'", m.peek()) {
			out.WriteString(m.atom())
		} else if out.Len() == 0 {
			out.WriteString("{}")
		}
		out.WriteString(m.scripts())
	}
	return out.String()
}

// scripts reads at most one subscript and one superscript, which may begin with primes.
func (m *mathReader) scripts() (out string) {
	var sub, super, prime bool
	for {
		switch token := m.peek(); {
		case token == "_" && !sub:
			sub, super = true, super || prime
			out += m.next() + m.argument()
		case token == "^" && !super:
			super = true
			out += m.next() + m.argument()
		case token == "'" && !super:
			prime = true
			out += m.next()
		case token == "_" || token == "^" || token == "'":
			return m.fail()
		default:
			return out
		}
	}
}

// argument reads a group or one atom, and returns it in braces.
func (m *mathReader) argument() string {
	if m.peek() == "{" {
		return m.atom()
	}
	return "{" + strings.TrimSpace(m.atom()) + "}"
}

func (m *mathReader) atom() string {
	if m.depth++; m.depth > formulaDepth {
		return m.fail()
	}
	defer func() { m.depth-- }()

	token := m.next()
	r, _ := utf8.DecodeRuneInString(token)
	switch {
	case token == "{":
		return m.group()
	case r == '\\':
		return m.command(token)
	case isLetter(r), strings.ContainsRune("0123456789+-*/=<>()[]|,.;:!?~", r):
		return token
	case strings.ContainsRune(superscripts+subscripts, r):
		return `\mbox{` + texRune(r) + `}`
	case mathSymbol(r) != "":
		return mathSymbol(r) + " "
	}
	return m.fail()
}

func (m *mathReader) group() string {
	inside := strings.TrimLeft(m.list(), " ")
	// TeX takes the braces off a lone accented atom, whose scripts would then
	// clash with those of the group.
	if strings.ContainsAny(inside, "^_'") && hasAccent(inside) {
		inside += "{}"
	}
	return "{" + inside + m.expect("}")
}

func hasAccent(tex string) bool {
	return slices.ContainsFunc(mathAccents, func(accent string) bool { return strings.Contains(tex, accent+"{") })
}

func (m *mathReader) command(name string) string {
	switch {
	case shorthands[name] != "":
		return shorthands[name]
	case name == `\left`:
		return name + m.delimiter() + m.list() + m.expect(`\right`) + m.delimiter()
	case slices.Contains(sizeCommands, name):
		return name + m.delimiter()
	case slices.Contains(textCommands, name):
		return name + "{" + texText(m.word()) + "}"
	case slices.Contains(mathAccents, name):
		// amsmath fails on some accents within accents.
		if under := m.argument(); !hasAccent(under) {
			return name + under
		}
		return m.fail()
	case name == `\begin`:
		return m.environment()
	case name == `\sqrt` && m.peek() == "[":
		return m.root()
	case name == `\mod`:
		// It sets its argument with no group, so a script after it could be a second one.
		return name + "{" + m.argument() + "}"
	}
	arguments, allowed := commands[name]
	if !allowed {
		return m.fail()
	}
	if arguments == 0 {
		return name + " "
	}
	for range arguments {
		name += m.argument()
	}
	return name
}

// root reads what follows \sqrt when it has an index.
func (m *mathReader) root() string {
	m.expect("[")
	index := m.list("]")
	if strings.Contains(index, `\begin`) {
		return m.fail() // LaTeX reads an index again, without the braces that hide an &
	}
	return `\sqrt[{` + index + "}" + m.expect("]") + m.argument()
}

func (m *mathReader) delimiter() string {
	if token := m.next(); slices.Contains(delimiters, token) {
		return token + " "
	}
	return m.fail()
}

// word reads plain text in braces, and returns it unescaped.
func (m *mathReader) word() string {
	m.expect("{")
	word, rest, closed := strings.Cut(m.rest, "}")
	if !closed || strings.ContainsAny(word, `\{`) {
		return m.fail()
	}
	m.rest = rest
	return word
}

// environment reads rows of cells, after \begin. A \relax keeps a row that
// starts with [ or * from being taken for an option.
func (m *mathReader) environment() string {
	name := m.word()
	out := `\begin{` + name + `}\relax `
	for column := 1; column <= environments[name]; {
		out += m.list()
		switch m.next() {
		case "&":
			out, column = out+"&", column+1
		case `\\`:
			out, column = out+`\\\relax `, 1
		case `\end`:
			if m.word() != name {
				return m.fail()
			}
			return out + `\end{` + name + `}`
		default:
			return m.fail()
		}
	}
	return m.fail()
}
