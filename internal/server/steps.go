package server

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/exploration"
	"idemlab/internal/exploration/handout"
	"idemlab/web/templates"
)

// applyStep does what a button of the editor asks, drops the blank views, and
// says where the focus goes. References in the notes follow their figures.
func applyStep(d *templates.Draft, step string) {
	verb, place, _ := strings.Cut(step, ":")
	i, err := strconv.Atoi(place)
	if err != nil || i < 0 || i >= len(d.Views) {
		i = -1
	}
	// A step counts the views as the form showed them, so blank ones go only after it.
	order := make([]int, len(d.Views))
	for k := range order {
		order[k] = k
	}
	switch {
	case i < 0:
	case verb == "remove":
		order = slices.Delete(order, i, i+1)
	case verb == "up" && i > 0:
		order[i-1], order[i] = i, i-1
	case verb == "down" && i+1 < len(order):
		order[i+1], order[i] = i, i+1
	case verb == "place":
		d.Notes = strings.TrimLeft(strings.TrimRight(d.Notes, "\n")+"\n\n", "\n") + handout.Reference(i+1) + "\n"
	}
	order = slices.DeleteFunc(order, func(k int) bool { return d.Views[k] == exploration.View{} })

	old := d.Views
	d.Views = nil
	for _, k := range order {
		d.Views = append(d.Views, old[k])
	}
	d.Notes = handout.Renumber(d.Notes, func(number int) int {
		if number < 1 || number > len(old) || number == len(old) && old[number-1] == (exploration.View{}) {
			return number // it is for a figure that is yet to come
		}
		return slices.Index(order, number-1) + 1
	})
	d.Focus = focusAfter(verb, i, slices.Index(order, i), len(order))
}

// focusAfter names the control that has the focus once the view at from has gone to to, among count.
func focusAfter(verb string, from, to, count int) string {
	switch {
	case verb == "place":
		return "notes"
	case verb == "preview":
		return "preview"
	case verb == "add" || count == 0:
		return "another"
	case verb == "remove":
		return fmt.Sprint("caption:", min(from, count-1))
	case verb == "up" && to == 0:
		return "down:0"
	case verb == "down" && to == count-1:
		return fmt.Sprint("up:", to)
	}
	return fmt.Sprint(verb, ":", to)
}
