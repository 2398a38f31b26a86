package explain

import (
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/report"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

func mapOf(r *report.Map) steps.Working {
	return slices.Concat(FixedPoints(r), MapOrbit(r), Permutes(r), MapCycles(r)).Cut()
}

// FixedPoints says what a map leaves where it is.
func FixedPoints(r *report.Map) (w steps.Working) {
	ring, a := r.View().Ring, r.Multiplier()
	switch {
	case r.IsPower(2):
		w.Say("A fixed point has $x^2≡x$, so the fixed points are the %s.", words.Count(arith.Pow2(ring.Rank()))+" "+idempotentTerm(ring.Rank()))
	case a != nil && ring.IsIdempotent(a):
		w.Say("As $%v$ is [idempotent](idempotent), multiplying by it twice is the same as once. So every residue reaches a fixed point in one step.", a)
		w.Say("It carries the [component](component) of each idempotent $d$ into that of $%vd$, and the one's [cycle elements](cycle) onto the other's.", a)
	default:
		w.Say("A fixed point is a solution of $%s≡x$.", Expr(r.Expr))
	}
	return w
}

func idempotentTerm(rank int) string {
	if rank == 0 {
		return "[idempotent](idempotent)"
	}
	return "[idempotents](idempotent)"
}

// Permutes says whether a map is a permutation, and why.
func Permutes(r *report.Map) (w steps.Working) {
	ring, a := r.View().Ring, r.Multiplier()
	switch {
	case ring.Rank() == 0:
	case r.Exponent != nil && r.Exponent.Sign() > 0:
		w.Say("A power has the same primes of $m$ as its base, so each [component](component) is mapped into itself.")
		w.Add(powerPermutes(r)...)
	case a != nil && arith.IsOne(arith.GCD(a, ring.M)):
		w.Say("It is a permutation, since $%v$ is a [unit](unit): multiplying by $%v$ undoes it. So every residue lies on a cycle.", a, new(big.Int).ModInverse(a, ring.M))
	case a != nil:
		w.Say(`It is no permutation, since $\op{gcd}(%v,%v)=%v$: each multiple of $%[3]v$ is the image of $%[3]v$ residues, and no other residue is an image.`, a, ring.M, arith.GCD(a, ring.M))
	case r.Census == nil:
	case r.Census.ImageSize.Cmp(ring.M) == 0:
		w.Say("It is a permutation, since it is one modulo each prime power of $%s$. So every residue lies on a cycle.", Factored(ring))
	default:
		w.Say("It is no permutation: only %s of the %s are images. The rest begin the trees that run into its cycles.", words.Count(r.Census.ImageSize), words.Of(ring.M, "residue"))
	}
	return w
}

// powerPermutes says when x^k, for k ≥ 1, is a permutation: if k is 1, or m is squarefree and k is coprime to λ(m).
func powerPermutes(r *report.Map) (w steps.Working) {
	ring, k := r.View().Ring, r.Exponent
	lambda := ring.Factors.Lambda()
	square := slices.IndexFunc(ring.Factors, func(q arith.PrimePower) bool { return q.E > 1 })
	switch common := arith.GCD(k, lambda); {
	case arith.IsOne(k):
		w.Say("It moves nothing.")
	case square >= 0:
		p := ring.Factors[square].P
		w.Say("It is no permutation, since $%v^2$ divides $%v$: both 0 and $%v$ go to 0.", p, ring.M, arith.Div(ring.M, p))
	case !arith.IsOne(common):
		w.Say("It is no permutation, since $%v$ shares the factor $%v$ with [the greatest order](totient) $λ(%v)=%v$. So several units go to 1.", k, common, ring.M, lambda)
	default:
		inverse := new(big.Int).ModInverse(k, lambda)
		if inverse.Sign() == 0 {
			inverse = arith.Int(1)
		}
		w.Say("It is a permutation, since no square divides $%v$ and $%v$ is coprime to [the greatest order](totient) $λ(%[1]v)=%[3]v$. "+
			"As %v, the power $x^{%v}$ undoes it. RSA rests on that.",
			ring.M, k, lambda, steps.Congruent(lambda, steps.Product(steps.N(k), steps.N(inverse)), steps.Int(1)), inverse)
	}
	return w
}

// MapOrbit follows the marked residue to its cycle.
func MapOrbit(r *report.Map) (w steps.Working) {
	const most = 10
	if r.Walk == nil {
		return nil
	}
	if way := r.Way; way != nil && way.Tail == 0 {
		w.Say("$%v$ lies on a cycle of length $%v$.", r.Walk[0], way.Period)
	} else if way != nil {
		w.Say("$%v$ takes %s to reach a cycle of length $%v$.", r.Walk[0], words.Counted(way.Tail, "step"), way.Period)
	}
	shown := r.Walk[:min(len(r.Walk), most)]
	values := append(words.Decimals(shown), r.At(shown[len(shown)-1]).String(), "⋯")
	w.Show(steps.Symbols(strings.Join(values, "→")))
	return w
}

// MapCycles counts the cycles by their lengths.
func MapCycles(r *report.Map) (w steps.Working) {
	if r.Note != "" {
		w.Tell(steps.Notice, "%s", r.Note)
		return w
	}
	if ring := r.View().Ring; ring.Rank() > 1 {
		w.Say(`By the Chinese remainder theorem, the map acts on each prime power of $%s$ by itself. `+
			`Cycles there of lengths $a$ and $b$ make $\op{gcd}(a,b)$ cycles of length $\op{lcm}(a,b)$.`, Factored(ring))
	}
	var rows []steps.Row
	for _, c := range r.Cycles() {
		rows = append(rows, steps.RowOf(steps.NumberCell(c.Length), steps.CountCell(c.Count), steps.CountCell(arith.Mul(c.Length, c.Count))))
	}
	w.Table("The cycles", rows, "Length", "Cycles", "Residues on them")
	return w.Cut()
}
