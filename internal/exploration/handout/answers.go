package handout

import (
	"fmt"
	"strconv"
	"strings"

	"idemlab/internal/text/tex"
)

// Answers is a table with a row for each sheet of a class.
type Answers struct {
	Note string
	Rows []AnswerRow
}

// AnswerRow is a sheet's number and its answers. They are all digits, commas and spaces.
type AnswerRow struct {
	Sheet   string
	Answers []string
}

const (
	smallTable = `\footnotesize\setlength{\tabcolsep}{4pt}\renewcommand{\arraystretch}{1.2}`
	// A line of that type holds so many characters, and the gap between two columns takes so many.
	smallLine, smallGap = 108, 2
)

// column is the room that a column needs, in characters, if it wraps wherever it can and if it never does.
type column struct{ least, whole int }

// columns returns that of the sheets' numbers, and one for each problem.
func (a *Answers) columns() (columns []column, sum column) {
	columns = make([]column, 1+len(a.Rows[0].Answers))
	for _, row := range a.Rows {
		columns[0].least = max(columns[0].least, max(len("Sheet"), len(row.Sheet))*4/3+1) // it is bold
		for i, cell := range append([]string{row.Sheet}, row.Answers...) {
			c := &columns[i]
			for number := range strings.FieldsSeq(cell) {
				c.least = max(c.least, len(number)+1)
			}
			c.whole = max(c.whole, c.least, len(cell))
		}
	}
	for _, c := range columns {
		sum = column{sum.least + c.least + smallGap, sum.whole + c.whole + smallGap}
	}
	return columns, sum
}

// IsGrid reports whether a page has room for a column for each problem. If not, a sheet's answers run on in one cell.
func (a *Answers) IsGrid() bool {
	_, sum := a.columns()
	return sum.least <= smallLine && sum.whole <= 7*smallLine/4
}

// layout returns the heads and the rows, and each column's share of the line.
func (a *Answers) layout(numbered func(n int, answer string) string, gap string) (heads []string, rows [][]string, widths []int) {
	columns, sum := a.columns()
	if !a.IsGrid() {
		for _, row := range a.Rows {
			var parts []string
			for i, answer := range row.Answers {
				parts = append(parts, numbered(i+1, answer))
			}
			rows = append(rows, []string{row.Sheet, strings.Join(parts, gap)})
		}
		return []string{"Sheet", "Answers"}, rows, []int{columns[0].least, smallLine - columns[0].least}
	}
	for i, c := range columns {
		if sum.whole > smallLine {
			c.whole = c.least + (c.whole-c.least)*(smallLine-sum.least)/(sum.whole-sum.least)
		}
		heads, widths = append(heads, strconv.Itoa(i)), append(widths, c.whole)
	}
	heads[0] = "Sheet"
	for _, row := range a.Rows {
		rows = append(rows, append([]string{row.Sheet}, row.Answers...))
	}
	return heads, rows, widths
}

func (w *texWriter) answers(a *Answers) {
	heads, rows, widths := a.layout(func(n int, answer string) string { return fmt.Sprintf(`\textbf{(%d)}~%s`, n, answer) }, `\quad `)
	total := 0
	for _, width := range widths {
		total += width
	}
	w.Raw(tex.Text(a.Note) + "\n\n{" + smallTable + "\n\\begin{longtable}{\n")
	for _, width := range widths {
		share := float64(1000*width/total) / 1000 // rounded down, so that they fit
		w.Raw(fmt.Sprintf(`>{\raggedright\arraybackslash}p{%.3f\dimexpr\linewidth-%d\tabcolsep}`+"\n", share, 2*len(widths)))
	}
	w.Raw("}\\hline\n\\bfseries " + strings.Join(heads, ` & \bfseries `) + ` \\\hline\endhead` + "\n")
	for _, row := range rows {
		w.Raw(`\bfseries ` + strings.Join(row, " & ") + ` \\\hline` + "\n")
	}
	w.Raw("\\end{longtable}}\n\n")
}

func markdownAnswers(a *Answers) string {
	heads, rows, widths := a.layout(func(n int, answer string) string { return fmt.Sprintf("**(%d)**&nbsp;%s", n, answer) }, "; ")
	line := func(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }
	var rules []string // pandoc shares out the line by their lengths
	for _, width := range widths {
		rules = append(rules, ":"+strings.Repeat("-", width-1))
	}
	lines := []string{line(heads), line(rules)}
	for _, row := range rows {
		row[0] = "**" + row[0] + "**"
		lines = append(lines, line(row))
	}
	return joined([]string{markdownText(a.Note), rawLaTeX(`\begingroup` + smallTable), strings.Join(lines, "\n"), rawLaTeX(`\endgroup`)})
}
