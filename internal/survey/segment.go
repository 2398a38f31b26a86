package survey

import "slices"

// segment is a run of moduli and the strides that meet it. It sieves only for what is asked of it:
// most columns are products, which need no list of factors.
type segment struct {
	start   uint64
	size    int
	strides []stride

	// Each of these is by place, and empty until it is needed.
	rests   []uint64 // what the strides leave of m: 1 or a prime
	found   []found
	columns [columnCount][]uint64
}

// found is the strides that meet one modulus, by their indices in the segment.
type found struct {
	strides [mostPrimes]int32
	count   int32
}

func (s *segment) reset(start uint64, size int) {
	s.start, s.size = start, size
	s.strides, s.rests, s.found = s.strides[:0], s.rests[:0], s.found[:0]
	for c := range s.columns {
		s.columns[c] = s.columns[c][:0]
	}
}

// sized returns a slice of a length, in the room of an old one if that is enough.
func sized[T any](old []T, length int) []T { return slices.Grow(old[:0], length)[:length] }

// multiply returns, for each modulus, the product of the weights of the strides that meet it.
func (s *segment) multiply(room []uint64, weight func(Factor) uint64) []uint64 {
	products := sized(room, s.size)
	for i := range products {
		products[i] = 1
	}
	for k := range s.strides {
		w := weight(s.strides[k].Factor)
		for i := range s.strides[k].places(len(products)) {
			products[i] *= w
		}
	}
	return products
}

func (s *segment) findRests() {
	if len(s.rests) > 0 {
		return
	}
	s.rests = s.multiply(s.rests, Factor.power)
	for i, sieved := range s.rests {
		s.rests[i] = (s.start + uint64(i)) / sieved
	}
}

// column returns a column by place. It is right at the given places, which must be among those of any earlier call.
func (s *segment) column(c Column, places []int) []uint64 {
	if len(s.columns[c]) > 0 || len(places) == 0 {
		return s.columns[c]
	}
	var values []uint64
	switch p := products[c]; {
	case c == M:
		values = sized(s.columns[c], s.size)
		for _, i := range places {
			values[i] = s.start + uint64(i)
		}
	case p.weight != nil:
		s.findRests()
		values = s.multiply(s.columns[c], p.weight)
		for _, i := range places {
			last := p.weight(prime(s.rests[i]))
			if s.rests[i] == 1 {
				last = 1
			}
			values[i] = p.value(s.start+uint64(i), values[i]*last)
		}
	default:
		values = sized(s.columns[c], s.size)
		var row Row
		for _, i := range places {
			s.factor(i, &row)
			values[i] = row.Value(c)
		}
	}
	s.columns[c] = values
	return values
}

// factor writes the row of the modulus at a place.
func (s *segment) factor(place int, row *Row) {
	if len(s.found) == 0 {
		s.findRests()
		s.findStrides()
	}
	f := &s.found[place]
	row.M, row.rank = s.start+uint64(place), int(f.count)
	for i, k := range f.strides[:f.count] {
		row.factors[i] = s.strides[k].Factor
	}
	if rest := s.rests[place]; rest > 1 {
		row.factors[row.rank] = prime(rest)
		row.rank++
	}
}

func (s *segment) findStrides() {
	all := sized(s.found, s.size)
	clear(all)
	for k := range s.strides {
		for i := range s.strides[k].places(len(all)) {
			f := &all[i]
			f.strides[f.count] = int32(k)
			f.count++
		}
	}
	s.found = all
}
