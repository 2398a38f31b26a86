package exercise

import (
	"crypto/sha256"
	"fmt"
	"html"
	"strconv"
	"strings"

	"idemlab/internal/text/words"
)

// item is a problem as a course system needs it. Such a system compares numbers as floats, with a
// tolerance, so each number of the answer has a box of its own and is compared as text.
type item struct {
	id, name       string
	text, feedback string // HTML
	answers        []string
	image          string // the name of its picture, if it has one
	png            []byte
}

// itemOf writes a problem with its image under a directory, and with box writing each box of several.
func (s Sheet) itemOf(n int, w Worked, absolute Absolute, directory string, box func(i int, answer string) string) item {
	it := item{
		id:       fmt.Sprintf("idemlab_%s_%d", s.fingerprint(), n),
		name:     fmt.Sprintf("%02d. %s modulo %d", n, w.Kind.Label, w.m()),
		text:     "<p>" + w.Question.HTML() + "</p>",
		feedback: w.Solution.HTML() + "\n" + `<p><a href="` + escaped(absolute(w.Link)) + `">See it in Idemlab</a></p>`,
		answers:  decimals(w.Answer),
	}
	if w.Figure != nil {
		it.image, it.png = it.id+".png", w.Picture.PNG
		it.text += fmt.Sprintf(`<p><img src="%s" alt="%s" width="%.0f"></p>`, directory+it.image, html.EscapeString(w.Picture.Alt), w.Picture.Width*4/3)
	}
	form := "Type each residue in digits, from 0 to " + strconv.Itoa(w.m()-1)
	switch {
	case w.IsSet:
		form += ", in ascending order"
	case w.Kind.counts == len(w.Answer):
		form = "Type each count in digits"
	case w.Kind.counts > 0:
		form = "Type each number in digits, and a residue from 0 to " + strconv.Itoa(w.m()-1)
	case len(w.Answer) == 1:
		form = strings.Replace(form, "each residue", "the answer", 1)
	}
	it.text += "<p>" + form + ".</p>"
	if len(it.answers) == 1 {
		return it
	}
	var boxes []string
	for i, answer := range it.answers {
		if w.IsSet {
			boxes = append(boxes, box(i, answer))
		} else {
			boxes = append(boxes, words.Capitalized(w.Parts[i])+": "+box(i, answer))
		}
	}
	separator := "<br>"
	if w.IsSet {
		separator = " "
	}
	it.text += "<p>" + strings.Join(boxes, separator) + "</p>"
	return it
}

// fingerprint tells the sheet's items from those of any other, which an import would otherwise overwrite.
func (s Sheet) fingerprint() string {
	return fmt.Sprintf("%.6x", sha256.Sum256([]byte(s.Keyed(false).URL(""))))
}

func (s Sheet) bankName() string {
	return s.Keyed(false).Title() + " (" + strings.ToLower(s.Subtitle()) + ")"
}

var escaped = html.EscapeString
