package tex

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// mathSymbols gives the TeX, in maths mode, for a character. The first
// character of each entry is the key.
var mathSymbols = table(`
	α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa
	λ\lambda μ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi
	χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
	Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M}
	Ν\mathrm{N} Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
	ℓ\ell ℎh ℏ\hbar ℵ\aleph ℘\wp ℜ\Re ℑ\Im ∞\infty ∂\partial ∇\nabla ∅\emptyset ⌀\varnothing ′\prime
	−- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot ∙\bullet ∗\ast ⋆\star ∘\circ ∕/ ⁄/ √\surd ⊕\oplus ⊖\ominus
	⊗\otimes ⊙\odot ⋊\rtimes ⋉\ltimes ∩\cap ∪\cup ⊓\sqcap ⊔\sqcup ⊎\uplus ∖\setminus ∧\wedge ∨\vee ¬\neg
	≠\neq ≡\equiv ≢\not\equiv ≤\leq ≥\geq ⩽\leqslant ⩾\geqslant ≰\nleq ≱\ngeq ≪\ll ≫\gg ≈\approx ∼\sim
	≃\simeq ≅\cong ≇\ncong ∝\propto ≺\prec ≻\succ ⪯\preceq ⪰\succeq ≼\preccurlyeq ⋖\lessdot ⋗\gtrdot ≔:=
	∣\mid ∤\nmid ∥\parallel ∦\nparallel ⊥\bot ⟂\perp ⊤\top ⊢\vdash ⊨\models ⊲\lhd ⊴\unlhd
	∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ⊈\nsubseteq ⊉\nsupseteq ⊊\subsetneq
	⊋\supsetneq ⊄\not\subset ⊑\sqsubseteq ⊒\sqsupseteq ∁\complement ∀\forall ∃\exists ∄\nexists
	∴\therefore ∵\because ∑\sum ∏\prod ∐\coprod ∫\int ⋂\bigcap ⋃\bigcup ⋀\bigwedge ⋁\bigvee
	⨁\bigoplus ⨂\bigotimes ⨆\bigsqcup →\rightarrow ←\leftarrow ↔\leftrightarrow ↑\uparrow ↓\downarrow
	⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ⟶\longrightarrow ⟵\longleftarrow ⟹\Longrightarrow
	⟸\Longleftarrow ⟺\Longleftrightarrow ↦\mapsto ⟼\longmapsto ↪\hookrightarrow ↠\twoheadrightarrow
	⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil …\ldots ⋯\cdots ⋮\vdots ⋱\ddots
	□\square ∎\blacksquare △\triangle ◇\Diamond ✓\checkmark`)

// textSymbols gives the TeX for a character that means something to TeX or to
// babel, or that not every installation reads as UTF-8.
var textSymbols = table("`\\textasciigrave{} " + `
	$\$ %\% &\& _\_ #\# {\{ }\} \\textbackslash{} ^\textasciicircum{} ~\textasciitilde{} "\textquotedbl{}
	<\textless{} >\textgreater{} |\textbar{} [{[} ]{]} *{*} ‐- ‑- ‒\textendash{} –\textendash{} —\textemdash{}
	‘\textquoteleft{} ’\textquoteright{} “\textquotedblleft{} ”\textquotedblright{} „\quotedblbase{}
	‚\quotesinglbase{} ‹\guilsinglleft{} ›\guilsinglright{} …\dots{} •\textbullet{} †\dag{} ‡\ddag{}
	‰\textperthousand{} €\texteuro{} ™\texttrademark{} №\textnumero{}`)

// accents gives the command for a combining mark.
var accents = map[rune]string{
	0x300: "\\`", 0x301: `\'`, 0x302: `\^`, 0x303: `\~`, 0x304: `\=`, 0x306: `\u`, 0x307: `\.`, 0x308: `\"`,
	0x30a: `\r`, 0x30b: `\H`, 0x30c: `\v`, 0x323: `\d`, 0x326: `\textcommabelow`, 0x327: `\c`, 0x328: `\k`,
}

const (
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵃᵇᶜᵈᵉᵏᵐᵖʳᵗˣ"
	subscripts   = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₖₗₘₙₚₛₜᵢⱼᵣ"
)

func table(entries string) map[rune]string {
	t := map[rune]string{}
	for entry := range strings.FieldsSeq(entries) {
		key, size := utf8.DecodeRuneInString(entry)
		t[key] = entry[size:]
	}
	return t
}

// plain returns the ordinary form of a raised, lowered or styled character.
func plain(r rune) string { return plainString(string(r)) }

func plainString(s string) string { return norm.NFKC.String(s) }

// mathSymbol returns the TeX for r in maths mode, or "".
func mathSymbol(r rune) string {
	switch {
	case alphabetOf(r) != "":
		return alphabetOf(r).letter(rune(plain(r)[0]))
	case '𝐀' <= r && r <= '𝐳':
		return `\mathbf{` + plain(r) + `}`
	case '𝐴' <= r && r <= '𝑧':
		return plain(r)
	case '𝛂' <= r && r <= '𝟋':
		letter, _ := utf8.DecodeRuneInString(plain(r))
		return mathSymbols[letter]
	}
	return mathSymbols[r]
}
