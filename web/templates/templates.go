// Package templates is the HTML of every page. Pages work without script.
package templates

import (
	"context"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"idemlab/internal/figure"
	"idemlab/internal/render"
	"idemlab/internal/report"
	"idemlab/internal/text/mathml"
	"idemlab/internal/text/paper"
	"idemlab/internal/text/steps"
	"idemlab/internal/view"
	"idemlab/web/static"
)

type siteKey struct{}

// WithSite returns the context in which to render pages whose links lead to site.
func WithSite(ctx context.Context, site render.Site) context.Context {
	return context.WithValue(ctx, siteKey{}, site)
}

func siteOf(ctx context.Context) render.Site {
	site, _ := ctx.Value(siteKey{}).(render.Site)
	return site
}

// at returns the link to a path from the site's root.
func at(ctx context.Context, path string) string { return siteOf(ctx).Root + path }

// to returns the link to a view's page.
func to(ctx context.Context, v view.View) string { return at(ctx, v.Link()) }

func asset(ctx context.Context, name string) string {
	return at(ctx, "/static/"+name+"?v="+static.Version())
}

// Shown is a view, worked out and drawn.
type Shown struct {
	view.Address
	Report  report.Report
	Drawing *figure.Drawing
}

// rooted writes HTML, putting the site's sub-path before its links.
func rooted(markup string) templ.Component {
	return templ.ComponentFunc(func(ctx context.Context, w io.Writer) error {
		_, err := io.WriteString(w, strings.ReplaceAll(markup, ` href="/`, ` href="`+html.EscapeString(at(ctx, "/"))))
		return err
	})
}

// math sets a formula, given as a format of package mathml's notation.
func math(format string, args ...any) templ.Component {
	return rooted(mathml.Inline(fmt.Sprintf(format, args...)))
}

// display sets a formula on lines of its own.
func display(formula string) templ.Component {
	return rooted(`<p class="display">` + mathml.Display(formula) + "</p>")
}

// prose sets the product's own sentences, never a user's. Its format is that of steps.Prose.
func prose(format string, args ...any) templ.Component { return typeset(steps.Prose(format, args...)) }

func typeset(t steps.Text) templ.Component {
	var b strings.Builder
	pieces := append(slices.Clone(t), steps.Piece{}) // so that each has a next
	for i := range t {
		p := pieces[i]
		switch text := html.EscapeString(p.Words); {
		case p.Formula != nil:
			formula := p.Formula.Notation()
			if stop := takeStop(&pieces[i+1]); stop != "" {
				formula += `\text{` + stop + `}`
			}
			b.WriteString(mathml.Inline(formula))
		case p.Term == "result":
			fmt.Fprintf(&b, `<a href="/about#%s">%s</a>`, paper.Anchor(strings.TrimPrefix(text, "Theorem ")), text)
		case p.Term == "corrections":
			fmt.Fprintf(&b, `<a href="/about#corrections">%s</a>`, text)
		case p.Term != "":
			fmt.Fprintf(&b, `<span class="whole"><button type="button" class="term" popovertarget="term-%s">%s</button>%s</span>`,
				p.Term, text, takeStop(&pieces[i+1]))
		default:
			b.WriteString(text)
		}
	}
	return rooted(b.String())
}

// takeStop removes and returns the punctuation that a piece begins with, so that no line need start with it.
func takeStop(p *steps.Piece) string {
	if strings.IndexAny(p.Words, ".,:;") != 0 {
		return ""
	}
	stop := p.Words[:1]
	p.Words = p.Words[1:]
	return stop
}
