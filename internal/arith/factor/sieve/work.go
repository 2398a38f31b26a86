package sieve

// The work of each step, in the units of package factor: about a nanosecond.
const (
	// NewWork is the work of New.
	NewWork = 100_000

	basePrimeWork = 250 // one prime tried for the factor base
	glanceWork    = 60  // the second look at one position
	keepWork      = 500 // storing one relation
	productWork   = 200 // one multiplication modulo n
)

// familyWork is the work of choosing an a with so many factors, and finding its roots.
func familyWork(primes, factors int) int64 { return int64(5_000 + primes*(60+6*factors)) }

// blockWork is the work of sieving one polynomial, with so many additions.
func blockWork(primes, hits int) int64 { return int64(2_000 + 2*primes + hits/2) }

// divideWork is the work of dividing one value by the factor base.
func divideWork(primes int) int64 { return int64(200 + primes) }

// eliminateWork is the work of one pivot that is looked for in so many rows,
// and adds so many words.
func eliminateWork(rows, words int) int64 { return int64(2*rows + words/2) }
