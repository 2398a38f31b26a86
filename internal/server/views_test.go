package server

import (
	"encoding/xml"
	"fmt"
	"image/png"
	"maps"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

func TestRedirects(t *testing.T) {
	c := start(t).client()
	for from, to := range map[string]string{
		"/m/30":                          "/m/30/lattice",
		"/m/30/":                         "/m/30/lattice",
		"/m/30.svg?theme=dark":           "/m/30/lattice.svg?theme=dark",
		"/m/2x3x5/lattice?select=3,1":    "/m/30/lattice?select=1,3",
		"/m/030.json":                    "/m/30.json",
		"/m/2^3/graph.png?scale=3":       "/m/8/graph.png?scale=3",
		"/m/18446744073709551616/graph":  "/m/2p64/graph",
		"/m/5p100x2p100/lattice":         "/m/2p100x5p100/lattice",
		"/m/36/component/2?utm_source=x": "/m/36/component/28",
		"/m/36/element/38":               "/m/36/element/2",
		"/m/36/element?a=-1":             "/m/36/element/35",
		"/embed/m/30":                    "/embed/m/30/lattice",
		"/embed/m/30/lattice.svg":        "/m/30/lattice.svg",
	} {
		a := c.get(from).is(http.StatusFound).has("Cache-Control", "public")
		same(t, "the redirect from "+from, a.header.Get("Location"), to)
		c.get(to).ok()
	}
	for _, link := range []string{"/about/", "/s/", "/divisibility/", "/m/30/lattice?utm_source=mail&select="} {
		c.get(link).ok()
	}
}

// drawn is the graph that an SVG file shows.
type drawn struct {
	nodes map[int]bool
	edges map[[2]int]bool
}

func readDrawn(svg string) (drawn, error) {
	var file struct {
		Groups []struct {
			Class string `xml:"class,attr"`
			Value int    `xml:"data-value,attr"`
			From  int    `xml:"data-from,attr"`
			To    int    `xml:"data-to,attr"`
		} `xml:"g"`
	}
	err := xml.Unmarshal([]byte(svg), &file)
	d := drawn{map[int]bool{}, map[[2]int]bool{}}
	for _, g := range file.Groups {
		switch {
		case strings.HasPrefix(g.Class, "node"):
			d.nodes[g.Value] = true
		case strings.HasPrefix(g.Class, "edge both"):
			d.edges[[2]int{g.From, g.To}], d.edges[[2]int{g.To, g.From}] = true, true
		case strings.HasPrefix(g.Class, "edge"):
			d.edges[[2]int{g.From, g.To}] = true
		}
	}
	return d, err
}

// among returns the part of a graph that lies on some nodes.
func among(nodes []int, edges map[[2]int]bool) drawn {
	d := drawn{map[int]bool{}, maps.Clone(edges)}
	for _, node := range nodes {
		d.nodes[node] = true
	}
	maps.DeleteFunc(d.edges, func(e [2]int, _ bool) bool { return !d.nodes[e[0]] })
	return d
}

// figuresOf returns what each figure of a ring must show, by its link.
func figuresOf(m int) map[string]drawn {
	edges, residues := brute.Edges(m), make([]int, m)
	for i := range residues {
		residues[i] = i
	}
	figures := map[string]drawn{
		fmt.Sprintf("/m/%d/lattice.svg", m): among(brute.Idempotents(m), brute.Covers(m)),
		fmt.Sprintf("/m/%d/graph.svg", m):   among(residues, edges),
	}
	for d, nodes := range brute.Components(m) {
		figures[fmt.Sprintf("/m/%d/component/%d.svg", m, d)] = among(nodes, edges)
	}
	return figures
}

func checkDrawn(t *testing.T, link, svg string, want drawn) {
	t.Helper()
	if got, err := readDrawn(svg); err != nil || !maps.Equal(got.nodes, want.nodes) || !maps.Equal(got.edges, want.edges) {
		t.Errorf("%s shows %v (%v), want %v", link, got, err, want)
	}
}

func TestServedFiguresEqualBruteForce(t *testing.T) {
	c := start(t).client()
	for _, m := range []int{1, 2, 12, 17, 30, 36, 64, 72, 100, 210} {
		for link, want := range figuresOf(m) {
			checkDrawn(t, link, c.get(link).ok().body, want)
		}
	}
}

func TestAnswerOffline(t *testing.T) {
	s := start(t, func(c *Config) { c.Store = nil })
	for link, want := range map[string]string{"/explore?m=2*3*5": `data-modulus="30"`, "m/30.json": `"phi":"8"`, "/embed/m/30": `class="embed"`, "/about": "corrections"} {
		if body, err := s.Answer(t.Context(), link, view.Page); err != nil || !strings.Contains(string(body), want) {
			t.Errorf("%s lacks %s: %v", link, want, err)
		}
	}
	for link, want := range map[string]string{"/m/0": "at least 1", "/m/12/power?b=2&e=-1": "no inverse", "/s/abc": "saved handout", "/nothing": "nothing at"} {
		if _, err := s.Answer(t.Context(), link, view.Page); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", link, err, want)
		}
	}
}

func TestPNGScale(t *testing.T) {
	c := start(t).client()
	width, err := strconv.Atoi(c.get("/m/30/lattice.svg").attr("svg", "width"))
	must(t, err)
	for query, scale := range map[string]int{"": 2, "?scale=1": 1, "?scale=3": 3} {
		picture, err := png.DecodeConfig(strings.NewReader(c.get("/m/30/lattice.png" + query).ok().body))
		if off := picture.Width - scale*width; err != nil || off < -scale || off > scale {
			t.Errorf("at scale %d a width of %d gives %d: %v", scale, width, picture.Width, err)
		}
	}
}

func TestAPictureForEveryModulus(t *testing.T) {
	c := start(t).client()
	for _, m := range append([]string{"1", "997", "2^4000"}, testenv.Size(nil, []string{"101", "65536", "1000003", "9699690", "223092870", "2^1279-1", "100!", "1987#"})...) {
		ring := strings.TrimSuffix(c.explore(m).follow().ok().url.Path, "/lattice")
		links := []string{"/divisibility?m=" + strings.TrimPrefix(ring, "/m/")}
		for _, path := range []string{"/lattice", "/graph", "/component/0", "/component/1", "/element/2", "/identities", "/power?b=6&e=7^7^7"} {
			links = append(links, ring+path)
		}
		for _, link := range links {
			page, picture, fields := c.get(link).follow().ok(), c.get(inFormat(link, view.SVG)).follow().ok(), c.get(inFormat(link, view.JSON)).follow().ok()
			if checkPage(page); page.find("#figure svg g.node").Length() == 0 || picture.find("g.node").Length() == 0 {
				t.Errorf("%s has no picture", page.asked)
			}
			for a, mostBytes := range map[*answer]int{page: 3 << 20, picture: 1 << 20, fields: 6 << 20} {
				if len(a.body) > mostBytes {
					t.Errorf("%s takes %d bytes", a.asked, len(a.body))
				}
			}
		}
	}
}
