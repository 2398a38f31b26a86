package diagram_test

import (
	"testing"

	"idemlab/internal/test/testenv"
)

func TestTheSquaringMapIsLegible(t *testing.T) {
	t.Parallel()
	for _, m := range testenv.UpTo(10, 200) {
		p := draw(t, "/m/%d/map.svg", m)
		if checkGeometry(t, p); len(p.values("node")) != m || !p.legible() {
			t.Errorf("%s shows %d residues, and legible is %v", p.link, len(p.nodes), p.legible())
		}
	}
}
