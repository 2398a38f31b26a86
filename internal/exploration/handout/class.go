package handout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/text/tex"
)

// Class is a sheet for each student, or the key to them all.
type Class struct {
	Answers *Answers // nil for students
	Sheets  []Copy
}

// Copy is one sheet of a class.
type Copy struct {
	Subtitle string
	Problems []Problem
}

// ForClass returns a document in which each sheet begins a page.
func ForClass(title, subtitle string, class Class) *Document {
	if class.isHandedOut() {
		subtitle = ""
	}
	d := Sheet(title, subtitle, nil)
	d.class = class
	return d
}

// isHandedOut reports whether each sheet has the title, and the document has none of its own.
func (c Class) isHandedOut() bool { return c.Sheets != nil && c.Answers == nil }

// titleField is the name under which pandoc's metadata has the title. It prints no "pagetitle".
func (c Class) titleField() string {
	if c.isHandedOut() {
		return "pagetitle"
	}
	return "title"
}

// Answers is a table of every sheet's answers.
type Answers struct {
	Count  int // of a sheet's problems
	Across int // of them in a row
	Note   string
	Sheets []SheetAnswers
}

// SheetAnswers is one sheet's part of that table. Its texts are digits, commas and spaces.
type SheetAnswers struct {
	Number  string
	Answers []string
}

// Answer is a cell of that table. It has its problem's number where its column has several problems.
type Answer struct{ Problem, Text string }

// Heads names the columns of answers.
func (a *Answers) Heads() []string {
	heads := make([]string, a.Across)
	if a.Count > a.Across {
		heads[0] = "Answers"
		return heads
	}
	for i := range heads {
		heads[i] = strconv.Itoa(i + 1)
	}
	return heads
}

// Rows returns a sheet's rows, which all have one length.
func (a *Answers) Rows(s SheetAnswers) [][]Answer {
	cells := make([]Answer, (a.Count+a.Across-1)/a.Across*a.Across)
	for i, text := range s.Answers {
		if cells[i].Text = text; a.Count > a.Across {
			cells[i].Problem = fmt.Sprintf("(%d)", i+1)
		}
	}
	return slices.Collect(slices.Chunk(cells, a.Across))
}

// widths returns each column's share of the line, in characters. The first is that of the sheets' numbers.
func (a *Answers) widths() (widths []int, total int) {
	const narrowest, widest = 4, 12 // past which a cell wraps
	widths = slices.Repeat([]int{narrowest}, 1+a.Across)
	for _, s := range a.Sheets {
		widths[0] = max(widths[0], len("Sheet"), len(s.Number))
		for _, row := range a.Rows(s) {
			for i, cell := range row {
				widths[i+1] = max(widths[i+1], min(len(cell.Problem)+len(cell.Text)+1, widest))
			}
		}
	}
	for _, w := range widths {
		total += w
	}
	return widths, total
}

// lines returns a sheet's rows as texts, with its number before the first.
func (a *Answers) lines(s SheetAnswers, bold func(string) string) (lines [][]string) {
	number := bold(s.Number)
	for _, row := range a.Rows(s) {
		line := []string{number}
		for _, cell := range row {
			if cell.Problem != "" {
				cell.Text = bold(cell.Problem) + " " + cell.Text
			}
			line = append(line, cell.Text)
		}
		lines, number = append(lines, line), ""
	}
	return lines
}

const smallTable = `\footnotesize\setlength{\tabcolsep}{4pt}\renewcommand{\arraystretch}{1.2}`

// pageStyle is the LaTeX that heads a sheet's later pages with its number. The document's page numbers would mean nothing to a student.
func (c Class) pageStyle(sheet Copy) string {
	style := `\pagestyle{myheadings}\markright{` + tex.Text(sheet.Subtitle) + `}\thispagestyle{empty}`
	if c.isHandedOut() {
		style += `\renewcommand{\thepage}{}\hypersetup{pageanchor=false}`
	}
	return style
}

func (w *texWriter) class(c Class) {
	if c.Answers != nil {
		w.answers(c.Answers)
	}
	for _, sheet := range c.Sheets {
		w.Raw("\\clearpage" + c.pageStyle(sheet) + "\n")
		w.title(sheet.Subtitle, "")
		if c.isHandedOut() {
			w.Raw("\\medskip Name: \\rule{8cm}{0.4pt}\n\n")
		}
		w.problems(sheet.Problems)
	}
}

func (w *texWriter) answers(a *Answers) {
	bold := func(text string) string { return `\textbf{` + text + "}" }
	w.Raw(tex.Text(a.Note) + "\n\n{" + smallTable + "\n\\begin{longtable}{")
	widths, total := a.widths()
	for _, width := range widths {
		w.Raw(fmt.Sprintf(`>{\raggedright\arraybackslash}p{%.3f\dimexpr\linewidth-%d\tabcolsep}`+"\n", float64(1000*width/total)/1000, 2*len(widths)))
	}
	w.Raw("}\\hline\n" + bold("Sheet"))
	for _, head := range a.Heads() {
		w.Raw(" & " + bold(head))
	}
	w.Raw(" \\\\\\hline\\endhead\n")
	for _, s := range a.Sheets {
		var rows []string
		for _, line := range a.lines(s, bold) {
			rows = append(rows, strings.Join(line, " & "))
		}
		w.Raw(strings.Join(rows, " \\\\*\n") + " \\\\\\hline\n")
	}
	w.Raw("\\end{longtable}}\n\n")
}

// pageBreak is for pandoc's PDF, Word and HTML.
const pageBreak = "```{=latex}\n\\clearpage\n```\n\n" +
	"```{=openxml}\n<w:p><w:r><w:br w:type=\"page\"/></w:r></w:p>\n```\n\n" +
	"```{=html}\n<div style=\"break-before:page\"></div>\n```"

func rawLaTeX(source string) string { return "```{=latex}\n" + source + "\n```" }

func markdownClass(title string, c Class) string {
	var pages []string
	if c.Answers != nil {
		pages = append(pages, markdownAnswers(c.Answers))
	}
	for _, sheet := range c.Sheets {
		blocks := []string{"# " + title, rawLaTeX(c.pageStyle(sheet)), markdownText(sheet.Subtitle)}
		if c.isHandedOut() {
			blocks = append(blocks, "Name: "+strings.Repeat(`\_`, 40))
		}
		pages = append(pages, joined(append(blocks, markdownProblems(sheet.Problems))))
	}
	return strings.Join(pages, "\n\n"+pageBreak+"\n\n")
}

func markdownAnswers(a *Answers) string {
	row := func(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }
	widths, _ := a.widths()
	var rules []string // pandoc shares out the line by their lengths
	for _, width := range widths {
		rules = append(rules, ":"+strings.Repeat("-", width))
	}
	rows := []string{row(append([]string{"Sheet"}, a.Heads()...)), row(rules)}
	for _, s := range a.Sheets {
		for _, line := range a.lines(s, func(text string) string { return "**" + text + "**" }) {
			rows = append(rows, row(line))
		}
	}
	return joined([]string{markdownText(a.Note), rawLaTeX(`\begingroup` + smallTable), strings.Join(rows, "\n"), rawLaTeX(`\endgroup`)})
}
