package server

import (
	"slices"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/view"
)

func TestOnlyAZipOfManyFiguresHasSmallerPictures(t *testing.T) {
	views := slices.Repeat([]exploration.View{{Path: "/exercises?kind=lattice&count=50&seed=1"}, {Path: "/m/30/lattice"}}, 4)
	if got := sheetPNG(views).scale; got != view.DefaultScale {
		t.Errorf("200 problems have the scale %g", got)
	}
	if got := sheetPNG(append(views, views[0])).scale; got != 1 {
		t.Errorf("250 problems have the scale %g", got)
	}
}
