package mathml

import (
	"regexp"
	"strings"

	"idemlab/internal/text/words"
)

var (
	link   = regexp.MustCompile(`\\href\{[^}]*\}\{(\d+)\}`)
	script = regexp.MustCompile(`([_^])(\d\d+)`)
	digits = regexp.MustCompile(`\d{61,}`)

	symbols = func() *strings.Replacer {
		pairs := []string{`\op{`, `\operatorname{`, "−", "-", "#", `\#`, "′", "'", "ℤ", `\mathbb{Z}`, "≢", `\not\equiv `}
		for entry := range strings.FieldsSeq(`·cdot ×times ⊕oplus ≡equiv ≈approx ≅cong ≠ne ⟺iff →to ↑uparrow ≤le ≥ge ∑sum ∏prod ∅emptyset ⋯cdots …ldots ∖setminus ` +
			`⊆subseteq ⊂subset ∈in ∉notin ∩cap ∪cup ±pm ∣mid ∤nmid ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor ⟨langle ⟩rangle φvarphi λlambda πpi ℓell ΔDelta`) {
			runes := []rune(entry)
			pairs = append(pairs, string(runes[0]), `\`+string(runes[1:])+" ")
		}
		return strings.NewReplacer(pairs...)
	}()
)

// TeX returns a formula for LaTeX with amsmath and amssymb. A very long number is shortened.
func TeX(source string) string {
	source = script.ReplaceAllString(link.ReplaceAllString(source, "$1"), "$1{$2}")
	source = digits.ReplaceAllStringFunc(source, func(number string) string { return words.Shorten(number, 41) })
	return strings.TrimSpace(symbols.Replace(source))
}
