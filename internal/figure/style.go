package figure

import (
	"fmt"
	"slices"
)

// Style is a class of a node or an edge. It names a meaning, and rules give it a look.
type Style string

// The styles. They are CSS classes in SVG files, and so part of the contract.
const (
	Idempotent Style = "idempotent"
	Cycle      Style = "cycle"
	Tail       Style = "tail"
	Summary    Style = "summary" // it stands for many
	Gap        Style = "gap"     // it stands for what is left out
	Dense      Style = "dense"   // one of very many edges
	Bundle     Style = "bundle"  // an edge between boxes, which stands for parallel edges between their nodes
	Tile       Style = "tile"    // one of many nodes side by side, which full outlines would crowd

	Selected   Style = "selected"
	Second     Style = "second"
	Complement Style = "complement"
	Cover      Style = "cover"
	DownSet    Style = "down-set"
	UpSet      Style = "up-set"
	Meet       Style = "meet"
	Join       Style = "join"

	LeftSide  Style = "lhs"
	RightSide Style = "rhs"
	Term      Style = "term"
	Dropped   Style = "dropped"
	Home      Style = "home"

	Walk    Style = "orbit"
	Repeat  Style = "repeat" // a power that has come before in its row
	Blank   Style = "blank"  // its value is for the reader to find
	Dim     Style = "dim"
	Current Style = "current" // the residue that was looked for, or the step of an orbit

	Inside Style = "inside"
	InA    Style = "in-a"
	InB    Style = "in-b"
	InC    Style = "in-c"
	InAB   Style = "in-ab"
	InAC   Style = "in-ac"
	InBC   Style = "in-bc"
	InTwo  Style = "in-two"
	Shared Style = "shared"

	Dot     Style = "point"   // of a plot
	Extreme Style = "extreme" // the least or the greatest of a plot

	Maximal    Style = "maximal"
	Nilradical Style = "nilradical"
)

// Theme is a set of colours.
type Theme string

// The themes. Auto is Light, and in an SVG it turns Dark with the reader's system.
const (
	Light Theme = "light"
	Dark  Theme = "dark"
	Auto  Theme = "auto"
	Print Theme = "print"
)

// Tone is a colour's part in a figure. Each theme gives it a value.
type Tone int

// The tones. The zero value is the ink of text.
const (
	Ink Tone = iota
	Paper
	Muted
	Outline
	Wire
	Faded
	Faint
	Wash
	Blue
	BlueMid
	BlueWash
	Amber
	AmberWash
	Green
	GreenWash
	Rose
	RoseWash
	tones
)

// Color is an opaque sRGB colour, 0xRRGGBB.
type Color uint32

// RGB returns the components.
func (c Color) RGB() (r, g, b uint8) { return uint8(c >> 16), uint8(c >> 8), uint8(c) }

// String returns the colour as #rrggbb.
func (c Color) String() string { return fmt.Sprintf("#%06x", uint32(c)) }

var palettes = map[Theme][tones]Color{
	Light: {
		Ink: 0x1c2430, Paper: 0xffffff, Muted: 0x525c6b, Outline: 0x4b5565, Wire: 0x7b8594, Faded: 0x6e7683, Faint: 0xd5d9df, Wash: 0xf5f4f0,
		Blue: 0x2456a6, BlueMid: 0xb9d2f6, BlueWash: 0xdbe8fb, Amber: 0xa86400, AmberWash: 0xffe7ab,
		Green: 0x1c7350, GreenWash: 0xdcf3e6, Rose: 0xb42a63, RoseWash: 0xfbdfea,
	},
	Dark: {
		Ink: 0xe9ecf1, Paper: 0x1a1f27, Muted: 0xaab3c0, Outline: 0xa3adbb, Wire: 0x778191, Faded: 0x848d9b, Faint: 0x39414d, Wash: 0x272e39,
		Blue: 0x8db8f7, BlueMid: 0x2c4f87, BlueWash: 0x213450, Amber: 0xf0bb55, AmberWash: 0x513c12,
		Green: 0x6fd0a2, GreenWash: 0x193d2f, Rose: 0xf78fb8, RoseWash: 0x542238,
	},
	Print: {
		Ink: 0x000000, Paper: 0xffffff, Muted: 0x000000, Outline: 0x000000, Wire: 0x555555, Faded: 0x707070, Faint: 0xc4c4c4, Wash: 0xffffff,
		Blue: 0x000000, BlueMid: 0xc4c4c4, BlueWash: 0xdddddd, Amber: 0x000000, AmberWash: 0xffffff,
		Green: 0x000000, GreenWash: 0xffffff, Rose: 0x000000, RoseWash: 0xa8a8a8,
	},
}

// Color returns the theme's value of a tone.
func (t Theme) Color(tone Tone) Color {
	if t == Auto {
		t = Light
	}
	return palettes[t][tone]
}

// Look is how a node or an edge is painted. Colour never carries a meaning
// alone: the styles of one figure also differ in outline, weight or darkness.
type Look struct {
	Fill, Stroke, Text Tone
	Width              float64
	Dash               []float64 // lengths on and off; nil for a solid line
	Double             bool      // a second outline, DoubleInset inside the first and DoubleWidth wide
	Bare               bool      // text only: no fill and no outline
}

// Measures of a node's outline.
const (
	DoubleInset = 2.8
	DoubleWidth = 0.8
)

type rule struct {
	style Style
	apply func(*Look)
}

var (
	dashed = []float64{4, 2.5}
	dotted = []float64{1.4, 2.2}
)

func tint(fill, stroke Tone) func(*Look) { return func(l *Look) { l.Fill, l.Stroke = fill, stroke } }

func line(stroke Tone, width float64, dash []float64) func(*Look) {
	return func(l *Look) { l.Stroke, l.Width, l.Dash = stroke, width, dash }
}

func patch(fill, stroke Tone, width float64, dash []float64) func(*Look) {
	return func(l *Look) { l.Fill = fill; line(stroke, width, dash)(l) }
}

func solid(l *Look) { l.Fill, l.Stroke, l.Text, l.Dash = Blue, Blue, Paper, nil }

func ringed(l *Look) { l.Fill, l.Stroke, l.Double, l.Dash = AmberWash, Amber, true, nil }

func tiled(l *Look) {
	switch {
	case l.Stroke == Rose:
		l.Width, l.Dash = 1.2, nil
	case l.Dash != nil:
		l.Stroke, l.Width, l.Dash = Faint, 0.9, nil
	case !l.Double:
		l.Stroke = l.Fill
	}
}

func summand(l *Look) {
	if l.Fill, l.Width = BlueMid, 1.5; !l.Double {
		l.Stroke = Blue
	}
}

// Later rules win.
var (
	nodeRules = []rule{
		{Gap, func(l *Look) { l.Bare, l.Text = true, Muted }},
		{Cycle, tint(BlueWash, Blue)},
		{Tail, patch(Paper, Outline, 1, dashed)},
		{Idempotent, ringed},
		{DownSet, tint(BlueWash, Blue)},
		{UpSet, patch(GreenWash, Green, 1, dashed)},
		{Meet, patch(BlueWash, Blue, 2.2, nil)},
		{Join, patch(GreenWash, Green, 2.2, dashed)},
		{Complement, ringed},
		{Cover, func(l *Look) { l.Width = 2.2 }},
		{Maximal, func(l *Look) { l.Stroke, l.Width = Green, 2.4 }},
		{Nilradical, func(l *Look) { l.Width, l.Dash = max(l.Width, 1.6), dashed }},
		{Second, tint(RoseWash, Rose)},
		{Dot, solid},
		{Extreme, patch(AmberWash, Amber, 1.4, nil)},
		{Selected, solid},
		{RightSide, ringed},
		{Home, ringed},
		{LeftSide, summand},
		{Term, summand},
		{Dropped, func(l *Look) { l.Stroke, l.Width, l.Dash = Rose, 1.5, dashed }},
		{Blank, func(l *Look) { l.Fill, l.Stroke, l.Text, l.Width, l.Dash = Paper, Blue, Blue, 1.5, dashed }},
		{Walk, func(l *Look) { l.Stroke, l.Width = Rose, 2 }},
		{Tile, tiled},
		{Inside, solid},
		{InA, patch(BlueWash, Blue, 1.3, nil)},
		{InB, patch(GreenWash, Green, 1.3, dashed)},
		{InC, patch(Paper, Rose, 1.8, dotted)},
		{InAB, patch(BlueWash, Blue, 1.7, nil)},
		{InAC, patch(GreenWash, Green, 1.7, dashed)},
		{InBC, patch(RoseWash, Rose, 1.8, dotted)},
		{InTwo, patch(Wash, Ink, 2.2, nil)},
		{Shared, ringed},
		{Dim, func(l *Look) { l.Fill, l.Stroke, l.Text = Paper, Faint, Faded }},
		{Repeat, func(l *Look) { l.Stroke = Paper }},
		{Current, func(l *Look) { l.Fill, l.Stroke, l.Text, l.Dash = Rose, Rose, Paper, nil }},
	}
	edgeRules = []rule{
		{Dense, func(l *Look) { l.Width = 0.45 }},
		{Cycle, line(Blue, 1.4, nil)},
		{Gap, func(l *Look) { l.Dash = dotted }},
		{DownSet, line(Blue, 1.7, nil)},
		{UpSet, line(Green, 1.7, dashed)},
		{Inside, line(Blue, 1.7, nil)},
		{InA, line(Blue, 1.3, nil)},
		{InB, line(Green, 1.3, dashed)},
		{InC, line(Rose, 1.6, dotted)},
		{InAB, line(Blue, 1.7, nil)},
		{InAC, line(Green, 1.7, dashed)},
		{InBC, line(Rose, 1.8, dotted)},
		{InTwo, line(Ink, 1.9, nil)},
		{Shared, line(Amber, 2.8, nil)},
		{Dim, func(l *Look) { l.Stroke = Faint }},
		{Walk, line(Rose, 1.9, nil)},
		{Bundle, func(l *Look) { l.Width += 0.9 }},
	}
)

func resolve(look Look, rules []rule, styles []Style) Look {
	for _, r := range rules {
		if slices.Contains(styles, r.style) {
			r.apply(&look)
		}
	}
	return look
}

// Look returns how the node is painted.
func (n Node) Look() Look {
	look := Look{Fill: Wash, Stroke: Outline, Text: Ink, Width: 1}
	if n.IsBox() {
		look.Fill = Paper
	}
	return resolve(look, nodeRules, n.Styles)
}

// Look returns how the edge is painted. Arrowheads are filled with its Stroke.
func (e Edge) Look() Look { return resolve(Look{Stroke: Wire, Width: 0.9}, edgeRules, e.Styles) }
