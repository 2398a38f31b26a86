package handout

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"idemlab/internal/mathml"
)

// webTokens gives the notation of package mathml for a token of TeX.
var webTokens = func() map[string]string {
	tokens := map[string]string{
		`-`: "−", `*`: "∗", `'`: "′", `~`: `\ `, `\le`: "≤", `\ge`: "≥", `\ne`: "≠", `\to`: "→", `\iff`: "⟺", `\implies`: "⟹",
		`\land`: "∧", `\lor`: "∨", `\dots`: "…", `\colon`: ":", `\backslash`: "∖", `\vert`: "|", `\lvert`: "|", `\rvert`: "|",
		`\bmod`: `\text{ mod }`, `\mod`: `\text{ mod }`, `\;`: `\ `, `\:`: `\,`, `\quad`: `\ \ \ `, `\qquad`: `\ \ \ \ \ \ `,
		`\dfrac`: `\frac`, `\tfrac`: `\frac`, `\dbinom`: `\binom`, `\tbinom`: `\binom`,
		`\left`: " ", `\right`: " ", `\!`: " ", `\displaystyle`: " ",
	}
	for same := range strings.FieldsSeq(`\{ \} \, \pmod \binom \frac \sqrt`) {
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
		case token == `\mathbb` || token == `\mathcal`:
			source.WriteString(m.webToken(token + "{" + m.word() + "}"))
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

func (m *mathReader) webToken(token string) string {
	if notation, ok := webTokens[token]; ok {
		return notation
	}
	if token[0] == '\\' {
		return m.fail()
	}
	return token
}
