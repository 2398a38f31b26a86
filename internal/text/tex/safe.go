package tex

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// These keep a formula within TeX's largest dimension and its stacks.
const (
	formulaWidth = 600 // in atoms
	formulaRows  = 200
	formulaDepth = 16
)

// Target is where a formula is to stand.
type Target int

// The targets.
const (
	// Inline is between LaTeX's \( and \).
	Inline Target = iota
	// Display is a paragraph's own line in LaTeX. Safe writes its delimiters too.
	Display
	// Pandoc is between pandoc's dollars, from where it must reach LaTeX, MathML and Word.
	Pandoc
)

// Safe rewrites a formula in a grammar whose every sentence compiles and is
// harmless, or says why it cannot. The result is built from the tokens that
// were understood, and never copied, so TeX cannot read it in another way.
func Safe(formula string, target Target) (string, error) {
	m := &mathReader{rest: formula, target: target}
	out := strings.TrimLeft(m.whole(), " ")
	if token := m.peek(); token != "" {
		m.fail("%s is out of place", token)
	}
	if trimmed := strings.TrimRight(out, " "); strings.HasSuffix(trimmed, `\`) {
		out += "{}" // that space was a command
	} else {
		out = trimmed
	}
	return out, m.err
}

// A mathReader is a recursive-descent parser. Each method returns the TeX for
// what it has read.
type mathReader struct {
	rest               string
	target             Target
	alphabet           alphabet // of the letters being read
	depth, width, rows int
	err                error
}

// fail gives up, and leaves nothing to read so that every loop ends.
func (m *mathReader) fail(format string, args ...any) string {
	if m.rest = ""; m.err == nil {
		m.err = fmt.Errorf(format, args...)
	}
	return ""
}

// peek skips white space and returns the next command or character, or "".
func (m *mathReader) peek() string {
	m.rest = strings.TrimLeftFunc(m.rest, unicode.IsSpace)
	return firstToken(m.rest)
}

func (m *mathReader) next() string {
	token := m.peek()
	m.rest = m.rest[len(token):]
	return token
}

func (m *mathReader) take(token string) bool { return m.peek() == token && m.next() != "" }

func (m *mathReader) expect(token string) string {
	if !m.take(token) {
		return m.fail("a %s is missing", token)
	}
	return token
}

// match reads what pattern matches next, and returns its first group.
func (m *mathReader) match(pattern *regexp.Regexp, what string) string {
	m.peek()
	found := pattern.FindStringSubmatch(m.rest)
	if found == nil {
		return m.fail("%s cannot be read", what)
	}
	m.rest = m.rest[len(found[0]):]
	return found[1]
}

var alwaysClose = strings.Fields(`} & \\ \right \middle \end \tag $`)

// list reads atoms with their scripts, up to a token that closes something.
func (m *mathReader) list(closers ...string) string {
	if m.depth++; m.depth > 2*formulaDepth {
		return m.fail("it is nested too deep")
	}
	defer func() { m.depth-- }()
	var out strings.Builder
	for token := m.peek(); token != "" && !slices.Contains(alwaysClose, token) && !slices.Contains(closers, token); token = m.peek() {
		switch {
		case infixes[token] != fraction{}:
			return m.fraction(infixes[m.next()], braced(out.String()), braced(m.list(closers...)))
		case fontSwitches[token] != "":
			return out.String() + m.inFont(fontSwitches[m.next()], func() string { return braced(m.list(closers...)) })
		case token == `\color`:
			m.next()
			return out.String() + m.colored() + braced(m.list(closers...))
		case !strings.Contains("^_'", token):
			out.WriteString(m.atom())
			if limits := m.peek(); slices.Contains(operators, token) && (limits == `\limits` || limits == `\nolimits`) {
				out.WriteString(m.next() + " ")
			}
		case out.Len() == 0:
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
			return m.fail("it has a second %s on one letter", token)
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
	return braced(m.atom())
}

func (m *mathReader) atom() string {
	if m.depth, m.width = m.depth+1, m.width+1; m.depth > 2*formulaDepth {
		return m.fail("it is nested too deep")
	} else if m.width > formulaWidth {
		return m.fail("it is too wide for a page")
	}
	defer func() { m.depth-- }()

	token := m.next()
	r, _ := utf8.DecodeRuneInString(token)
	switch {
	case token == "":
		return m.fail("an argument is missing")
	case token == "{":
		inside := m.list()
		m.expect("}")
		return braced(inside)
	case r == '\\':
		return m.command(token)
	case isLetter(r), '0' <= r && r <= '9':
		return m.letter(m.alphabet, r)
	case alphabetOf(r) != "":
		return m.letter(alphabetOf(r), rune(plain(r)[0]))
	case strings.ContainsRune("+-*/=<>()[]|,.;:!?~", r):
		return token
	case strings.ContainsRune(superscripts, r):
		return "{}^" + m.smallRun(r, superscripts) + "{}"
	case strings.ContainsRune(subscripts, r):
		return "{}_" + m.smallRun(r, subscripts) + "{}"
	case mathSymbol(r) != "":
		return mathSymbol(r) + " "
	case r > '~' && unicode.IsLetter(r):
		return `\text{` + m.plainText(token) + `}`
	}
	return m.fail("%s is out of place", token)
}

// smallRun reads the raised or lowered characters that follow the first.
func (m *mathReader) smallRun(first rune, among string) string {
	rest := strings.TrimLeft(m.rest, among)
	run := string(first) + m.rest[:len(m.rest)-len(rest)]
	m.rest, m.width = rest, m.width+len(run)
	return "{" + strings.NewReplacer("−", "-").Replace(plainString(run)) + "}"
}

func braced(inside string) string {
	inside = strings.TrimLeft(inside, " ")
	// TeX takes the braces off a lone accented atom, whose scripts would then
	// clash with those of the group.
	if strings.ContainsAny(inside, "^_'") && hasAccent(inside) {
		inside += "{}"
	}
	return "{" + inside + "}"
}

func hasAccent(tex string) bool {
	return slices.ContainsFunc(mathAccents, func(accent string) bool { return strings.Contains(tex, accent+"{") })
}

var (
	colorName    = regexp.MustCompile(`^\{([a-zA-Z]{1,20})\}`)
	operatorName = regexp.MustCompile(`^\{((?:[a-zA-Z0-9 -]|\\,){1,40})\}`)
	smashedSide  = regexp.MustCompile(`^(\[[tb]\]|)`)
	fractionRule = regexp.MustCompile(`^\{(|0pt)\} *\{?[0-3]?\}`)
)

func (m *mathReader) command(name string) string {
	switch name = cmp.Or(renamed[name], name); {
	case synonyms[name] != "":
		return synonyms[name]
	case m.target == Pandoc && (name == `\dbinom` || name == `\tbinom`):
		return m.special(`\binom`)
	case name == `\left`:
		out := m.fence(name) + m.list()
		for m.take(`\middle`) {
			out += m.fence(`\middle`) + m.list()
		}
		return out + m.fence(m.expect(`\right`))
	case slices.Contains(sizeCommands, name):
		return m.sized(name)
	case slices.Contains(fonts, name):
		return m.inFont(name, m.argument)
	case slices.Contains(textCommands, name):
		return m.inFont("", func() string { return m.text(name) })
	case slices.Contains(mathAccents, name):
		// amsmath fails on some accents within accents.
		under := m.argument()
		if hasAccent(under) {
			return m.fail("it has an accent within an accent")
		}
		return name + under
	}
	return m.special(name)
}

// special reads the commands that have a syntax of their own, and then the plain ones.
func (m *mathReader) special(name string) string {
	switch name {
	case `\begin`:
		return m.environment(m.match(environmentName, "the environment's name"))
	case `\not`:
		return m.negated()
	case `\substack`:
		m.expect("{")
		return `\substack{` + m.table(1, false) + m.expect("}")
	case `\sqrt`, `\xrightarrow`, `\xleftarrow`:
		return m.withOption(name)
	case `\operatorname`:
		if m.take("*") {
			name += "*"
		}
		return name + "{" + m.match(operatorName, "the operator's name") + "}"
	case `\genfrac`:
		f := fraction{left: m.fractionDelimiter(), right: m.fractionDelimiter(), ruled: m.match(fractionRule, `the rule of \genfrac`) == ""}
		return m.fraction(f, m.argument(), m.argument())
	case `\textcolor`:
		return m.colored() + m.argument()
	case `\hspace`:
		return m.space(m.length(bracedLength))
	case `\rule`:
		return m.rule()
	case `\smash`, `\mathclap`, `\mathllap`, `\mathrlap`, `\hphantom`, `\vphantom`:
		return m.resized(name)
	case `\mod`:
		// It sets its argument with no group, so a script after it could be a second one.
		return name + "{" + m.argument() + "}"
	}
	arguments, allowed := commands[name]
	if !allowed {
		return m.fail("%s is not among the commands that the zip can use", name)
	}
	if arguments == 0 {
		return name + " "
	}
	for range arguments {
		name += m.argument()
	}
	return name
}

// resized reads what is given another size than its own. Pandoc lacks these commands, so there it keeps its size.
func (m *mathReader) resized(name string) string {
	side := ""
	if name == `\smash` {
		side = m.match(smashedSide, "")
	}
	switch inside := m.argument(); {
	case m.target != Pandoc:
		return "{" + name + side + inside + "}"
	case name == `\vphantom`:
		return "{}"
	case name == `\hphantom`:
		return `\phantom` + inside
	default:
		return inside
	}
}

// negated reads what follows \not. Pandoc strikes through only what has a character of its own.
func (m *mathReader) negated() string {
	for m.take(`\!`) || m.take(`\,`) {
		continue
	}
	symbol := strings.Trim(m.atom(), "{} ")
	if own := negations[symbol]; own != "" {
		return own + " "
	}
	if slices.Contains(relations, symbol) {
		return `\not` + symbol + " "
	}
	return m.fail(`\not needs a relation after it`)
}

// colored reads a colour, and returns what gives it to a group. Word would refuse the formula, so pandoc gets none.
func (m *mathReader) colored() string {
	color := m.match(colorName, "the colour")
	if m.target == Pandoc || !slices.Contains(colors, color) {
		return ""
	}
	return `\textcolor{` + color + `}`
}

// withOption reads a command's argument, after any in square brackets.
func (m *mathReader) withOption(name string) string {
	if !m.take("[") {
		return name + m.argument()
	}
	option := m.list("]")
	if m.expect("]"); strings.Contains(option, `\begin`) {
		return m.fail("an environment is out of place") // LaTeX reads an option again, without the braces that hide an &
	}
	if name != `\sqrt` && m.target == Pandoc {
		return `\underset` + braced(option) + "{" + name + m.argument() + "}"
	}
	return name + "[" + braced(option) + "]" + m.argument()
}

// text reads words in braces, among which may be formulas between dollars.
func (m *mathReader) text(command string) (out string) {
	m.expect("{")
	var words strings.Builder
	flush := func() {
		if words.Len() > 0 {
			out += command + "{" + m.plainText(withLigatures(command, words.String())) + "}"
		}
		words.Reset()
	}
	for depth := 0; ; {
		token := firstToken(m.rest)
		m.rest, m.width = m.rest[len(token):], m.width+1
		switch {
		case token == "" || m.width > formulaWidth:
			return m.fail("a text has no end, or is too wide for a page")
		case token == "}" && depth == 0:
			flush()
			return "{" + out + "}"
		case token == "{":
			depth++
		case token == "}":
			depth--
		case token == "$":
			flush()
			out += braced(m.list())
			m.expect("$")
		case token == `\hspace` || token == `\rule`:
			flush()
			out += m.special(token)
		case slices.Contains(textCommands, token):
		case token == "~" || token == `\ ` || token == `\,` || token == `\;` || token == `\quad`:
			words.WriteByte(' ')
		case len(token) == 2 && token[0] == '\\' && strings.Contains("%&#_${}", token[1:]):
			words.WriteString(token[1:])
		case token[0] == '\\':
			return m.fail("%s is out of place in text", token)
		default:
			words.WriteString(token)
		}
	}
}

var ligatures = strings.NewReplacer("---", "—", "--", "–", "``", "“", "''", "”", "`", "‘")

// withLigatures gives TeX's dashes and quotation marks their characters, as the page does in all but typewriter text.
func withLigatures(command, words string) string {
	if command == `\texttt` {
		return words
	}
	return ligatures.Replace(words)
}

var pandocText = strings.NewReplacer("%", `\%`, "&", `\&`, "#", `\#`, "_", `\_`, "$", `\$`, "{", `\{`, "}", `\}`, "^", " ", "`", "'", `"`, "''")

// plainText escapes words that have no backslash. Pandoc reads few commands in
// text, so it gets the characters themselves, which Declarations gives to LaTeX.
func (m *mathReader) plainText(words string) string {
	if m.target == Pandoc {
		return pandocText.Replace(Printable(words))
	}
	return Text(words)
}
