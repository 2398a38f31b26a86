package paper

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/lattice"
)

// Result is one or more numbered results, in our own words, with a view of them and their code.
type Result struct{ Refs, Says, States, Example, Link, Code string }

const code = "internal/lattice/"

var ofTheRing = []Result{
	{
		"3.1, 3.2", `The $2^r$ idempotents $d_I = a_I g_I$`,
		`Let $m$ have the prime powers $q_1, …, q_r$. For each set $I$ of indices, exactly one idempotent $d_I$ is 0 modulo the $q_i$ with $i ∈ I$ and 1 modulo the rest, and there are no others. It is $a_I g_I$, where the divisor $g_I$ is the product of those $q_i$, and $a_I$ is its inverse modulo $m/g_I$.`,
		`For $m = 30$ and $I = \{1, 3\}$, the divisor is $2·5 = 10$. Its inverse modulo 3 is 1, so $d_I = 10$, and indeed $10^2 = 100 ≡ 10$.`,
		"/m/30/lattice", code + "ring.go",
	},
	{
		"3.3", "Peirce decomposition",
		`Call $d_{R∖\{i\}}$, which is 1 modulo $q_i$ alone, a top-level idempotent. Each residue $x$ is the sum $∑ d_{R∖\{i\}}\,x_i$, where $x_i$ is its remainder modulo $q_i$. So the ring is the direct sum of the multiples of these idempotents.`,
		`Modulo 30 they are 15, 10 and 6. The remainders of 23 modulo 2, 3 and 5 are 1, 2 and 3, and $15·1 + 10·2 + 6·3 = 53 ≡ 23$.`,
		"/m/30/element/23", code + "ring.go",
	},
	{
		"3.6", "Every idempotent but 1 divides zero", `An idempotent $d$ has $d(1 − d) ≡ 0$. So 1 is the only one that is a unit.`,
		`Modulo 30, $1 − 16 ≡ 15$ and $16·15 = 240 ≡ 0$.`, "/m/30/lattice?select=1&with=2,3", code + "ring.go",
	},
	{
		"3.7, 3.8, 3.9", "The lattice and its levels",
		`Put $d_I$ below $d_J$ when $I ⊆ J$. The idempotents then form a lattice like that of the subsets of an $r$-element set, with 1 at the bottom and 0 at the top. Level $k$ holds those with $k$ indices, and there are $\binom{r}{k}$ of them.`,
		`Modulo 30 the levels are $\{1\}$, $\{16, 21, 25\}$, $\{6, 10, 15\}$ and $\{0\}$.`, "/m/30/lattice?labels=set", code + "interval.go",
	},
	{
		"3.10", "The same lattice under divisibility", `$d_I$ lies below $d_J$ exactly when the divisor $g_I$ divides $g_J$. A join is then an lcm, and a meet a gcd.`,
		`Modulo 30 the divisors of 16 and 21 are 2 and 3. Their lcm, 6, is the divisor of the join.`, "/m/30/lattice?labels=g", code + "ring.go",
	},
}

var afterIdentities = []Result{
	{
		"4.1, 4.2", "Consistent lattices inside the divisibility lattice",
		`Order the positive integers by divisibility, and fix one power of each prime. The products of these powers that lie between two such products form a lattice, which is called consistent.`,
		`The powers 4, 3 and 5 give 1, 3, 4, 5, 12, 15, 20 and 60. The divisor 2 is left out.`, "/divisibility?m=60&m=84", code + "consistent.go",
	},
	{
		"4.3, 4.6", "A finite one is an interval of idempotents",
		`Take a finite consistent lattice from $g_T$ up to $g_S$. It has the shape of the idempotents from $d_T$ up to $d_S$, modulo any $m$ that has all the prime powers of $g_S$ among its own.`,
		`The lattice 2, 6, 10, 30 is that of the idempotents 106, 36, 190 and 120 modulo 210.`, "/m/210/lattice?top=1,2,3&bottom=1", code + "consistent.go",
	},
	{
		"4.4, 4.5", "Maximally consistent lattices, one for each sequence of exponents",
		`An exponent for every prime gives a consistent lattice that starts at 1 and cannot be enlarged. Different sequences of exponents give different lattices, so there are uncountably many.`,
		`With every exponent 1, it is the lattice of the squarefree numbers.`, "/divisibility?exponents=1,1,1", code + "consistent.go",
	},
	{
		"6.1, 6.2", "The sequential power graph, with one component for each idempotent",
		`Draw an arrow from each power of a residue to the next. This graph falls into $2^r$ components, and each holds exactly one idempotent.`,
		`Modulo 10 the components are $\{1, 3, 7, 9\}$, $\{2, 4, 6, 8\}$, $\{5\}$ and $\{0\}$, with the idempotents 1, 6, 5 and 0.`, "/m/10/graph", "internal/graphs/enumerate.go",
	},
	{
		"6.3", "The cycle elements of a component form a group",
		`In the component of $d_I$, the residues that recur among their own powers are the units times $d_I$. They form a group with identity $d_I$, like the units modulo $m/g_I$.`,
		`Modulo 36 the group of 28 is $\{4, 8, 16, 20, 28, 32\}$, like the six units modulo 9.`, "/m/36/component/28", "internal/graphs/component.go",
	},
	{
		"6.4, 6.5", `The multiplier, and the elements $π_I x$`,
		`The multiplier $π_I$ is the product of the primes with an index in $I$. The component of $d_I$ is the residues $π_I x$ with $x$ coprime to $m/g_I$.`,
		`Modulo 72 the even residues that 3 does not divide make one component. It holds $10 = 2·5$.`, "/m/72/element/10", "internal/graphs/element.go",
	},
	{
		"6.6", "Powers of a unit",
		`If the base $b$ is a unit, then $b^e ≡ ∑ d_{R∖\{i\}}\,b^{e_i} \pmod{m}$ for every exponent $e$. Here $e_i$ is the remainder of $e$ modulo Euler's totient $φ(q_i)$.`,
		`Modulo 100 the totients of 4 and 25 are 2 and 20, so $7^{222} ≡ 25·7^0 + 76·7^2 ≡ 49$.`, "/m/100/power?b=7&e=222", code + "power.go",
	},
	{
		"6.7, 6.9", "Powers of a cycle element",
		`If $b$ recurs among its own powers and $e ≥ 1$, the sum of [6.6](result) holds once the terms of the primes that divide $b$ are left out. For $e = 0$ that sum gives the idempotent of $b$, and not 1.`,
		`Modulo 36 the term of 4 drops out of $4^6$, and $φ(9) = 6$, so $4^6 ≡ 28·4^0 = 28$.`, "/m/36/power?b=4&e=6", code + "power.go",
	},
	{
		"6.8", "Powers of any element", `The sum of [6.7](result) holds for every base, once $e$ is at least the greatest exponent of a prime in $m$.`,
		`Modulo 12 that exponent is 2. So $2^5 ≡ 4·2^1 = 8$, where 4 is the idempotent that is 1 modulo 3.`, "/m/12/power?b=2&e=5", code + "power.go",
	},
	{
		"6.10", `Reducing by $λ$ in place of $φ$`, `In each of these sums, Carmichael's $λ(q_i)$ can replace $φ(q_i)$. It is half as large when $q_i$ is 8, 16, 32 and so on, and otherwise the same.`,
		`$λ(8) = 2$ while $φ(8) = 4$, so modulo 8 the exponent 222 falls to 0, and not only to 2.`, "/m/360/power?b=7&e=222&totient=lambda", code + "power.go",
	},
}

// Results lists sections 3 to 6.
func Results() []Result {
	var identities []Result
	for _, id := range lattice.Identities {
		identities = append(identities, identityResult(id))
	}
	return slices.Concat(ofTheRing, identities, afterIdentities)
}

// identityResult states an identity for an interval, and works it on a whole lattice.
func identityResult(id *lattice.Identity) Result {
	primes := lattice.Window([]int{1, 1, 1})
	if id.Iff { // it needs an odd modulus
		primes = lattice.Window([]int{1, 1, 1, 1})[1:]
	}
	ring := lattice.NewRing(primes)
	c := id.Check(ring.Whole(), lattice.Given{})
	modulus := "g_S"
	if id.ModuloGI {
		modulus = "g_I"
	}
	states := fmt.Sprintf(`On an [interval](interval) from $T$ to $S$: $%s \pmod{%s}$.`, id.Statement, modulus)
	if id.Iff {
		states += " This holds exactly when the left side is idempotent."
	}
	if id.Needs != "" {
		states += " It needs " + id.Needs + "."
	}
	write := func(side *lattice.Side) string {
		return side.Write((*big.Int).String, func(t lattice.Term) string { return t.D.String() })
	}
	return Result{
		strings.Join(id.Refs, ", "), id.Name, states + " " + id.Why,
		fmt.Sprintf(`For $m = %v$ and the whole lattice, $%s ≡ %s \pmod{%v}$.`, ring.M, write(c.Left), write(c.Right), c.Modulus),
		fmt.Sprintf("/m/%v/identities?identity=%s", ring.M, id.ID), code + "identities.go",
	}
}

// Anchor returns the id of the place on the about page that states a numbered result.
func Anchor(ref string) string {
	for _, r := range slices.Concat(ofTheRing, afterIdentities) {
		if refs := strings.Split(r.Refs, ", "); slices.Contains(refs, ref) {
			return "result-" + refs[0]
		}
	}
	for _, id := range lattice.Identities {
		if slices.Contains(id.Refs, ref) {
			return "result-" + id.Refs[0]
		}
	}
	return "result-" + ref
}
