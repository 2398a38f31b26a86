package view

import "slices"

// Option is a parameter with a few named values, of which the first is the default.
// A view keeps its options when it leads to another kind that takes them.
type Option struct {
	Name        string
	Values      []string
	Description string
	place       int
}

const mostOptions = 12

var optionCount int

func option(name, description string, values ...string) *Option {
	optionCount++
	return &Option{name, values, description, optionCount - 1}
}

// The options.
var (
	Labels = option("labels", "What a node shows: the idempotent d_I, the divisor g_I, the set I, or its residues modulo each prime power.", "d", "g", "set", "crt")
	Order  = option("order", "Which idempotent is at the bottom: 1, as in the paper, or 0, as is usual for rings.", "paper", "ring")
	Layout = option("layout", "Centred levels, a projected cube, or a diagram of boxes that each hold a smaller diagram.", "levels", "cube", "nested")
	Show   = option("show", "The interval itself, or its place in the whole lattice.", "interval", "place")
	Detail = option("detail", "How the graph is drawn: every vertex and edge; counts by tail length and period, for a component only; "+
		"a box for each cyclic subgroup; or a table by the Chinese remainder theorem. `best` redirects to the one that reads best.", "elements", "orders", "folded", "grid", "best")
	Totient = option("totient", "What exponents are reduced by: Euler's φ or Carmichael's λ.", "phi", "lambda")
	Compare = option("compare", "The lattices in one diagram, or side by side with what they share marked. `auto` sets them apart if they are three, or large.", "together", "apart", "auto")
	Theme   = option("theme", "The colours. `auto` follows the reader's system, and `print` is black and white.", "light", "dark", "auto", "print")
)

// For reports whether a kind of view takes the option.
func (o *Option) For(kind Kind) bool { return slices.Contains(kind.declaration().Options, o) }

// Get returns the value of an option.
func (v View) Get(o *Option) string { return o.Values[v.options[o.place]] }

// Set returns the view with an option set to one of its values.
func (v View) Set(o *Option, value string) View {
	v.options[o.place] = uint8(slices.Index(o.Values, value))
	return v
}
