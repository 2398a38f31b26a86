// Package paper is what the product says about its source: the citation, the
// corrections, and where each numbered result can be seen. The about page and
// docs/mathematics.md are both written from it.
//
// Text between dollar signs is a formula, in the notation of package mathml.
package paper

// The paper.
const (
	Authors = "Kelly Isham and Laura Monroe"
	Title   = "Arithmetic of idempotents in Z/mZ"
	Report  = "LA-UR-20-23432"
	// Numbered lists the numbers that its results have.
	Numbered = "3.1 to 3.26, 4.1 to 4.6, 5.1 to 5.14 and 6.1 to 6.10"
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
