package figure_test

import (
	"math"
	"testing"

	"idemlab/internal/figure"
)

// luminance is WCAG's relative luminance.
func luminance(c figure.Color) float64 {
	linear := func(v uint8) float64 {
		if x := float64(v) / 255; x > 0.04045 {
			return math.Pow((x+0.055)/1.055, 2.4)
		}
		return float64(v) / 255 / 12.92
	}
	r, g, b := c.RGB()
	return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
}

func TestTextIsLegibleUnderAnyTwoStyles(t *testing.T) {
	styles := []figure.Style{
		figure.Idempotent, figure.Cycle, figure.Tail, figure.Summary, figure.Second, figure.Complement, figure.Cover,
		figure.DownSet, figure.UpSet, figure.Meet, figure.Join, figure.Walk, figure.Dim, figure.LeftSide, figure.RightSide,
		figure.Term, figure.Dropped, figure.Home, figure.InA, figure.InB, figure.InC, figure.InTwo, figure.Shared,
	}
	looks := [][]figure.Style{{figure.Gap}, {figure.Inside}, {figure.Selected}, {figure.Selected, figure.Second, figure.Complement}}
	for _, a := range styles {
		for _, b := range styles {
			looks = append(looks, []figure.Style{a, b})
		}
	}
	for _, theme := range []figure.Theme{figure.Light, figure.Dark, figure.Print} {
		for _, styles := range looks {
			look := figure.Node{Styles: styles}.Look()
			text, fill := luminance(theme.Color(look.Text))+0.05, luminance(theme.Color(look.Fill))+0.05
			if contrast := max(text/fill, fill/text); contrast < 4.5 {
				t.Errorf("%s: text of %v has the contrast %.1f", theme, styles, contrast)
			}
		}
	}
}

func TestTheSelectedNodeLooksLikeItsKey(t *testing.T) {
	if look := (figure.Node{Styles: []figure.Style{figure.Selected, figure.DownSet, figure.UpSet}}).Look(); look.Dash != nil || look.Fill != figure.Blue {
		t.Errorf("the selected node's look is %+v", look)
	}
}
