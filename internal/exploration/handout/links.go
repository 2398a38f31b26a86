package handout

import (
	"fmt"
	"net/url"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"
)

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
