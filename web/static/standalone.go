package static

import (
	"crypto/sha256"
	"encoding/base64"
	"regexp"
	"strings"
	"sync"

	"idemlab/internal/figure"
)

// What is here goes inside files that must work with no server.

var (
	comments = regexp.MustCompile(`(?s)/\*.*?\*/|(?m:^\s*//[^\n]*)`)
	indents  = regexp.MustCompile(`\n\s+`)
	fontURL  = regexp.MustCompile(`url\((fonts/[\w.-]+)\)`)
)

// compact joins embedded files, less their comments and indents.
func compact(names ...string) string {
	var joined strings.Builder
	for _, name := range names {
		content, _ := embedded.ReadFile(name) // reading files that are compiled in cannot fail
		joined.Write(content)
	}
	return strings.TrimSpace(indents.ReplaceAllString(comments.ReplaceAllString(joined.String(), ""), "\n"))
}

// LiveScript returns the one script of live figures.
var LiveScript = sync.OnceValue(func() string { return compact("js/keys.js", "js/live.js") })

// LivePolicy returns the Content-Security-Policy of a file with live figures.
// It may run that script and no other, and fetch nothing.
var LivePolicy = sync.OnceValue(func() string {
	sum := sha256.Sum256([]byte(LiveScript()))
	return "default-src 'none'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'; " +
		"style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'"
})

// FigureStyle returns the style sheet of one live figure.
var FigureStyle = sync.OnceValue(func() string {
	return figure.Stylesheet() + compact("css/0-colours.css", "css/5-canvas.css", "css/5-live.css")
})

// HandoutStyle returns the whole style sheet with its fonts inside it. The whole
// font of mathematics is large, and only an author's formulas need it.
func HandoutStyle(authorsFormulas bool) string {
	return fontURL.ReplaceAllStringFunc(string(Files()["site.css"]), func(url string) string {
		name := fontURL.FindStringSubmatch(url)[1]
		if strings.Contains(name, "whole") && !authorsFormulas {
			return "local(none)"
		}
		return "url(data:font/woff2;base64," + base64.StdEncoding.EncodeToString(Files()[name]) + ")"
	})
}
