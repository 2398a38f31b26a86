package testenv

import (
	"math/rand/v2"
	"os"
	"slices"
	"testing"
)

// Full reports whether this is the full run, which CI=true asks for. Any other run is the quick one.
func Full() bool { return os.Getenv("CI") == "true" }

// FullOnly leaves a slow test to the full run.
func FullOnly(t *testing.T) {
	t.Helper()
	if !Full() {
		t.Skip("slow: it runs with CI=true")
	}
}

// Size returns what a sweep is to cover in this run: a bound, a count or a list of cases.
func Size[T any](quick, full T) T {
	if Full() {
		return full
	}
	return quick
}

// Sample returns all the cases in the full run. In the quick run it returns n
// of them, in their order, and the same n every time.
func Sample[T any](n int, cases []T) []T {
	if Full() || n >= len(cases) {
		return cases
	}
	// A stride would keep in step with the nested loops that often list the cases.
	places := rand.New(rand.NewPCG(1, 2)).Perm(len(cases))[:n]
	slices.Sort(places)
	sample := make([]T, n)
	for i, place := range places {
		sample[i] = cases[place]
	}
	return sample
}

// UpTo returns 1, 2, …, last in the full run. In the quick run it returns n of
// them: the first few, where the odd cases are, and a Sample of the rest.
func UpTo(n, last int) []int {
	all := make([]int, last)
	for i := range all {
		all[i] = i + 1
	}
	first := min(n/2, last)
	return slices.Concat(all[:first], Sample(n-first, all[first:]))
}
