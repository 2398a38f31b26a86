package notation

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
)

// Function is one of the functions that a question may call. Its value is its name in canonical text.
type Function string

// The functions.
const (
	Phi    Function = "phi"
	Lambda Function = "lambda"
	GCD    Function = "gcd"
	LCM    Function = "lcm"
)

// IsTotient reports whether the function takes one number, and needs its factors.
func (f Function) IsTotient() bool { return f == Phi || f == Lambda }

// functionNames are spelt as wordKinds are.
var functionNames = func() map[string]Function {
	names := map[string]Function{}
	for f, spellings := range map[Function]string{
		Phi:    "φ phi varphi eulerphi totient eulertotient sympytotient",
		Lambda: "λ lambda carmichael carmichaellambda reducedtotient",
		GCD:    "gcd hcf gcf igcd mathgcd sympygcd",
		LCM:    "lcm ilcm mathlcm sympylcm",
	} {
		for name := range strings.FieldsSeq(spellings) {
			names[name], wordKinds[name] = f, tokCall
		}
	}
	return names
}()

// Call is a function with its arguments. It is worked out as soon as the text is parsed,
// and from then on its Expr is a Literal that only remembers how it was typed.
type Call struct {
	Function Function
	Args     []*Expr
	Values   []*big.Int          // of the arguments
	Factors  arith.Factorization // of a totient's argument
	hints    []*big.Int
}

// Factorer is an arith.FactorFunc that has its context.
type Factorer func(n *big.Int, hints ...*big.Int) (arith.Partial, error)

// With returns the grammar with a way to factor, which φ and λ need.
func (g *Grammar) With(factor Factorer) *Grammar {
	with := *g
	with.factor = factor
	return &with
}

// Called returns a call, for a Form to put into a statement.
func Called(f Function, args ...*Expr) *Expr {
	return &Expr{Op: pending, Call: &Call{Function: f, Args: args}, span: args[0].union(args[len(args)-1].span), enclosed: true}
}

// String writes the call in ASCII that reads back the same.
func (c *Call) String() string {
	var args []string
	for _, arg := range c.Args {
		args = append(args, arg.Side())
	}
	return string(c.Function) + "(" + strings.Join(args, ", ") + ")"
}

// functionCall reads phi(n), gcd(a, b, …) or gcd([a, b, …]).
func (p *parser) functionCall() (*Expr, *fault) {
	name := p.next()
	function, quoted := functionNames[name.text], p.src.quote(name.span)
	if !p.asking {
		return nil, faultAt(name.span, codeUnknown, "%s is read only in a question, and not in a field for one number. %s", quoted, examples)
	}
	args, f := p.list()
	if f != nil {
		return nil, f
	}
	e := Called(function, args...)
	switch e.span = name.union(p.peek(-1).span); {
	case function.IsTotient() && len(args) > 1:
		return nil, faultAt(e.span, codeSyntax, "%s takes one number.", quoted)
	case !function.IsTotient() && len(args) == 1:
		return nil, faultAt(e.span, codeSyntax, "%s takes two numbers or more, as in %s(84, 90).", quoted, function)
	}
	return e, nil
}

// list reads arguments, in as many brackets as they were put in.
func (p *parser) list() (args []*Expr, f *fault) {
	if p.at(tokOpen) && p.peek(1).kind == tokOpen && p.pastBracket(1)+1 == p.pastBracket(0) && p.peek(1).text+p.peek(0).text != "((" {
		open := p.next()
		if args, f = p.arguments(); f == nil {
			_, f = p.closing(open)
		}
	} else {
		args, f = p.arguments()
	}
	if f == nil {
		p.checkGroups(args)
	}
	return args, f
}

// checkGroups doubts gcd(1,000, 250), where some commas seem to group digits and others to part numbers.
func (p *parser) checkGroups(args []*Expr) {
	var joined, parted rewrite
	telling := false
	for i, arg := range args[1:] {
		comma, digits := span{args[i].to, arg.from}, string(p.src[arg.from:arg.to])
		if comma.to-comma.from != 1 {
			telling = true
		} else if arg.Op == Literal && len(digits) == 3 {
			joined, parted = append(joined, edit{comma, ""}), append(parted, edit{comma, ", "})
			telling = telling || digits[0] == '0'
		}
	}
	if telling && joined != nil {
		p.doubts.add(joined[0].span, "A comma here may group digits, or separate two numbers.", joined, parted)
	}
}

// calls lists those in an expression, each after the ones in its arguments.
func (e *Expr) calls() (found []*Expr) {
	if e == nil {
		return nil
	}
	args := e.Args
	if e.Call != nil {
		args = e.Call.Args
	}
	for _, arg := range args {
		found = append(found, arg.calls()...)
	}
	if e.Call != nil {
		found = append(found, e)
	}
	return found
}

// Calls lists the parts that have a Call, each after the ones in its arguments.
func (s Statement) Calls() (found []*Expr) {
	parts := slices.Clone(s.Operands)
	for _, c := range s.Congruences {
		parts = append(parts, c.Left, c.Right, c.Modulus.Expr)
	}
	for _, part := range append(parts, s.Modulus.Expr) {
		for _, call := range part.calls() {
			if !slices.Contains(found, call) {
				found = append(found, call)
			}
		}
	}
	return found
}

// workCalls works out each call that is still pending.
func (s Statement) workCalls(factor Factorer) *fault {
	calls, numbers := s.Calls(), 0
	for _, e := range calls {
		if numbers += len(e.Call.Args); numbers > limits.CallArguments {
			return faultAt(e.span, codeLimit, "The limit for φ, λ, gcd and lcm is %d arguments in one question.", limits.CallArguments)
		}
	}
	for _, e := range calls {
		if e.Op != pending {
			continue
		}
		value, f := s.src.workCall(e, factor)
		if f != nil {
			return f
		}
		e.Op, e.Value = Literal, value
	}
	return nil
}

func (src source) workCall(e *Expr, factor Factorer) (*big.Int, *fault) {
	c, as := e.Call, role{name: "a number in a gcd or an lcm", bits: limits.OperandBits}
	if c.Function.IsTotient() {
		as = role{name: "a number that φ or λ must factor", bits: limits.ModulusBits}
	}
	for _, arg := range c.Args {
		if arg.HasUnknown() {
			return nil, faultAt(e.span, codeUnsupported, "%s has an unknown, and φ, λ, gcd and lcm are worked out only for integers.", src.quote(e.span))
		}
		n, f := src.number(arg, as)
		if f != nil {
			return nil, f
		}
		c.Values, c.hints = append(c.Values, n.Value), append(c.hints, n.Hints...)
	}
	if c.Function.IsTotient() {
		return src.totient(e, factor)
	}
	c.hints = append(c.hints, c.Values...)
	value := c.Values[0]
	for _, n := range c.Values[1:] {
		if value = c.Function.Of(value, n); value.BitLen() > as.bits {
			return nil, src.evaluator(as).tooLarge(e)
		}
	}
	return value, nil
}

// Of returns the gcd or the lcm of any two integers, which is never negative.
func (f Function) Of(a, b *big.Int) *big.Int {
	if f == GCD {
		return arith.GCD(a, b)
	}
	if a.Sign() == 0 || b.Sign() == 0 {
		return new(big.Int)
	}
	return new(big.Int).Abs(arith.LCM(a, b))
}

func (src source) totient(e *Expr, factor Factorer) (*big.Int, *fault) {
	c := e.Call
	if c.Values[0].Sign() <= 0 {
		return nil, faultAt(e.span, codeUndefined, "%s is undefined: φ and λ take a positive integer.", src.quote(e.span))
	}
	found, err := factor(c.Values[0], c.hints...)
	if err != nil {
		return nil, &fault{cause: err}
	}
	if !found.Complete() {
		return nil, faultAt(e.span, codeFactoring, "%s needs the factors of its argument, and the search for them reached the limit of its budget. "+
			"A composite of %s is left. If you know its factors, type the number as a product.",
			src.quote(e.span), words.Counted(len(found.Rest.String()), "digit"))
	}
	c.Factors, c.hints = found.Known, nil
	for _, q := range c.Factors {
		c.hints = append(c.hints, q.P, arith.Sub(q.P, arith.Int(1)))
	}
	if c.Function == Phi {
		return c.Factors.Phi(), nil
	}
	return c.Factors.Lambda(), nil
}

// Whole returns the value of a part, which must be an integer that can be written out.
func (s Statement) Whole(e *Expr) (*big.Int, error) {
	n, f := s.src.number(e, role{name: "a number that is written out", bits: limits.OperandBits})
	return n.Value, f.orNil()
}

// CheckWhole refuses a part that is no integer, however large it is.
func (s Statement) CheckWhole(e *Expr) error { return s.src.evaluator(asPart).checkWhole(e).orNil() }

func (v evaluator) checkWhole(e *Expr) *fault {
	_, f := v.whole(e)
	switch {
	case f == nil:
		return nil
	case e.Op == Add, e.Op == Sub, e.Op == Mul: // its size may be all that is in doubt
		return cmp.Or(v.checkWhole(e.Args[0]), v.checkWhole(e.Args[1]))
	}
	return f
}
