package paper

// Term is a word with its definition.
type Term struct{ ID, Name, Definition string }

// Glossary defines the words that the pages use.
var Glossary = []Term{
	{"idempotent", "Idempotent", `A residue $d$ with $d^2 ≡ d \pmod{m}$. Modulo each prime power of $m$ it is 0 or 1, so $r$ primes give $2^r$ idempotents.`},
	{"unit", "Unit", `A residue $a$ with an inverse: some $b$ has $ab ≡ 1$. The units are the residues that share no prime with $m$.`},
	{"zero-divisor", "Zero divisor", `A residue $a$ other than 0 with $ab ≡ 0$ for some $b$ other than 0. Every residue is 0, a unit or a zero divisor.`},
	{"nilpotent", "Nilpotent", `A residue with a power that is 0. The nilpotents are the residues that every prime of $m$ divides.`},
	{"ideal", "Ideal", `A set of residues that holds every sum and every multiple of its members. Each is the multiples $(g)$ of one divisor $g$ of $m$, and these are also the subgroups under addition.`},
	{"index-set", "Index set", `Number the prime powers of $m$ as $q_1, …, q_r$, by ascending prime, and let $R = \{1, …, r\}$. For $I ⊆ R$, the idempotent $d_I$ is 0 modulo $q_i$ for $i ∈ I$, and 1 modulo the others. It is $a_I g_I$, where $g_I$ is the product of those $q_i$ and $a_I$ is the inverse of $g_I$ modulo $m/g_I$.`},
	{"lattice", "Lattice", `The idempotents, ordered by $d_I ≤ d_J$ when $I ⊆ J$. So 1 is at the bottom and 0 at the top. The join of two is the idempotent of the union of their sets, and the meet that of the intersection. The ring's own order, in which $d ≤ e$ means $de = d$, is this one upside down.`},
	{"level", "Level", `The level of $d_I$ is $|I|$: the number of primes of $m$ that divide it.`},
	{"cover", "Cover", "One idempotent covers another when it lies above it with nothing between. A Hasse diagram draws a line for each cover."},
	{"down-set", "Down-set and up-set", "The down-set of an idempotent is all that lies at or below it. Its up-set is all that lies at or above it."},
	{"complement", "Complement", `The idempotent of the remaining indices. In the whole lattice the complement of $d$ is $1 − d$.`},
	{"interval", "Interval", `The idempotents $d_I$ with $T ⊆ I ⊆ S$, for a bottom $T$ and a top $S$. Modulo $g_S$ they obey every identity of the whole lattice, with $d_T$ in the place of 1. The sizes of $S$, $T$ and $I$ are written $s$, $t$ and $k$.`},
	{"peirce", "Peirce decomposition", `The top-level idempotents $d_{R∖\{i\}}$ sum to 1, and any two multiply to 0. Multiplying by them splits a residue into parts, one for each prime power.`},
	{"graph", "Sequential power graph", `Its vertices are the residues. It has an edge $c^i → c^{i+1}$ for every residue $c$ and every $i ≥ 1$.`},
	{"component", "Component", `The component $C_I$ holds the residues that are divisible by exactly the primes with an index in $I$. They are the residues that have $d_I$ among their powers.`},
	{"cycle", "Cycle element", `A residue that comes back among its own higher powers. Those of $C_I$ form a group with identity $d_I$, isomorphic to the units modulo $m/g_I$.`},
	{"tail", "Tail", `The powers $a, a^2, …$ before the first that recurs. Their number is the tail length of $a$. A tail element is one whose tail length is not 0.`},
	{"period", "Period", `The length of the cycle into which the powers of $a$ run. It is the order of $a$ modulo $m/g_I$.`},
	{"multiplier", "Multiplier", `The product $π_I$ of the primes with an index in $I$, each taken once. The elements of $C_I$ are the $π_I x$ with $x$ coprime to $m/g_I$.`},
	{"totient", "Totients", `Euler's $φ(n)$ counts the units modulo $n$. Carmichael's $λ(n)$ is the greatest order of a unit, and divides $φ(n)$.`},
	{"consistent", "Consistent lattice", `Fix one power of each prime. The products $g_K$ of these, for $T ⊆ K ⊆ S$, form a lattice under divisibility in which a prime never appears with two different exponents. It is maximally consistent when it starts at 1 and takes in every prime.`},
	{"probable", "Probable prime", `A number above $2^{64}$ that passes the Baillie-PSW test. No composite is known to pass it, but passing is not a proof.`},
}
