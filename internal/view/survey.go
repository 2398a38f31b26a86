package view

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/survey"
	"idemlab/internal/text/words"
)

// defaultSurvey is what a URL with no parameters asks.
var defaultSurvey = survey.Query{From: 2, To: 200, Plot: survey.Phi}

// Surveying returns the first page of a survey, in the view's theme.
func (v View) Surveying(q survey.Query) View {
	v = v.To(Survey)
	v.Survey = q
	return v
}

func surveyParameters() []Parameter {
	all := []Parameter{firstModulus, lastModulus}
	for _, c := range survey.Columns() {
		all = append(all, filterOn(c))
	}
	return append(all, sortedBy(), plotted(), offset, limit)
}

var firstModulus = Parameter{
	Name: "from", Default: "2", Description: "The first modulus, an integer expression.",
	read: func(p *params, v *View) {
		v.Survey.From = p.surveyed("from", defaultSurvey.From)
	},
	write: func(v View) []string { return []string{strconv.FormatUint(v.Survey.From, 10)} },
}

var lastModulus = Parameter{
	Name: "to",
	Description: fmt.Sprintf("The last modulus, below 10^12, and by default `from` + 198. The range has at most %s.",
		words.Limit(limits.SurveyRange)),
	read: func(p *params, v *View) {
		q := &v.Survey
		q.To = p.surveyed("to", min(q.From+defaultSurvey.To-defaultSurvey.From, limits.SurveyModulus-1))
		if q.To < q.From {
			p.fail(problem.BadParameter("to", "The range is reversed: “from” is %d, which is greater than “to”, %d.", q.From, q.To))
		} else if q.Size() > limits.SurveyRange {
			p.fail(problem.Limit("The range has %s moduli, and the limit is %s. From %s, it can go to %s.",
				words.Limit(q.Size()), words.Limit(limits.SurveyRange), words.Grouped(q.From), words.Grouped(q.From+limits.SurveyRange-1)))
		}
	},
	write: func(v View) []string { return []string{strconv.FormatUint(v.Survey.To, 10)} },
}

// surveyed reads one end of a range of moduli.
func (p *params) surveyed(name string, byDefault uint64) uint64 {
	n := p.integer(name)
	switch {
	case n == nil:
	case n.Value.Sign() <= 0:
		p.fail(problem.BadParameter(name, "“%s” is %s, but a modulus is at least 1.", name, words.Number(n.Value)))
	case n.Value.Cmp(big.NewInt(limits.SurveyModulus)) >= 0:
		p.fail(problem.Limit("“%s” is %s, and the limit of a survey is 10^12 − 1.", name, words.Number(n.Value)))
	default:
		return n.Value.Uint64()
	}
	return byDefault
}

func filterOn(c survey.Column) Parameter {
	return Parameter{
		Name: c.Name(), Description: "Keeps the rows with this value, or with one in a range such as `3..4`, `1..` or `..8`.",
		read: func(p *params, v *View) {
			if len(p.all(c.Name())) > 1 {
				p.fail(problem.BadParameter(c.Name(), "“%s” is given twice. Give one value, or one range such as 3..4.", c.Name()))
			} else if text := p.text(c.Name()); text != "" {
				f, err := readFilter(c, text)
				v.Survey.Filters = append(v.Survey.Filters, f)
				p.fail(err)
			}
		},
		write: func(v View) []string {
			f, ok := v.Survey.Filter(c)
			return unless(!ok, FilterParam(f))
		},
	}
}

func readFilter(c survey.Column, text string) (survey.Filter, error) {
	f := survey.Filter{Column: c, Most: survey.Unbounded}
	unreadable := problem.BadParameter(c.Name(), "“%s” must be a whole number from 0 up, or a range such as 3..4, 1.. or ..8; %s is neither.",
		c.Name(), words.Quote(text))
	least, most, isRange := strings.Cut(strings.ReplaceAll(text, "…", ".."), "..")
	if !isRange {
		most = least
	}
	if least+most == "" || strings.HasPrefix(most, ".") {
		return f, unreadable
	}
	ends := []*uint64{&f.Least, &f.Most}
	for i, end := range []string{least, most} {
		if end == "" {
			continue
		}
		n, err := notation.ReadInteger(c.Name(), end)
		if err != nil || n.Value.Sign() < 0 {
			return f, unreadable
		}
		if n.Value.Cmp(big.NewInt(limits.SurveyModulus)) > 0 {
			return f, problem.Limit("“%s” has %s, and the limit is 10^12.", c.Name(), words.Number(n.Value))
		}
		*ends[i] = n.Value.Uint64()
	}
	if f.Least > f.Most {
		return f, problem.BadParameter(c.Name(), "The range of “%s” is reversed: %d is greater than %d.", c.Name(), f.Least, f.Most)
	}
	return f, nil
}

// FilterParam spells a filter as a URL does: 8, 3..4 or 1.. with no end.
func FilterParam(f survey.Filter) string {
	switch f.Most {
	case f.Least:
		return fmt.Sprint(f.Least)
	case survey.Unbounded:
		return fmt.Sprintf("%d..", f.Least)
	}
	return fmt.Sprintf("%d..%d", f.Least, f.Most)
}

func columnNames(prefix string) (names []string) {
	for _, c := range survey.Columns() {
		names = append(names, prefix+c.Name())
	}
	return names
}

// column reads the name of a numeric column.
func (p *params) column(parameter, name string) survey.Column {
	i := slices.Index(columnNames(""), name)
	if i < 0 {
		p.fail(problem.BadParameter(parameter, "There is no column of numbers called %s. Choose from %s.",
			words.Quote(name), words.List(columnNames(""))))
	}
	return survey.Column(max(i, 0))
}

func sortedBy() Parameter {
	factors := survey.Factors.Name()
	return Parameter{
		Name: "sort", Type: Choice, Default: "m",
		Values: slices.Concat(columnNames(""), columnNames("-"), []string{factors, "-" + factors}),
		Description: "The column that orders the rows, with `-` for descending. `factors` goes by the least prime. " +
			"Ties go by m, and nulls come last.",
		read: func(p *params, v *View) {
			if text := p.text("sort"); text != "" {
				text, v.Survey.Descending = strings.CutPrefix(text, "-")
				if v.Survey.Sort = survey.Factors; text != factors {
					v.Survey.Sort = p.column("sort", text)
				}
			}
		},
		write: func(v View) []string {
			if v.Survey.Descending {
				return []string{"-" + v.Survey.Sort.Name()}
			}
			return unless(v.Survey.Sort == survey.M, v.Survey.Sort.Name())
		},
	}
}

func plotted() Parameter {
	return Parameter{
		Name: "plot", Type: Choice, Values: columnNames(""), Default: defaultSurvey.Plot.Name(),
		Description: "The column that the figure sets against m.",
		read: func(p *params, v *View) {
			if text := p.text("plot"); text != "" {
				v.Survey.Plot = p.column("plot", text)
			}
		},
		write: func(v View) []string { return unless(v.Survey.Plot == defaultSurvey.Plot, v.Survey.Plot.Name()) },
	}
}

// checkFilters refuses a filter on no column. Ignoring it, as other unknown parameters are, would give a wrong table.
func checkFilters(p *params, _ *View) {
	for _, name := range slices.Sorted(maps.Keys(p.values)) {
		known := slices.ContainsFunc(Survey.declaration().Parameters, func(d Parameter) bool { return d.Name == name })
		tracking := strings.HasPrefix(name, "utm_") || strings.HasPrefix(name, "_")
		text := p.text(name)
		isFilter := text != "" && (name == survey.Factors.Name() || strings.Trim(text, "0123456789.,^*<>=- ") == "")
		if isFilter && !known && !tracking && name != "scale" && name != "typed" {
			p.column(words.Excerpt(name, 40), name)
		}
	}
}

func smallSurvey(v View) bool {
	return v.Survey.Size() <= limits.LightRange && v.Survey.To < 1<<32 && v.Limit <= limits.DefaultRows
}
