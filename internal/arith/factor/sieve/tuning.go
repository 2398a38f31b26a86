package sieve

// tuning holds the parameters that depend on the size of n.
type tuning struct {
	bits     int
	primes   int // in the factor base
	unsieved int // how many of the first are too slow to sieve for what they add
	leadBits int // the size of a prime of a, in tenths of a bit
	large    int // the bound on a large prime, as a multiple of the base's last
	slack    int // the bits by which a sum may fall short and still get a second look
	work     int // what Split takes at typicalScore, in thousands of units
}

// BenchmarkSieveWork in package factor shows how well the last column fits.
// The primes below 2^16 end the growth of the base at about 3,200.
var tunings = []tuning{
	{MinBits, 100, 6, 80, 20, 8, 600},
	{96, 180, 8, 88, 30, 10, 1_300},
	{112, 310, 12, 92, 50, 13, 3_300},
	{128, 530, 18, 96, 70, 16, 8_700},
	{144, 900, 22, 100, 90, 18, 24_000},
	{160, 1550, 26, 103, 120, 20, 72_000},
	{176, 2500, 30, 106, 160, 20, 215_000},
	{192, 3200, 34, 108, 250, 21, 700_000},
	{198, 3200, 34, 109, 275, 21, 1_100_000},
	{MaxBits, 3200, 34, 110, 300, 21, 1_800_000},
}

// tuningFor interpolates between the rows of tunings, and extends the last two.
func tuningFor(bits int) tuning {
	i := 1
	for i < len(tunings)-1 && tunings[i].bits < bits {
		i++
	}
	lo, hi := tunings[i-1], tunings[i]
	mix := func(a, b int) int { return a + (b-a)*(bits-lo.bits)/(hi.bits-lo.bits) }
	return tuning{
		bits, mix(lo.primes, hi.primes), mix(lo.unsieved, hi.unsieved),
		mix(lo.leadBits, hi.leadBits), mix(lo.large, hi.large), mix(lo.slack, hi.slack), mix(lo.work, hi.work),
	}
}
