package bench

import (
	"io"
	"math/big"
	"math/rand/v2"
	"net/http"
	"slices"
	"testing"
	"time"

	"idemlab/internal/arith"
	"idemlab/internal/test/e2e"
)

func TestMain(m *testing.M) { e2e.Main(m) }

// client keeps its connections, and asks for no compression, as the programs compared with do none.
var client = &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 300, DisableCompression: true}}

// get returns the body of a 200, and fails the benchmark on anything else.
func get(b *testing.B, url string) []byte {
	answer, err := client.Get(url)
	if err != nil {
		b.Error(err)
		return nil
	}
	defer func() { _ = answer.Body.Close() }()
	body, err := io.ReadAll(answer.Body)
	if err != nil || answer.StatusCode != http.StatusOK {
		b.Errorf("%.200s: %s, %v", url, answer.Status, err)
	}
	return body
}

// samples are timings of one side of a comparison.
type samples []time.Duration

func (s *samples) time(work func()) {
	start := time.Now()
	work()
	*s = append(*s, time.Since(start))
}

func (s samples) sum() (total time.Duration) {
	for _, took := range s {
		total += took
	}
	return total
}

// ms returns the median in milliseconds.
func (s samples) ms() float64 { return slices.Sorted(slices.Values(s))[len(s)/2].Seconds() * 1000 }

func reportFaster(b *testing.B, ours, theirs samples) {
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(ours.ms(), "ours-ms")
	b.ReportMetric(theirs.ms(), "theirs-ms")
	b.ReportMetric(theirs.ms()/ours.ms(), "x-faster")
}

// freshModuli returns a source of moduli with r primes, none of which repeats.
func freshModuli(r int) func() *big.Int {
	rng, primes, seen := rand.New(rand.NewPCG(uint64(r), 1)), arith.FirstPrimes(40), map[string]bool{}
	return func() *big.Int {
		for {
			m := big.NewInt(1)
			for _, i := range rng.Perm(len(primes))[:r] {
				m.Mul(m, primes[i])
			}
			if !seen[m.String()] {
				seen[m.String()] = true
				return m
			}
		}
	}
}
