package figure

import (
	"strings"
	"unicode/utf8"

	"idemlab/internal/text/words"
)

// AltChars is the most characters of a short alternative text. PreTeXt allows no more.
const AltChars = 125

// Alt returns the short alternative text, beside which Description is the long
// one. It is the title, less as many of its last clauses as do not fit.
func (d *Drawing) Alt() string {
	alt := d.Title
	for utf8.RuneCountInString(alt) > AltChars && strings.Contains(alt, ", ") {
		alt = alt[:strings.LastIndex(alt, ", ")]
	}
	return words.Shorten(alt, AltChars)
}
