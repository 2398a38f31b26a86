package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/emulation"
)

// emulate makes the tab a screen or a printer, on a light or a dark system.
func (b *tab) emulate(media, scheme string) {
	b.t.Helper()
	call(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Media: media, Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
}

// figureColors returns the fill and the stroke of each part of the page's figure.
func (b *tab) figureColors() string {
	b.t.Helper()
	return eval[string](b, `$$(".idemlab-figure :is(text, tspan, rect, ellipse, path, polygon)")
		.map((e) => getComputedStyle(e).fill + " " + getComputedStyle(e).stroke).join("\n")`)
}

func TestAHostPageLeavesTheLabelsTheirColours(t *testing.T) {
	t.Parallel()
	s, b := Start(t), newTab(t)
	const host = `<style>svg text, #content svg text, svg tspan { fill: #eee; stroke: #eee }</style><div id="content">`
	file := func(theme string) string { return get(t, s.URL+"/m/360/power.svg?b=14&e=100&theme="+theme) }
	for _, c := range []struct{ theme, system, looks string }{
		{"light", "dark", "light"}, {"dark", "light", "dark"}, {"print", "dark", "print"}, {"auto", "light", "light"}, {"auto", "dark", "dark"},
	} {
		b.emulate("screen", c.system)
		b.open(courseSite(t, file(c.looks)))
		want := b.figureColors()
		b.open(courseSite(t, host+file(c.theme)))
		equal(t, fmt.Sprintf("the colours of %s on a %s system", c.theme, c.system), b.figureColors(), want)
	}
}

func TestAnInlineFigurePrintsLight(t *testing.T) {
	t.Parallel()
	s, b := Start(t), newTab(t)
	page := s.URL + "/embed/m/36/graph?theme="
	b.open(page + "light")
	light := b.figureColors()
	for _, theme := range []string{"dark", "auto"} {
		b.emulate("screen", "dark")
		b.open(page + theme)
		equal(t, theme+" is light on a dark screen", b.figureColors() == light, false)
		b.emulate("print", "dark")
		equal(t, "the colours of "+theme+" on paper", b.figureColors(), light)
	}
}
