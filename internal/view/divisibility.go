package view

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

var moduli = Parameter{
	Name: "m", Repeats: limits.ConsistentLattices, Description: "The moduli, each spelled as in a path.",
	read: func(p *params, v *View) {
		texts, window := p.all("m"), p.text("exponents") != ""
		switch {
		case window && len(texts) > 0:
			p.fail(problem.BadParameter("exponents", "Give either moduli or exponents, not both."))
		case len(texts) > limits.ConsistentLattices:
			p.fail(problem.Limit("There are %d moduli, and the limit is %d.", len(texts), limits.ConsistentLattices))
		case len(texts) == 0 && !window:
			texts = []string{"60", "84"}
		}
		for i := 0; i < len(texts) && p.err == nil; i++ {
			ring, err := p.Modulus(p.ctx, texts[i])
			v.Lattices, p.err = append(v.Lattices, lattice.Consistent{Interval: lattice.Interval{Ring: ring}}), err
		}
	},
	write: func(v View) (slugs []string) {
		for _, c := range v.Lattices {
			slugs = append(slugs, unless(v.Window, Slug(c.Ring))...)
		}
		return slugs
	},
}

var exponents = Parameter{
	Name: "exponents", Description: fmt.Sprintf("In place of `m`, the exponents of up to %d first primes, such as `2,1,3`.", limits.WindowPrimes),
	read: func(p *params, v *View) {
		if v.Window = p.text("exponents") != ""; !v.Window {
			return
		}
		if factors := p.window(); p.err == nil {
			v.Lattices = []lattice.Consistent{{Interval: lattice.Interval{Ring: lattice.NewRing(factors)}}}
		}
	},
	write: func(v View) []string {
		var texts []string
		for _, f := range v.Lattices[0].Ring.Factors {
			texts = append(texts, strconv.Itoa(f.E))
		}
		return unless(!v.Window, strings.Join(texts, ","))
	},
}

var least = Parameter{
	Name: "bottom", Description: "The least element g_T: a divisor of each modulus that is coprime to the quotient.",
	read: func(p *params, v *View) {
		g := big.NewInt(1)
		if n := p.integer("bottom"); n != nil {
			g = n.Value
		}
		for i := 0; i < len(v.Lattices) && p.err == nil; i++ {
			ring, ok := v.Lattices[i].Ring, false
			if v.Lattices[i], ok = ring.Consistent(g); !ok {
				p.fail(problem.BadParameter("bottom", "The least element must be a positive divisor of %s that is coprime to the quotient, and %s is not.",
					words.Number(ring.M), words.Number(g)))
			}
		}
	},
	write: func(v View) []string {
		g := v.Lattices[0].Least()
		return unless(arith.IsOne(g), g.String())
	},
}

func smallLattices(v View) bool {
	return !slices.ContainsFunc(v.Lattices, func(c lattice.Consistent) bool { return c.Ring.M.BitLen() > limits.LightBits })
}

func (p *params) window() arith.Factorization {
	items := strings.FieldsFunc(p.text("exponents"), func(r rune) bool { return r == ',' || r == ' ' })
	if len(items) > limits.WindowPrimes {
		p.fail(problem.Limit("There are %d exponents, and the limit is %d.", len(items), limits.WindowPrimes))
		return nil
	}
	tooLarge := problem.Limit("With these exponents the greatest element is past the limit of %s bits.", words.Limit(limits.ModulusBits))
	var exponents []int
	for _, item := range items {
		e, err := strconv.Atoi(item)
		if e >= limits.ModulusBits {
			p.fail(tooLarge)
		} else if err != nil || e < 1 {
			p.fail(problem.BadParameter("exponents", "“exponents” must be whole numbers from 1 up, such as 2,1,3; %s is not.", words.Quote(item)))
		}
		exponents = append(exponents, e)
	}
	if len(exponents) == 0 {
		p.fail(problem.BadParameter("exponents", "“exponents” needs at least one number, such as 2,1,3."))
	}
	if p.err != nil {
		return nil
	}
	factors := lattice.Window(exponents)
	if factors.Value().BitLen() > limits.ModulusBits {
		p.fail(tooLarge)
	}
	return factors
}
