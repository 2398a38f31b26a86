package diagram_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
)

// look describes how a group is painted, apart from where it is and what its tones are called.
func (g group) look() string {
	var look string
	for _, c := range g.Children {
		if name := c.XMLName.Local; name != "title" && name != "text" {
			look += fmt.Sprintln(name, c.get("fill"), c.get("stroke"), c.get("stroke-width"), c.get("stroke-dasharray"))
		}
	}
	return look
}

func TestPrintLosesNoMeaning(t *testing.T) {
	t.Parallel()
	color := regexp.MustCompile(`"#(..)(..)(..)"`)
	for _, link := range testenv.Sample(30, gallery()) {
		p := draw(t, "%s&theme=print", link)
		var looks []string
		hasRings := strings.HasPrefix(link, "/m/999999/map") // whose dots are samples too, and all alike
		for k, key := range p.keys {
			if slices.Contains(looks, key.look()) && !hasRings {
				t.Errorf("%.80s: key %d of the legend looks like an earlier one", link, k+1)
			}
			looks = append(looks, key.look())
		}
		// Nodes that differ in colour differ in print too.
		inColor := map[string]string{}
		for i, n := range draw(t, "%s", link).nodes {
			printed := p.nodes[i].look()
			if other, seen := inColor[printed]; seen && other != n.look() {
				t.Errorf("%.80s: class %q is printed like another", link, n.get("class"))
			}
			inColor[printed] = n.look()
		}
		for _, g := range slices.Concat(p.nodes, p.edges, p.keys) {
			for _, rgb := range color.FindAllStringSubmatch(g.Inner, -1) {
				if rgb[1] != rgb[2] || rgb[2] != rgb[3] {
					t.Fatalf("%.80s: %s is no grey", link, rgb[0])
				}
			}
		}
	}
}
