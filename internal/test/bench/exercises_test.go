package bench

import (
	"fmt"
	"testing"

	"idemlab/internal/exercise"
	"idemlab/internal/test/e2e"
)

// A fresh key of 50 problems against one of 10, with all the kinds at level 3.
func BenchmarkSheetOf50Against10(b *testing.B) {
	s, seed := e2e.Start(b, "-no-rate-limit"), 0
	for _, extension := range append([]string{""}, exercise.Extensions...) {
		b.Run("sheet"+extension, func(b *testing.B) {
			var times [2]samples
			for b.Loop() {
				for i, count := range []int{10, 50} {
					seed++
					times[i].time(func() {
						get(b, fmt.Sprintf("%s/exercises%s?level=3&solutions=yes&count=%d&seed=%d", s.URL, extension, count, seed))
					})
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[0].ms(), "ten-ms")
			b.ReportMetric(times[1].ms()/times[0].ms(), "x-longer")
		})
	}
}
