package steps

import (
	"math/big"
	"strings"

	"idemlab/internal/arith"
)

// Term is one side of an equation, or a part of one. It brackets itself where it must.
type Term struct {
	text    string
	value   *big.Int // nil where it has a letter, or is too large to write out
	binding Binding
}

// Binding is how tightly a term holds together.
type Binding int

// The bindings, from the loosest. A negative number binds as a sum does.
const (
	AsSum Binding = iota
	AsProduct
	AsPower
	AsAtom
)

// String writes the term in the notation of package mathml.
func (t Term) String() string { return t.text }

// Value returns the integer that the term is, or nil.
func (t Term) Value() *big.Int { return t.value }

// N is a number.
func N(n *big.Int) Term {
	if n.Sign() < 0 {
		return Term{text: "−" + n.String()[1:], value: n, binding: AsSum}
	}
	return Term{text: n.String(), value: n, binding: AsAtom}
}

// Int is a small number.
func Int(n int) Term { return N(arith.Int(n)) }

// Linked is a number that links to a path from the site's root.
func Linked(n *big.Int, path string) Term {
	t := N(n)
	t.text = `\href{` + strings.ReplaceAll(path, "$", "%24") + `}{` + t.text + `}`
	return t
}

// Letter is an unknown, or any name that needs no brackets.
func Letter(notation string) Term { return Term{text: notation, binding: AsAtom} }

// Written is a term in the notation of package mathml. Its value may be nil.
func Written(notation string, value *big.Int, binding Binding) Term {
	return Term{text: notation, value: value, binding: binding}
}

// Call is a function such as φ or \op{gcd} at some arguments, where it has a value.
func Call(name string, value *big.Int, args ...Term) Term {
	var texts []string
	for _, arg := range args {
		texts = append(texts, arg.text)
	}
	return Term{text: name + "(" + strings.Join(texts, ",") + ")", value: value, binding: AsAtom}
}

func (t Term) within(binding Binding) string {
	if t.binding < binding {
		return "(" + t.text + ")"
	}
	return t.text
}

// fold combines the values of some terms, if they all have one.
func fold(terms []Term, start int, combine func(a, b *big.Int) *big.Int) *big.Int {
	total := arith.Int(start)
	for _, t := range terms {
		if t.value == nil {
			return nil
		}
		total = combine(total, t.value)
	}
	return total
}

// Sum adds terms. One that begins with a minus is subtracted.
func Sum(terms ...Term) Term {
	switch len(terms) {
	case 0:
		return Int(0)
	case 1:
		return terms[0]
	}
	var texts []string
	for _, t := range terms {
		texts = append(texts, t.text)
	}
	text := strings.ReplaceAll(Series(texts, "+"), "+−", "−")
	return Term{text: text, value: fold(terms, 0, arith.Add), binding: AsSum}
}

// Neg is the negative of a term.
func Neg(t Term) Term {
	negative := Term{text: "−" + t.within(AsProduct), binding: AsSum}
	if t.value != nil {
		negative.value = new(big.Int).Neg(t.value)
	}
	return negative
}

// Product multiplies terms, with dots between them.
func Product(terms ...Term) Term {
	switch len(terms) {
	case 0:
		return Int(1)
	case 1:
		return terms[0]
	}
	var texts []string
	for _, t := range terms {
		texts = append(texts, t.within(AsProduct))
	}
	return Term{text: Series(texts, "·"), value: fold(terms, 1, arith.Mul), binding: AsProduct}
}

// Times is a multiple k·t, with its sign in front so that a sum can subtract it.
func Times(k *big.Int, t Term) Term {
	if k.Sign() < 0 {
		return Neg(Product(N(new(big.Int).Neg(k)), t))
	}
	return Product(N(k), t)
}

// Coefficient is a multiple of a term in letters, such as 6x, x or −x².
func Coefficient(k *big.Int, t Term) Term {
	switch {
	case k.Sign() < 0:
		return Neg(Coefficient(new(big.Int).Neg(k), t))
	case arith.IsOne(k):
		return t
	}
	return Term{text: k.String() + t.within(AsPower), binding: AsProduct}
}

// Square is the square of a number. Unlike Pow, it has a value however large that is.
func Square(n *big.Int) Term {
	square := Pow(N(n), Int(2))
	square.value = arith.Mul(n, n)
	return square
}

// Pow is a power. The first is written as its base.
func Pow(base, exponent Term) Term {
	if exponent.text == "1" {
		return base
	}
	power := Term{text: base.within(AsAtom) + "^{" + exponent.text + "}", binding: AsPower}
	const mostBits = 512
	b, e := base.value, exponent.value
	if b != nil && e != nil && e.Sign() >= 0 && arith.AtMost(e, mostBits/max(b.BitLen(), 1)) {
		power.value = new(big.Int).Exp(b, e, nil)
	}
	return power
}
