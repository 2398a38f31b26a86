package handout

import (
	"fmt"
	"net/url"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"
)

// settleLinks leaves a tree with no image and no unsafe link.
func (r *reading) settleLinks() {
	// One long reference, used over and over, must not make a huge page.
	budget := 10 * len(r.source)
	for _, n := range descendants[ast.Node](r.root) {
		switch n := n.(type) {
		case *ast.Image:
			if _, isFigure := figureNumber(n.Destination); !isFigure {
				r.remark(n.Pos(), "An image is shown only as a link.")
			}
			link := holding(ast.NewLink(), children(n)...)
			link.Destination, link.Title = n.Destination, n.Title
			replace(n, link)
			r.vetLink(link, &budget)
		case *ast.Link:
			r.vetLink(n, &budget)
		case *ast.AutoLink:
			if inside(n, ast.KindLink) || !safeURL(autoLinkURL(n, r.source)) {
				replace(n, literal(string(n.Label(r.source))))
			}
		}
	}
}

// vetLink replaces a link by its words if it is unsafe, nested or over budget.
func (r *reading) vetLink(link *ast.Link, budget *int) {
	if number, ok := figureNumber(link.Destination); ok {
		link.Destination = fmt.Appendf(nil, "#figure-%d", number)
		if !link.HasChildren() {
			holding(link, literal(fmt.Sprint("Figure ", number)))
		}
	} else if name, ok := strings.CutPrefix(string(link.Destination), "#"); ok && r.targets[name].anchor() != "" {
		link.Destination = []byte(r.targets[name].anchor())
	}
	*budget -= len(link.Destination) + len(link.Title)
	if *budget >= 0 && !link.HasChildren() {
		holding(link, literal(string(link.Destination)))
	}
	if *budget < 0 || inside(link, ast.KindLink) || !safeURL(decoded(link.Destination)) {
		replace(link, children(link)...)
	}
}

// safeURL reports whether address is relative, or for the web or mail.
func safeURL(address string) bool {
	u, err := url.Parse(address)
	return err == nil && (u.Scheme == "" || u.Scheme == "http" || u.Scheme == "https" || u.Scheme == "mailto")
}

func autoLinkURL(n *ast.AutoLink, source []byte) string {
	if n.AutoLinkType == ast.AutoLinkEmail {
		return "mailto:" + string(n.URL(source))
	}
	return string(n.URL(source))
}

// decoded returns a link's destination as it is written in an href.
func decoded(destination []byte) string { return string(util.URLEscape(destination, true)) }

// resolved returns where a link leads from a file, or "" for one within the page.
func resolved(base *url.URL, link *ast.Link) string {
	address := decoded(link.Destination)
	if u, err := base.Parse(address); err == nil && !strings.HasPrefix(address, "#") {
		return u.String()
	}
	return ""
}

// inertURL percent-encodes each byte that could end a link, in TeX or in Markdown.
func inertURL(address string) string {
	var b strings.Builder
	for _, c := range []byte(address) {
		if util.IsAlphaNumeric(c) || strings.IndexByte("-._:/?#[]@!&*+,;=%", c) >= 0 {
			b.WriteByte(c)
		} else {
			fmt.Fprintf(&b, "%%%02X", c)
		}
	}
	return b.String()
}

// shortened cuts an address that is too long for anyone to type.
func shortened(link string) string {
	const longest = 160
	if runes := []rune(link); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return link
}
