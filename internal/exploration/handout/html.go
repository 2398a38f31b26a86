package handout

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"html"
	"regexp"
	"slices"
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
	w.placed, w.rest = d.places()
	w.page.Title = w.line(d.title, "The title")
	err := renderer.NewRenderer(renderer.WithNodeRenderers(
		util.Prioritized(htmlrenderer.NewRenderer(), 1000),
		// A Content-Security-Policy would block the default, a style attribute.
		util.Prioritized(extension.NewTableHTMLRenderer(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)), 500),
		util.Prioritized(extension.NewStrikethroughHTMLRenderer(), 500),
		util.Prioritized(extension.NewDefinitionListHTMLRenderer(), 500),
		util.Prioritized(extension.NewFootnoteHTMLRenderer(), 500),
		util.Prioritized(w, 100),
	)).Render(&w.out, d.notes.source, d.notes.root)
	w.endNotes()
	for i, caption := range d.captions {
		w.page.Captions = append(w.page.Captions, w.line(caption, fmt.Sprint("Caption ", i+1)))
	}
	if forAuthor {
		w.page.Remarks = d.notes.said(slices.Concat(w.remarks, d.notes.remarks, d.notes.printingRemarks()))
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
	rest       []int // the figures that are yet to follow the notes

	out      bytes.Buffer
	page     Page
	remarks  []remark
	runaways int
	err      error
}

func (w *pageWriter) endPart(figure int) {
	w.page.Parts = append(w.page.Parts, Part{punctuated(w.out.String()), figure})
	w.out.Reset()
}

// endNotes ends a part, and adds the figures that have no place.
func (w *pageWriter) endNotes() {
	w.endPart(0)
	for _, i := range w.rest {
		w.endPart(i + 1)
	}
	w.rest = nil
}

func (w *pageWriter) remark(at int, format string, args ...any) {
	w.remarks = append(w.remarks, remark{at, fmt.Sprintf(format, args...)})
}

func (w *pageWriter) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	render := func(out util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		if n.Type() == ast.TypeBlock { // a part may end here
			if err := out.Flush(); err != nil {
				return ast.WalkStop, err
			}
		}
		markup := closing(n)
		if entering {
			markup = w.opening(n)
		}
		_, err := out.WriteString(markup)
		return ast.WalkContinue, err
	}
	for _, kind := range []ast.NodeKind{kindFormula, kindFigureRef, kindStatement, kindRunIn, kindProofEnd, east.KindFootnoteList, east.KindFootnote} {
		r.Register(kind, render)
	}
}

// opening returns the markup that stands before a node's children.
func (w *pageWriter) opening(n ast.Node) string {
	switch n := n.(type) {
	case *formula:
		return w.formula(n)
	case *statement:
		return fmt.Sprintf("<div class=\"statement\" data-style=\"%s\"%s>\n", n.style, attributesOf(n))
	case *runIn:
		return `<span class="run-in">`
	case *proofEnd:
		return `<span class="proof-end" role="img" aria-label="End of proof"></span>`
	case *east.FootnoteList:
		w.endNotes()
		return `<div class="footnotes" role="doc-endnotes"` + attributesOf(n) + "><ol>"
	case *east.Footnote:
		return fmt.Sprintf(`<li id="fn:%d"%s>`, n.Index, attributesOf(n))
	case *figureRef:
		if _, here := w.placed[n]; here {
			w.endPart(n.number)
			return ""
		}
		if n.number < 1 || n.number > w.figures {
			w.remark(n.Pos(), "The notes place figure %d, but there is no such figure.", n.number)
		}
		return fmt.Sprintf("<p><a href=\"#figure-%d\">%s</a></p>\n", n.number, n.pointer())
	}
	return ""
}

func closing(n ast.Node) string {
	switch n := n.(type) {
	case *statement:
		return "</div>\n"
	case *runIn:
		return "</span>"
	case *east.Footnote:
		return fmt.Sprintf(`<a href="#fnref:%[1]d" class="back" role="doc-backlink" aria-label="Back to mark %[1]d"></a></li>`, n.Index)
	case *east.FootnoteList:
		return "</ol></div>\n"
	}
	return ""
}

// attributesOf writes a node's id and direction, neither of which has an author's text.
func attributesOf(n ast.Node) (markup string) {
	for _, a := range n.Attributes() {
		markup += fmt.Sprintf(` %s="%s"`, a.Name, a.Value)
	}
	return markup
}

// line typesets a title or a caption, which remarks call by name.
func (w *pageWriter) line(l line, name string) string {
	var markup, plain strings.Builder
	for _, p := range l {
		plain.WriteString(p.text)
		if markup.WriteString(html.EscapeString(p.text)); p.formula != nil {
			markup.WriteString(w.formula(p.formula))
		}
	}
	for _, fault := range printingFaults(plain.String()) {
		w.remark(-1, "%s: %s", name, fault)
	}
	if leaning(plain.String()) > 0 {
		return `<span dir="rtl">` + punctuated(markup.String()) + "</span>"
	}
	return punctuated(markup.String())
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
		w.remark(f.Pos(), "A formula is not typeset. The reason is beside it.")
		return `<span class="untypeset"><code>` + html.EscapeString(f.source) + "</code> <small>Not typeset: " + html.EscapeString(result.Failure) + "</small></span>"
	case result.Failure != "":
		return "<code>" + html.EscapeString(f.source) + "</code>"
	}
	if w.forAuthor {
		if _, err := f.safe(tex.Inline); err != nil {
			w.remark(f.Pos(), "The zip will print %s as it was typed: %v.", words.Shorten(f.source, 60), err)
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
