package lattice

import (
	"fmt"
	"math/big"
	"strings"

	"idemlab/internal/arith"
)

// Identity is one row of Identities.
type Identity struct {
	ID, Name string
	Refs     []string
	// Statement is the congruence without its modulus, in the notation of
	// package mathml. A d_T that multiplies is written `\,d_T`.
	Statement string
	Printed   string // the paper's right side, where it differs
	Why       string // words, with formulas between dollar signs; a capital S stands only in those
	Needs     string // the hypothesis, written like Why; empty for none
	Uses      Uses
	ModuloGI  bool // it holds modulo g_I, not g_S
	Iff       bool // it claims only that the sides agree when the left is idempotent, and conversely

	defaults func(*instance)        // sets a telling choice of what it uses
	unmet    func(*instance) string // says how the hypothesis fails, if it does
	sides    func(*instance)
}

// Uses says which parts of a Choice an identity reads.
type Uses int

// The parts of a Choice.
const (
	UsesI Uses = 1 << iota
	UsesJ
	UsesParts
	UsesLevel
	UsesN
)

// Has reports whether u includes part.
func (u Uses) Has(part Uses) bool { return u&part != 0 }

// Choice picks one instance of an identity.
type Choice struct {
	I, J     Set
	Parts    []Set
	Level, N int
}

// Given is what a user chose; nil leaves the choice to the identity. Every set
// lies in the interval. With no Parts, a given I or J stands in for them.
type Given struct {
	I, J     *Set
	Parts    []Set
	Level, N *int
}

func (g Given) n() int {
	if g.N == nil {
		return 0
	}
	return *g.N
}

// Check is an identity with one ring's numbers put in.
type Check struct {
	*Identity
	Choice
	Modulus *big.Int
	// Unmet names the hypothesis that fails. The sides are then nil.
	Unmet string
	// Left is summed from the idempotents, Right from the formula, and
	// AsPrinted, if there is one, from the paper's.
	Left, Right, AsPrinted *Side
}

// Applies reports whether the hypotheses hold.
func (c Check) Applies() bool { return c.Unmet == "" }

// Summed reports whether the left side has a value.
func (c Check) Summed() bool { return c.Applies() && c.Left.Residue != nil }

// Agrees reports whether the summed left side is congruent to right.
func (c Check) Agrees(right *Side) bool { return c.Left.Residue.Cmp(right.Residue) == 0 }

// Holds reports whether a summed check bears out the identity.
func (c Check) Holds() bool {
	if c.Iff {
		return c.Agrees(c.Right) == isIdempotent(c.Left.Residue, c.Modulus)
	}
	return c.Agrees(c.Right)
}

// Check evaluates the identity on an interval.
func (id *Identity) Check(v Interval, given Given) Check {
	x := &instance{Interval: v, Check: Check{Identity: id}, given: given}
	if id.defaults != nil {
		id.defaults(x)
	}
	if id.Uses.Has(UsesParts) {
		override(&x.Parts[0], given.I)
		override(&x.Parts[1], given.J)
		if given.Parts != nil {
			x.Parts = given.Parts
		}
	}
	override(&x.I, given.I)
	override(&x.J, given.J)
	override(&x.Level, given.Level)
	override(&x.N, given.N)

	x.Modulus = v.GTop()
	if id.ModuloGI {
		x.Modulus = v.Ring.G(x.I)
	}
	if id.unmet != nil {
		if how := id.unmet(x); how != "" {
			x.Unmet = "It needs " + strings.ReplaceAll(v.Specialize(id.Needs), "$", "") + ", and " + how + "."
		}
	}
	if x.Applies() {
		id.sides(x)
	}
	return x.Check
}

func override[T Set | int](value, given *T) {
	if given != nil {
		*value = *given
	}
}

// wholeRing puts T = ∅ and S = R into a formula, which gives its form in section 3.
var wholeRing = strings.NewReplacer(
	`\,d_T`, "", "d_T", "1", "(S∖I)∪T", "R∖I", "(I∖T)", "I", "∖T", "", "T∪", "",
	"s−t", "r", "−t", "", "s > t", "r > 0", "> t", "> 0", "t ≤", "0 ≤", "< s", "< r", "$T$", "$∅$", "g_S", "m", "S", "R")

// Formula returns the statement with its modulus, as it reads on the interval.
func (id *Identity) Formula(v Interval) string {
	if id.ModuloGI {
		return v.Specialize(id.Statement + `\pmod{g_I}`)
	}
	return v.Specialize(id.Statement + `\pmod{g_S}`)
}

// Specialize simplifies a formula of Identities if the interval is the whole lattice.
func (v Interval) Specialize(formula string) string {
	if v.IsWhole() {
		return wholeRing.Replace(formula)
	}
	return formula
}

// instance is a Check being filled in, with the vocabulary that Identities is written in.
type instance struct {
	Check
	Interval
	given Given
}

// height returns k − t.
func (x *instance) height() int { return x.I.Len() - x.Bottom.Len() }

// first returns T with the first n free indices, or as many as there are.
func (x *instance) first(n int) Set {
	return x.Bottom.Union(SetOf(x.free[:max(0, min(n, x.Rank()))]...))
}

// few returns T with three free indices if that stays below the top, and otherwise with two.
func (x *instance) few() Set { return x.first(max(2, min(3, x.Rank()-1))) }

// overlapping returns two sets of which neither holds the other, and which
// share a free index if the interval has room.
func (x *instance) overlapping() []Set {
	if x.Rank() < 3 {
		return []Set{x.first(1), x.Complement(x.first(1))}
	}
	return []Set{x.first(2), x.first(3).Without(x.free[0])}
}

// tellingHeight returns a height above T whose level is neither trivial nor too large to sum.
func (x *instance) tellingHeight() int {
	if x.Rank() > 16 {
		return 1
	}
	return min(2, x.Rank()/2)
}

func (x *instance) union() Set {
	var all Set
	for _, part := range x.Parts {
		all = all.Union(part)
	}
	return all
}

func (x *instance) times(coefficient int, set Set) Term { return x.term(arith.Int(coefficient), set) }

func (x *instance) needsIAboveBottom() string {
	return unless(x.height() > 0, "here I = %v has k = %d", x.I, x.I.Len())
}

func (x *instance) needsTwoElements() string {
	return unless(x.Rank() > 0, "here there is only one idempotent")
}

func unless(holds bool, format string, args ...any) string {
	if holds {
		return ""
	}
	return fmt.Sprintf(format, args...)
}
