package handout

import (
	"fmt"

	"github.com/yuin/goldmark/ast"

	"idemlab/internal/text/steps"
)

// Problem is an exercise as it is printed.
type Problem struct {
	Question steps.Text
	Picture  *Figure       // a part of the question, or nil
	Solution steps.Working // nil on a sheet for students
	URL      string        // of the page that shows the answer
}

// Sheet returns a document of problems alone, whose files take no figures.
func Sheet(title, subtitle string, problems []Problem) *Document {
	return &Document{
		title:    line{{text: title}},
		notes:    tree{root: ast.NewDocument()},
		subtitle: subtitle,
		problems: problems,
	}
}

const toItsPage = "See it in Idemlab"

func (w *texWriter) problems(problems []Problem) {
	for i, p := range problems {
		w.Raw(fmt.Sprintf("\\bigbreak\n\\textbf{%d.} %s\\par\n", i+1, p.Question.LaTeX()))
		if p.Picture != nil {
			w.Raw("\\nopagebreak{\\centering\n")
			w.picture(i, *p.Picture)
			w.Raw("}\n")
		}
		if p.Solution != nil {
			w.Raw("\\nopagebreak\n" + p.Solution.LaTeX() + "\n\\nopagebreak{\\footnotesize ")
			w.link(p.URL, func() { w.Text(toItsPage) })
			w.Raw("\\par}\n")
		}
		w.Raw("\n")
	}
}

func markdownProblems(problems []Problem) string {
	var blocks []string
	for i, p := range problems {
		blocks = append(blocks, fmt.Sprintf("**%d.** %s", i+1, p.Question.Markdown()))
		if p.Picture != nil {
			blocks = append(blocks, markdownImage(i, *p.Picture, ""))
		}
		if p.Solution != nil {
			blocks = append(blocks, p.Solution.Markdown()+"\n["+toItsPage+"]("+inertURL(p.URL)+")")
		}
	}
	return joined(blocks)
}
