package tex

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// characters gives the character for a command.
var characters = func() map[string]string {
	c := map[string]string{`\le`: "≤", `\ge`: "≥", `\ne`: "≠", `\to`: "→", `\pmod`: " mod ", `\bmod`: " mod ", `\mod`: " mod ", `\dots`: "…", `\,`: " ", `\ `: " "}
	for _, r := range slices.Backward(slices.Sorted(maps.Keys(mathSymbols))) {
		if tex := mathSymbols[r]; tex[0] == '\\' {
			c[tex] = string(r)
		}
	}
	for _, r := range "ℂℍℕℙℚℝℤ" {
		c[mathSymbol(r)] = string(r)
	}
	return c
}()

// Plain returns a formula as text, for where nothing can be typeset: ℤ/30ℤ for \mathbb Z/30\Z.
func Plain(source string) string {
	t, err := NewScope().expand(source)
	if err != nil {
		return source
	}
	var b strings.Builder
	for in := stackOf(t); len(in) > 0; {
		switch token := in.pop(); {
		case token == `\mathbb`:
			letter, _ := in.argument()
			b.WriteString(cmp.Or(characters[token+"{"+letter.String()+"}"], letter.String()))
		case token == `\hspace`:
			in.argument()
			b.WriteByte(' ')
		case characters[token] != "":
			b.WriteString(characters[token])
		case token == "{" || token == "}" || token == `\left` || token == `\right` || token == `\operatorname` || strings.HasPrefix(token, `\math`) || slices.Contains(textCommands, token):
		default:
			b.WriteString(strings.TrimPrefix(token, `\`))
		}
	}
	return b.String()
}
