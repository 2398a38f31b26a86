package figure_test

import (
	"math"
	"slices"
	"testing"

	"idemlab/internal/figure"
)

func TestSpans(t *testing.T) {
	const sub, super = -0.22, 0.38
	for markup, want := range map[string][]figure.Span{
		"":               nil,
		"{1,2} a_b 2^3":  {{Text: "{1,2} a_b 2^3"}},
		"*a*^{12} = 4":   {{Text: "a", Italic: true}, {Text: "12", Rise: super}, {Text: " = 4"}},
		"*C*_{{1,3}}: 8": {{Text: "C", Italic: true}, {Text: "{1,3}", Rise: sub}, {Text: ": 8"}},
		"g_{*S*}":        {{Text: "g"}, {Text: "S", Italic: true, Rise: sub}},
	} {
		if got := figure.Spans(markup); !slices.Equal(got, want) {
			t.Errorf("Spans(%q) = %v, want %v", markup, got, want)
		}
	}
}

// A digit is 0.556 of its size wide in Helvetica and 0.636 in DejaVu Sans. An S is 0.667 and 0.635.
func TestWidthIsTheWiderFonts(t *testing.T) {
	for markup, want := range map[string]float64{"": 0, "1234": 25.45, "S": 6.67, "^{99}": 12.72 * figure.ScriptScale, "*10*99": 2*25.45 - 22.24, "…": 10} {
		if got := figure.Width(markup, 10); math.Abs(got-want) > 0.05 {
			t.Errorf("Width(%q, 10) = %g, want %g", markup, got, want)
		}
	}
}
