package testenv

import (
	"flag"
	"testing"
	"time"
)

// FuzzTime fails a fuzzing run whose work takes longer than most, three times
// running. In an ordinary test, where no clock may decide, it only does the work.
func FuzzTime(t *testing.T, most time.Duration, work func()) {
	t.Helper()
	fuzzing := flag.Lookup("test.fuzz").Value.String() != ""
	var took time.Duration
	for range 3 {
		start := time.Now()
		work()
		if took = time.Since(start); !fuzzing || took <= most {
			return
		}
	}
	t.Errorf("it took %v, and %v is allowed", took, most)
}

// ReportGrowth times some work at its limit and at a tenth of that, and reports
// the best time of each and their ratio. prepare returns the work for a size.
// The tenth is timed ten times running, or its best time would be one that escaped the garbage collector.
func ReportGrowth(b *testing.B, limit int, prepare func(size int) func()) {
	work, best := [2]func(){prepare(limit / 10), prepare(limit)}, [2]time.Duration{time.Hour, time.Hour}
	for b.Loop() {
		for i := range 2 * 5 {
			times, start := [2]int{10, 1}[i%2], time.Now()
			for range times {
				work[i%2]()
			}
			best[i%2] = min(best[i%2], time.Since(start)/time.Duration(times))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(best[0].Seconds()*1000, "tenth-ms")
	b.ReportMetric(best[1].Seconds()*1000, "limit-ms")
	b.ReportMetric(float64(best[1])/float64(best[0]), "x-growth")
}
