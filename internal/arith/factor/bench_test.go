//go:build unix

package factor

import (
	"fmt"
	"math/big"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"idemlab/internal/arith"
	"idemlab/internal/arith/factor/sieve"
	"idemlab/internal/limits"
	"idemlab/internal/test/testenv"
)

// cpuTime returns the processor time that f takes, garbage collection included.
// It is also what gp's clock counts, and other programs disturb it little.
func cpuTime(b *testing.B, f func()) time.Duration {
	now := func() time.Duration {
		var usage syscall.Rusage
		if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
			b.Fatal(err)
		}
		return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
	}
	start := now()
	f()
	return now() - start
}

// BenchmarkVersusPARI factors the same balanced semiprimes here and in PARI/GP,
// and compares the median times of batches. A batch is one large number,
// or enough of 64 bits to register on gp's clock, which counts milliseconds.
func BenchmarkVersusPARI(b *testing.B) {
	for _, size := range []struct{ bits, batches, batch int }{{64, 9, 500}, {128, 101, 1}, {160, 31, 1}} {
		b.Run(strconv.Itoa(size.bits), func(b *testing.B) {
			gp := testenv.Program(b, "gp")
			batches := slices.Collect(slices.Chunk(semiprimes(size.bits, size.batches*size.batch), size.batch))
			var ourTimes, theirTimes []time.Duration
			for b.Loop() {
				ourTimes = append(ourTimes, timeOurs(b, batches)...)
				theirTimes = append(theirTimes, timePARI(b, gp, batches)...)
			}
			ours, theirs := median(ourTimes).Seconds(), median(theirTimes).Seconds()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(1000*ours/float64(size.batch), "ms-ours")
			b.ReportMetric(1000*theirs/float64(size.batch), "ms-pari")
			b.ReportMetric(ours/theirs, "x-slower")
		})
	}
}

func timeOurs(b *testing.B, batches [][]*big.Int) (times []time.Duration) {
	f := New(1) // remembers nothing yet
	for _, batch := range batches {
		times = append(times, cpuTime(b, func() {
			for _, n := range batch {
				if p, err := f.Factor(b.Context(), n); err != nil || len(p.Known) != 2 {
					b.Fatalf("%v: got %v, %v", n, p.Known, err)
				}
			}
		}))
	}
	return times
}

func timePARI(b *testing.B, gp string, batches [][]*big.Int) (times []time.Duration) {
	var script strings.Builder
	for _, batch := range batches {
		list := strings.ReplaceAll(fmt.Sprint(batch), " ", ",")
		fmt.Fprintf(&script, "v = %s; t = getabstime(); for(i = 1, #v, factor(v[i])); print(getabstime() - t)\n", list)
	}
	cmd := exec.CommandContext(b.Context(), gp, "-q", "-f", "-s", "64M")
	cmd.Stdin = strings.NewReader(script.String())
	out, err := cmd.CombinedOutput()
	lines := strings.Fields(string(out))
	if err != nil || len(lines) != len(batches) {
		b.Fatalf("gp: %v\n%s", err, out)
	}
	for _, line := range lines {
		t, err := time.ParseDuration(line + "ms")
		if err != nil {
			b.Fatal(err)
		}
		times = append(times, t)
	}
	return times
}

func median(times []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(times))[len(times)/2]
}

// BenchmarkExhaustedBudget reports how long the whole budget lasts at each size.
// mulCost is fitted to keep that level.
func BenchmarkExhaustedBudget(b *testing.B) {
	for _, bits := range []int{128, 130, 192, 256, 384, 512, 1024, 2048, 4096} {
		b.Run(strconv.Itoa(bits), func(b *testing.B) {
			n := unsplittable(bits)
			if bits < 256 {
				n = seeded(bits).prime(bits) // a composite this small might split
			}
			var total time.Duration
			for b.Loop() {
				m := unmetered()
				m.budget = limits.FactorWork
				total += cpuTime(b, func() {
					for s := newSplitter(m, n, 0); m.open(); {
						s.attempt()
					}
				})
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(total.Seconds()/float64(b.N), "s/budget")
		})
	}
}

// BenchmarkSieveWork reports on balanced semiprimes: the share factored, the most
// work that one took, and how long a whole budget of such work lasts, which
// should match BenchmarkExhaustedBudget. The sieve's estimate should stay above
// the work that follows it, and x-estimate is the greatest ratio of the two.
func BenchmarkSieveWork(b *testing.B) {
	for _, size := range []struct{ bits, count int }{{128, 200}, {160, 50}, {170, 50}, {180, 12}, {190, 8}, {200, 8}} {
		b.Run(strconv.Itoa(size.bits), func(b *testing.B) {
			var total, most int64
			var found, ratio float64
			var elapsed time.Duration
			for b.Loop() {
				for _, n := range semiprimes(size.bits, size.count) {
					var p arith.Partial
					elapsed += cpuTime(b, func() { p = answer(b, New(1).Factor, n) })
					total, most = total+p.Work, max(most, p.Work)
					if p.Complete() {
						found++
						estimate := sieve.New(n).Work()
						ratio = max(ratio, float64(p.Work-estimate/ecmShare)/float64(estimate))
					}
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(100*found/float64(size.count*b.N), "%-found")
			b.ReportMetric(100*float64(most)/limits.FactorWork, "%-of-budget")
			b.ReportMetric(elapsed.Seconds()*limits.FactorWork/float64(total), "s/budget")
			b.ReportMetric(ratio, "x-estimate")
		})
	}
}

// BenchmarkReach reports how often the budget finds a prime of a given size in
// a number of a given size, for sizes near the end of its reach.
func BenchmarkReach(b *testing.B) {
	const trials = 8
	for _, size := range []struct{ bits, prime int }{{256, 64}, {512, 56}, {1024, 48}, {2048, 40}, {4096, 32}} {
		b.Run(fmt.Sprintf("%d-in-%d", size.prime, size.bits), func(b *testing.B) {
			source := seeded(size.bits)
			large, found := source.prime(size.bits-size.prime), 0
			for b.Loop() {
				for range trials {
					if answer(b, New(1).Factor, arith.Mul(large, source.prime(size.prime))).Complete() {
						found++
					}
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(100*float64(found)/float64(trials*b.N), "%-found")
		})
	}
}
