package report

import (
	"strings"
	"testing"

	"idemlab/internal/view"
)

// BenchmarkHuge times Of, JSON and Table together. Searches for factors are
// remembered from a first call that is not timed.
func BenchmarkHuge(b *testing.B) {
	moduli := []struct{ name, text string }{
		{"10^100", "10^100"}, {"2^4000", "2^4000"}, {"M1279", "2^1279-1"}, {"100!", "100!"}, {"300primes", "1987%23"},
	}
	views := []struct{ name, path string }{
		{"facts", ".json"}, {"lattice", "/lattice"}, {"lattice-4096", "/lattice?limit=4096&offset=" + strings.Repeat("1", 90)},
		{"graph", "/graph"}, {"graph-4096", "/graph?limit=4096"},
		{"units", "/component/1"}, {"nilpotents", "/component/0"}, {"orbit", "/component/6?orbit=6"},
		{"element-3", "/element/3"}, {"element-2003", "/element/2003"}, {"identities", "/identities"},
		{"power", "/power?b=2003&e=10^4000"}, {"tower-4", "/power?b=2003&e=7^7^7^7"}, {"tower-60", "/power?b=2003&e=7" + strings.Repeat("^7", 59)},
	}
	for _, m := range moduli {
		for _, v := range views {
			b.Run(m.name+"/"+v.name, func(b *testing.B) { benchmark(b, at(b, "/m/"+m.text+v.path).View()) })
		}
		b.Run(m.name+"/divisibility", func(b *testing.B) { benchmark(b, at(b, "/divisibility?m=60&m="+m.text).View()) })
	}
	b.Run("300primes/level-298", func(b *testing.B) { benchmark(b, at(b, "/m/1987%23/identities?level=298").View()) })
}

func benchmark(b *testing.B, v view.View) {
	for b.Loop() {
		r, err := Of(b.Context(), v, factorizer.Shared())
		if err != nil {
			b.Fatal(err)
		}
		data, err := r.JSON("")
		if err != nil {
			b.Fatal(err)
		}
		b.ReportMetric(float64(len(data)), "bytes")
		b.ReportMetric(float64(len(r.Table())), "rows")
	}
}
