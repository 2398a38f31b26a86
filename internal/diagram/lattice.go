package diagram

import (
	"fmt"
	"slices"
	"strings"

	"idemlab/internal/figure"
	"idemlab/internal/lattice"
	"idemlab/internal/report"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

func latticeOf(r *report.Lattice) figure.Sketch {
	v := r.View()
	switch {
	case v.Get(view.Show) == "place":
		return placeOf(v, r.Interval)
	case v.With != nil:
		pair := r.Pair()
		s := marked(v, r.Interval, []mark{
			only(*v.Select, figure.Selected, "first"), only(*v.With, figure.Second, "second"),
			only(pair.Meet.Set, figure.Meet, "their meet"), only(pair.Join.Set, figure.Join, "their join"),
		})
		// One mark hides another when the two are comparable, so words say it too.
		s.Notes = slices.Insert(s.Notes, 0, fmt.Sprintf("%s and %s have the meet %s and the join %s.",
			label(v.Ring.D(*v.Select)), label(v.Ring.D(*v.With)), label(pair.Meet.D), label(pair.Join.D)))
		return s
	case v.Select != nil:
		return marked(v, r.Interval, selection(v, r.Interval, *v.Select))
	}
	return marked(v, r.Interval, nil)
}

func selection(v view.View, interval lattice.Interval, chosen lattice.Set) []mark {
	down := mark{style: figure.DownSet, meaning: "down-set", edges: true, has: func(set lattice.Set) bool { return set.SubsetOf(chosen) }}
	up := mark{style: figure.UpSet, meaning: "up-set", edges: true, has: chosen.SubsetOf}
	if v.Get(view.Order) == "ring" {
		down.has, up.has = up.has, down.has
	}
	covers := among(slices.Concat(interval.Above(chosen), interval.Below(chosen)), figure.Cover, "joined by a cover")
	covers.onLevel = nil
	return []mark{only(chosen, figure.Selected, "selected"), only(interval.Complement(chosen), figure.Complement, "complement"), covers, down, up}
}

// placedRank is the greatest rank whose lattice can be made out in a small picture.
const placedRank = 6

// placeOf draws the whole lattice small and without labels, with the interval marked in it.
func placeOf(v view.View, interval lattice.Interval) figure.Sketch {
	whole := v.Ring.Whole()
	var s figure.Sketch
	if whole.Rank() > placedRank {
		inside := func(level int) bool { return interval.Bottom.Len() <= level && level <= interval.Top.Len() }
		s = idempotentLevels(v, whole, []mark{{style: figure.Inside, meaning: "part of the interval", onLevel: inside}})
		s.Notes = nil
	} else {
		const dot = 9
		h := newHasse(v, whole, func(set lattice.Set) figure.Node {
			d := whole.D(set).String()
			return figure.Node{W: dot, H: dot, Round: true, Value: d, Tooltip: d}
		})
		h.mark(figure.Inside, interval.Has)
		h.markEdges(figure.Inside, interval.Has)
		s.Panels = []figure.Panel{h.pin(dot, dot)}
	}
	s.Description = fmt.Sprintf("The whole lattice of %s, with the %s of the interval marked on levels %d to %d.",
		words.Of(whole.Size(), "idempotent"), words.Count(interval.Size()), interval.Bottom.Len(), interval.Top.Len())
	return s
}

func identityOf(r *report.Identities) figure.Sketch {
	c := r.Picked
	if !c.Applies() {
		s := marked(r.View(), r.Interval, nil)
		s.Notes = append(s.Notes, "The identity does not apply. "+c.Unmet)
		return s
	}
	var right []lattice.Set
	for _, t := range c.Right.Terms {
		if t.Coefficient.Sign() != 0 {
			right = append(right, t.Set)
		}
	}
	s := marked(r.View(), r.Interval, []mark{
		{style: figure.LeftSide, meaning: "terms of the left side", has: c.Left.Has, onLevel: c.Left.OnLevel},
		among(right, figure.RightSide, "terms of the right side"),
	})
	if line := equation(c); line != "" {
		s.Notes = append([]string{line}, s.Notes...)
	}
	return s
}

// equation writes a check as one line, if it is short enough to be one.
func equation(c lattice.Check) string {
	const longest = 90
	if !c.Summed() {
		return ""
	}
	relation := " ≡ "
	if !c.Agrees(c.Right) {
		relation = " is not "
	}
	idempotent := func(t lattice.Term) string { return label(t.D) }
	line := c.Left.Write(label, idempotent) + relation + c.Right.Write(label, idempotent) + " (mod\u00a0" + label(c.Modulus) + ")"
	if len([]rune(line)) > longest {
		return ""
	}
	return line
}

func powerOf(r *report.Power) figure.Sketch {
	v := r.View()
	var kept, dropped []lattice.Set
	for _, t := range r.Terms {
		if set := v.Ring.All().Without(t.Index); t.Dropped() {
			dropped = append(dropped, set)
		} else {
			kept = append(kept, set)
		}
	}
	s := marked(v, v.Ring.Whole(), []mark{
		among(kept, figure.Term, "carries a term"),
		among(dropped, figure.Dropped, "its term drops out"),
		only(r.Set, figure.Home, "idempotent of the base "+label(r.Base)),
	})
	if r.Result != nil {
		s.Notes = append([]string{powerLine(r)}, s.Notes...)
	}
	return s
}

// powerLine writes b^e ≡ its terms ≡ the result, without the terms if they are many.
func powerLine(r *report.Power) string {
	v := r.View()
	exponent := words.Shorten(strings.NewReplacer("*", "·", "-", "−").Replace(v.Exponent.Expr.String()), 2*labelChars)
	steps := []string{label(r.Base) + "^{" + exponent + "}"}
	var terms []string
	for _, t := range r.Terms {
		if !t.Dropped() {
			terms = append(terms, label(v.Ring.Primitive(t.Index))+" · "+label(t.Residue))
		}
	}
	if sum := strings.Join(terms, " + "); sum != "" && len(sum) <= 60 {
		steps = append(steps, sum)
	}
	return strings.Join(append(steps, label(r.Result)), " ≡ ") + " (mod\u00a0" + label(v.Ring.M) + ")"
}
