package bench

import (
	"encoding/json"
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"idemlab/internal/test/e2e"
	"idemlab/internal/test/testenv"
)

func renderings(b *testing.B, server *e2e.Server) int {
	var health struct{ Renderings int }
	if err := json.Unmarshal(get(b, server.URL+"/healthz"), &health); err != nil {
		b.Fatal(err)
	}
	return health.Renderings
}

// BenchmarkLoadClass has 300 clients open one uncached page at once, on a server with default settings.
func BenchmarkLoadClass(b *testing.B) {
	var all samples
	for b.Loop() {
		server := e2e.Start(b)
		get(b, server.URL+"/")
		before := renderings(b, server)
		all.time(func() {
			var clients sync.WaitGroup
			for range 300 {
				clients.Go(func() { get(b, server.URL+"/m/100/graph") })
			}
			clients.Wait()
		})
		b.ReportMetric(float64(renderings(b, server)-before), "renderings")
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(all.ms(), "all-served-ms")
}

// residentMB returns the memory that a server and its workers hold.
func residentMB(b *testing.B, server *e2e.Server) float64 {
	table, err := exec.Command(testenv.Program(b, "ps"), "-A", "-o", "pid=,ppid=,rss=").Output()
	if err != nil {
		b.Fatal(err)
	}
	total, pid := 0.0, strconv.Itoa(server.PID)
	for line := range strings.Lines(string(table)) {
		if row := strings.Fields(line); row[0] == pid || row[1] == pid {
			kib, _ := strconv.ParseFloat(row[2], 64)
			total += kib * 1024 / 1e6
		}
	}
	return total
}

// soakPath returns the nth of many different figures, of every kind and mostly SVG.
func soakPath(n int) string {
	k := n / 10
	theme := []string{"light", "dark", "auto", "print"}[k/500%4]
	return []string{
		fmt.Sprintf("/m/%d/lattice.svg", 30*(k+1)),
		fmt.Sprintf("/m/%d/lattice.svg?select=1,2&layout=cube", 30030*(k+1)),
		fmt.Sprintf("/m/%d/graph.svg?theme=%s", k%500+1, theme),
		fmt.Sprintf("/m/%d/component/1.svg?theme=%s", k%500+2, theme),
		fmt.Sprintf("/m/%d/component/0.svg", 4*(k+1)),
		fmt.Sprintf("/m/%d/element/2.svg", k+3),
		fmt.Sprintf("/m/%d/identities.pdf?identity=level-sum", 6*(k+1)),
		fmt.Sprintf("/m/%d/power.png?b=2&e=100", k+1),
		fmt.Sprintf("/divisibility.svg?m=%d&m=%d", k+1, 12*(k%50+1)),
		fmt.Sprintf("/m/%d/element/3.tex", 9*(k+1)),
	}[n%10]
}

// BenchmarkLoadSoak asks for 20,000 different figures, and reports the greatest memory in each quarter of them.
func BenchmarkLoadSoak(b *testing.B) {
	const figures, step = 20000, 250
	for b.Loop() {
		server := e2e.Start(b, "-no-rate-limit")
		var peaks [4]float64
		for done := 0; done < figures; done += step {
			var next atomic.Int64
			var clients sync.WaitGroup
			for range 4 {
				clients.Go(func() {
					for n := next.Add(1); n <= step; n = next.Add(1) {
						// The stride mixes small and large figures evenly through the run.
						get(b, server.URL+soakPath((done+int(n))*7919%figures))
					}
				})
			}
			clients.Wait()
			peaks[4*done/figures] = max(peaks[4*done/figures], residentMB(b, server))
		}
		b.ReportMetric(float64(renderings(b, server)), "renderings")
		for quarter, peak := range peaks {
			b.ReportMetric(peak, fmt.Sprintf("MB-quarter-%d", quarter+1))
		}
	}
}

// BenchmarkLoadLesson has 300 students behind one address, 30 at a time, each open four views
// of three moduli under 400 and download one picture of each modulus. None may be refused.
func BenchmarkLoadLesson(b *testing.B) {
	for b.Loop() {
		server := e2e.Start(b)
		var next atomic.Int64
		var students sync.WaitGroup
		for range 30 {
			students.Go(func() {
				for n := next.Add(1); n <= 300*3; n = next.Add(1) {
					views := []string{"lattice", "graph", "component/1", fmt.Sprint("element/", n)}
					for _, path := range append(views, views[n%4]+".png") {
						get(b, fmt.Sprintf("%s/m/%d/%s", server.URL, 2+n*151%398, path))
					}
				}
			})
		}
		students.Wait()
	}
}
