package tex

import (
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
)

var goodFormulas = []string{
	`d_I^2 \equiv d_I \pmod m`, `ℤ/mℤ \cong \prod_{i=1}^r \mathbb Z/p_i^{e_i}`, `ℤ ⊆ 𝔽² · φ(m)`,
	`f''_1(x) + g'^2`, `\left\{ \frac12 \right.`, `\sqrt[3]{x} \text{ if 100% é}`, `{\hat a^2}^3`, `^2`, `\mod{a^2}^3`,
	`\begin{cases} 1 & i \in I \\ [0] & \text{otherwise} \end{cases}`,
}

func safeMath(formula string) (string, bool) {
	safe, err := Safe(formula, Inline)
	return safe, err == nil
}

func TestSafeMathRewrites(t *testing.T) {
	for tex, want := range map[string]string{
		`x^2_i`:          `x^{2}_{i}`,
		`\frac1ℤ`:        `\frac{1}{\mathbb{Z}}`,
		`a ≤ b`:          `a\leq b`,
		`a\text{ or 5%}`: `a{\text{ or 5\%}}`,
	} {
		if got, ok := safeMath(tex); !ok || got != want {
			t.Errorf("%s became %s, want %s", tex, got, want)
		}
	}
}

func TestSafeMathRefuses(t *testing.T) {
	for _, tex := range []string{
		`\input{x}`, `\write18{x}`, `\def\a{\a}\a`, `\csname x\endcsname`, `^^5cinput`, `\text{\input{x}}`,
		`\begin{document}`, `\end{document}`, `\begin{cases}a&b&c\end{cases}`, `\begin{cases}a\end{matrix}`,
		`a^b^c`, `a_b_c`, `a^b'`, `a'_b^c`, `a^`, `{a`, `a}`, `\frac{a}`, `\left(a`, `a\right)`, `\left a\right)`,
		`\hspace{99cm}`, `\hat{\hat a b}`, `\sqrt[\begin{matrix}a&b\end{matrix}]c`,
		`a & b`, `a \\ b`, `a % b`, `#1`, `"`, `\`, `\)`,
		strings.Repeat("{", 200) + strings.Repeat("}", 200),
	} {
		if out, ok := safeMath(tex); ok {
			t.Errorf("%s was passed, as %s", tex, out)
		}
	}
}

// randomFormula returns a formula that is mostly well formed.
func randomFormula(r *rand.Rand, names []string, depth int) string {
	var b strings.Builder
	for range 1 + r.IntN(3) {
		shapes := []string{"a", "[", "*", "!", "'", "~", "²", `\not`, `\dots`, `\hat a`, `\big(`, `\text{a }`, `\hspace{-2cm}`, `\rule[1mu]{1cm}{9pt}`, "",
			"{@}", "{@}", "^{@}", "_{@}", `\left(@\right]`, `\sqrt[@]{@}`, `\hat{@}`, `\begin{aligned}@&@\\[3mm]@\end{aligned}`}
		if depth == 0 {
			shapes = shapes[:slices.Index(shapes, "{@}")]
		}
		shape := shapes[r.IntN(len(shapes))]
		if name := names[r.IntN(len(names))]; r.IntN(3) == 0 && (depth > 0 || commands[name] == 0) {
			shape = name + strings.Repeat("{@}", commands[name])
		}
		for strings.Contains(shape, "@") {
			shape = strings.Replace(shape, "@", randomFormula(r, names, depth-1), 1)
		}
		b.WriteString(shape + " ")
	}
	return b.String()
}

func TestEveryPassedFormulaCompiles(t *testing.T) {
	formulas := slices.Clone(goodFormulas)
	names := slices.Sorted(maps.Keys(commands))
	for _, name := range slices.Concat(names, slices.Sorted(maps.Keys(synonyms))) {
		call := name + strings.Repeat("{a}", commands[name])
		formulas = append(formulas, call+"_1^2 x^{"+call+"}")
	}
	for i, d := range delimiters {
		formulas = append(formulas, `\left`+d+` a \right`+d+sizeCommands[i%len(sizeCommands)]+d)
	}
	for _, name := range strings.Fields("matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix aligned split cases dcases rcases") {
		formulas = append(formulas, `\begin{`+name+`}a& \\ *b \end{`+name+`}`)
	}
	for _, tex := range formulas {
		if _, ok := safeMath(tex); !ok {
			t.Errorf("%s was refused", tex)
		}
	}

	r := rand.New(rand.NewPCG(1, 2))
	names = slices.DeleteFunc(names, func(name string) bool { return commands[name] == 0 && r.IntN(4) > 0 })
	for range testenv.Size(300, 1500) {
		formulas = append(formulas, randomFormula(r, names, 2))
	}
	var body strings.Builder
	for i, formula := range formulas {
		if safe, err := Safe(formula, Inline); err == nil && i%2 == 0 {
			body.WriteString(`\(` + safe + " \\)\n\n")
		} else if safe, err = Safe(formula, Display); err == nil {
			body.WriteString(safe + "\n\n")
		}
	}
	dir := t.TempDir()
	document := `\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,amssymb,xcolor}` + Packages(body.String()) + `\begin{document}` + body.String() + `\end{document}`
	if err := os.WriteFile(filepath.Join(dir, "a.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	testenv.LaTeX(t, dir, "pdflatex", "a.tex")
}
