package diagram

import (
	"fmt"
	"math/big"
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
		if v.Kind == view.Map {
			meaning = "step " + label(v.Step)
		}
	}
	if value != nil {
		markValue(s, value, box(meaning, figure.Current))
	}
}

// markValue marks a residue wherever it is drawn, and reports whether it is.
func markValue(s *figure.Sketch, value *big.Int, key figure.Key) bool {
	digits, found := value.String(), false
	eachResidue(s, func(n *figure.Node) {
		if n.Value == digits {
			n.Styles, found = append(slices.Clip(n.Styles), figure.Current), true
		}
	})
	if found {
		s.Legend, s.Description = append(s.Legend, key), s.Description+" "+label(value)+" is marked."
	}
	return found
}

// eachResidue visits every node that is not a box, within boxes too.
func eachResidue(s *figure.Sketch, visit func(*figure.Node)) {
	var among func([]figure.Node)
	among = func(nodes []figure.Node) {
		for i, n := range nodes {
			if n.IsBox() {
				among(n.Holds.Nodes)
			} else {
				visit(&nodes[i])
			}
		}
	}
	for _, p := range s.Panels {
		among(p.Nodes)
	}
}
