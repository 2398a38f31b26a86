package paint

import (
	"fmt"
	"slices"
	"strings"

	"idemlab/internal/figure"
)

// texText is the TeX for characters that Helvetica has, but that cannot be typed as themselves.
var texText = map[rune]string{
	'{': `\{`, '}': `\}`, '$': `\$`, '%': `\symbol{37}`, '&': `\&`, '_': `\_`, '#': `\symbol{35}`,
	'\\': `\textbackslash{}`, '^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '`': `\textasciigrave{}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '"': `\textquotedbl{}`, '\'': `\textquotesingle{}`,

	'\u00a0': `\nobreakspace{}`, '×': `\texttimes{}`, '·': `\textperiodcentered{}`, '−': `\textminus{}`, '±': `\textpm{}`,
	'–': `\textendash{}`, '—': `\textemdash{}`, '‘': `\textquoteleft{}`, '’': `\textquoteright{}`,
	'“': `\textquotedblleft{}`, '”': `\textquotedblright{}`, 'é': `\'e`, 'Ø': `\O{}`, '∖': `\textbackslash{}`,
	'ℓ': `\textit{l}`, 'ℤ': `\textbf{Z}`,
}

// symbol is a character of the Symbol font, which comes with Helvetica in every
// LaTeX. Unlike the fonts of math mode it has every size, and is the same in every document.
type symbol struct {
	name string
	code int
}

var texSymbols = map[rune]symbol{
	'…': {"dots", 188}, '≡': {"equiv", 186}, '≈': {"approx", 187}, '≠': {"neq", 185}, '≤': {"leq", 163}, '≥': {"geq", 179},
	'∅': {"emptyset", 198}, '∈': {"in", 206}, '∉': {"notin", 207}, '⊂': {"subset", 204}, '⊆': {"subseteq", 205},
	'∩': {"cap", 199}, '∪': {"cup", 200}, '∧': {"wedge", 217}, '∨': {"vee", 218}, '∑': {"sum", 229}, '∏': {"prod", 213},
	'←': {"gets", 172}, '→': {"to", 174}, '↔': {"leftrightarrow", 171}, '∞': {"infty", 165},
	'Σ': {"Sigma", 83}, 'Ω': {"Omega", 87}, 'λ': {"lambda", 108}, 'ρ': {"rho", 114}, 'φ': {"phi", 106},
}

func (s symbol) command() string { return `\fig` + s.name }

func (s symbol) definition() string {
	return fmt.Sprintf(`\def%s{{\usefont{U}{psy}{m}{n}\symbol{%d}}}`, s.command(), s.code)
}

// text writes a label's markup as TeX, in ASCII.
func (p *picture) text(l figure.Label) string {
	var tex strings.Builder
	spans := figure.Spans(l.Text)
	for i, span := range spans {
		text := p.characters(span.Text)
		if span.Italic && i+1 < len(spans) && spans[i+1].Rise > 0 {
			text += `\/` // or the slanted letter would touch its exponent
		}
		if span.Italic {
			text = `{\itshape ` + text + "}"
		}
		if span.Rise != 0 {
			text = `\raisebox{` + p.length(span.Rise*l.Size) + "}[0pt][0pt]{" + p.font(l.Size*span.Scale(), 0) + " " + text + "}"
		}
		tex.WriteString(text)
	}
	return tex.String()
}

// characters writes plain text as TeX. A character with no TeX shows as its code point, such as U+2603.
func (p *picture) characters(text string) string {
	var tex strings.Builder
	var previous rune
	for _, r := range text {
		symbol, isSymbol := texSymbols[r]
		switch {
		case isSymbol:
			if !slices.Contains(p.symbols, symbol) {
				p.symbols = append(p.symbols, symbol)
			}
			tex.WriteString(symbol.command() + "{}")
		case texText[r] != "":
			tex.WriteString(texText[r])
		case r < ' ' || r > '~':
			fmt.Fprintf(&tex, "%U", r)
		case r == previous && (r == '-' || r == ','):
			tex.WriteString(`\kern0pt` + string(r)) // no ligature
		default:
			tex.WriteRune(r)
		}
		previous = r
	}
	return tex.String()
}
