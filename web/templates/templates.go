// Package templates is the HTML of every page. Pages work without script.
package templates

import (
	"context"
	"fmt"
	"html"
	"math/big"
	"regexp"
	"strings"

	"github.com/a-h/templ"

	"idemlab/internal/figure"
	"idemlab/internal/render"
	"idemlab/internal/report"
	"idemlab/internal/text/mathml"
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

// inline returns the figure for a page, in the theme of its downloads.
// A page that may show one view twice gives each a place.
func (s Shown) inline(ctx context.Context, place string) templ.Component {
	theme := figure.Theme(s.View.Get(view.Theme))
	id := render.FigureID(s.View.Link() + "#page" + place)
	return templ.Raw(string(s.Drawing.SVG(figure.SVGOptions{ID: id, Theme: theme, Inline: true, LinkPrefix: siteOf(ctx).Root})))
}

// math sets a formula, given as a format of package mathml's notation.
func math(format string, args ...any) templ.Component {
	return templ.Raw(mathml.Inline(fmt.Sprintf(format, args...)))
}

// display sets a formula on lines of its own.
func display(format string, args ...any) templ.Component {
	return templ.Raw(`<p class="display">` + mathml.Display(fmt.Sprintf(format, args...)) + "</p>")
}

var proseMarkup = regexp.MustCompile(`\$([^$]+)\$([.,:;]?)|\[([^]]+)\]\(([a-z-]+)\)`)

// prose sets the product's own sentences, never a user's. In them $…$ is a
// formula, and [words](id) opens a definition of the glossary.
func prose(format string, args ...any) templ.Component {
	text := fmt.Sprintf(format, args...)
	var b strings.Builder
	end := 0
	for _, at := range proseMarkup.FindAllStringSubmatchIndex(text, -1) {
		b.WriteString(html.EscapeString(text[end:at[0]]))
		if end = at[1]; at[2] < 0 {
			fmt.Fprintf(&b, `<button type="button" class="term" popovertarget="term-%s">%s</button>`, text[at[8]:at[9]], html.EscapeString(text[at[6]:at[7]]))
		} else if formula, stop := text[at[2]:at[3]], text[at[4]:at[5]]; stop == "" {
			b.WriteString(mathml.Inline(formula))
		} else {
			b.WriteString(mathml.Inline(formula + `\text{` + stop + `}`)) // or a line could start with it
		}
	}
	b.WriteString(html.EscapeString(text[end:]))
	return templ.Raw(b.String())
}

// linked returns a number of a formula that links to a view.
func linked(ctx context.Context, v view.View, n *big.Int) string {
	return `\href{` + strings.ReplaceAll(to(ctx, v), "$", "%24") + `}{` + n.String() + `}`
}
