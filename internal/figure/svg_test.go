package figure_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/figure"
	"idemlab/internal/figure/graphviz"
	"idemlab/internal/render"
)

var (
	pool     *graphviz.Pool
	renderer *render.Renderer
)

func TestMain(m *testing.M) {
	graphviz.ServeIfWorker()
	pool = graphviz.NewPool(1)
	renderer = render.New(pool, 1)
	code := m.Run()
	pool.Close()
	os.Exit(code)
}

func file(t *testing.T, link string) []byte {
	t.Helper()
	address, err := renderer.ReadLink(t.Context(), link)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	svg, err := renderer.File(t.Context(), address, render.Site{})
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	return svg
}

// tag is an element, with the text that it starts with.
type tag struct {
	name, text string
	attrs      map[string]string
}

func tags(t *testing.T, svg []byte) []tag {
	t.Helper()
	var all []tag
	for decoder, fresh := xml.NewDecoder(bytes.NewReader(svg)), false; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return all
		} else if err != nil {
			t.Fatalf("%v in %s", err, svg)
		}
		if text, ok := token.(xml.CharData); ok && fresh {
			all[len(all)-1].text = string(text)
		}
		var start xml.StartElement
		if start, fresh = token.(xml.StartElement); fresh {
			attrs := map[string]string{}
			for _, a := range start.Attr {
				attrs[a.Name.Local] = a.Value
			}
			all = append(all, tag{name: start.Name.Local, attrs: attrs})
		}
	}
}

var kinds = []string{
	"/m/1/lattice.svg?", "/m/210/lattice.svg?select=1,3", "/m/210/lattice.svg?top=1,2&show=place", "/m/223092870/lattice.svg?",
	"/m/36/graph.svg?", "/m/2310/graph.svg?", "/m/100/component/76.svg?orbit=2", "/m/1000/component/376.svg?", "/m/1000/element/2.svg?",
	"/m/30/identities.svg?", "/m/30/identities.svg?identity=level-below&n=3", "/m/360/power.svg?b=14&e=100", "/divisibility.svg?m=60&m=84",
}

func TestFilesAreSafeToPaste(t *testing.T) {
	allowed := []string{"svg", "title", "desc", "style", "g", "rect", "ellipse", "path", "polygon", "text", "tspan"}
	outward := regexp.MustCompile(`href|url\(|@import| on[a-z]+=`)
	owners := map[string]string{}
	for _, kind := range kinds {
		for _, theme := range []string{"light", "dark", "auto", "print"} {
			link := kind + "&theme=" + theme
			svg := file(t, link)
			if found := outward.Find(svg); found != nil {
				t.Errorf("%s has %q", link, found)
			}
			all := tags(t, svg)
			root, title, desc := all[0].attrs, all[1], all[2]
			if title.name != "title" || title.text == "" || title.attrs["id"] != root["aria-labelledby"] ||
				desc.name != "desc" || !strings.HasSuffix(desc.text, ".") || desc.attrs["id"] != root["aria-describedby"] {
				t.Errorf("%s starts with %v, not with its title and description", link, all[:3])
			}
			for _, e := range all {
				if !slices.Contains(allowed, e.name) {
					t.Errorf("%s has a <%s>", link, e.name)
				}
				if id, has := e.attrs["id"]; has {
					if owners[id] != "" {
						t.Errorf("%s and %s both have the id %s", link, owners[id], id)
					}
					owners[id] = link
				}
				if e.name == "style" {
					checkScoped(t, e.text, "#"+root["id"]+" ", "#"+root["id"]+"[id] ")
				}
			}
		}
	}
	checkScoped(t, figure.Stylesheet(), ".idemlab-figure", "svg.theme-", ":where(svg[class*=theme-])")
}

func checkScoped(t *testing.T, css string, scopes ...string) {
	t.Helper()
	rules := regexp.MustCompile(`([^{}]+)\{[^{}]*\}`).FindAllStringSubmatch(css, -1)
	if rules == nil {
		t.Errorf("no rules in %q", css)
	}
	for _, rule := range rules {
		for selector := range strings.SplitSeq(rule[1], ",") {
			if !slices.ContainsFunc(scopes, func(scope string) bool { return strings.HasPrefix(strings.TrimSpace(selector), scope) }) {
				t.Errorf("the rule %q is not under %q", rule[0], scopes)
			}
		}
	}
}

// A dark screen must repaint every shape of the theme auto as the theme dark has it.
func TestAutoTurnsDark(t *testing.T) {
	for _, kind := range kinds {
		auto, dark := tags(t, file(t, kind+"&theme=auto")), tags(t, file(t, kind+"&theme=dark"))
		css := auto[slices.IndexFunc(auto, func(e tag) bool { return e.name == "style" })].text
		for i, e := range auto {
			for _, property := range []string{"fill", "stroke"} {
				want := dark[i].attrs[property]
				repaints := func(class string) bool { return strings.Contains(css, "."+class+"{"+property+":"+want+"}") }
				if strings.HasPrefix(want, "#") && !slices.ContainsFunc(strings.Fields(e.attrs["class"]), repaints) {
					t.Fatalf("%s: nothing gives %v the %s %s", kind, e, property, want)
				}
			}
		}
	}
}

func TestInlineFiguresLinkAndEscape(t *testing.T) {
	const awkward = `a < b & "c"`
	d := &figure.Drawing{Title: awkward, Description: awkward, Width: 60, Height: 40, Nodes: []figure.Node{{
		At: figure.Point{X: 30, Y: 20}, W: 40, H: 26, Lines: []string{awkward}, Tooltip: awkward,
		Data: []figure.Attr{{Name: "note", Value: awkward}}, Link: "/m/6/lattice?top=1&select=1",
	}}}
	var links, kept []string
	for _, e := range tags(t, d.SVG(figure.SVGOptions{ID: "x", Theme: figure.Auto, Inline: true, LinkPrefix: "/lab"})) {
		if e.name == "a" || e.name == "style" {
			links = append(links, e.attrs["href"])
		}
		if e.text == awkward || e.attrs["data-note"] == awkward {
			kept = append(kept, e.name)
		}
	}
	if want := []string{"/lab/m/6/lattice?top=1&select=1"}; !slices.Equal(links, want) {
		t.Errorf("the links and styles are %q, want %q", links, want)
	}
	if want := []string{"title", "desc", "g", "title", "text"}; !slices.Equal(kept, want) {
		t.Errorf("the text reads back from %q, want %q", kept, want)
	}
}
