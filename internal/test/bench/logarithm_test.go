package bench

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/test/e2e"
	"idemlab/internal/test/testenv"
)

// znlogs prints some logarithms to a primitive root of a safe prime, and then the milliseconds of processor time that they took.
const znlogs = `setrand(%[1]d);
safe() = my(p); until(isprime(p \ 2), p = randomprime([2^(%[1]d - 1), 2^%[1]d])); p;
asked = vector(%[2]d, i, my(p = safe()); [Mod(1 + random(p - 1), p), znprimroot(p)]);
start = getabstime(); logs = [znlog(q[1], q[2]) | q <- asked]; took = getabstime() - start;
for(i = 1, #asked, print(lift(asked[i][2]), "^x = ", lift(asked[i][1]), " mod ", asked[i][1].mod, "|", logs[i]));
print(took); quit;`

// BenchmarkVersusZnlog compares the processor time of a whole server, from its start to its end, with that of znlog alone.
func BenchmarkVersusZnlog(b *testing.B) {
	const count = 500
	for _, bits := range []int{32, 40} {
		b.Run(fmt.Sprint("bits=", bits), func(b *testing.B) {
			var ours, theirs, megabytes float64
			for b.Loop() {
				dir := b.TempDir()
				if err := os.WriteFile(filepath.Join(dir, "logs.gp"), fmt.Appendf(nil, znlogs, bits, count), 0o600); err != nil {
					b.Fatal(err)
				}
				lines := strings.Split(strings.TrimSpace(testenv.Run(b, dir, "gp", "-q", "-f", "-s", "200M", "logs.gp")), "\n")
				took, err := strconv.ParseFloat(lines[len(lines)-1], 64)
				if err != nil || len(lines) != count+1 {
					b.Fatalf("gp printed %.500q", lines)
				}
				server := e2e.Start(b, "-no-rate-limit")
				for _, line := range lines[:count] {
					typed, want, _ := strings.Cut(line, "|")
					var got struct{ Values []string }
					if err := json.Unmarshal(get(b, server.URL+"/solve.json?q="+url.QueryEscape(typed)), &got); err != nil {
						b.Fatal(err)
					}
					if strings.Join(got.Values, " ") != want {
						b.Fatalf("%s: got %v, want %s", typed, got.Values, want)
					}
				}
				// The Graphviz workers take no part, so only the server's own memory counts.
				kib, err := strconv.ParseFloat(strings.TrimSpace(testenv.Run(b, dir, "ps", "-o", "rss=", "-p", fmt.Sprint(server.PID))), 64)
				if err != nil {
					b.Fatal(err)
				}
				megabytes = max(megabytes, kib*1024/1e6)
				server.Kill()
				ours, theirs = ours+server.ProcessorTime().Seconds()*1000, theirs+took
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ours/float64(count*b.N), "ours-ms")
			b.ReportMetric(theirs/float64(count*b.N), "theirs-ms")
			b.ReportMetric(ours/theirs, "x-time")
			b.ReportMetric(megabytes, "MB")
		})
	}
}
