package mathml

import (
	"regexp"
	"strings"

	"idemlab/internal/text/words"
)

// commands has each sign that a formula may hold, followed by the name of its command.
const commands = `·cdot ×times ÷div ⊕oplus ⊗otimes ∘circ ±pm ∓mp √surd ∑sum ∏prod ∞infty ⋯cdots …ldots ⋮vdots
	≡equiv ≈approx ≅cong ∼sim ≠ne ≤le ≥ge ∣mid ∤nmid ∥parallel
	⟺iff ⇔Leftrightarrow ⟹implies ⇒Rightarrow →to ←leftarrow ↔leftrightarrow ↦mapsto ↑uparrow
	∅emptyset ∖setminus ⊆subseteq ⊂subset ⊇supseteq ⊃supset ∈in ∉notin ∩cap ∪cup ⋂bigcap ⋃bigcup ∧wedge ∨vee
	⌈lceil ⌉rceil ⌊lfloor ⌋rfloor ⟨langle ⟩rangle ✓checkmark ℓell
	αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau
	υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`

var (
	link   = regexp.MustCompile(`\\href\{[^}]*\}\{([^}]*)\}`)
	script = regexp.MustCompile(`([_^])(\d\d+)`)
	digits = regexp.MustCompile(`\d{61,}`)

	symbols = func() *strings.Replacer {
		pairs := []string{
			`\op{`, `\operatorname{`, "−", "-", "#", `\#`, "′", "'", "ℤ", `\mathbb{Z}`, "≢", `\not\equiv `, "²", "^{2}", "³", "^{3}",
		}
		for entry := range strings.FieldsSeq(commands) {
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
	return strings.TrimSpace(symbols.Replace(stretched(lowered(source))))
}

// stretched sizes the brackets that hold a fraction alone.
func stretched(source string) string {
	at := strings.Index(source, `(\frac`)
	if at < 0 {
		return source
	}
	p := parser{rest: source[at:]}
	if _, ok := p.bracketedFraction(); !ok {
		return source[:at+1] + stretched(source[at+1:])
	}
	return source[:at] + `\left` + source[at:len(source)-len(p.rest)-1] + `\right)` + stretched(p.rest)
}

// tallestTower is the most exponents that are set one on another. Pandoc's time doubles with each.
const tallestTower = 6

// lowered writes the exponents past tallestTower with an arrow, as 2↑(3).
func lowered(source string) string {
	var b []byte
	var closers []byte // of the groups that are open
	for i, c := range []byte(source) {
		switch {
		case c == '{' && len(closers) >= tallestTower && source[i-1] == '^':
			b = append(b[:len(b)-1], "↑("...)
			closers = append(closers, ')')
		case c == '{':
			b = append(b, c)
			closers = append(closers, '}')
		case c == '}' && len(closers) > 0:
			b = append(b, closers[len(closers)-1])
			closers = closers[:len(closers)-1]
		default:
			b = append(b, c)
		}
	}
	return string(b)
}
