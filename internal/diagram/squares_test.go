package diagram_test

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
)

func drawQuestion(t *testing.T, format string, args ...any) *picture {
	t.Helper()
	p := draw(t, "/solve.svg?q=%s", url.QueryEscape(fmt.Sprintf(format, args...)))
	checkGeometry(t, p)
	return p
}

// rootsOf returns the square roots of each residue.
func rootsOf(m int) [][]int {
	roots := make([][]int, m)
	for x := range m {
		roots[x*x%m] = append(roots[x*x%m], x)
	}
	return roots
}

func TestAResidueAndItsRootsAreMarkedOnTheSquaringMap(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		question string
		a, m     int
	}{
		{"(3/7)", 3, 7}, {"is 5 a quadratic residue mod 101", 5, 101}, {"jacobi(2, 15)", 2, 15},
		{"is 9 a square mod 45", 9, 45}, {"legendre(-1, 13)", 12, 13}, {"is 0 a square mod 1", 0, 1},
	} {
		p := drawQuestion(t, "%s", c.question)
		if len(p.attribute("image")) != c.m || !slices.Equal(p.values("current"), []int{c.a}) {
			t.Errorf("%s has %d images, and marks %v", c.question, len(p.attribute("image")), p.values("current"))
		}
		if got, want := p.values("selected"), rootsOf(c.m)[c.a]; !slices.Equal(got, want) {
			t.Errorf("%s marks the roots %v, want %v", c.question, got, want)
		}
	}
}

func TestListsOfSquaresAreMarkedOnTheSquaringMap(t *testing.T) {
	t.Parallel()
	for _, m := range append(testenv.UpTo(6, 120), 15) {
		want := map[string][]int{"squares": nil, "quadratic residues": nil, "quadratic non-residues": nil}
		for x, roots := range rootsOf(m) {
			ofUnit := "quadratic non-residues"
			if roots != nil {
				want["squares"], ofUnit = append(want["squares"], x), "quadratic residues"
			}
			if brute.GCD(x, m) == 1 {
				want[ofUnit] = append(want[ofUnit], x)
			}
		}
		for asked, members := range want {
			if got := drawQuestion(t, "%s mod %d", asked, m).values("selected"); !slices.Equal(got, members) {
				t.Errorf("%s mod %d marks %v, want %v", asked, m, got, members)
			}
		}
	}
}

func TestALargeSquaringMapCountsTheRoots(t *testing.T) {
	t.Parallel()
	for _, m := range []int{1025, 2048, 2187, 7200} {
		roots := rootsOf(m)
		for _, a := range []int{0, 1, 2, 4, 9, 16, 81, 256, 512, 729, 900, 1024} {
			want := fmt.Sprintf("%d is a square, with %d square root", a, len(roots[a]))
			if roots[a] == nil {
				want = "so it is not a square"
			}
			p := drawQuestion(t, "is %d a square mod %d", a, m)
			if !strings.Contains(p.desc, want) || !strings.Contains(p.desc, "Its cycles are") || !slices.Equal(p.values("current"), []int{a}) {
				t.Errorf("%d mod %d marks %v and says %q, want %q", a, m, p.values("current"), p.desc, want)
			}
		}
	}
	for question, want := range map[string]string{
		"legendre(2, 2^127-1)":                  "with 2 square roots",
		"jacobi(4, 999983*999979*999961)":       "with 8 square roots",
		"squares mod 10^30":                     "an arrow leads to",
		"quadratic non-residues mod 1000000007": "no arrow leads to",
	} {
		if p := drawQuestion(t, "%s", question); !strings.Contains(p.desc, want) || strings.Contains(p.desc, "Its cycles are") {
			t.Errorf("%s says %q, want %q and no cycles", question, p.desc, want)
		}
	}
}
