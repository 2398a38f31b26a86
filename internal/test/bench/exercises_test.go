package bench

import (
	"fmt"
	"testing"

	"idemlab/internal/exercise"
	"idemlab/internal/test/e2e"
)

// A fresh key of 50 problems against one of 10.
func BenchmarkSheetOf50Against10(b *testing.B) { compareSheets(b, "solutions=yes", "count=50", 0) }

// Thirty fresh sheets against one, for students and with their key.
func BenchmarkClassOf30AgainstOne(b *testing.B) {
	for _, key := range []string{"solutions=no", "solutions=yes"} {
		b.Run(key, func(b *testing.B) { compareSheets(b, key, "copies=30", 30) })
	}
}

// compareSheets times a sheet of the usual kinds at level 3, and one that asks for more, in every format.
// Unless most is 0, it fails if the second takes over so many times as long.
func compareSheets(b *testing.B, query, more string, most float64) {
	s, seed := e2e.Start(b, "-no-rate-limit"), 0
	for _, extension := range append([]string{""}, exercise.Extensions...) {
		b.Run("sheet"+extension, func(b *testing.B) {
			var times [2]samples
			for b.Loop() {
				for i, query := range []string{query, query + "&" + more} {
					seed += 100
					times[i].time(func() { get(b, fmt.Sprintf("%s/exercises%s?level=3&seed=%d&%s", s.URL, extension, seed, query)) })
				}
			}
			ratio := times[1].ms() / times[0].ms()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[0].ms(), "short-ms")
			b.ReportMetric(ratio, "x-longer")
			if most > 0 && ratio > most {
				b.Errorf("it took %.1f times as long, and %g are allowed", ratio, most)
			}
		})
	}
}
