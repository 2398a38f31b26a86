package survey

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"idemlab/internal/limits"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

const last = limits.SurveyModulus - 1

func run(t *testing.T, q Query, offset, limit int) Result {
	t.Helper()
	result, err := q.Run(t.Context(), offset, limit)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func eachRow(ctx context.Context, from, to uint64, visit func(*Row)) error {
	return sieve(ctx, from, to, func(s *segment) {
		var row Row
		for i := range s.size {
			s.factor(i, &row)
			visit(&row)
		}
	})
}

// byDefinition finds each column from the powers of every residue.
func byDefinition(m int) (want [columnCount]uint64) {
	idempotents := brute.Idempotents(m)
	want[M], want[Rank] = uint64(m), uint64(len(brute.Factors(m)))
	want[IdempotentCount], want[LeastIdempotent] = uint64(len(idempotents)), None
	for want[Factors] = min(2, uint64(m)); uint64(m)%want[Factors] != 0; {
		want[Factors]++
	}
	if len(idempotents) > 2 {
		want[LeastIdempotent] = uint64(idempotents[2])
	}
	for a := range m {
		powers, tail := brute.Orbit(m, a)
		if slices.Contains(powers, 1%m) {
			want[Phi]++
			want[Lambda] = max(want[Lambda], uint64(len(powers)))
		}
		if tail == 0 {
			want[CycleElements]++
		} else {
			want[TailElements]++
		}
		want[LongestTail] = max(want[LongestTail], uint64(tail))
		if slices.Contains(powers, 0) {
			want[Nilpotents]++
		}
		for b := 1; b < m && a > 0; b++ {
			if a*b%m == 0 {
				want[ZeroDivisors]++
				break
			}
		}
	}
	return want
}

func TestColumnsByDefinition(t *testing.T) {
	size := testenv.Size(250, 900)
	rows := run(t, Query{From: 1, To: uint64(size)}, 0, size).Rows
	for m := 1; m <= size; m++ {
		for c, want := range byDefinition(m) {
			if got := rows[m-1].Value(Column(c)); got != want {
				t.Errorf("%s of %d is %d, want %d", Column(c).Name(), m, got, want)
			}
		}
	}
}

func TestFactorsAcrossSegments(t *testing.T) {
	composite := make([]bool, 1_000_001)
	var primes []uint64
	for p := 2; p < len(composite); p++ {
		if !composite[p] {
			primes = append(primes, uint64(p))
			for n := 2 * p; n < len(composite); n += p {
				composite[n] = true
			}
		}
	}
	// These ranges end at the limit, a prime's square, the greatest power of 2, and the first modulus of rank 11.
	for _, to := range []uint64{3 * segmentSize, last, 999983 * 999983, 1 << 39, 200560490130} {
		next := to - 2*segmentSize - 5
		err := eachRow(t.Context(), next, to, func(row *Row) {
			product, before := uint64(1), uint64(1)
			for _, f := range row.Factors() {
				for range f.E {
					product *= f.P
				}
				_, isPrime := slices.BinarySearch(primes, f.P)
				if f.P > 1_000_000 {
					isPrime = row.M%50 != 1 || !slices.ContainsFunc(primes, func(p uint64) bool { return f.P%p == 0 })
				}
				if !isPrime || f.P <= before || f.E < 1 {
					t.Fatalf("%d has the factors %v", row.M, row.Factors())
				}
				before = f.P
			}
			if row.M != next || product != next {
				t.Fatalf("the row of %d is %d, with the factors %v", next, row.M, row.Factors())
			}
			next++
		})
		if err != nil || next != to+1 {
			t.Errorf("the sieve up to %d stopped at %d: %v", to, next, err)
		}
	}
}

func TestASegmentsColumnsAreItsRows(t *testing.T) {
	for _, to := range []uint64{2*segmentSize + 5, last} {
		err := sieve(t.Context(), to-2*segmentSize-4, to, func(s *segment) {
			var row Row
			places := passing(s, nil, nil)
			for c := range columnCount {
				for i, got := range s.column(c, places) {
					if s.factor(i, &row); got != row.Value(c) {
						t.Fatalf("%s of %d is sieved as %d, want %d", c.Name(), row.M, got, row.Value(c))
					}
				}
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

// naive keeps every row, and then filters and sorts them.
func naive(all []Row, q Query) (kept []Row) {
	for _, row := range all {
		fails := func(f Filter) bool {
			value := row.Value(f.Column)
			return value == None || value < f.Least || value > f.Most
		}
		if !slices.ContainsFunc(q.Filters, fails) {
			kept = append(kept, row)
		}
	}
	slices.SortStableFunc(kept, func(a, b Row) int {
		x, y := a.Value(q.Sort), b.Value(q.Sort)
		if q.Descending && x != None && y != None {
			return cmp.Compare(y, x)
		}
		return cmp.Compare(x, y)
	})
	return kept
}

func moduliOf(rows []Row) (moduli []uint64) {
	for _, row := range rows {
		moduli = append(moduli, row.M)
	}
	return moduli
}

func TestFiltersSortsAndPages(t *testing.T) {
	const size = 1500
	rng := rand.New(rand.NewPCG(1, 2))
	anyColumn := func() Column { return Column(rng.IntN(int(columnCount))) }
	for _, from := range []uint64{1, last - size + 1} {
		whole := Query{From: from, To: from + size - 1}
		all := run(t, whole, 0, size).Rows
		for range testenv.Size(30, 400) {
			q := whole
			q.Sort, q.Descending, q.Plot = anyColumn(), rng.IntN(2) == 0, anyColumn()
			for range rng.IntN(3) {
				c := anyColumn()
				a, b := min(all[rng.IntN(size)].Value(c), Unbounded), min(all[rng.IntN(size)].Value(c), Unbounded)
				q.Filters = append(q.Filters, Filter{Column: c, Least: min(a, b), Most: max(a, b)})
			}
			want := naive(all, q)
			offset, limit := rng.IntN(len(want)+2)>>rng.IntN(8), 1+rng.IntN(40)
			got := run(t, q, offset, limit)
			page := want[min(offset, len(want)):min(offset+limit, len(want))]
			if got.Total != len(want) || !slices.Equal(moduliOf(got.Rows), moduliOf(page)) {
				t.Fatalf("%+v from %d: %v of %d, want %v of %d", q, offset, moduliOf(got.Rows), got.Total, moduliOf(page), len(want))
			}
			checkPlot(t, q, got.Plot, want)
		}
	}
}

func checkPlot(t *testing.T, q Query, plot Plot, rows []Row) {
	t.Helper()
	count := 0
	for _, row := range rows {
		p := Point{M: row.M, Value: row.Value(q.Plot)}
		if p.Value == None {
			continue
		}
		count++
		inside := plot.X.Low <= p.M && p.M <= plot.X.High && plot.Y.Low <= p.Value && p.Value <= plot.Y.High
		if !inside || p.Value < plot.Lowest.Value || p.Value > plot.Highest.Value || plot.Cells == nil && !slices.Contains(plot.Points, p) {
			t.Fatalf("%+v: the plot lacks %v", q, p)
		}
	}
	drawn := len(plot.Points)
	if plot.Cells != nil {
		for _, cells := range plot.Cells {
			for _, n := range cells {
				drawn += int(n)
			}
		}
	}
	if drawn != count || plot.Count != count || len(plot.Points) > limits.PlotPoints {
		t.Fatalf("%+v: %d points are drawn, want %d", q, drawn, count)
	}
}

func TestAxesHaveAFewRoundTicks(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 5000 {
		low := rng.Uint64N(last) >> rng.IntN(41)
		high := low + rng.Uint64N(last)>>rng.IntN(41)
		a := axisOver(low, high)
		digit := a.Step
		for digit%10 == 0 {
			digit /= 10
		}
		if n := len(a.Ticks()); n < 2 || n > 7 || a.Low > low || a.High < high || 10%digit != 0 {
			t.Fatalf("the axis over %d to %d is %+v, with %d ticks", low, high, a, n)
		}
	}
}

func TestBoundsHoldEverySolution(t *testing.T) {
	const most = 400
	bounds := map[Column][]Bounds{}
	for k := uint64(1); k <= most; k++ {
		bounds[Phi], bounds[Lambda] = append(bounds[Phi], boundsOf(Phi, k)), append(bounds[Lambda], boundsOf(Lambda, k))
	}
	err := eachRow(t.Context(), 1, testenv.Size[uint64](200_000, 3_000_000), func(row *Row) {
		for _, c := range []Column{Phi, Lambda} {
			if k := row.Value(c); k <= most && (row.M < bounds[c][k-1].Least || bounds[c][k-1].Reaches(row.M-1)) {
				t.Fatalf("%s of %d is %d, outside %+v", c.Name(), row.M, k, bounds[c][k-1])
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestSolvingKeepsWithinTheLimits(t *testing.T) {
	for _, c := range []Column{Phi, Lambda} {
		for _, k := range []uint64{0, 1, 2, 7, 8, 36, 400_000, 999_998, 1e6 + 1, 1e9, 963761198400, last - 1} {
			if q := Solving(c, k); q.From < 1 || q.To < q.From || q.To > last || q.Size() > limits.SurveyRange {
				t.Errorf("%s = %d is sought from %d to %d", c.Name(), k, q.From, q.To)
			}
		}
	}
}

func TestCancellingStopsTheSieve(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	visited := 0
	err := eachRow(ctx, 1, limits.SurveyRange, func(*Row) {
		visited++
		cancel()
	})
	if !errors.Is(err, context.Canceled) || visited > segmentSize {
		t.Errorf("it visited %d moduli, and returned %v", visited, err)
	}
}

func TestADeepPageTakesLittleMemory(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	q := Query{From: last - limits.SurveyRange + 1, To: last, Sort: M, Descending: true, Plot: Phi}
	rows := run(t, q, limits.SurveyRange-limits.Rows, limits.Rows).Rows
	runtime.ReadMemStats(&after)
	if rows[limits.Rows-1].M != q.From {
		t.Errorf("the last row is %d, want %d", rows[limits.Rows-1].M, q.From)
	}
	if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 50 {
		t.Errorf("it allocated %d MB in all", megabytes)
	}
}
