package handout

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"idemlab/internal/text/mathml"
)

// webTokens gives the notation of package mathml for a token of TeX.
var webTokens = func() map[string]string {
	tokens := map[string]string{
		`-`: "−", `*`: "∗", `'`: "′", `~`: `\ `, `\le`: "≤", `\ge`: "≥", `\ne`: "≠", `\to`: "→", `\iff`: "⟺", `\implies`: "⟹",
		`\land`: "∧", `\lor`: "∨", `\dots`: "…", `\colon`: ":", `\backslash`: "∖", `\vert`: "|", `\lvert`: "|", `\rvert`: "|",
		`\bmod`: `\text{ mod }`, `\mod`: `\text{ mod }`, `\;`: `\ `, `\:`: `\,`, `\quad`: `\ \ \ `, `\qquad`: `\ \ \ \ \ \ `,
		`\dfrac`: `\frac`, `\tfrac`: `\frac`, `\dbinom`: `\binom`, `\tbinom`: `\binom`,
		`\bar`: `\overline`, `\not\in`: "∉", `\not\mid`: "∤", `\not=`: "≠", `\#`: "#", `\%`: "%", `\|`: "‖",
		`\left`: " ", `\right`: " ", `\!`: " ", `\displaystyle`: " ",
	}
	for same := range strings.FieldsSeq(`\{ \} \, \pmod \binom \frac \sqrt \overline`) {
		tokens[same] = same
	}
	tokens[`\ `] = `\ `
	for name := range strings.FieldsSeq("gcd min max sup inf log ln exp det dim ker deg") {
		tokens[`\`+name] = `\op{` + name + `}\,`
	}
	for _, symbol := range slices.Sorted(maps.Keys(mathSymbols)) {
		if tex := mathSymbols[symbol]; tex[0] == '\\' {
			tokens[tex] = cmp.Or(tokens[tex], string(symbol))
		}
	}
	return tokens
}()

// webMath returns a formula as MathML. It reports false for one that uses more
// of TeX than package mathml can set faithfully.
func webMath(tex string, display bool) (string, bool) {
	tex, ok := safeMath(tex) // which puts every argument in braces
	m := &mathReader{rest: tex}
	var source strings.Builder
	digits := 0
	for token := m.next(); token != ""; token = m.next() {
		if digits++; token[0] < '0' || token[0] > '9' {
			digits = 0
		}
		switch {
		case digits > mathml.LongestWhole, token == `\sqrt` && m.peek() == "[", (token == `\left` || token == `\right`) && m.peek() == ".":
			m.fail()
		case token == `\not`:
			source.WriteString(m.webToken(token + m.next()))
		case alphabets[token] != nil:
			source.WriteString(m.styled(alphabets[token]))
		case token == `\text`:
			source.WriteString(`\text{` + m.word() + "}")
		case token == `\operatorname` || token == `\mathrm`:
			source.WriteString(`\op{` + m.word() + "}")
		default:
			source.WriteString(m.webToken(token))
		}
	}
	if display {
		return mathml.Display(source.String()), ok && !m.failed
	}
	return mathml.Inline(source.String()), ok && !m.failed
}

// alphabets gives Unicode's letters A to Z and a to z in each of TeX's styles.
// Some stand outside their block, having been encoded earlier.
var alphabets = map[string][]rune{
	`\mathbb`:   alphabet('𝔸', "ℂℍℕℙℚℝℤ"),
	`\mathcal`:  alphabet('𝒜', "ℬℰℱℋℐℒℳℛℯℊℴ"),
	`\mathfrak`: alphabet('𝔄', "ℭℌℑℜℨ"),
	`\mathbf`:   alphabet('𝐀', ""),
}

const latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

func alphabet(first rune, earlier string) []rune {
	letters := make([]rune, len(latin))
	for i := range letters {
		letters[i] = first + rune(i)
	}
	for _, letter := range earlier {
		letters[strings.Index(latin, norm.NFKC.String(string(letter)))] = letter
	}
	return letters
}

// styled reads {letters} and returns them in an alphabet.
func (m *mathReader) styled(alphabet []rune) string {
	var letters []rune
	for _, letter := range m.word() {
		i := strings.IndexRune(latin, letter)
		if i < 0 {
			return m.fail()
		}
		letters = append(letters, alphabet[i])
	}
	return "{" + string(letters) + "}"
}

func (m *mathReader) webToken(token string) string {
	if notation, ok := webTokens[token]; ok {
		return notation
	}
	if token[0] == '\\' {
		return m.fail()
	}
	return token
}
