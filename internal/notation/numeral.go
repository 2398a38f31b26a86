package notation

import (
	"math/big"
	"strings"

	"idemlab/internal/arith"
)

var radixes = map[rune]int{'x': 16, 'X': 16, 'o': 8, 'O': 8, 'b': 2, 'B': 2}

func isHex(r rune) bool { return isDigit(r) || 'a' <= r && r <= 'f' || 'A' <= r && r <= 'F' }

// number scans one numeral, with its grouping, fraction and power of ten.
func (s *scanner) number() *fault {
	// Once x has been used for times, as in 2x0x5, it is not a prefix.
	afterLetter := s.back(1).text == "x" || s.back(1).text == "p"
	if radix := radixes[s.text.at(s.i+1)]; radix != 0 && s.text[s.i].r == '0' && isHex(s.text.at(s.i+2)) && !afterLetter {
		return s.prefixed(radix)
	}
	run := s.digitRun()
	end := run[len(run)-1].end
	if s.text.at(end) == '.' && s.text.at(end+1) != '.' && !isDigit(s.text.at(s.text.skip(end+1, isSpace))) {
		end++ // 30.
	}
	shift, end := s.powerOfTen(end)
	at := s.text[s.i:end].extent()
	whole, fraction := s.interpret(run, shift != nil)
	s.emitNumber(decimal(whole, fraction, shift, at), end)
	return nil
}

func (s *scanner) emitNumber(e *Expr, end int) {
	s.emit(tokNumber, "", end)
	s.tokens[len(s.tokens)-1].number = e
}

// prefixed scans a numeral such as 0x1E or 0b1111_0000.
func (s *scanner) prefixed(radix int) *fault {
	end := s.text.skip(s.i+2, isHex)
	for s.text.at(end) == '_' && isHex(s.text.at(end+1)) {
		end = s.text.skip(end+1, isHex)
	}
	at := s.text[s.i:end].extent()
	value, ok := new(big.Int).SetString(strings.ReplaceAll(s.text[s.i+2:end].String(), "_", ""), radix)
	if !ok {
		return faultAt(at, codeSyntax, "%s has a digit that base %d does not have.", s.src.quote(at), radix)
	}
	s.emitNumber(literal(value, at), end)
	return nil
}

// powerOfTen scans the e+6 of 1e+6, if it starts at i. The shift is nil otherwise.
func (s *scanner) powerOfTen(i int) (shift *big.Int, end int) {
	if r := s.text.at(i); r != 'e' && r != 'E' {
		return nil, i
	}
	digits := i + 1
	if r := s.text.at(digits); (r == '+' || r == '-') && !s.equation { // there 3e+1 has an unknown
		digits++
	}
	if end = s.text.skip(digits, isDigit); end == digits {
		return nil, i
	}
	return integer(s.text[i+1 : end].String()), end
}

// decimal spells whole.fraction × 10^shift in whole numbers.
func decimal(whole, fraction string, shift *big.Int, at span) *Expr {
	fraction = strings.TrimRight(fraction, "0")
	digits, ten := literal(integer(whole+fraction), at), literal(arith.Int(10), at)
	places := arith.Int(-len(fraction))
	if shift != nil {
		places = arith.Add(places, shift)
	}
	scale := binary(Pow, ten, literal(new(big.Int).Abs(places), at))
	var e *Expr
	switch {
	case places.Sign() == 0:
		return digits
	case shift == nil:
		e = binary(Div, digits, literal(arith.Pow(ten.Value, len(fraction)), at))
	case places.Sign() < 0:
		e = binary(Div, digits, scale)
	case arith.IsOne(digits.Value):
		e = scale
	default:
		e = binary(Mul, digits, scale)
	}
	e.enclosed, e.decimal = true, true // a numeral holds together as brackets do
	return e
}

// integer converts decimal digits, perhaps signed, that the scanner has checked.
func integer(digits string) *big.Int {
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}
