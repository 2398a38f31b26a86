package diagram

import (
	"fmt"
	"slices"

	"idemlab/internal/figure"
	"idemlab/internal/view"
)

// markCurrent marks the residue that a view looks for, or the step that its orbit has reached, wherever that is drawn.
func markCurrent(s *figure.Sketch, v view.View) {
	value, meaning := v.Find, "found"
	if v.Step != nil {
		value = v.Stepped()
		meaning = fmt.Sprintf("%s^{%s} ≡ %s", label(v.Walker()), label(v.Step), label(value))
	}
	if value == nil {
		return
	}
	digits, found := value.String(), false
	var mark func([]figure.Node)
	mark = func(nodes []figure.Node) {
		for i, n := range nodes {
			if n.IsBox() {
				mark(n.Holds.Nodes)
			} else if n.Value == digits {
				nodes[i].Styles, found = append(slices.Clip(n.Styles), figure.Current), true
			}
		}
	}
	for _, p := range s.Panels {
		mark(p.Nodes)
	}
	if found {
		s.Legend, s.Description = append(s.Legend, box(meaning, figure.Current)), s.Description+" "+label(value)+" is marked."
	}
}
