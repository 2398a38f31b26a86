package tex

import "slices"

// A pair is the brackets of mathtools' \DeclarePairedDelimiter.
type pair struct{ open, close tokens }

func readPair(in *stack) (*pair, bool) {
	open, _ := in.argument()
	closing, ok := in.argument()
	return &pair{
		open:  sided(open, map[string]string{"|": `\lvert`, `\vert`: `\lvert`, `\|`: `\lVert`, `\Vert`: `\lVert`, "<": `\langle`}),
		close: sided(closing, map[string]string{"|": `\rvert`, `\vert`: `\rvert`, `\|`: `\rVert`, `\Vert`: `\rVert`, ">": `\rangle`}),
	}, ok
}

// sided returns the form of a bracket that is spaced as one, or "." for none.
func sided(bracket tokens, forms map[string]string) tokens {
	bracket = bracket.trimmed()
	if form := forms[bracket.String()]; form != "" {
		return tokens{form}
	} else if len(bracket) == 0 {
		return tokens{"."}
	}
	return bracket
}

// round reads a * for brackets that grow, or a size such as [\big], and puts such brackets round a macro's body.
func (p *pair) round(body tokens, in *stack) tokens {
	var left, middle, right tokens
	if in.take("*") {
		left, middle, right = tokens{`\left`}, tokens{`\middle`}, tokens{`\right`}
	} else if in.take("[") {
		size, _ := in.until("]")
		if middle = size.trimmed(); len(middle) == 1 && slices.Contains(sizeCommands, middle[0]+"l") {
			left, right = tokens{middle[0] + "l"}, tokens{middle[0] + "r"}
		} else {
			left, right = middle, middle
		}
	}
	out := sized(left, p.open)
	for _, token := range body {
		if token == `\delimsize` {
			out = append(out, middle...)
		} else {
			out = append(out, token)
		}
	}
	return append(out, sized(right, p.close)...)
}

func sized(size, bracket tokens) tokens {
	if len(size) == 0 && bracket[0] == "." {
		return nil
	}
	return slices.Concat(size, bracket)
}
