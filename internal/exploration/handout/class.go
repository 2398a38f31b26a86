package handout

import (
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
