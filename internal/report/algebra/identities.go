package algebra

import (
	"strings"

	"idemlab/internal/lattice"
)

// statement is an identity as code. It may use the interval's T, S, t and s, the
// choices I (K in GP), J, parts, l and n, k = |I|, and level(U, l), which is
// Σ d_J over T ⊆ J ⊆ U with |J| = l.
type statement struct {
	Left, Right string
	Needs       string // the hypothesis, if there is one
	Printed     string // the paper's right side, where it differs
}

var gpIdentities = map[string]statement{
	"product":            {Left: "vecprod(apply(d, parts))", Right: "d(Set(concat(parts)))"},
	"complement":         {Left: "d(K) + d(setunion(setminus(S, K), T))", Right: "d(T)"},
	"difference":         {Left: "d(J) - d(K)", Right: "d(J) + d(setunion(setminus(S, K), T)) - d(T)"},
	"primitive-sum":      {Left: "vecsum([d(setminus(S, [i])) | i <- setminus(S, K)])", Right: "d(K)"},
	"dual-primitive-sum": {Left: "vecsum([d(setminus(S, [i])) | i <- setminus(K, T)])", Right: "d(setminus(S, setminus(K, T)))", Needs: "k > t"},
	"partition-of-unity": {Left: "vecsum([d(setminus(S, [i])) | i <- setminus(S, T)])", Right: "d(T)", Needs: "s > t"},
	"union-intersection": {Left: "d(K) + d(J)", Right: "d(setunion(K, J)) + d(setintersect(K, J))"},
	"idempotent-sum":     {Left: "d(K) + d(J)", Right: "d(setintersect(K, J))", Needs: "M % 2 == 1"},
	"disjoint-sum":       {Left: "vecsum(apply(d, parts))", Right: "(#parts - 1)*d(T) + d(Set(concat(parts)))", Needs: "prod(i = 1, #parts, prod(j = 1, i - 1, setintersect(parts[i], parts[j]) == T))"},
	"atom-sum":           {Left: "vecsum([d(setunion(T, [i])) | i <- K])", Right: "(k - 1)*d(T) + d(K)", Needs: "k > 1"},
	"level-sum":          {Left: "level(S, l)", Right: "binomial(s - t - 1, l - t)*d(T)", Needs: "t <= l && l < s"},
	"level-below":        {Left: "level(K, k - n)", Right: "binomial(k - t - 1, n - 1)*d(T) + binomial(k - t - 1, n)*d(K)", Needs: "0 < n && n < k - t", Printed: "binomial(k - t - 1, n)*d(T) + binomial(k - t - 1, n - 1)*d(K)"},
	"down-set-sum":       {Left: "sum(l = t, k, level(K, l))", Right: "2^(k - t - 1)*(d(T) + d(K))", Needs: "k > t"},
	"down-set-residue":   {Left: "sum(l = t, k, level(K, l))", Right: "2^(k - t - 1)*d(T)", Needs: "k > t"},
	"total-sum":          {Left: "sum(l = t, s, level(S, l))", Right: "2^(s - t - 1)*d(T)", Needs: "s > t"},
}

var sageIdentities = map[string]statement{
	"product":            {Left: "prod(map(d, parts))", Right: "d(set.union(*parts))"},
	"complement":         {Left: "d(I) + d((S - I) | T)", Right: "d(T)"},
	"difference":         {Left: "d(J) - d(I)", Right: "d(J) + d((S - I) | T) - d(T)"},
	"primitive-sum":      {Left: "sum(d(S - {i}) for i in S - I)", Right: "d(I)"},
	"dual-primitive-sum": {Left: "sum(d(S - {i}) for i in I - T)", Right: "d(S - (I - T))", Needs: "k > t"},
	"partition-of-unity": {Left: "sum(d(S - {i}) for i in S - T)", Right: "d(T)", Needs: "s > t"},
	"union-intersection": {Left: "d(I) + d(J)", Right: "d(I | J) + d(I & J)"},
	"idempotent-sum":     {Left: "d(I) + d(J)", Right: "d(I & J)", Needs: "M % 2 == 1"},
	"disjoint-sum":       {Left: "sum(map(d, parts))", Right: "(len(parts) - 1)*d(T) + d(set.union(*parts))", Needs: "all(A & B == T for j, A in enumerate(parts) for B in parts[:j])"},
	"atom-sum":           {Left: "sum(d(T | {i}) for i in I)", Right: "(k - 1)*d(T) + d(I)", Needs: "k > 1"},
	"level-sum":          {Left: "level(S, l)", Right: "binomial(s - t - 1, l - t)*d(T)", Needs: "t <= l < s"},
	"level-below":        {Left: "level(I, k - n)", Right: "binomial(k - t - 1, n - 1)*d(T) + binomial(k - t - 1, n)*d(I)", Needs: "0 < n < k - t", Printed: "binomial(k - t - 1, n)*d(T) + binomial(k - t - 1, n - 1)*d(I)"},
	"down-set-sum":       {Left: "sum(level(I, l) for l in [t..k])", Right: "2^(k - t - 1)*(d(T) + d(I))", Needs: "k > t"},
	"down-set-residue":   {Left: "sum(level(I, l) for l in [t..k])", Right: "2^(k - t - 1)*d(T)", Needs: "k > t"},
	"total-sum":          {Left: "sum(level(S, l) for l in [t..s])", Right: "2^(s - t - 1)*d(T)", Needs: "s > t"},
}

// instance is a statement with what its program must define.
type instance struct {
	statement
	I, J, Parts, Level, N bool // the choices that it reads
	SumsLevels            bool
}

func (l language) statement(c lattice.Check) instance {
	s, uses := l.identities[c.ID], c.Uses.Has
	return instance{
		s, uses(lattice.UsesI), uses(lattice.UsesJ), uses(lattice.UsesParts), uses(lattice.UsesLevel), uses(lattice.UsesN),
		strings.Contains(s.Left, "level("),
	}
}
