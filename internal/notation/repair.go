package notation

import "slices"

// repairs guesses at what went wrong with a text as a whole, whatever the
// fault that it led to.
func repairs(src source) []rewrite {
	text := fold(src)
	return slices.DeleteFunc(
		[]rewrite{dotsAsTimes(text), splitExponents(text), dropGroupCommas(text)},
		func(r rewrite) bool { return len(r) == 0 })
}

// dotsAsTimes reads 2^2.3^2 as older books print it, with a full stop for times.
func dotsAsTimes(text glyphs) rewrite {
	var edits rewrite
	for i, g := range text {
		if next := text.at(text.skip(i+1, isSpace)); g.r == '.' && isDigit(next) && next != '0' {
			edits = append(edits, edit{g.span, "*"})
		}
	}
	return edits
}

// splitExponents mends 2^23^25^2, which is what TeX's 2²3²5² looks like
// without its typesetting: there an exponent is a single digit.
func splitExponents(text glyphs) rewrite {
	var edits rewrite
	for i, g := range text {
		if g.r != '^' || !isDigit(text.at(i+1)) {
			continue
		}
		end := text.skip(i+1, isDigit)
		base := text.skip(i+2, func(r rune) bool { return r == '0' })
		if base < end && text.at(end) == '^' {
			edits = append(edits, edit{text[base].before(), "*"})
		}
	}
	return edits
}

// dropGroupCommas mends pow(7, 1,000, 13), where commas serve two purposes.
func dropGroupCommas(text glyphs) rewrite {
	var edits rewrite
	spaced := false
	for i, g := range text {
		if g.r != ',' {
			continue
		}
		spaced = spaced || isSpace(text.at(i+1))
		if text.skip(i+1, isDigit) == i+4 {
			edits = append(edits, edit{g.span, ""})
		}
	}
	if !spaced {
		return nil
	}
	return edits
}
