package view

import (
	"cmp"
	"context"
	"math/big"
	"regexp"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/dynamics"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/solve"
)

// Function is the f of a Map, and how it was written.
type Function struct {
	dynamics.Map
	Expr *notation.Expr
}

const squaring = "x^2"

var function = Parameter{
	Name: "f", Default: squaring, Description: "A polynomial in x, or a lone power x^k with any k.",
	read: func(p *params, v *View) {
		if text := p.text("f"); text != "" {
			var err error
			v.F, err = p.function(p.ctx, "f", text, *v)
			p.fail(err)
		}
	},
	write: func(v View) []string { return unless(v.F.Expr.String() == squaring, v.F.Expr.String()) },
}

// function reads a polynomial, and multiplies it out in a view's ring.
func (r Reader) function(ctx context.Context, field, text string, v View) (Function, error) {
	s, exponent, err := notation.ReadMap(field, text)
	if err != nil {
		return Function{}, err
	}
	f := Function{Map: dynamics.Map{Ring: v.Ring, Exponent: exponent}, Expr: s.Operands[0]}
	if exponent == nil {
		f.Coefficients, err = solve.NewCalculator(ctx, s, r.Factorizer.Shared(), nil).Polynomial(f.Expr, v.Ring.M)
	}
	return f, err
}

var letterX = &notation.Expr{Op: notation.Unknown, Name: "x"}

func (v View) power(k *big.Int) Function {
	return Function{Map: dynamics.Map{Ring: v.Ring, Exponent: k}, Expr: notation.Raised(letterX, notation.Numeral(k))}
}

// PowerMap returns the view of x ↦ x^k.
func (v View) PowerMap(k *big.Int) View {
	v = v.To(Map)
	v.F = v.power(k)
	return v
}

// MultipleMap returns the view of x ↦ ax.
func (v View) MultipleMap(a *big.Int) View {
	v = v.To(Map)
	v.F = Function{
		Map:  dynamics.Map{Ring: v.Ring, Coefficients: []*big.Int{new(big.Int), a}},
		Expr: &notation.Expr{Op: notation.Mul, Args: []*notation.Expr{notation.Numeral(a), letterX}},
	}
	return v
}

// IsMapDrawn reports whether every residue of a Map is drawn.
func (v View) IsMapDrawn() bool { return arith.AtMost(v.Ring.M, limits.MapResidues) }

// mapStepped returns the residue at the step of a Map's orbit, of which the first is where it starts.
func (v View) mapStepped() *big.Int {
	ahead := arith.Sub(v.Step, arith.Int(1))
	if v.F.Obstacle() == "" {
		return v.F.Orbit(v.Orbit, ahead).Ahead
	}
	x := v.Orbit
	for range ahead.Int64() {
		x = v.F.At(x)
	}
	return x
}

// checkMapStep refuses a long walk where no cycle can shorten it.
func checkMapStep(p *params, v *View) {
	if v.Step != nil && !arith.AtMost(v.Step, limits.MapSteps) && v.F.Obstacle() != "" {
		p.fail(problem.Limit("“step” is at most %d for a map whose cycles are not known.", limits.MapSteps))
	}
}

// arrowText matches a map as the box takes it, such as x -> x^2 mod 91. Its groups are the function and, if there is one, the modulus.
var arrowText = regexp.MustCompile(`(?s)^[\s$]*(?:(?i:(?:draw |show )?(?:the )?map)\s+)?(?:[a-z]\s*:\s*)?[a-z]\s*(?:\|?->|↦|→|=>|\\mapsto|\\to\b)` +
	`\s*(.+?)[\s$]*(?:(\(\s*mod.*|\\[pb]?mod.*|\bmod.*)|\b(?:on|in|over)\b(.*))?$`)

// leadToMap returns the link of a text that arrowText has matched. One with no modulus takes that of the page.
func (r Reader) leadToMap(ctx context.Context, typed string, parts, factors []string, rawQuery string) (string, error) {
	p := params{values: splitQuery(rawQuery)}
	modulus := strings.Trim(cmp.Or(parts[2], parts[3], p.text("ring"), Map.exampleModulus()), "$ ")
	whole, err := r.Explore(ctx, modulus, factors)
	if err == nil && whole.View.Kind != Lattice {
		err = problem.New(problem.Invalid, "unsupported_question", "A map ends with its modulus, as in x -> x^2 mod 91.")
	}
	if err != nil {
		return "", inWhole(err, typed)
	}
	v := whole.View.To(Map)
	if v.F, err = r.function(ctx, "m", parts[1], v); err != nil {
		return "", inWhole(err, typed)
	}
	return p.carryTheme(v).Link(), nil
}
