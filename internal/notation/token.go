package notation

import (
	"unicode"
	"unicode/utf8"
)

type kind int

const (
	tokEnd kind = iota
	tokNumber
	tokPlus
	tokMinus
	tokTimes
	tokDivide
	tokPower
	tokFactorial
	tokPrimorial
	tokOpen
	tokClose
	tokComma
	tokUnderscore
	tokEquals
	tokStop // punctuation that may end a sentence or a statement
	tokMod
	tokIn            // before a ring's name, in place of mod
	tokRing          // Z, Zmod, Integers, …
	tokPowCall       // pow(b, e) or pow(b, e, m)
	tokFactorialCall // factorial(n)
	tokCall          // phi, gcd, …
	tokFraction      // \frac
	tokFont          // \mathbb, \text, …
	tokFiller        // a word that may lead up to a ring's name
	tokUnknown       // in a question, a letter that is to be solved for
	tokDirectSum     // ⊕, between rings
	tokWord          // any other word
)

type token struct {
	kind kind
	text string // folded; a word is in lower case, without its backslash
	span
	number *Expr
	closed bool // of a mod: its modulus ends with the bracket that follows
}

func (t token) isBrace() bool { return t.text == "{" || t.text == "}" }

// isSpelt reports whether t was not typed, but put in by spellModuli.
func (t token) isSpelt() bool { return t.kind == tokMod && t.from == t.to }

// isLetter reports whether t could be the name of a variable.
func (t token) isLetter() bool {
	r, size := utf8.DecodeRuneInString(t.text)
	return size == len(t.text) && unicode.IsLetter(r)
}

// isProse reports whether t is a word that no name of a ring has.
func (t token) isProse() bool { return t.kind == tokWord && !t.isLetter() || t.text == "a" }

var signKinds = map[rune]kind{
	'+': tokPlus, '-': tokMinus, '*': tokTimes, '/': tokDivide, ':': tokDivide,
	'^': tokPower, raised: tokPower, '!': tokFactorial, '#': tokPrimorial,
	'(': tokOpen, '[': tokOpen, '{': tokOpen, '⟨': tokOpen,
	')': tokClose, ']': tokClose, '}': tokClose, '⟩': tokClose,
	',': tokComma, '_': tokUnderscore, '=': tokEquals, '.': tokStop, ';': tokStop, '?': tokStop,
	'%': tokMod, '∈': tokIn, '⊕': tokDirectSum,
}

var closers = map[string]string{"(": ")", "[": "]", "{": "}", "⟨": "⟩", "<": ">"}

// wordKinds has words as the scanner spells them, so that power_mod, PowerMod
// and \powermod are one entry, and ZZ.quo is another.
var wordKinds = func() map[string]kind {
	kinds := map[string]kind{}
	for k, words := range map[kind][]string{
		tokTimes: {"x", "times"},
		tokPower: {"p"}, // as in the app's addresses: 2p100x5p100
		tokMod:   {"mod", "modulo", "modulus", "bmod", "pmod", "pod"},
		tokIn:    {"in"},
		tokRing: {
			"z", "zz", "zn", "integers", "zmod", "zmodnz", "zmodpz", "integermodring", "integerring",
			"residueclassring", "zzquo", "zzquotient", "zzquotientring",
		},
		tokPowCall:       {"pow", "power", "powermod", "powmod", "modpow", "modexp", "expmod", "powermodint", "powm"},
		tokFactorialCall: {"factorial"},
		tokFraction:      {"frac", "dfrac", "tfrac", "cfrac", "sfrac", "nicefrac"},
		tokFont: {
			"mathbb", "bbb", "mathbf", "mathrm", "mathit", "mathsf", "mathtt", "mathds", "mathcal", "bold", "boldsymbol", "bm",
			"text", "textrm", "textbf", "textit", "texttt", "mbox", "operatorname", "mathbin", "mathop", "boxed", "num",
		},
		tokFiller: {"the", "ring", "of", "residue", "class"},
	} {
		for _, word := range words {
			kinds[word] = k
		}
	}
	return kinds
}()
