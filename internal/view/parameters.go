package view

import (
	"fmt"
	"math/big"
	"strconv"
	"sync"

	"idemlab/internal/arith"
	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/notation"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// Parameter is one name in a query, with the way between its values and a view.
type Parameter struct {
	Name, Description string
	Type              Type
	Values            []string // of a Choice
	Least, Most       int      // of a Count; Most is 0 for no bound
	Repeats           int      // how often it may be given, if more than once
	Default           string

	read  func(*params, *View) // is called whether or not the parameter is there
	write func(View) []string  // gives nothing for the default
}

// Type is the form of a parameter's value.
type Type int

// The types.
const (
	Typed    Type = iota // text in package notation's grammar
	IndexSet             // 1,3 or none
	Count                // a small whole number
	Decimal              // a whole number of any size
	Choice
)

// unless returns a value, or nothing if it is the default.
func unless(isDefault bool, value string) []string {
	if isDefault {
		return nil
	}
	return []string{value}
}

// member declares an index set that may be absent, and must lie in the view's interval.
func member(name, description string, field func(*View) **lattice.Set) Parameter {
	return Parameter{
		Name: name, Description: description, Type: IndexSet,
		read: func(p *params, v *View) { *field(v) = p.member(v, name, p.text(name)) },
		write: func(v View) []string {
			if set := *field(&v); set != nil {
				return []string{SetParam(*set)}
			}
			return nil
		},
	}
}

// members declares index sets that must lie in the view's interval.
func members(name, description string, most int, field func(*View) *[]lattice.Set) Parameter {
	return Parameter{
		Name: name, Description: description, Type: IndexSet, Repeats: most,
		read: func(p *params, v *View) {
			texts := p.all(name)
			if len(texts) > most {
				p.fail(problem.Limit("There are %d %ss, and the limit is %d.", len(texts), name, most))
				return
			}
			for _, text := range texts {
				if set := p.member(v, name, text); set != nil {
					*field(v) = append(*field(v), *set)
				}
			}
		},
		write: func(v View) (texts []string) {
			for _, set := range *field(&v) {
				texts = append(texts, SetParam(set))
			}
			return texts
		},
	}
}

// upToRank declares a number from 0 to r that may be absent.
func upToRank(name, description string, field func(*View) **int) Parameter {
	return Parameter{
		Name: name, Description: description + ", from 0 to r, for the identities that have one.", Type: Count,
		read: func(p *params, v *View) {
			if n := p.natural(name, 0); n != nil && arith.AtMost(n, v.Ring.Rank()) {
				*field(v) = new(int(n.Int64()))
			} else if n != nil {
				p.fail(problem.BadParameter(name, "“%s” is %s, but m has only r = %s.", name, words.Number(n), words.Counted(v.Ring.Rank(), "prime")))
			}
		},
		write: func(v View) []string {
			if n := *field(&v); n != nil {
				return []string{strconv.Itoa(*n)}
			}
			return nil
		},
	}
}

var top = Parameter{
	Name: "top", Type: IndexSet, Description: "The top S of the interval, as an index set such as `1,3`, or `none`. By default every index.",
	read: func(p *params, v *View) {
		if set := p.set("top", p.text("top"), v.Ring.Rank()); set != nil {
			v.Top = *set
		}
	},
	write: func(v View) []string {
		if v.Top == v.Ring.All() {
			return nil
		}
		return []string{SetParam(v.Top)}
	},
}

var bottom = Parameter{
	Name: "bottom", Type: IndexSet, Default: "none", Description: "The bottom T of the interval, inside S.",
	read: func(p *params, v *View) {
		if set := p.set("bottom", p.text("bottom"), v.Ring.Rank()); set != nil {
			v.Bottom = *set
		}
		if !v.Bottom.SubsetOf(v.Top) {
			p.fail(problem.BadParameter("bottom", "The bottom T = %v must lie inside the top S = %v, which lacks %v.", v.Bottom, v.Top, v.Bottom.Minus(v.Top)))
		}
	},
	write: func(v View) []string { return unless(v.Bottom.Len() == 0, SetParam(v.Bottom)) },
}

var (
	selected = member("select", "The index set of an idempotent to mark, in the interval.", func(v *View) **lattice.Set { return &v.Select })
	with     = member("with", "The index set of a second idempotent, to combine with the selected one.", func(v *View) **lattice.Set { return &v.With })
	setI     = member("i", "The set I, for the identities that have one.", func(v *View) **lattice.Set { return &v.Given.I })
	setJ     = member("j", "The set J, for the identities that have one.", func(v *View) **lattice.Set { return &v.Given.J })
	parts    = members("part", "The disjoint sets, for the identities that have them.", limits.IdentityParts, func(v *View) *[]lattice.Set { return &v.Given.Parts })
	level    = upToRank("level", "The level", func(v *View) **int { return &v.Given.Level })
	depth    = upToRank("n", "The number n", func(v *View) **int { return &v.Given.N })
)

func needsSelection(p *params, v *View) {
	if v.Select == nil && v.With != nil {
		p.fail(problem.BadParameter("with", "“with” names a second idempotent, so it needs “select” to name the first."))
	}
}

var offset = Parameter{
	Name: "offset", Type: Decimal, Default: "0", Description: "How many rows of the table to skip.",
	read: func(p *params, v *View) {
		if n := p.natural("offset", 0); n != nil {
			v.Offset = n
		}
	},
	write: func(v View) []string { return unless(v.Offset.Sign() == 0, v.Offset.String()) },
}

var limit = Parameter{
	Name: "limit", Type: Count, Least: 1, Most: limits.Rows, Default: strconv.Itoa(limits.DefaultRows), Description: "How many rows to give.",
	read: func(p *params, v *View) {
		if n := p.natural("limit", 1); n != nil && arith.AtMost(n, limits.Rows) {
			v.Limit = int(n.Int64())
		} else if n != nil {
			p.fail(problem.Limit("“limit” is %s, and the limit is %s rows a page.", words.Number(n), words.Limit(limits.Rows)))
		}
	},
	write: func(v View) []string { return unless(v.Limit == limits.DefaultRows, strconv.Itoa(v.Limit)) },
}

var orbit = Parameter{
	Name: "orbit", Description: "An element whose powers are marked. On a component, it must be one of its own. On a map, it is followed to its cycle.",
	read: func(p *params, v *View) {
		a := p.integer("orbit")
		if a == nil {
			return
		}
		v.Orbit = v.Ring.Reduce(a.Value)
		if d := v.Ring.D(v.Ring.Support(a.Value)); v.Kind == Component && d.Cmp(v.Residue) != 0 {
			p.fail(problem.BadParameter("orbit", "“orbit” is %s, which lies in the component of %s, not of %s.",
				words.Number(v.Orbit), words.Number(d), words.Number(v.Residue)))
		}
	},
	write: func(v View) []string { return unless(v.Orbit == nil, v.Orbit.String()) },
}

// DefaultIdentity is drawn when a URL picks none.
const DefaultIdentity = "partition-of-unity"

func identity() Parameter {
	var ids []string
	for _, id := range lattice.Identities {
		ids = append(ids, id.ID)
	}
	return Parameter{
		Name: "identity", Type: Choice, Values: ids, Default: DefaultIdentity, Description: "The identity that is drawn.",
		read: func(p *params, v *View) {
			if id := p.text("identity"); id != "" && p.among("identity", id, ids) {
				v.Identity = id
			}
		},
		write: func(v View) []string { return unless(v.Identity == DefaultIdentity, v.Identity) },
	}
}

var base = Parameter{
	Name: "b", Description: fmt.Sprintf("The base, an integer expression of at most %d bits.", limits.OperandBits),
	read: func(p *params, v *View) {
		// Half of a form left blank is a slip, which the example must not hide.
		for _, pair := range [][2]string{{"b", "e"}, {"e", "b"}} {
			if name := pair[0]; p.values.Has(name) && p.text(name) == "" && p.text(pair[1]) != "" {
				p.fail(problem.BadParameter(name, "“%s” is empty. A power needs both a base b and an exponent e.", name))
			}
		}
		if b := p.integer("b"); b != nil {
			v.Base = *b
		}
	},
	write: func(v View) []string { return []string{v.Base.Expr.String()} },
}

var exponent = Parameter{
	Name: "e", Description: "The exponent: an integer expression, or a tower such as `7^7^7`.",
	read: func(p *params, v *View) {
		if text := p.text("e"); text != "" {
			var err error
			v.Exponent, err = notation.ReadExponent(text)
			p.fail(err)
		}
	},
	write: func(v View) []string { return []string{v.Exponent.Expr.String()} },
}

// checkLinkable refuses a power whose canonical URL would not read back.
// Spelling out every sign and bracket can carry b or e past a limit on text.
func checkLinkable(v View) error {
	field := "b"
	_, err := notation.ReadInteger(field, v.Base.Expr.String())
	if err == nil {
		field = "e"
		_, err = notation.ReadExponent(v.Exponent.Expr.String())
	}
	if err == nil {
		return nil
	}
	p := problem.Limit("With every sign and bracket written out, as a link needs, %s is past a limit. %v", field, err)
	p.Field, p.Cause = field, err
	return p
}

// defaultPower is the example on a power page whose URL gives no b or e.
var defaultPower = sync.OnceValues(func() (notation.Number, notation.Exponent) {
	b, _ := notation.ReadInteger("b", "7")
	e, _ := notation.ReadExponent("222")
	return b, e
})

func literal(n *big.Int) notation.Number {
	return notation.Number{Value: n, Expr: &notation.Expr{Op: notation.Literal, Value: n}}
}
