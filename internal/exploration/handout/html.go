package handout

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"html"
	"regexp"
	"strings"
	"time"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/renderer"
	htmlrenderer "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"

	"idemlab/internal/limits"
	"idemlab/internal/text/temml"
	"idemlab/internal/text/tex"
	"idemlab/internal/text/words"
)

// Page is a document as HTML that is safe inside a page.
type Page struct {
	Title    string
	Captions []string
	Parts    []Part
	// Remarks tell the author what readers will not see as it was meant. They are plain text.
	Remarks []string
	// Hurried is whether a formula was given up for want of time, so that another try may do better.
	Hurried bool
}

// Part is a stretch of the notes, and then a figure unless Figure is 0. A figure may stand inside a list.
type Part struct {
	HTML   string
	Figure int // from 1
}

// HTML typesets the document. Raw HTML is shown as text, images become links,
// and headings start at h2. A formula that fails keeps its source, and for the author has the reason too.
func (d *Document) HTML(ctx context.Context, typesetter *temml.Typesetter, forAuthor bool) (Page, error) {
	w := &pageWriter{ctx: ctx, typesetter: typesetter, forAuthor: forAuthor, deadline: time.Now().Add(limits.NotesTime), figures: len(d.captions)}
	var rest []int
	w.placed, rest = d.places()
	w.page.Title = w.line(d.title)
	err := renderer.NewRenderer(renderer.WithNodeRenderers(
		util.Prioritized(htmlrenderer.NewRenderer(), 1000),
		// A Content-Security-Policy would block the default, a style attribute.
		util.Prioritized(extension.NewTableHTMLRenderer(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)), 500),
		util.Prioritized(extension.NewStrikethroughHTMLRenderer(), 500),
		util.Prioritized(w, 500),
	)).Render(&w.out, d.notes.source, d.notes.root)
	w.endPart(0)
	w.remarkOnLaTeX(d.notes)
	for _, i := range rest {
		w.endPart(i + 1)
	}
	for _, caption := range d.captions {
		w.page.Captions = append(w.page.Captions, w.line(caption))
	}
	return w.page, errors.Join(err, w.err)
}

type pageWriter struct {
	ctx        context.Context
	typesetter *temml.Typesetter
	forAuthor  bool
	deadline   time.Time
	figures    int
	placed     map[*figureRef]int

	out      bytes.Buffer
	page     Page
	runaways int
	err      error
}

func (w *pageWriter) endPart(figure int) {
	w.page.Parts = append(w.page.Parts, Part{punctuated(w.out.String()), figure})
	w.out.Reset()
}

func (w *pageWriter) remark(format string, args ...any) {
	const most = 10
	if w.forAuthor && len(w.page.Remarks) < most {
		w.page.Remarks = append(w.page.Remarks, fmt.Sprintf(format, args...))
	}
}

var textCommand = regexp.MustCompile(`\\(?:begin\{\w+\*?\}|[a-z]{3,})`)

// remarkOnLaTeX tells the author of the first command that stands outside every formula.
func (w *pageWriter) remarkOnLaTeX(notes tree) {
	for _, n := range descendants(notes.root) {
		if text, ok := n.(*ast.Text); ok && n.Parent().Kind() != ast.KindCodeSpan {
			if command := textCommand.Find(text.Value(notes.source)); command != nil {
				w.remark("%s is outside any formula, so it is shown as typed. Text is Markdown: write *emphasis*, **bold**, # headings and - lists.", command)
				return
			}
		}
	}
}

func (w *pageWriter) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	render := func(out util.BufWriter, _ []byte, n ast.Node, entering bool) (status ast.WalkStatus, err error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch n := n.(type) {
		case *formula:
			_, err = out.WriteString(w.formula(n))
		case *figureRef:
			if _, here := w.placed[n]; here {
				err = out.Flush()
				w.endPart(n.number)
			} else if _, err = fmt.Fprintf(out, "<p><a href=\"#figure-%d\">%s</a></p>\n", n.number, n.pointer()); n.number < 1 || n.number > w.figures {
				w.remark("The notes place figure %d, but there is no such figure.", n.number)
			}
		}
		return ast.WalkContinue, err
	}
	r.Register(kindFormula, render)
	r.Register(kindFigureRef, render)
}

func (w *pageWriter) line(l line) string {
	var b strings.Builder
	for _, p := range l {
		if b.WriteString(html.EscapeString(p.text)); p.formula != nil {
			b.WriteString(w.formula(p.formula))
		}
	}
	return punctuated(b.String())
}

var afterFormula = regexp.MustCompile(`((?:</mrow>)?</math></span>)([.,;:!?)]+)`)

// punctuated moves punctuation into the formula before it, or a line could start with it.
func punctuated(markup string) string {
	return afterFormula.ReplaceAllString(markup, "<mtext>$2</mtext>$1")
}

func (w *pageWriter) formula(f *formula) string {
	if f.isEmpty() {
		return ""
	}
	result := w.typeset(f)
	switch {
	case result.Failure != "" && w.forAuthor:
		return `<span class="untypeset"><code>` + html.EscapeString(f.source) + "</code> <small>Not typeset: " + html.EscapeString(result.Failure) + "</small></span>"
	case result.Failure != "":
		return "<code>" + html.EscapeString(f.source) + "</code>"
	}
	if w.forAuthor {
		if _, err := f.safe(tex.Inline); err != nil {
			w.remark("The zip will print %s as it was typed: %v.", words.Shorten(f.source, 60), err)
		}
	}
	if f.read.Display { // it scrolls where it is too wide, which a keyboard must be able to do
		return `<span class="tex block" tabindex="0">` + result.MathML + "\n</span>"
	}
	if body, ok := strings.CutSuffix(result.MathML, "</mrow></math>"); ok && strings.Contains(body, "<mrow ") {
		result.MathML = body + "</mrow><mrow></mrow></math>" // for any punctuation, which must stay out of a box or a colour
	}
	// A heading that is only a formula would have no name in a list of headings.
	if p := f.Parent(); p != nil && p.ChildCount() == 1 && (p.Kind() == ast.KindHeading || p.Parent().Kind() == east.KindTableHeader) {
		return `<span class="tex" role="img" aria-label="` + html.EscapeString(tex.Plain(f.tex)) + `">` + result.MathML + "</span>"
	}
	return `<span class="tex">` + result.MathML + "</span>"
}

func (w *pageWriter) typeset(f *formula) temml.Result {
	source, err := f.expanded()
	switch {
	case err != nil:
		return temml.Result{Failure: err.Error()}
	case w.err != nil || w.runaways >= limits.FormulaRunaway:
		return temml.Result{Failure: "too many formulas before it were too large"}
	case time.Now().After(w.deadline):
		w.page.Hurried = true
		return temml.Result{Failure: "the formulas before it took too long"}
	}
	result, err := w.typesetter.Typeset(w.ctx, source, f.read.Display)
	if errors.Is(err, temml.ErrTooSlow) {
		result, w.page.Hurried = temml.Result{Failure: err.Error(), Runaway: true}, true
	} else {
		w.err = err
	}
	if result.Runaway {
		w.runaways++
	}
	return result
}
