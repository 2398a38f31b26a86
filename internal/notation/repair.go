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
// Without a power or a space nearby, as in 1.5, that is too far-fetched to offer.
func dotsAsTimes(text glyphs) rewrite {
	powers := slices.ContainsFunc(text, func(g glyph) bool { return g.r == '^' || g.r == raised })
	var edits rewrite
	for i, g := range text {
		if g.r != '.' {
			continue
		}
		next := text.skip(i+1, isSpace)
		if r := text.at(next); isDigit(r) && r != '0' && (powers || next > i+1) {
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
