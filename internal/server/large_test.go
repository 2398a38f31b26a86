package server

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/limits"
	"idemlab/internal/render"
)

// manyPrimes is the path of the modulus with the most primes, which are 418.
func manyPrimes() string {
	var primes []string
	for p := int64(2); p <= 2887; p++ {
		if big.NewInt(p).ProbablyPrime(0) {
			primes = append(primes, strconv.FormatInt(p, 10))
		}
	}
	return "/m/" + strings.Join(primes, "x")
}

func TestAVeryLargeAnswerIsWholeAndMadeOnce(t *testing.T) {
	c := start(t).client()
	link := fmt.Sprint(manyPrimes(), "/lattice.csv?limit=4096&offset=", new(big.Int).Lsh(big.NewInt(1), 417))
	body, made := c.get(link).ok().body, c.renderings()
	same(t, "the lines", strings.Count(body, "\n"), 1+limits.Rows)
	same(t, "whether it takes over half the cache", len(body)*3/2 > limits.ResponseCacheBytes/2, true)
	c.get(link).ok()
	same(t, "the renderings", c.renderings(), made)
}

func TestPagesAreBoundedByBytes(t *testing.T) {
	c := start(t).client()
	for _, kind := range []string{"/lattice", "/graph"} {
		first := c.get(manyPrimes() + kind + "?limit=4096").ok()
		rows := first.find("#table tbody tr").Length()
		if len(first.body) > 3*limits.TableBytes/2 || rows < limits.DefaultRows {
			t.Errorf("%s has %d rows in %d bytes", kind, rows, len(first.body))
		}
		next := first.attr("a[rel=next]", "href")
		same(t, "whether the next page goes on from there", strings.Contains(next, fmt.Sprintf("offset=%d&", rows)), true)
	}
	same(t, "the rows of small numbers", c.get("/m/7420738134810/lattice?limit=4096").ok().find("#table tbody tr").Length(), limits.Rows)
}

func TestSubPathsNamedLikeRoutes(t *testing.T) {
	for root, refused := range map[string]bool{
		"/m": true, "/s": true, "/s/lab": true, "/m/30": true, "/about": true, "/static": true, "/embed/x": true, "/divisibility.svg": true, "/%6d": true,
		"": false, "/idemlab": false, "/maths/m": false, "/tourism": false, "/about/idemlab": false, "/divisibility-lab": false,
	} {
		same(t, "whether "+root+" is refused", CheckSite(render.Site{Origin: "https://example.edu", Root: root}) != nil, refused)
	}
}
