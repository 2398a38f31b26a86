package sieve

// The rows of the matrix: −1, 2, and then the primes of the base.
const (
	signRow = iota
	twoRow
	firstOddRow
)

// relation says that u² is congruent to the product of its rows and its large prime.
type relation struct {
	u     int128
	rows  []uint16 // each as often as it divides
	large uint32   // 1 if there is none
}

// column is one relation with no large prime, or two with the same.
type column []relation

// relations collects the columns of the matrix.
type relations struct {
	columns []column
	waiting map[uint32]relation // the first with each large prime
	seen    map[int128]bool     // two families can share a u, which makes a useless square
}

func newRelations() *relations {
	return &relations{waiting: map[uint32]relation{}, seen: map[int128]bool{}}
}

func (s *relations) add(r relation) {
	first, paired := s.waiting[r.large]
	switch {
	case r.large != 1 && !paired:
		s.waiting[r.large] = r
		return
	case s.seen[r.u] || paired && first.u == r.u:
		return
	case paired:
		s.columns = append(s.columns, column{first, r})
	default:
		s.columns = append(s.columns, column{r})
	}
	s.seen[r.u] = true
}
