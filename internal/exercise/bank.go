package exercise

import (
	"crypto/sha256"
	"fmt"
	"html"
	"slices"
	"strings"

	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// courseSystem is what differs between the banks' questions.
type courseSystem struct {
	images   string                        // the directory that a question's text names
	box      func(p Problem, i int) string // writes one of several boxes
	feedback int                           // its most bytes
}

// item is a problem as a course system needs it. Such a system compares numbers as floats, with a
// tolerance, so each number of the answer has a box of its own and is compared as text.
type item struct {
	id, name       string
	text, feedback string // HTML
	answers        []string
	image          string // the name of its picture, if it has one
	png            []byte
}

// group is the problems that have one number, from every sheet.
type group struct {
	name     string
	variants []item
}

func (s Sheet) groups(copies []Copy, absolute Absolute, system courseSystem) []group {
	groups, bank := make([]group, s.Count), s.bankID()
	for i := range groups {
		g := &groups[i]
		g.name = fmt.Sprintf("%02d. %s", i+1, s.kindAt(i).Label)
		for _, c := range copies {
			w := c.Problems[i]
			id, name := fmt.Sprintf("%s_%d", bank, i+1), fmt.Sprintf("%s modulo %d", g.name, w.m())
			if s.IsClass() {
				id, name = fmt.Sprintf("%s_%d", id, c.Seed), fmt.Sprintf("%s (sheet %d)", name, c.Seed)
			}
			g.variants = append(g.variants, system.item(id, name, w, absolute))
		}
	}
	return groups
}

func (system courseSystem) item(id, name string, w Worked, absolute Absolute) item {
	it := item{
		id: id, name: name, answers: decimals(w.Answer),
		text:     scrolling("<p>" + w.Question.HTML() + "</p>"),
		feedback: feedback(w.Solution, absolute(w.Link), system.feedback),
	}
	if w.Figure != nil {
		it.image, it.png = id+".png", w.Picture.PNG
		it.text += fmt.Sprintf(`<p><img src="%s" alt="%s" width="%.0f" style="max-width:100%%;height:auto"></p>`,
			system.images+it.image, escaped(w.Picture.Alt), w.Picture.Width*4/3)
	}
	it.text += "<p>" + w.howToType() + "</p>"
	if len(w.Answer) == 1 {
		return it
	}
	var boxes []string
	separator := " "
	for i := range w.Answer {
		box := system.box(w.Problem, i)
		if !w.IsSet {
			box, separator = words.Capitalized(w.Parts[i])+": "+box, "<br>"
		}
		boxes = append(boxes, box)
	}
	it.text += "<p>" + strings.Join(boxes, separator) + "</p>"
	return it
}

// howToType says what a comparison of texts will take.
func (p Problem) howToType() string {
	residue := fmt.Sprintf("from 0 to %d.", p.m()-1)
	switch counts := p.Kind.counts; {
	case len(p.Answer) == 1 && counts == 1:
		return "Type the answer in digits."
	case len(p.Answer) == 1:
		return "Type the answer in digits, " + residue
	case p.IsSet:
		return "Type them in ascending order, in digits, " + residue + " If you cannot find one, leave its box empty."
	case counts == len(p.Answer):
		return "Type each count in digits."
	case counts > 0:
		return "Type each number in digits, and a residue " + residue
	}
	return "Type each residue in digits, " + residue
}

// feedback is as much of a solution as fits some bytes, with a link to the whole.
// Side calculations go first, and then steps from the end.
func feedback(solution steps.Working, link string, most int) string {
	with := func(label string) string {
		return scrolling(solution.HTML()) + "\n" + `<p><a href="` + escaped(link) + `">` + label + "</a></p>"
	}
	text := with("See it in Idemlab")
	for len(solution) > 1 && len(text) > most {
		drop := slices.IndexFunc(solution, isFold)
		if drop < 0 {
			drop = len(solution) - 1
		}
		solution = slices.Concat(solution[:drop], solution[drop+1:])
		text = with("See the whole working in Idemlab")
	}
	return text
}

func isFold(s steps.Step) bool {
	_, is := s.(steps.Fold)
	return is
}

// scrolling keeps a formula that is wider than a phone from widening the page.
func scrolling(markup string) string { return `<div style="overflow-x:auto">` + markup + "</div>" }

// bankID tells the bank's items from those of any other, which an import would otherwise overwrite.
func (s Sheet) bankID() string {
	return fmt.Sprintf("idemlab_%.6x", sha256.Sum256([]byte(s.Keyed(false).URL(""))))
}

func (s Sheet) bankName() string {
	return s.Keyed(false).Title() + " (" + strings.ToLower(s.Subtitle()) + ")"
}

var escaped = html.EscapeString
