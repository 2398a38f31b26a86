// Package words writes numbers and counts for people to read.
package words

import (
	"math/big"
	"strconv"
	"strings"

	"idemlab/internal/arith"
)

// Shorten returns text if it has at most most characters, and otherwise its
// two ends around an ellipsis, most characters in all.
func Shorten(text string, most int) string {
	if len(text) <= most {
		return text
	}
	runes := []rune(text)
	if len(runes) <= most {
		return text
	}
	return string(runes[:most/2]) + "…" + string(runes[len(runes)-(most-1)/2:])
}

// Excerpt makes a user's text fit for a message.
func Excerpt(text string, most int) string { return Shorten(strings.ToValidUTF8(text, "�"), most) }

// Quote returns an Excerpt in quotation marks.
func Quote(text string) string { return "“" + Excerpt(text, 40) + "”" }

// Number writes a value for a sentence or a title, shortened if it is long.
func Number(n *big.Int) string { return Shorten(n.String(), 21) }

// Decimals writes each number whole.
func Decimals(numbers []*big.Int) []string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = n.String()
	}
	return texts
}

// Magnitude writes a count as 12,345 or, past 12 digits, as the "4.02" and 99
// of 4.02 × 10^99. The exponent is 0 for an exact count.
func Magnitude(n *big.Int) (digits string, exponent int) {
	digits = n.String()
	if len(digits) > 12 {
		mantissa, power, _ := strings.Cut(new(big.Float).SetInt(n).Text('e', 2), "e+")
		exponent, _ = strconv.Atoi(power)
		return mantissa, exponent
	}
	return grouped(digits), 0
}

// Count writes how many there are: 12,345, or about 4.02 × 10⁹⁹.
func Count(n *big.Int) string {
	digits, exponent := Magnitude(n)
	if exponent == 0 {
		return digits
	}
	return "about " + digits + " × 10" + superscripts.Replace(strconv.Itoa(exponent))
}

// Limit writes a limit, such as 4,096.
func Limit(n int) string { return Count(arith.Int(n)) }

// Grouped writes a number whole, as 12,345.
func Grouped(n uint64) string { return grouped(strconv.FormatUint(n, 10)) }

func grouped(digits string) string {
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

var superscripts = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// Of writes a count with its noun: 1 vertex, 12 vertices.
func Of(n *big.Int, noun string) string { return Count(n) + " " + Plural(n, noun) }

// Counted is Of for a small count.
func Counted(n int, noun string) string { return Of(arith.Int(n), noun) }

// Plural returns the noun as it reads after n.
func Plural(n *big.Int, noun string) string {
	switch {
	case arith.IsOne(n):
		return noun
	case strings.HasSuffix(noun, "vertex"):
		return strings.TrimSuffix(noun, "ex") + "ices"
	case strings.HasSuffix(noun, "s"), strings.HasSuffix(noun, "x"):
		return noun + "es"
	}
	return noun + "s"
}

// Capitalized returns text as it starts a sentence. Only a Latin letter changes, since φ is not Φ.
func Capitalized(text string) string {
	if text == "" || text[0] < 'a' || text[0] > 'z' {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// List joins items as "a, b and c".
func List(items []string) string { return series(items, " and ") }

// Either joins items as "a, b or c".
func Either(items []string) string { return series(items, " or ") }

func series(items []string, last string) string {
	if n := len(items) - 1; n > 0 {
		return strings.Join(items[:n], ", ") + last + items[n]
	}
	return strings.Join(items, "")
}

// Ring names Z/mZ.
func Ring(m *big.Int) string { return "ℤ/" + Number(m) + "ℤ" }
