// Package survey searches a range of moduli. A segmented sieve factors them,
// and each column follows from the prime powers, in machine words. Nothing is stored.
package survey

import (
	"cmp"
	"context"
	"slices"
)

// Query is a range of moduli, within the limits, and what is asked of it.
type Query struct {
	From, To   uint64
	Filters    []Filter // at most one for a column
	Sort       Column   // ties go by ascending m, and rows with no value come last
	Descending bool
	Plot       Column
}

// Filter keeps the moduli whose column is from Least to Most.
type Filter struct {
	Column      Column
	Least, Most uint64
}

// Unbounded is the Most of a filter that has no upper end.
const Unbounded = None - 1

// Size returns how many moduli the range has.
func (q Query) Size() int { return int(q.To - q.From + 1) }

// Filter returns the filter on a column, if there is one.
func (q Query) Filter(c Column) (Filter, bool) {
	for _, f := range q.Filters {
		if f.Column == c {
			return f, true
		}
	}
	return Filter{}, false
}

// Result is what a search found.
type Result struct {
	Total int   // of the moduli that pass the filters
	Rows  []Row // one page of them
	Plot  Plot
}

// entry is a value and the place of its modulus in the range, in one word. Entries order by value, and then by place.
type entry uint64

const (
	valueBits = 40
	placeBits = 20
)

func entryOf(value, place uint64) entry { return entry(value<<placeBits | place) }

func (e entry) value() uint64 { return uint64(e >> placeBits) }

func (e entry) place() uint64 { return uint64(e & (1<<placeBits - 1)) }

// Run searches the range, and returns at most limit rows after the first offset.
func (q Query) Run(ctx context.Context, offset, limit int) (Result, error) {
	var result Result
	filters := quickFirst(q.Filters)
	first := leaders{wanted: offset + limit}
	first.entries = make([]entry, 0, min(2*first.wanted, q.Size()))
	points := make([]entry, 0, q.Size())
	var kept []int
	err := sieve(ctx, q.From, q.To, func(s *segment) {
		kept = passing(s, filters, kept)
		result.Total += len(kept)
		sorted, plotted := s.column(q.Sort, kept), s.column(q.Plot, kept)
		for _, i := range kept {
			place := s.start - q.From + uint64(i)
			first.offer(entryOf(sortKey(sorted[i], q.Descending), place))
			if plotted[i] != None {
				points = append(points, entryOf(plotted[i], place))
			}
		}
	})
	if err != nil {
		return result, err
	}
	result.Plot = q.plot(points)
	first.trim()
	result.Rows, err = q.rowsOf(ctx, first.entries[min(offset, len(first.entries)):])
	return result, err
}

// passing returns the places of a segment's moduli that pass the filters.
func passing(s *segment, filters []Filter, room []int) []int {
	places := sized(room, s.size)
	for i := range places {
		places[i] = i
	}
	for _, f := range filters {
		values, kept := s.column(f.Column, places), 0
		for _, i := range places {
			// Written so that it compiles with no branch, which could not be foretold. A value below Least wraps round.
			if places[kept] = i; values[i]-f.Least <= f.Most-f.Least {
				kept++
			}
		}
		places = places[:kept]
	}
	return places
}

func quickFirst(filters []Filter) []Filter {
	var quick, slow []Filter
	for _, f := range filters {
		if f.Column.isSlow() {
			slow = append(slow, f)
		} else {
			quick = append(quick, f)
		}
	}
	return append(quick, slow...)
}

func sortKey(value uint64, descending bool) uint64 {
	if descending && value != None {
		return Unbounded - value
	}
	return value
}

// leaders keeps the least entries that it is offered, in room for twice as many as are wanted.
type leaders struct {
	wanted  int
	entries []entry
	full    bool // entries begins with the wanted number, in order
}

func (l *leaders) offer(e entry) {
	if l.full && e > l.entries[l.wanted-1] {
		return
	}
	if l.entries = append(l.entries, e); len(l.entries) == 2*l.wanted {
		l.trim()
	}
}

func (l *leaders) trim() {
	slices.Sort(l.entries)
	if l.full = len(l.entries) >= l.wanted; l.full {
		l.entries = l.entries[:l.wanted]
	}
}

// rowsOf sieves again for the rows of one page, so that the search need keep only a word for each.
func (q Query) rowsOf(ctx context.Context, page []entry) ([]Row, error) {
	if len(page) == 0 {
		return nil, nil
	}
	rows := make([]Row, len(page))
	waiting := make([]*Row, len(page))
	for i, e := range page {
		rows[i].M, waiting[i] = q.From+e.place(), &rows[i]
	}
	slices.SortFunc(waiting, func(a, b *Row) int { return cmp.Compare(a.M, b.M) })
	err := sieve(ctx, waiting[0].M, waiting[len(waiting)-1].M, func(s *segment) {
		for len(waiting) > 0 && waiting[0].M < s.start+uint64(s.size) {
			s.factor(int(waiting[0].M-s.start), waiting[0])
			waiting = waiting[1:]
		}
	})
	return rows, err
}
