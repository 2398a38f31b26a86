package server

import (
	"encoding/csv"
	"strings"
	"testing"

	"idemlab/internal/diagram"
	"idemlab/internal/explain"
	"idemlab/internal/render"
	"idemlab/internal/report/algebra"
	"idemlab/internal/view"
)

// TestEveryKind takes each declared kind through all that it must have. A missing piece fails by name.
func TestEveryKind(t *testing.T) {
	server := start(t)
	marks := map[view.Format]string{view.SVG: "<svg", view.PNG: "\x89PNG", view.PDF: "%PDF-", view.TikZ: `\begin{tikzpicture}`, view.DOT: "graph", view.JSON: `{"`}
	for _, d := range view.Kinds {
		piece := func(name string, check func(t *testing.T, c *client, v view.View)) {
			t.Run(string(d.Kind)+"/"+name, func(t *testing.T) {
				defer func() {
					if cause := recover(); cause != nil {
						t.Error(cause)
					}
				}()
				own := *server
				own.t = t
				v, err := server.viewAt(t.Context(), d.Example)
				must(t, err)
				check(t, own.client(), v)
			})
		}
		piece("declaration", func(t *testing.T, _ *client, v view.View) {
			same(t, "the example's kind", v.Kind, d.Kind)
			same(t, "the example's canonical link", v.Link(), d.Example)
		})
		piece("diagram", func(t *testing.T, c *client, v view.View) {
			r, err := c.reportOn(t.Context(), v)
			must(t, err)
			if s := diagram.Of(r); len(s.Panels) == 0 || s.Description == "" {
				t.Error("it has no panel or no description")
			}
		})
		piece("working", func(t *testing.T, c *client, v view.View) {
			r, err := c.reportOn(t.Context(), v)
			must(t, err)
			same(t, "whether it says anything", len(explain.Of(r).Markdown()) > 50, true)
		})
		piece("programs", func(t *testing.T, c *client, v view.View) {
			r, err := c.reportOn(t.Context(), v)
			must(t, err)
			same(t, "whether both print", strings.Contains(algebra.GP(r), "print") && strings.Contains(algebra.Sage(r), "print"), true)
		})
		piece("page", func(t *testing.T, c *client, _ view.View) {
			page := c.get(d.Example).ok()
			checkPage(page)
			same(t, "whether it leads with an answer", page.find(".view .lead p").Length() > 0, true)
			conforms(described(c), "/embed"+d.Path, c.get("/embed"+d.Example).ok())
		})
		for _, format := range view.Formats {
			piece(string(format), func(t *testing.T, c *client, _ view.View) {
				a := c.get(inFormat(d.Example, format)).ok().has("Content-Type", render.MediaType(format)).has("Content-Disposition", "."+string(format))
				if format == view.CSV {
					if table, err := csv.NewReader(strings.NewReader(a.body)).ReadAll(); err != nil || len(table) < 2 {
						t.Errorf("%s has %d rows: %v", a.asked, len(table), err)
					}
				} else if !strings.Contains(a.body, marks[format]) {
					t.Errorf("%s lacks %q", a.asked, marks[format])
				}
				offline, err := c.Answer(t.Context(), "https://elsewhere.test/idemlab"+d.Example, format)
				if err != nil || string(offline) != strings.ReplaceAll(a.body, "http://idemlab.test", "http://") {
					t.Errorf("%s differs offline: %v", a.asked, err)
				}
			})
		}
		piece("OpenAPI", func(_ *testing.T, c *client, _ view.View) {
			conforms(described(c), d.Path+".json", c.get(inFormat(d.Example, view.JSON)).ok())
		})
	}
}
