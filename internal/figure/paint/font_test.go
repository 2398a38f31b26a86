package paint_test

import (
	"regexp"
	"slices"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/sfnt"

	"idemlab/internal/figure"
	"idemlab/internal/figure/paint"
	"idemlab/internal/lattice"
)

// wordyLinks returns figures that between them have every kind of label and note.
func wordyLinks() []string {
	links := []string{
		"/m/2p100x5p100/lattice?labels=g", "/m/2p100x5p100/component/1", "/m/2p100x5p100/component/0", "/m/2p100x5p100/power?b=2&e=5",
		"/m/223092870/graph", "/m/223092870/power?b=6&e=5", "/m/614889782588491410/component/1",
		"/divisibility?m=60&m=84&m=90", "/divisibility?m=223092870&m=84",
	}
	for _, kind := range kinds {
		links = append(links, kind.link)
	}
	for _, page := range []string{"/m/2/identities?", "/m/30/identities?", "/m/1260/identities?bottom=1&"} {
		for _, identity := range lattice.Identities {
			links = append(links, page+"identity="+identity.ID)
		}
	}
	return links
}

func TestEveryCharacterHasAGlyphAndItsTeX(t *testing.T) {
	face, err := sfnt.Parse(liberationsansregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	unmapped := regexp.MustCompile(`U\+[0-9A-F]{4}|[^\n -~]`)
	if unmapped.Find(paint.TikZ(&figure.Drawing{Labels: []figure.Label{{Text: "☃"}}}, figure.Light, "")) == nil {
		t.Fatal("a character with no TeX goes unnoticed")
	}
	for _, link := range wordyLinks() {
		d := drawing(t, link)
		if found := unmapped.Find(paint.TikZ(d, figure.Light, link)); found != nil {
			t.Errorf("%s: no TeX for %s", link, found)
		}
		labels := slices.Clone(d.Labels)
		for _, n := range d.Nodes {
			labels = append(labels, n.Text()...)
		}
		for _, l := range labels {
			for _, r := range figure.Glyphs(l.Text) {
				if index, _ := face.GlyphIndex(nil, r); index == 0 {
					t.Errorf("%s: no glyph for %c in %q", link, r, l.Text)
				}
			}
		}
	}
}
