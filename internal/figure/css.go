package figure

import (
	"fmt"
	"strings"
)

var toneNames = [tones]string{
	Ink: "ink", Paper: "paper", Muted: "muted", Outline: "outline", Wire: "wire", Faded: "faded", Faint: "faint", Wash: "wash",
	Blue: "blue", BlueMid: "bluemid", BlueWash: "bluewash", Amber: "amber", AmberWash: "amberwash",
	Green: "green", GreenWash: "greenwash", Rose: "rose", RoseWash: "rosewash",
}

// String returns the tone's name, in lower-case letters.
func (t Tone) String() string { return toneNames[t] }

func fillClass(t Tone) string { return "f-" + toneNames[t] }

func strokeClass(t Tone) string { return "s-" + toneNames[t] }

// reset keeps a host page's text styles out of a figure pasted into it.
const reset = " text{font-weight:400;font-style:normal;letter-spacing:0;text-transform:none}"

// fileStyle returns the style sheet of a file, every rule scoped by its id.
func fileStyle(id string, theme Theme) string {
	if theme == Auto {
		return "#" + id + reset + darkRules("#"+id)
	}
	return "#" + id + reset
}

// Stylesheet returns the CSS that a page needs for its Inline figures.
func Stylesheet() string {
	return ".idemlab-figure" + reset + "\n" + darkRules(".idemlab-figure.theme-auto") + "\n"
}

// darkRules repaint the figure under scope when the reader's screen is dark.
func darkRules(scope string) string {
	var css strings.Builder
	for tone := range tones {
		color := Dark.Color(tone)
		fmt.Fprintf(&css, "%s .%s{fill:%v}%s .%s{stroke:%v}", scope, fillClass(tone), color, scope, strokeClass(tone), color)
	}
	return "@media screen and (prefers-color-scheme:dark){" + css.String() + "}"
}
