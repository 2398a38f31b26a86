// Package paper is what the product says about its source: the citation, the
// corrections, and where each numbered result can be seen. The about page and
// docs/mathematics.md are both written from it.
//
// Text between dollar signs is a formula, in the notation of package mathml.
package paper

import (
	"slices"
	"strings"

	"idemlab/internal/lattice"
)

// The paper.
const (
	Authors = "Kelly Isham and Laura Monroe"
	Title   = "Arithmetic of idempotents in Z/mZ"
	Report  = "LA-UR-20-23432"
)

// Correction is a place where the product departs from the paper.
type Correction struct {
	Where, Printed, Right, Example string
	Link                           string // a view that shows it
}

// Corrections are all such places.
var Corrections = []Correction{
	{
		"3.22, 3.23, 5.10, 5.11", "The two binomial coefficients are swapped.",
		`The right side is $\binom{k−t−1}{n−1} d_T + \binom{k−t−1}{n} d_I$. Results 3.24 and 5.12 stay true.`,
		`For $m = 30$, $I = R$ and $n = 1$ the sum is $6 + 10 + 15 ≡ 1$, and the printed formula gives 2.`,
		"/m/30/identities?identity=level-below",
	},
	{
		"3.3", "The summands are multiples of the unit group.",
		"They are multiples of the whole ring. The printed form decomposes only the units.",
		`For $m = 6$ the printed summands are $\{3\}$ and $\{2, 4\}$, whose sums are only 1 and 5.`,
		"/m/6/element/2",
	},
	{
		"Before 3.7", `The order in which $d ≤ e$ means $de = d$ is treated as that of 3.7.`,
		"It is the opposite order. Diagrams follow 3.7 unless the ring's order is chosen.",
		`For $m = 6$, $3 · 1 = 3$ puts 3 below 1, and 3.7 puts 1 at the bottom.`,
		"/m/6/lattice?order=ring",
	},
	{
		"3.10, 4.1", "The lcm is called the meet, and the gcd the join.", "The lcm is the join, and the gcd the meet.",
		"The lcm of 2 and 3 is 6, which lies above both.", "/divisibility?m=6",
	},
	{
		"5.14", `$k$ is not defined.`, `$k = s$.`,
		`For $m = 30$ all eight sum to $94 ≡ 4 = 2^{3−1}$, which fails for every $k$ below $s = 3$.`,
		"/m/30/identities?identity=total-sum",
	},
	{
		"Before 6.6", `The formula of 6.6 is said to hold for any $b$.`, "It holds for units.",
		`For $m = 12$ it gives $2^2 ≡ 1$, where the answer is 4.`, "/m/12/power?b=2&e=2",
	},
	{
		"Before 6.7", "The method is said to fail for top-level idempotents.", "It works there, with one term.",
		`For $m = 12$ the one term gives $4^5 ≡ 4$.`, "/m/12/power?b=4&e=5",
	},
}

// Result is one or more numbered results, with a view of them and their code.
type Result struct{ Refs, Says, Link, Code string }

// Results lists sections 3 to 6.
func Results() []Result {
	const code = "internal/lattice/"
	results := []Result{
		{"3.1, 3.2", `The $2^r$ idempotents $d_I = a_I g_I$`, "/m/30/lattice", code + "ring.go"},
		{"3.3", "Peirce decomposition", "/m/360/element/14", code + "ring.go"},
		{"3.6", "Every idempotent but 1 divides zero", "/m/30/lattice?select=1&with=2,3", code + "ring.go"},
		{"3.7, 3.8, 3.9", "The lattice and its levels", "/m/30/lattice?labels=set", code + "interval.go"},
		{"3.10", "The same lattice under divisibility", "/m/360/lattice?labels=g", code + "ring.go"},
	}
	for _, id := range lattice.Identities {
		results = append(results, Result{strings.Join(id.Refs, ", "), id.Name, "/m/210/identities?identity=" + id.ID, code + "identities.go"})
		if id.Iff {
			results[len(results)-1].Link = "/m/105/identities?identity=" + id.ID // it needs an odd modulus
		}
	}
	return append(results,
		Result{"4.1, 4.2", "Consistent lattices inside the divisibility lattice", "/divisibility?m=60&m=84", code + "consistent.go"},
		Result{"4.3, 4.6", "A finite one is an interval of idempotents", "/m/2310/lattice?top=1,2,3,4&bottom=1", code + "consistent.go"},
		Result{"4.4, 4.5", "Maximally consistent lattices, one for each sequence of exponents", "/divisibility?exponents=2,1,3", code + "consistent.go"},
		Result{"6.1, 6.2", "The sequential power graph, with one component for each idempotent", "/m/36/graph", "internal/graphs/enumerate.go"},
		Result{"6.3", "The cycle elements of a component form a group", "/m/36/component/28", "internal/graphs/component.go"},
		Result{"6.4, 6.5", `The multiplier, and the elements $π_I x$`, "/m/72/element/10", "internal/graphs/element.go"},
		Result{"6.6", "Powers of a unit", "/m/100/power?b=7&e=222", code + "power.go"},
		Result{"6.7, 6.9", "Powers of a cycle element", "/m/36/power?b=4&e=6", code + "power.go"},
		Result{"6.8", "Powers of any element", "/m/360/power?b=14&e=100", code + "power.go"},
		Result{"6.10", `Reducing by $λ$ in place of $φ$`, "/m/360/power?b=7&e=222&totient=lambda", code + "power.go"},
	)
}

// Anchor returns the id of the place on the about page that states a numbered result.
func Anchor(ref string) string {
	for _, r := range Results() {
		if refs := strings.Split(r.Refs, ", "); slices.Contains(refs, ref) {
			return "result-" + refs[0]
		}
	}
	return "result-" + ref
}
