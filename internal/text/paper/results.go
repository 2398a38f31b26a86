package paper

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"unicode"

	"idemlab/internal/lattice"
	"idemlab/internal/text/words"
)

// Result is one or more numbered results, in our own words, with a view of them and their code.
type Result struct {
	Refs, Says string
	// States is the statement. It may lead into a Formula on a line of its own, and a Remark follows that.
	States, Formula, Remark string
	Example, Link, Code     string
	// Check is the instance of an identity that the Example works out on the lattice Whole, or nil.
	Check *lattice.Check
	Whole lattice.Interval
}

const code = "internal/lattice/"

var ofTheRing = []Result{
	{
		Refs: "3.1, 3.2", Says: `The $2^r$ idempotents $d_I = a_I g_I$`,
		States:  `Let $m$ have the prime powers $q_1, …, q_r$. For each set $I$ of indices, exactly one idempotent $d_I$ is 0 modulo the $q_i$ with $i ∈ I$ and 1 modulo the rest, and there are no others. It is $a_I g_I$, where the divisor $g_I$ is the product of those $q_i$, and $a_I$ is its inverse modulo $m/g_I$.`,
		Example: `For $m = 30$ and $I = \{1, 3\}$, the divisor is $2·5 = 10$. Its inverse modulo 3 is 1, so $d_I = 10$, and indeed $10^2 = 100 ≡ 10$.`,
		Link:    "/m/30/lattice", Code: code + "ring.go",
	},
	{
		Refs: "3.3", Says: "Peirce decomposition",
		States:  `Call $d_{R∖\{i\}}$, which is 1 modulo $q_i$ alone, a top-level idempotent. Each residue $x$ is the sum $∑ d_{R∖\{i\}}\,x_i$, where $x_i$ is its remainder modulo $q_i$. So the ring is the direct sum of the multiples of these idempotents.`,
		Example: `Modulo 30 they are 15, 10 and 6. The remainders of 23 modulo 2, 3 and 5 are 1, 2 and 3, and $15·1 + 10·2 + 6·3 = 53 ≡ 23$.`,
		Link:    "/m/30/element/23", Code: code + "ring.go",
	},
	{
		Refs: "3.6", Says: "Every idempotent but 1 divides zero",
		States:  `An idempotent $d$ has $d(1 − d) ≡ 0$. So 1 is the only one that is a unit.`,
		Example: `Modulo 30, $1 − 16 ≡ 15$ and $16·15 = 240 ≡ 0$.`,
		Link:    "/m/30/lattice?select=1&with=2,3", Code: code + "ring.go",
	},
	{
		Refs: "3.7, 3.8, 3.9", Says: "The lattice and its levels",
		States:  `Put $d_I$ below $d_J$ when $I ⊆ J$. The idempotents then form a lattice like that of the subsets of an $r$-element set, with 1 at the bottom and 0 at the top. Level $k$ holds those with $k$ indices, and there are $\binom{r}{k}$ of them.`,
		Example: `Modulo 30 the levels are $\{1\}$, $\{16, 21, 25\}$, $\{6, 10, 15\}$ and $\{0\}$.`,
		Link:    "/m/30/lattice?labels=set", Code: code + "interval.go",
	},
	{
		Refs: "3.10", Says: "The same lattice under divisibility",
		States:  `$d_I$ lies below $d_J$ exactly when the divisor $g_I$ divides $g_J$. A join is then an lcm, and a meet a gcd.`,
		Example: `Modulo 30 the divisors of 16 and 21 are 2 and 3. Their lcm, 6, is the divisor of the join.`,
		Link:    "/m/30/lattice?labels=g", Code: code + "ring.go",
	},
}

const sumOfPowers = `b^e ≡ ∑_{i∈R∖T} d_{R∖\{i\}}\,b^{e\,\op{mod}\,φ(q_i)} \pmod{m}`

var afterIdentities = []Result{
	{
		Refs: "4.1, 4.2", Says: "Consistent lattices inside the divisibility lattice",
		States:  `Order the positive integers by divisibility, and fix one power of each prime. The products of these powers that lie between two such products form a lattice, which is called consistent.`,
		Example: `The powers 4, 3 and 5 give 1, 3, 4, 5, 12, 15, 20 and 60. The divisor 2 is left out.`,
		Link:    "/divisibility?m=60&m=84", Code: code + "consistent.go",
	},
	{
		Refs: "4.3, 4.6", Says: "A finite one is an interval of idempotents",
		States:  `Take a finite consistent lattice from $g_T$ up to $g_S$. It has the shape of the idempotents from $d_T$ up to $d_S$, modulo any $m$ that has all the prime powers of $g_S$ among its own.`,
		Example: `The lattice 2, 6, 10, 30 is that of the idempotents 106, 36, 190 and 120 modulo 210.`,
		Link:    "/m/210/lattice?top=1,2,3&bottom=1", Code: code + "consistent.go",
	},
	{
		Refs: "4.4, 4.5", Says: "Maximally consistent lattices, one for each sequence of exponents",
		States:  `A positive exponent for every prime gives a consistent lattice that starts at 1 and cannot be enlarged. Different sequences of exponents give different lattices, so there are uncountably many.`,
		Example: `With every exponent 1, it is the lattice of the squarefree numbers.`,
		Link:    "/divisibility?exponents=1,1,1", Code: code + "consistent.go",
	},
	{
		Refs: "6.1, 6.2", Says: "The sequential power graph, with one component for each idempotent",
		States:  `Draw an arrow from each power of a residue to the next. This graph falls into $2^r$ components, and each holds exactly one idempotent.`,
		Example: `Modulo 10 the components are $\{1, 3, 7, 9\}$, $\{2, 4, 6, 8\}$, $\{5\}$ and $\{0\}$, with the idempotents 1, 6, 5 and 0.`,
		Link:    "/m/10/graph", Code: "internal/graphs/enumerate.go",
	},
	{
		Refs: "6.3", Says: "The cycle elements of a component form a group",
		States:  `In the component of $d_I$, the residues that recur among their own powers are the units times $d_I$. They form a group with identity $d_I$, like the units modulo $m/g_I$.`,
		Example: `Modulo 36 the group of 28 is $\{4, 8, 16, 20, 28, 32\}$, like the six units modulo 9.`,
		Link:    "/m/36/component/28", Code: "internal/graphs/component.go",
	},
	{
		Refs: "6.4, 6.5", Says: `The multiplier, and the elements $π_I x$`,
		States:  `The multiplier $π_I$ is the product of the primes with an index in $I$. The component of $d_I$ is the residues $π_I x$ with $x$ coprime to $m/g_I$.`,
		Example: `Modulo 72 the even residues that 3 does not divide make one component. It holds $10 = 2·5$.`,
		Link:    "/m/72/element/10", Code: "internal/graphs/element.go",
	},
	{
		Refs: "6.6", Says: "Powers of a unit",
		States:  `If the base $b$ is a [unit](unit), then for every exponent $e$,`,
		Formula: `b^e ≡ ∑_{i∈R} d_{R∖\{i\}}\,b^{e\,\op{mod}\,φ(q_i)} \pmod{m}`,
		Remark:  `Here $q_i$ runs over the prime powers of $m$, and $d_{R∖\{i\}}$ is 1 modulo $q_i$ and 0 modulo the others.`,
		Example: `Modulo 100 the totients of 4 and 25 are 2 and 20, so $7^{222} ≡ 25·7^0 + 76·7^2 ≡ 49$.`,
		Link:    "/m/100/power?b=7&e=222", Code: code + "power.go",
	},
	{
		Refs: "6.7, 6.9", Says: "Powers of a cycle element",
		States:  `Let $b$ recur among its own powers, and let $T$ be the [index set](index-set) of the primes of $m$ that divide it. For every $e ≥ 1$,`,
		Formula: sumOfPowers,
		Remark:  `For $e = 0$ the sum is $d_T$, the identity of the group that $b$ lies in, whereas $b^0 = 1$.`,
		Example: `Modulo 36 the term of 4 drops out of $4^6$, and $φ(9) = 6$, so $4^6 ≡ 28·4^0 = 28$.`,
		Link:    "/m/36/power?b=4&e=6", Code: code + "power.go",
	},
	{
		Refs: "6.8", Says: "Powers of any element",
		States:  `Let $b$ be any residue, and $T$ the [index set](index-set) of the primes of $m$ that divide it. If $e$ is at least the greatest exponent of a prime in $m$, then`,
		Formula: sumOfPowers,
		Remark:  `By then $b^e$ is 0 modulo each $q_i$ with $i ∈ T$, so those terms drop out. Modulo every other $q_i$, the base is a unit.`,
		Example: `Modulo 12 that exponent is 2. So $2^5 ≡ 4·2^1 = 8$, where 4 is the idempotent that is 1 modulo 3.`,
		Link:    "/m/12/power?b=2&e=5", Code: code + "power.go",
	},
	{
		Refs: "6.10", Says: `Reducing by $λ$ in place of $φ$`,
		States:  `In the sums of [6.6](result), [6.7](result) and [6.8](result), Carmichael's $λ(q_i)$ can replace Euler's $φ(q_i)$. It is half as large when $q_i$ is 8, 16, 32 and so on, and otherwise the same.`,
		Example: `$λ(8) = 2$ while $φ(8) = 4$, so modulo 8 the exponent 222 falls to 0, and not only to 2.`,
		Link:    "/m/360/power?b=7&e=222&totient=lambda", Code: code + "power.go",
	},
}

// Results lists sections 3 to 6.
var Results = sync.OnceValue(func() []Result {
	var identities []Result
	for _, id := range lattice.Identities {
		identities = append(identities, identityResult(id))
	}
	return slices.Concat(ofTheRing, identities, afterIdentities)
})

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
	remark := id.Why
	if strings.HasPrefix(id.Refs[0], "3.") {
		remark += ` For the whole lattice, take $T = ∅$ and $S = R$, so that $d_T = 1$ and $g_S = m$.`
	}
	write := func(side *lattice.Side) string {
		return side.Write((*big.Int).String, func(t lattice.Term) string { return t.D.String() })
	}
	return Result{
		Refs:    strings.Join(id.Refs, ", "),
		Says:    id.Name,
		States:  hypotheses(id),
		Formula: fmt.Sprintf(`%s \pmod{%s}`, id.Statement, modulus),
		Remark:  remark,
		Example: fmt.Sprintf(`For $m = %v$ and the whole lattice, $%s ≡ %s \pmod{%v}$.`, ring.M, write(c.Left), write(c.Right), c.Modulus),
		Link:    fmt.Sprintf("/m/%v/identities?identity=%s", ring.M, id.ID),
		Code:    code + "identities.go",
		Check:   &c,
		Whole:   ring.Whole(),
	}
}

// hypotheses returns the words that lead into an identity's formula.
func hypotheses(id *lattice.Identity) string {
	text := "Let every [index set](index-set) lie in the [interval](interval) from $T$ to $S$."
	letters := strings.FieldsFunc(id.Statement+id.Needs, func(r rune) bool { return !unicode.IsLetter(r) })
	var sizes []string
	for _, size := range []string{"s = |S|", "t = |T|", "k = |I|"} {
		if slices.Contains(letters, size[:1]) {
			sizes = append(sizes, "$"+size+"$")
		}
	}
	if sizes != nil {
		text += " Write " + words.List(sizes) + "."
	}
	if id.Needs != "" {
		text += " Require " + id.Needs + "."
	}
	return text + " Then"
}

// Find returns the entry that states a numbered result, such as 3.22.
func Find(ref string) (Result, bool) {
	for _, r := range Results() {
		if slices.Contains(strings.Split(r.Refs, ", "), ref) {
			return r, true
		}
	}
	return Result{}, false
}

// Anchor returns the id of the place on the about page that states a numbered result.
func Anchor(ref string) string {
	if r, ok := Find(ref); ok {
		ref, _, _ = strings.Cut(r.Refs, ",")
	}
	return "result-" + ref
}
