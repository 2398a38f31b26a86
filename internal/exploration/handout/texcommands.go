package handout

import "strings"

// commands gives the number of arguments of each command that a formula may
// use. Each only sets type: none reads, writes, defines or loops.
var commands = func() map[string]int {
	c := map[string]int{}
	for _, tex := range mathSymbols {
		if name, ok := strings.CutPrefix(tex, `\`); ok && !strings.ContainsAny(name, `\{`) {
			c[tex] = 0
		}
	}
	for arguments, names := range []string{
		`\, \; \: \! \{ \} \| \% \& \# \_ \$ \quad \qquad \le \ge \ne \to \gets \iff \implies \not \land \lor
		\lnot \colon \dots \bmod \backslash \smallsetminus \vert \Vert \lvert \rvert \lVert \rVert \lbrace \rbrace
		\gcd \min \max \sup \inf \lim \log \ln \exp \sin \cos \tan \det \dim \ker \deg \displaystyle \textstyle`,

		`\mathbb \mathcal \mathfrak \mathrm \mathbf \mathit \mathsf \mathtt \operatorname \pmod \mod \sqrt
		\overline \underline \bar \hat \tilde \vec \dot \widehat \widetilde \boxed`,

		`\frac \dfrac \tfrac \binom \dbinom \tbinom \overset \underset`,
	} {
		for name := range strings.FieldsSeq(names) {
			c[name] = arguments
		}
	}
	return c
}()

// shorthands are macros that most authors define for themselves.
var shorthands = map[string]string{
	`\Z`: `\mathbb{Z}`, `\N`: `\mathbb{N}`, `\Q`: `\mathbb{Q}`, `\R`: `\mathbb{R}`, `\C`: `\mathbb{C}`, `\F`: `\mathbb{F}`,
	`\lcm`: `\operatorname{lcm}`, `\ord`: `\operatorname{ord}`, `\lt`: `<`, `\gt`: `>`, `\ `: `\ `,
}

// environments gives the most columns that each allowed environment takes.
var environments = map[string]int{"cases": 2, "aligned": 10, "matrix": 10, "pmatrix": 10, "bmatrix": 10, "vmatrix": 10}

var (
	textCommands = strings.Fields(`\text \textrm \textit \textbf \mbox`)
	sizeCommands = strings.Fields(`\big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr`)
	mathAccents  = strings.Fields(`\bar \hat \tilde \vec \dot \widehat \widetilde`)
	delimiters   = strings.Fields(`( ) [ ] | / . \{ \} \| \langle \rangle \lfloor \rfloor \lceil \rceil
		\vert \Vert \lvert \rvert \lVert \rVert \lbrace \rbrace`)
)
