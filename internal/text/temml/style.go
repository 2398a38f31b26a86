package temml

import (
	_ "embed"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
)

//go:embed dist/Temml-STIX2.css
var published string

var sides = []string{"top", "right", "bottom", "left"}

// declarations are all the styles that a formula can have. The nth is the class tn.
var declarations = func() []string {
	all := []string{"border:1px solid", "bottom:0", "right:0", "display:block math", "display:flex", "justify-content:center", "font-weight:bold", "font-style:italic",
		"position:absolute", "position:relative", "text-align:left", "text-align:right", "transform:scaleX(-1)", "width:100%", "width:50%", "width:0"}
	for _, side := range sides {
		for _, rule := range []string{"0.06em solid", "0.06em dashed", "0.15em double"} {
			all = append(all, "border-"+side+":"+rule)
		}
		for _, size := range paddings {
			all = append(all, fmt.Sprintf("padding-%s:%gem", side, size))
		}
	}
	for _, size := range margins {
		all = append(all, fmt.Sprintf("margin-left:%gem", size))
	}
	return all
}()

// Any other padding or margin is rounded to one of these, in ems.
var (
	paddings = []float64{0, 0.1, 0.14, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 2}
	margins  = []float64{0, -0.05, -0.11, -0.17, -0.22, -0.28, -0.36, -0.5, -0.62, -0.75, -1, -1.2, -1.5, -2, -2.4, -3, -4, -5, -7, -10}
)

func nearest(among []float64, text string) float64 {
	size, _ := ems(text)
	return slices.MinFunc(among, func(a, b float64) int { return int(1000 * (math.Abs(a-size) - math.Abs(b-size))) })
}

// styleClasses returns the classes for a style attribute. What MathML has an attribute for, it gives to write.
func styleClasses(style string, write func(name, value string)) (classes []string) {
	add := func(format string, args ...any) {
		if i := slices.Index(declarations, fmt.Sprintf(format, args...)); i >= 0 {
			classes = append(classes, fmt.Sprint("t", i))
		}
	}
	for declaration := range strings.SplitSeq(style, ";") {
		property, value, _ := strings.Cut(declaration, ":")
		switch value = strings.TrimSpace(value); {
		case value == "":
		case property == "color":
			write("mathcolor", value)
		case property == "math-depth":
			write("scriptlevel", value)
		case property == "border":
			add("border:1px solid")
		case property == "padding":
			sizes := strings.Fields(value)
			for i, side := range sides {
				add("padding-%s:%gem", side, nearest(paddings, sizes[i%len(sizes)]))
			}
		case strings.HasPrefix(property, "padding-"):
			add("%s:%gem", property, nearest(paddings, value))
		case property == "margin-left":
			add("%s:%gem", property, nearest(margins, value))
		default:
			add("%s:%s", property, value)
		}
	}
	return classes
}

// Stylesheet returns the rules for formulas, which hold only within an element of the class "tex".
func Stylesheet() string {
	var b strings.Builder
	b.WriteString(".tex {\n" + regexp.MustCompile(`(?s)/\*.*?\*/|@font-face \{.*?\}`).ReplaceAllString(published, ""))
	for i, declaration := range declarations {
		fmt.Fprintf(&b, ".t%d{%s!important}\n", i, declaration)
	}
	b.WriteString(`mtr:has(> mtd > mspace[width="0pt"]:only-child) > mtd{padding-block:0}` + "\n") // a row from withRowSkips
	return b.String() + "}\n"
}
