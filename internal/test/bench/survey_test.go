package bench

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"idemlab/internal/limits"
	"idemlab/internal/test/e2e"
	"idemlab/internal/test/testenv"
)

// surveyRanges are the first moduli of the lowest and the highest million.
var surveyRanges = []struct {
	name string
	from int
}{{"low", 1}, {"high", limits.SurveyModulus - limits.SurveyRange}}

// surveyFilters are each one question, as a query and as GP's test of N = [m, its factorization].
var surveyFilters = []struct{ query, test string }{
	{"phi=5760", "eulerphi(N) == 5760"},
	{"rank=3", "omega(N) == 3"},
	{"longest_tail=3", "N[1] > 1 && vecmax(N[2][,2]) == 4"},
	{"tail_elements=0", "issquarefree(N)"},
	{"lambda=..5000", "lcm([f[1]^(f[2] - 1 - (f[1] == 2 && f[2] > 2))*(f[1] - 1) | f <- Vec(N[2]~)]) <= 5000"},
}

// forfactored prints how many moduli pass a test, and the milliseconds of processor time that this took.
const forfactored = `start = getabstime(); total = 0;
forfactored(N = %d, %d, if(%s, total++));
print(total, " ", getabstime() - start); quit;`

// surveyCost is what one request costs a server.
type surveyCost struct {
	ms        float64 // of processor time
	megabytes float64 // the peak of its own resident memory
	body      []byte  // of the last answer
}

// costOfSurvey sends a request to a new server several times, and takes away what a server costs that is asked nothing.
func costOfSurvey(b *testing.B, format, query string, from, size int) (cost surveyCost) {
	const requests = 8
	idle := e2e.Start(b, "-no-rate-limit")
	get(b, idle.URL+"/survey"+format)
	idle.Kill()

	server := e2e.Start(b, "-no-rate-limit")
	get(b, server.URL+"/survey"+format)
	for i := range requests {
		limit := limits.DefaultRows - i // so that no answer is cached
		cost.body = get(b, fmt.Sprintf("%s/survey%s?from=%d&to=%d&limit=%d&%s", server.URL, format, from, from+size-1, limit, query))
		if i == 0 {
			cost.megabytes = peakMegabytes(b, server.PID)
		}
	}
	server.Kill()
	cost.ms = (server.ProcessorTime() - idle.ProcessorTime()).Seconds() * 1000 / requests
	return cost
}

var highWaterMark = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

func peakMegabytes(b *testing.B, pid int) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	found := highWaterMark.FindSubmatch(status)
	if found == nil {
		b.Skip("the peak of a process's memory is read from Linux's /proc: ", err)
	}
	kib, _ := strconv.ParseFloat(string(found[1]), 64)
	return kib * 1024 / 1e6
}

func askForfactored(b *testing.B, from int, test string) (total string, ms float64) {
	dir, program := b.TempDir(), fmt.Appendf(nil, forfactored, from, from+limits.SurveyRange-1, test)
	if err := os.WriteFile(filepath.Join(dir, "survey.gp"), program, 0o600); err != nil {
		b.Fatal(err)
	}
	printed := testenv.Run(b, dir, "gp", "-q", "-f", "-s", "1G", "-p", "1000000", "survey.gp")
	if _, err := fmt.Sscan(printed, &total, &ms); err != nil {
		b.Fatalf("gp printed %.500q", printed)
	}
	return total, ms
}

// BenchmarkSurveyBesideGP compares the processor time of a whole request with that of GP's loop, which only counts.
func BenchmarkSurveyBesideGP(b *testing.B) {
	for _, r := range surveyRanges {
		for _, f := range surveyFilters {
			b.Run(r.name+"/"+f.query, func(b *testing.B) {
				var ours, theirs, megabytes float64
				for b.Loop() {
					want, took := askForfactored(b, r.from, f.test)
					cost := costOfSurvey(b, ".json", f.query, r.from, limits.SurveyRange)
					var got struct{ Total string }
					if err := json.Unmarshal(cost.body, &got); err != nil || got.Total != want {
						b.Fatalf("the total is %q, want %s: %v", got.Total, want, err)
					}
					ours, theirs, megabytes = ours+cost.ms, theirs+took, max(megabytes, cost.megabytes)
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(ours/float64(b.N), "ours-ms")
				b.ReportMetric(theirs/float64(b.N), "theirs-ms")
				b.ReportMetric(theirs/ours, "x-faster")
				b.ReportMetric(megabytes, "MB")
			})
		}
	}
}

// BenchmarkSurveyGrowth compares a million moduli with a quarter of them, for the requests that keep the most.
func BenchmarkSurveyGrowth(b *testing.B) {
	for _, r := range surveyRanges {
		for _, c := range []struct{ name, format, query string }{
			{"filter", ".json", "rank=3"},
			{"sorted", ".json", "sort=-lambda"},
			{"deep", ".json", "sort=-least_idempotent&offset=999000&rank=0.."},
			{"page", "", "sort=-phi&offset=500000&plot=least_idempotent"},
		} {
			b.Run(r.name+"/"+c.name, func(b *testing.B) {
				var quarter, whole, megabytes float64
				for b.Loop() {
					quarter += costOfSurvey(b, c.format, c.query, r.from, limits.SurveyRange/4).ms
					cost := costOfSurvey(b, c.format, c.query, r.from, limits.SurveyRange)
					whole, megabytes = whole+cost.ms, max(megabytes, cost.megabytes)
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(whole/float64(b.N), "ms")
				b.ReportMetric(whole/quarter, "x-quarter")
				b.ReportMetric(megabytes, "MB")
			})
		}
	}
}
