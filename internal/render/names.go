package render

import (
	"cmp"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"idemlab/internal/view"
)

var mediaTypes = map[view.Format]string{
	view.Page: "text/html; charset=utf-8",
	view.HTML: "text/html; charset=utf-8",
	view.SVG:  "image/svg+xml",
	view.PNG:  "image/png",
	view.PDF:  "application/pdf",
	view.TikZ: "text/x-tex; charset=utf-8",
	view.DOT:  "text/vnd.graphviz; charset=utf-8",
	view.JSON: "application/json",
	view.CSV:  "text/csv; charset=utf-8",
}

// MediaType returns the Content-Type of a format.
func MediaType(format view.Format) string { return mediaTypes[format] }

var (
	notInName = regexp.MustCompile(`[^a-z0-9]+`)
	accents   = regexp.MustCompile(`\p{Mn}`)
)

func slug(text string) string {
	return strings.Trim(notInName.ReplaceAllString(strings.ToLower(text), "-"), "-")
}

// TitledName returns a name for the download of an exploration. Nothing but letters and digits of its title reach it.
func TitledName(title, extension string) string {
	name := slug(accents.ReplaceAllString(norm.NFKD.String(title), ""))
	return cmp.Or(slug(name[:min(len(name), 60)]), "exploration") + "." + extension
}

// FileName returns a name for a download, such as z30-lattice-select-1-3.svg.
// It has only letters, digits and hyphens, which TeX and every shell take.
func FileName(v view.View, format view.Format) string {
	parts := strings.Split(strings.Replace(v.Path(), "/m/", "z", 1), "/")
	shortened := false
	for _, p := range v.Params() {
		// Without its signs, a name would not tell 7 from -7, or 9 from 9!.
		shortened = shortened || strings.ContainsAny(p.Value, "+-/!#()=;") && p.Name != "identity"
		if p.Name != "identity" && p.Name != "theme" {
			parts = append(parts, p.Name)
		}
		parts = append(parts, strings.NewReplacer("^", "p", "*", "x").Replace(p.Value))
	}
	for i, part := range parts {
		if len(part) > 24 {
			parts[i], shortened = part[:12], true
		}
	}
	name := slug(strings.Join(parts, "-"))
	if shortened || len(name) > 80 {
		name = slug(name[:min(len(name), 66)]) + strings.TrimPrefix(FigureID(v.Link()), "idemlab")
	}
	return name + "." + string(format)
}
