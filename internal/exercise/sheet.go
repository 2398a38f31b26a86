// Package exercise sets problem sheets, solves them and marks answers.
//
// A sheet is a function of its URL in every release. So no recipe, list of moduli or
// draw may change: a changed recipe needs a new name. The golden files pin them.
package exercise

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Path is the path of a sheet's page.
const Path = "/exercises"

// The extensions of a sheet's files.
const (
	JSON     = ".json"
	LaTeX    = ".tex"
	Markdown = ".md"
	Moodle   = ".moodle.xml"
	QTI      = ".qti.zip"
)

// Extensions lists them.
var Extensions = []string{JSON, LaTeX, Markdown, Moodle, QTI}

// Levels is how many levels there are, from 1.
const Levels = 3

// DefaultCount is the length of a sheet whose URL gives none.
const DefaultCount = 10

// firstKinds is what a URL with no kind means. A new kind must not join it.
var firstKinds = []string{"idempotents", "power", "crt", "orbit", "roots", "component", "lattice", "identity"}

// Sheet is what a URL asks for.
type Sheet struct {
	Kinds     []string // taken in turn
	Seed      uint64
	Count     int
	Level     int
	Copies    int // past 1, how many sheets there are for a class, numbered from Seed
	Solutions bool
}

// Number reads a parameter that is a whole number within bounds, or is absent.
func Number(query url.Values, name string, least, most, otherwise uint64) (uint64, error) {
	text := strings.TrimSpace(query.Get(name))
	n, err := strconv.ParseUint(cmp.Or(text, strconv.FormatUint(otherwise, 10)), 10, 64)
	if text != "" && (err != nil || n < least || n > most) {
		return 0, problem.BadParameter(name, "“%s” must be a whole number from %d to %d, not %s.", name, least, most, words.Quote(text))
	}
	return n, nil
}

// Read reads the query of a sheet's URL.
func Read(query url.Values) (s Sheet, err error) {
	for _, name := range query["kind"] {
		if name = strings.TrimSpace(name); name != "" && kindNamed(name) == nil {
			return s, problem.BadParameter("kind", "“kind” must be %s, not %s.", words.Either(Names()), words.Quote(name))
		} else if name != "" && !slices.Contains(s.Kinds, name) {
			s.Kinds = append(s.Kinds, name)
		}
	}
	if s.Kinds == nil {
		s.Kinds = firstKinds
	}
	if s.Seed, err = Number(query, "seed", 0, 1<<64-1, 1); err != nil {
		return s, err
	}
	count, err := Number(query, "count", 1, limits.Exercises, DefaultCount)
	if err != nil {
		return s, err
	}
	if s.Copies, err = readCopies(query, s.Seed); err != nil {
		return s, err
	}
	level, err := Number(query, "level", 1, Levels, 1)
	solutions := query.Get("solutions")
	if err == nil && !slices.Contains([]string{"", "yes", "no"}, solutions) {
		err = problem.BadParameter("solutions", "“solutions” must be yes or no, not %s.", words.Quote(solutions))
	}
	s.Count, s.Level, s.Solutions = int(count), int(level), solutions == "yes"
	return s, err
}

// ReadLink reads a URL as someone pasted it, on any host and under any sub-path. Ok reports whether it is a sheet's.
func ReadLink(link string) (s Sheet, extension string, ok bool, err error) {
	u, err := url.Parse(strings.TrimSpace(link))
	if err != nil {
		return s, "", false, nil //nolint:nilerr // what is no link is no sheet's
	}
	path := "/" + strings.Trim(u.Path, "/")
	for _, extension := range append([]string{""}, Extensions...) {
		if strings.HasSuffix(path, Path+extension) {
			s, err = Read(u.Query())
			return s, extension, true, err
		}
	}
	return s, "", false, nil
}

// URL returns the canonical URL of the sheet's page, or of one of its files, from the site's root.
func (s Sheet) URL(extension string) string {
	kinds := "kind=" + strings.Join(s.Kinds, "&kind=") + "&"
	if slices.Equal(s.Kinds, firstKinds) {
		kinds = ""
	}
	link := fmt.Sprintf("%s%s?%sseed=%d&count=%d&level=%d", Path, extension, kinds, s.Seed, s.Count, s.Level)
	if s.IsClass() {
		link += "&copies=" + strconv.Itoa(s.Copies)
	}
	if s.Solutions {
		link += "&solutions=yes"
	}
	return link
}

// Keyed returns the sheet with its solutions, or without them.
func (s Sheet) Keyed(solutions bool) Sheet {
	s.Solutions = solutions
	return s
}

// Title names the sheet in plain words.
func (s Sheet) Title() string {
	topic := "modular arithmetic"
	if len(s.Kinds) == 1 {
		topic = kindNamed(s.Kinds[0]).Topic
	}
	if s.Solutions {
		return "Solutions to exercises on " + topic
	}
	return "Exercises on " + topic
}

// Subtitle tells the sheet from others of its title.
func (s Sheet) Subtitle() string {
	if s.IsClass() {
		return fmt.Sprintf("Level %d, sheets %d to %d", s.Level, s.Seed, s.Copy(s.Copies-1).Seed)
	}
	return fmt.Sprintf("Level %d, sheet %d", s.Level, s.Seed)
}

// kindAt returns the kind of the problem with an index.
func (s Sheet) kindAt(i int) *Kind { return kindNamed(s.Kinds[i%len(s.Kinds)]) }

// Problems sets the sheet, or the first of a class. A longer sheet begins with the problems of a shorter one.
func (s Sheet) Problems() []Problem {
	d, seen := dice{rand.NewPCG(s.Seed, uint64(s.Level))}, map[string]bool{}
	var problems []Problem
	for len(problems) < s.Count {
		kind := s.kindAt(len(problems))
		// Every recipe has more problems than a sheet holds, at each level.
		p, good := kind.set(d, s.Level)
		if !good {
			continue
		}
		p.Kind = kind
		if data := p.data(); !seen[data] {
			seen[data] = true
			problems = append(problems, p)
		}
	}
	return problems
}

// dice reduces the generator's stream by its own code, since that of package rand may change.
type dice struct{ stream *rand.PCG }

// between returns a number from low to high, both included.
func (d dice) between(low, high int) int { return low + int(d.stream.Uint64()%uint64(high-low+1)) }

func pick[T any](d dice, among []T) T { return among[d.between(0, len(among)-1)] }
