package view

import (
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
)

func TestDerivedViews(t *testing.T) {
	a, err := reader.ReadLink(t.Context(), "/m/210/lattice?top=1,2,3&select=1&with=1,2&offset=4&labels=g&show=place")
	if err != nil {
		t.Fatal(err)
	}
	v, set := a.View, lattice.SetOf
	for want, derived := range map[string]View{
		"/m/210/graph": v.To(Graph),
		"/m/210/lattice?top=1,3&select=1&labels=g&show=place":                      v.Between(set(), set(1, 3)),
		"/m/210/lattice?bottom=2&labels=g&show=place":                              v.Between(set(2), v.Ring.All()),
		"/m/210/lattice?top=1,2,3&select=3&offset=4&labels=g&show=place":           v.Selecting(set(3)),
		"/m/210/lattice?top=1,2,3&select=1&with=none&offset=2&labels=g&show=place": v.Combining(set()).At(arith.Int(2)),
		"/m/210/identities?identity=complement&top=1,2,3&i=2&labels=g":             v.Picking("complement").Giving(lattice.Given{I: new(set(2))}),
		"/m/210/component/106?orbit=2":                                             v.ComponentOf(arith.Int(106)).Tracing(arith.Int(2)),
		"/m/210/element/12":                                                        v.ElementOf(arith.Int(12)),
		"/m/210/power?b=12&e=222":                                                  v.Raising(arith.Int(12)),
	} {
		if got := derived.Link(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if again, err := reader.ReadLink(t.Context(), want); err != nil || again.Moved || again.URL() != want {
			t.Errorf("%s does not read back: %v", want, err)
		}
	}
}
