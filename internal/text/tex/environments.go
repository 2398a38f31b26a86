package tex

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	environmentName = regexp.MustCompile(`^\{([a-zA-Z]{1,20}\*?)\}`)
	outerHead       = regexp.MustCompile(`^\\begin\{((?:align|alignat|gather)\*)\}`)
	columnTypes     = regexp.MustCompile(`^\{([lcr| ]{1,160})\}`)
	columnRules     = regexp.MustCompile(`\|+`)
	pairCount       = regexp.MustCompile(`^\{?([1-9])\}?`)
)

// MatrixColumns is the most columns of a matrix. A preamble must set MaxMatrixCols to it.
const MatrixColumns = 20

// whole reads a formula as Scope.Read leaves it. Only there can an equation have a tag.
func (m *mathReader) whole() string {
	m.peek()
	if !outerHead.MatchString(m.rest) {
		out := m.list() + m.tag(m.target == Display)
		if m.target == Display {
			return `\[` + out + ` \]`
		}
		return out
	}
	name := m.match(outerHead, "")
	environment, option, columns := name, "", MatrixColumns
	switch name {
	case "gather*":
		columns = 1
	case "alignat*":
		pairs, _ := strconv.Atoi(m.match(pairCount, "the number of columns"))
		option, columns = "{"+strconv.Itoa(pairs)+"}", 2*pairs
	}
	if m.target != Display {
		environment, option = map[bool]string{true: "gathered", false: "aligned"}[columns == 1], ""
	}
	return m.wrapped(name, environment, option, m.table(columns, true))
}

// tag reads a \tag, if one is next. Where LaTeX cannot place it, it follows the row.
func (m *mathReader) tag(placed bool) string {
	if !m.take(`\tag`) {
		return ""
	}
	bare := m.take("*")
	text := m.text(`\text`)
	if !bare {
		text = "(" + text + ")"
	}
	if placed {
		return `\tag*{$` + text + `$}`
	}
	return `\qquad ` + text
}

// wrapped reads the \end of name, and sets a body in an environment.
func (m *mathReader) wrapped(name, environment, option, body string) string {
	if m.expect(`\end`); m.match(environmentName, "the environment's name") != name {
		return m.fail("%s ends under another name", name)
	}
	return `\begin{` + environment + `}` + option + body + `\end{` + environment + `}`
}

// environment reads what follows \begin{name}.
func (m *mathReader) environment(name string) string {
	switch name {
	case "matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "smallmatrix", "aligned":
		return m.wrapped(name, name, "", m.table(MatrixColumns, false))
	case "alignedat":
		m.match(pairCount, "the number of columns")
		fallthrough
	case "split":
		return m.wrapped(name, "aligned", "", m.table(MatrixColumns, false))
	case "gathered":
		return m.wrapped(name, name, "", m.table(1, false))
	case "cases", "dcases":
		return m.wrapped(name, "cases", "", m.table(2, false))
	case "rcases":
		return `\left.` + m.wrapped(name, "array", "{ll}", m.table(2, false)) + `\right\}`
	case "array":
		types := strings.ReplaceAll(m.match(columnTypes, "the list of columns"), " ", "")
		columns := len(strings.ReplaceAll(types, "|", ""))
		if m.target == Pandoc { // which reads one rule at most, and none at the ends
			types = strings.Trim(columnRules.ReplaceAllString(types, "|"), "|")
		}
		return m.wrapped(name, name, "{"+types+"}", m.table(columns, false))
	case "CD":
		return m.wrapped(name, "matrix", "", m.diagram())
	}
	return m.fail("the environment %s is not among those that the zip can use", name)
}

// rowsOf reads rows, each with row, and joins them.
func (m *mathReader) rowsOf(row func() string) (out string) {
	before, widest := m.width, m.width
	for {
		m.width = before
		out += row()
		if widest = max(widest, m.width); !m.take(`\\`) {
			m.width = widest
			return out
		}
		out += `\\` + m.rowSkip() + " "
		if m.rows++; m.rows > formulaRows {
			return m.fail("it has too many rows")
		}
	}
}

// unlikeOption keeps a row that starts with [ or * from being taken for an option.
func unlikeOption(row string) string {
	if strings.HasPrefix(row, "[") || strings.HasPrefix(row, "*") {
		return "{}" + row
	}
	return row
}

// table reads rows of at most so many cells.
func (m *mathReader) table(columns int, outer bool) string {
	return m.rowsOf(func() (row string) {
		for m.take(`\hline`) {
			if !outer && columns > 1 {
				row = `\hline `
			}
		}
		row += unlikeOption(m.list())
		cells := 1
		for ; m.take("&"); cells++ {
			row, m.width = row+"&"+m.list(), m.width+1
		}
		if cells > columns {
			return m.fail("a row has too many cells")
		}
		if outer {
			row += m.tag(m.target == Display)
		}
		return row
	})
}

// diagram reads a commutative diagram as a matrix, which pandoc can set too.
func (m *mathReader) diagram() string {
	vertical := true
	return m.rowsOf(func() string {
		var cells []string
		if vertical = !vertical; !vertical {
			cells = append(cells, m.list("@"))
		}
		for m.take("@") {
			if cells = append(cells, m.arrow()); vertical {
				cells = append(cells, "")
			} else {
				cells = append(cells, m.list("@"))
			}
		}
		if len(cells) > MatrixColumns {
			return m.fail("a row has too many cells")
		}
		return unlikeOption(strings.TrimSuffix(strings.Join(cells, "&"), "&"))
	})
}

// arrow reads what follows an @.
func (m *mathReader) arrow() string {
	kind := m.next()
	if plain, ok := map[string]string{"=": "=", "|": `\Big\Vert `, ".": "{}"}[kind]; ok {
		return plain
	}
	var labels [2]string
	for i := range labels {
		labels[i] = braced(m.list(kind))
		m.expect(kind)
	}
	switch kind {
	case ">", "<":
		return `\underset` + labels[1] + "{" + map[string]string{">": `\xrightarrow`, "<": `\xleftarrow`}[kind] + `{\;\;` + labels[0] + `\;\;}}`
	case "V", "A":
		// Each label is balanced by its phantom, which keeps the arrow under its object.
		arrow := map[string]string{"V": `\downarrow`, "A": `\uparrow`}[kind]
		if m.target != Pandoc { // which sizes no arrow
			arrow = `\Big` + arrow
		}
		return `{}^{\phantom` + labels[1] + labels[0] + `}{` + arrow + `}{}^{` + labels[1] + `\phantom` + labels[0] + "}"
	}
	return m.fail("@%s is no arrow", kind)
}
