package temml

import (
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/limits"
)

var (
	elements = strings.Fields(`math mrow mi mo mn mtext mspace msub msup msubsup munder mover munderover mfrac msqrt mroot
		mtable mtr mtd mstyle mpadded mphantom menclose mmultiscripts mprescripts none span`)
	attributes = strings.Fields(`display displaystyle scriptlevel mathvariant mathcolor mathbackground fence form stretchy symmetric
		separator largeop movablelimits accent accentunder notation columnalign columnspan rowspan linebreak`)
	lengths = strings.Fields(`width height depth voffset lspace rspace minsize maxsize mathsize linethickness`)

	length    = regexp.MustCompile(`^([-+]?[\d.]+)(em|ex|pt|px|cm|mm|in|%|width|)$`)
	emsInUnit = map[string]float64{
		"em": 1, "ex": 0.43, "pt": 1.0 / 12, "px": 1.0 / 16, "in": 6, "cm": 6 / 2.54, "mm": 0.6 / 2.54,
		"%": 0.01, "width": 1, "": 1,
	}
)

// ems returns a length in ems.
func ems(text string) (float64, bool) {
	found := length.FindStringSubmatch(text)
	if found == nil {
		return 0, false
	}
	n, err := strconv.ParseFloat(found[1], 64)
	return n * emsInUnit[found[2]], err == nil
}

// vetted writes Temml's markup again with only what is known to be harmless.
// Its style attributes, which the pages' policy forbids, become classes.
func vetted(markup string) (string, error) {
	var out strings.Builder
	for decoder := xml.NewDecoder(strings.NewReader(markup)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return out.String(), nil
		} else if err != nil {
			return "", errors.New("it holds a character that cannot be shown")
		}
		switch token := token.(type) {
		case xml.CharData:
			out.WriteString(html.EscapeString(string(token)))
		case xml.EndElement:
			out.WriteString("</" + token.Name.Local + ">")
		case xml.StartElement:
			if err := writeTag(&out, token); err != nil {
				return "", err
			}
		}
	}
}

func has(tag xml.StartElement, attribute string) bool {
	return slices.ContainsFunc(tag.Attr, func(a xml.Attr) bool { return a.Name.Local == attribute })
}

func writeTag(out *strings.Builder, tag xml.StartElement) error {
	if !slices.Contains(elements, tag.Name.Local) {
		return errors.New("a formula cannot hold a link or a picture")
	}
	out.WriteString("<" + tag.Name.Local)
	write := func(name, value string) { out.WriteString(" " + name + `="` + html.EscapeString(value) + `"`) }
	var classes []string
	for _, a := range tag.Attr {
		switch name := a.Name.Local; {
		case name == "class":
			classes = append(classes, a.Value)
		case name == "style":
			classes = append(classes, styleClasses(a.Value, write)...)
		case slices.Contains(lengths, name):
			size, ok := ems(a.Value)
			if math.Abs(size) > limits.FormulaEms || !ok && strings.ContainsAny(a.Value, "0123456789") {
				return fmt.Errorf("it has a length of more than %dem", limits.FormulaEms)
			}
			write(name, a.Value)
		case name == "mathbackground" && tag.Name.Local == "mspace" && a.Value == "black":
			write(name, "currentColor") // a rule, which a dark page must show too
		case slices.Contains(attributes, name):
			write(name, a.Value)
		}
	}
	// A browser takes the bar of \bigl| for a relation, which it neither stretches nor sets close.
	if has(tag, "minsize") && !has(tag, "stretchy") && !has(tag, "lspace") {
		out.WriteString(` stretchy="true" lspace="0" rspace="0"`)
	}
	if classes != nil {
		write("class", strings.Join(classes, " "))
	}
	out.WriteString(">")
	return nil
}
