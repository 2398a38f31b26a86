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
const reset = " text{font-family:" + fontFamily + ";font-weight:400;font-style:normal;letter-spacing:0;text-transform:none;stroke:none}"

const (
	fontFamily = "Helvetica,Arial,'Liberation Sans','DejaVu Sans',sans-serif"
	darkScreen = "screen and (prefers-color-scheme:dark)"
)

// fileStyle returns the style sheet of a file, every rule scoped by its id.
func fileStyle(id string, theme Theme) string {
	// LibreOffice obeys the rules inside any @media, but none with an attribute in its selector.
	scope := "#" + id + "[id]"
	var css strings.Builder
	css.WriteString(scope + reset + scope + " tspan{fill:inherit;stroke:none}")
	// Any rule of a host page outweighs an attribute, so the colours of text are rules too.
	for tone := range tones {
		fmt.Fprintf(&css, "#%s text.%s{fill:%v}", id, fillClass(tone), theme.Color(tone))
	}
	if theme == Auto {
		css.WriteString(repaint(darkScreen, scope, Dark))
	}
	return css.String()
}

// Stylesheet returns the CSS that a page needs for its Inline figures. With it, a figure of any theme prints light.
func Stylesheet() string {
	var css strings.Builder
	css.WriteString(".idemlab-figure" + reset + "\n")
	for _, theme := range []Theme{Light, Dark, Auto, Print} {
		css.WriteString(tonesOf("svg.theme-"+string(theme), theme))
	}
	css.WriteString("@media " + darkScreen + "{" + tonesOf("svg.theme-auto", Dark) + "}")
	css.WriteString("@media print{" + tonesOf("svg.theme-dark", Light) + "}\n")
	for tone := range tones {
		// The scope has no weight, so that any rule for a mark wins.
		fmt.Fprintf(&css, ":where(svg[class*=theme-]) .%s{fill:var(--t-%v)}", fillClass(tone), tone)
		fmt.Fprintf(&css, ":where(svg[class*=theme-]) .%s{stroke:var(--t-%v)}", strokeClass(tone), tone)
	}
	return css.String() + "\n" + liveStylesheet() + "\n"
}

// repaint returns rules that give the figure under scope a theme's colours on some media.
func repaint(media, scope string, theme Theme) string {
	var css strings.Builder
	for tone := range tones {
		color := theme.Color(tone)
		fmt.Fprintf(&css, "%s .%s{fill:%v}%s .%s{stroke:%v}", scope, fillClass(tone), color, scope, strokeClass(tone), color)
	}
	return "@media " + media + "{" + css.String() + "}"
}
