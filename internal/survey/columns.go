package survey

// Column is a number that each modulus has.
type Column int

// The columns, in the order of a table.
const (
	M Column = iota
	Rank
	IdempotentCount
	LeastIdempotent
	Phi
	Lambda
	CycleElements
	TailElements
	LongestTail
	Nilpotents
	ZeroDivisors
	Factors // only for sorting, by the least prime
	columnCount
)

// None is the value of a column that has none: the least idempotent above 1 of a prime power.
const None = 1<<valueBits - 1

var columns = [columnCount]struct{ name, words string }{
	M:               {"m", "m"},
	Rank:            {"rank", "rank"},
	IdempotentCount: {"idempotent_count", "idempotents"},
	LeastIdempotent: {"least_idempotent", "least idempotent"},
	Phi:             {"phi", "φ(m)"},
	Lambda:          {"lambda", "λ(m)"},
	CycleElements:   {"cycle_elements", "cycle elements"},
	TailElements:    {"tail_elements", "tail elements"},
	LongestTail:     {"longest_tail", "longest tail"},
	Nilpotents:      {"nilpotents", "nilpotents"},
	ZeroDivisors:    {"zero_divisors", "zero divisors"},
	Factors:         {"factors", "factors"},
}

// Columns returns those of numbers, which are all but Factors.
func Columns() (all []Column) {
	for c := range Factors {
		all = append(all, c)
	}
	return all
}

// Name returns the column's name in a URL, in JSON and in CSV.
func (c Column) Name() string { return columns[c].name }

// Words returns the column's name in a sentence.
func (c Column) Words() string { return columns[c].words }

// IsFormula reports whether the column's words are a formula in m.
func (c Column) IsFormula() bool { return c == M || c == Phi || c == Lambda }

// isSlow reports whether the column needs Euclid's algorithm.
func (c Column) isSlow() bool { return c == Lambda || c == LeastIdempotent }
