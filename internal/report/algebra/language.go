package algebra

import (
	"math/big"
	"strconv"
	"strings"
	"text/template"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
)

// language is how one system spells what the templates put into a program.
type language struct {
	// continued is the format of a value that takes several lines.
	continued            string
	emptySet, set        string
	factorial, primorial string
	// function is the format of a function of n.
	function string
	// integer is the format that turns a whole rational into an integer.
	integer string
	// label is the format of a name among the arguments of print, and gap parts it from the value before.
	label, gap string
	calls      map[notation.Function]string // formats, of a list of arguments
	identities map[string]statement
	isSage     bool
}

var (
	gp = language{
		continued: "{%s}", emptySet: "[]", set: "[%s]",
		factorial: "(%s)!", primorial: "vecprod(primes([1, %s]))", integer: "%s", function: "n -> %s",
		label: `"%s = "`, gap: "  ", identities: gpIdentities,
		calls: map[notation.Function]string{
			notation.Phi: "eulerphi(%s)", notation.Lambda: "lcm(znstar(%s).cyc)", notation.GCD: "gcd([%s])", notation.LCM: "lcm([%s])",
		},
	}
	sage = language{
		continued: "%s", emptySet: "set()", set: "{%s}",
		factorial: "factorial(%s)", primorial: "prod(primes(1 + %s), 1)", integer: "ZZ(%s)", function: "lambda n: %s",
		label: `"%s ="`, gap: " ", identities: sageIdentities, isSage: true,
		calls: map[notation.Function]string{
			notation.Phi: "euler_phi(%s)", notation.Lambda: "ZZ(Zmod(%s).unit_group_exponent())", notation.GCD: "gcd([%s])", notation.LCM: "lcm([%s])",
		},
	}
)

// programs are a language's templates, named by the kinds of view.
type programs = *template.Template

func (l language) parse(text string) programs {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"print": l.print, "set": l.indexSet, "sets": l.indexSets, "numbers": l.numbers,
		"primes": l.primes, "exponents": l.exponents, "powers": l.powers,
		"expr": l.expr, "statement": l.statement,
		"page": pageOf, "classes": classesOf, "periodPrimes": periodPrimes, "largePrimes": largePrimes,
		"unreduced": unreduced, "reversed": reversed, "byLambda": byLambda,
		"search": l.search, "rowsOf": rowsOf, "question": l.question,
		"listed": func() int { return limits.LatticeNodes },
	}).Parse(text))
}

func fill(format, value string) string { return strings.Replace(format, "%s", value, 1) }

// print writes the statement that prints values on one line. Its arguments are names and code, in turn.
func (l language) print(pairs ...string) string {
	var args []string
	for i := 0; i < len(pairs); i += 2 {
		name := pairs[i]
		if i > 0 {
			name = l.gap + name
		}
		args = append(args, fill(l.label, name), pairs[i+1])
	}
	return "print(" + strings.Join(args, ", ") + ")"
}

// list puts items into a format. It breaks long lines, which a terminal may cut short.
func (l language) list(format string, items []string) string {
	const width = 76
	var b strings.Builder
	column := 0
	for i, item := range items {
		switch {
		case i == 0:
		case column+len(item) > width:
			b.WriteString(",\n  ")
			column = 0
		default:
			b.WriteString(", ")
		}
		b.WriteString(item)
		column += len(item) + len(", ")
	}
	return fill(format, b.String())
}

// value makes a list that may have been broken into lines fit for a statement.
func (l language) value(list string) string {
	if strings.Contains(list, "\n") {
		return fill(l.continued, list)
	}
	return list
}

func each[T any](items []T, write func(T) string) []string {
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = write(item)
	}
	return written
}

func (l language) vector(items []string) string { return l.value(l.list("[%s]", items)) }

func (l language) numbers(numbers []*big.Int) string {
	return l.vector(each(numbers, (*big.Int).String))
}

func (l language) primes(f arith.Factorization) string {
	return l.vector(each(f, func(q arith.PrimePower) string { return q.P.String() }))
}

func (l language) exponents(f arith.Factorization) string {
	return l.vector(each(f, func(q arith.PrimePower) string { return strconv.Itoa(q.E) }))
}

// powers lists the prime powers of each lattice's greatest element.
func (l language) powers(lattices []lattice.Consistent) string {
	return l.vector(each(lattices, func(c lattice.Consistent) string {
		return l.list("[%s]", each(c.Ring.Factors, func(q arith.PrimePower) string { return arith.Factorization{q}.String() }))
	}))
}

func (l language) members(set lattice.Set) string {
	if set.Len() == 0 {
		return l.emptySet
	}
	return l.list(l.set, each(set.Indices(), strconv.Itoa))
}

func (l language) indexSet(set lattice.Set) string { return l.value(l.members(set)) }

func (l language) indexSets(sets []lattice.Set) string { return l.vector(each(sets, l.members)) }
