package notation

import (
	"fmt"
	"math/big"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
)

func TestValues(t *testing.T) {
	for text, want := range map[string]string{
		"2^3*3^2*5": "360", "2^3^2": "512", "60/2": "30", "10!": "3628800", "13#": "30030", "16#": "30030",
		"0!": "1", "1#": "1", "2^64+1": "18446744073709551617", "10^100": "1" + strings.Repeat("0", 100),
		"1.5*10^3": "1500", "7/2*4": "14", "60/(1/2)": "120", "-(1/2)*4": "-2", "7/-2*4": "-14", "6/-1": "-6",
		"-2^2": "-4", "(-2)^3": "-8", "0^0": "1", "1^-5": "1", "b = -7": "-7",
		"1^9^9^9": "1", "0^9^9^9": "0", "(-1)^9^9^9": "-1", "(-1)^(9^9^9+1)": "1", "0*9^9^9": "0", "(9^9^9)^0": "1",
		"2^16384-1": arith.Sub(arith.Pow2(16384), arith.Int(1)).String(),
	} {
		if n, err := ReadInteger("b", text); err != nil || n.Value.String() != want {
			t.Errorf("ReadInteger(%q) = %v, %v; want %s", text, n.Value, err, want)
		}
	}
}

func TestRunningProducts(t *testing.T) {
	factorial, primorial := arith.Int(1), arith.Int(1)
	for n := 1; n <= primorials().most; n++ {
		if arith.Int(n).ProbablyPrime(0) {
			primorial = arith.Mul(primorial, arith.Int(n))
		}
		if primorials().upTo(n).Cmp(primorial) != 0 {
			t.Fatalf("%d# is wrong", n)
		}
		if n <= factorials().most {
			if factorial = arith.Mul(factorial, arith.Int(n)); factorials().upTo(n).Cmp(factorial) != 0 {
				t.Fatalf("%d! is wrong", n)
			}
		}
	}
	if min(factorial.BitLen(), primorial.BitLen()) <= limits.OperandBits {
		t.Error("the tables stop short of the limit")
	}
}

func TestExponents(t *testing.T) {
	for _, c := range []struct {
		text  string
		sign  int
		plain bool
	}{
		{"0", 0, true}, {"e = -1", -1, true}, {"1e18", 1, true}, {"1^9^9^9", 1, true}, {"2^16384-1", 1, true},
		{"2^16384", 1, false}, {"7^7^7^7", 1, false}, {"2^(10^100)", 1, false}, {"3*9^9^9+1", 1, false},
		{"-(9^9^9)", -1, false}, {"9^9^9-9^9^9^9", -1, false}, {"1e999999999", 1, false},
	} {
		e, err := ReadExponent(c.text)
		if _, plain := e.Value.Value(); err != nil || plain != c.plain || e.Value.Sign() != c.sign {
			t.Errorf("ReadExponent(%q): sign %d, plain %t, %v", c.text, e.Value.Sign(), plain, err)
		}
	}
}

func TestErrorsOfOtherFields(t *testing.T) {
	_, tooLarge := ReadInteger("b", "2^16384")
	_, ring := ReadInteger("a", "Z/30Z")
	_, numeral := ReadExponent(arith.Pow2(limits.OperandBits).String())
	_, intricate := ReadExponent(strings.Repeat("9^9^9+", 200) + "1")
	_, encoding := ReadModulus("3×\xd75")
	_, long := ReadModulus(strings.Repeat("٠", limits.TypedChars) + "1")
	for _, c := range []struct {
		err                error
		field, code, words string
	}{
		{tooLarge, "b", codeLimit, "16,384 bits"},
		{ring, "a", codeSyntax, "ring's name"},
		{numeral, "e", codeLimit, "16,384 bits"},
		{intricate, "e", codeLimit, "256 operations"},
		{encoding, "m", codeEncoding, "not valid UTF-8 at character 3"},
		{long, "m", codeLimit, "8,192 characters"},
	} {
		if p := asProblem(t, c.words, c.err); p.Field != c.field || p.Code != c.code || !strings.Contains(p.Message, c.words) {
			t.Errorf("got %s, %s, %q; want %s, %s, %q", p.Field, p.Code, p.Message, c.field, c.code, c.words)
		}
	}
}

func TestNesting(t *testing.T) {
	for _, around := range [][2]string{{"(", ")"}, {"1^", ""}, {"1^{", "}"}, {"+", ""}, {"", "#"}, {"pow(1,", ")"}, {`\frac{1}{`, "}"}} {
		nest := func(n int) string { return strings.Repeat(around[0], n) + "1" + strings.Repeat(around[1], n) }
		if _, err := ReadModulus(nest(limits.Nesting)); err != nil {
			t.Errorf("%q at the limit: %v", around, err)
		}
		_, err := ReadModulus(nest(limits.Nesting + 1))
		if p := asProblem(t, around[0], err); p.Code != codeLimit || !strings.Contains(p.Message, "64 levels") {
			t.Errorf("%q past the limit: %v", around, err)
		}
	}
}

func TestLongProductIsNotNested(t *testing.T) {
	primes := primorials().terms[:300]
	m, err := ReadModulus(strings.ReplaceAll(strings.Trim(fmt.Sprint(primes), "[]"), " ", "*"))
	if err != nil || m.Value.Cmp(primorials().upTo(primes[299])) != 0 || len(m.Hints) != 300 {
		t.Errorf("the product of 300 primes: %d hints, %v", len(m.Hints), err)
	}
}

func TestHints(t *testing.T) {
	for text, want := range map[string]string{
		"30":              "[]",
		"6^5*35/7*6":      "[6 35 7]",
		"(2^7-1)*(2^5-1)": "[127 31]",
		"2^12-1":          "[4095 63 15 7 3]",
		"2^12+1":          "[4097 17]",
		"3^6-2^4":         "[713 23]",
	} {
		if m, err := ReadModulus(text); err != nil || fmt.Sprint(m.Hints) != want {
			t.Errorf("hints of %s = %v, %v; want %s", text, m.Hints, err, want)
		}
	}
}

func TestEveryScriptsDigits(t *testing.T) {
	var digits []rune
	for r := range unicode.MaxRune {
		if unicode.IsDigit(r) {
			digits = append(digits, r)
		}
	}
	for ; len(digits) > 0; digits = digits[10:] {
		if m, err := ReadModulus(string(digits[:10])); err != nil || m.Value.String() != "123456789" {
			t.Errorf("digits from %U: %v, %v", digits[0], m.Value, err)
		}
	}
}

func drawExpr(t *rapid.T, depth int) *Expr {
	op := Op(rapid.IntRange(int(Literal), int(Primorial)).Draw(t, "op"))
	switch {
	case depth == 0 || op == Literal:
		return literal(big.NewInt(rapid.Int64Range(0, 2000).Draw(t, "value")), span{})
	case op >= Neg:
		return unary(op, drawExpr(t, depth-1), span{})
	}
	return binary(op, drawExpr(t, depth-1), drawExpr(t, depth-1))
}

func sameTree(a, b *Expr) bool {
	same := a.Op == b.Op && (a.Op != Literal || a.Value.Cmp(b.Value) == 0)
	for i := 0; same && i < len(a.Args); i++ {
		same = sameTree(a.Args[i], b.Args[i])
	}
	return same
}

func TestStringReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		e := drawExpr(t, 6)
		again, f := parse(source(e.String()), (*parser).sum)
		if f != nil || !sameTree(e, again) {
			t.Fatalf("%v reads back as %v, %v", e, again, f)
		}
	})
}
