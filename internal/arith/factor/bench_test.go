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
// and compares the median times of batches. A batch is one number of 128 bits,
// or enough of 64 bits to register on gp's clock, which counts milliseconds.
func BenchmarkVersusPARI(b *testing.B) {
	for _, size := range []struct{ bits, batches, batch int }{{64, 9, 500}, {128, 101, 1}} {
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
