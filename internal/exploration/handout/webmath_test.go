package handout

import (
	"strings"
	"testing"

	"idemlab/internal/text/mathml"
)

func TestFormulasOnThePage(t *testing.T) {
	for tex, want := range map[string]string{
		`d^2 \equiv d \pmod m`:            `d^{2}≡d\pmod{m}`,
		`x^12 - y^2_1`:                    `x^{1}2−y_{1}^{2}`,
		`\Z/30\mathbb Z`:                  `{ℤ}/30{ℤ}`,
		`\bar a \not\in \F_p \mathfrak p`: `\overline{a}∉{𝔽}_{p}{𝔭}`,
		`\frac12 \not\equiv \sqrt{n}`:     `\frac{1}{2}≢\sqrt{n}`,
		`\left\{ a \text{ or } b\right\}`: `\{a\text{ or }b\}`,
		`\gcd(a,b) < \ord(a)`:             `\op{gcd}\,(a,b)<\op{ord}(a)`,
	} {
		if got, ok := webMath(tex, false); !ok || got != mathml.Inline(want) {
			t.Errorf("%s gives %s, %v; want %s", tex, got, ok, want)
		}
	}
	if got, want := notesHTML(t, "\\(x^2\\) and \\[\n y \\] \\(z"), notesHTML(t, "$x^2$ and $$y$$ (z"); got != want {
		t.Errorf("LaTeX's brackets give %s, want %s", got, want)
	}
	for _, tex := range []string{
		`\href{javascript:x}{1}`, `\text{<script>}`, `\hat{x}`, `\sqrt[3]{x}`, `{`, `\begin{cases}a\end{cases}`, strings.Repeat("9", 30),
	} {
		if got, ok := webMath(tex, false); ok {
			t.Errorf("%s should stay as it was typed, and gives %s", tex, got)
		}
	}
}
