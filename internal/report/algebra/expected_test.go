package algebra

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/report"
)

// object is a part of a report's JSON.
type object map[string]any

func (o object) child(key string) object {
	child, _ := o[key].(map[string]any)
	return child
}

func (o object) children(key string) (children []object) {
	for _, child := range o[key].([]any) {
		children = append(children, child.(map[string]any))
	}
	return children
}

// printout gathers the lines that a program should print.
type printout []string

// add writes the fields that are not null on one line. A field is its key, or
// label:key where the program's label is not the key with spaces.
func (p *printout) add(prefix string, o object, fields string) {
	var pairs []string
	for field := range strings.FieldsSeq(fields) {
		label, key, renamed := strings.Cut(field, ":")
		if !renamed {
			key = label
		}
		if o[key] != nil {
			pairs = append(pairs, strings.ReplaceAll(label, "_", " ")+" = "+spell(o[key]))
		}
	}
	if pairs != nil {
		*p = append(*p, prefix+strings.Join(pairs, "  "))
	}
}

func spell(value any) string {
	switch value := value.(type) {
	case []any:
		return "[" + strings.Join(each(value, spell), ", ") + "]"
	case bool:
		return map[bool]string{false: "0", true: "1"}[value]
	}
	return fmt.Sprint(value)
}

const sizes = "I:set d multiplier size cycle_size tail_size"

// expected returns what a report's program should print, from its JSON and its table.
func expected(t *testing.T, r report.Report) string {
	data, err := r.JSON("")
	if err != nil {
		t.Fatal(err)
	}
	var o object
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(&o); err != nil {
		t.Fatal(err)
	}
	var p printout
	switch r := r.(type) {
	case answered:
		if gp, _ := r.Programs(); strings.Contains(gp, `"holds"`) {
			p.add("", o, "holds")
		}
		if p.add("", o, "sides"); o["next"] != nil {
			o["values"] = nil
		}
		p.add("", o, "modulus count values")
	case *report.Facts:
		p.add("", o, "m idempotent_count phi lambda")
		p.add("", o, "cycle_elements tail_elements")
	case *report.Lattice:
		const row = "I:set d g a d_mod_top"
		for _, x := range o.children("idempotents") {
			p.add("", x, row)
		}
		p.add("Selected: ", o.child("selected"), row)
		p.add("", o.child("pair"), "meet join")
		p.add("", o.child("pair"), "product sum difference")
	case *report.Graph:
		for _, c := range o.children("components") {
			p.add("", c, sizes)
		}
	case *report.Component:
		p.component(r, o)
	case *report.Element:
		p.add("", o, "I:set idempotent multiplier x tail_length")
		count := 12
		if r.Period != nil && arith.AtMost(r.Period, count) {
			count = min(count, r.Tail+int(r.Period.Int64()))
		}
		o["first_powers"] = firstPowers(r.A, r.Ring.M, count)
		p.add("", o, "period first_powers")
		for _, part := range o.children("peirce") {
			p.add("", part, "index modulus residue part")
		}
	case *report.Identities:
		p.identity(r, o)
	case *report.Power:
		for _, term := range o.children("terms") {
			if term["residue"] != nil {
				p.add("", term, "totient exponent modulus idempotent residue term")
			}
		}
		if _, plain := r.View().Exponent.Value.Exact(); plain {
			o["directly"] = o["result"]
		}
		p.add("", o, "result directly")
	case *report.Ideals:
		p.add("", o, "total nilradical")
		for _, ideal := range o.children("ideals") {
			p.add("", ideal, "generator size maximal")
			p.add("", ideal, "idempotent")
		}
	case *report.Map:
		if r.Census == nil {
			p.add("", o, "m")
			break
		}
		p.add("", o, "image_size height")
		for _, c := range o.children("cycles") {
			p.add("", c, "length count")
		}
	case *report.Table:
		for i, row := range o["cells"].([]any) {
			p.add("", object{"a": r.Rows[i], "row": row}, "a row")
		}
	case *report.Survey:
		p.add("", o, "total")
		for _, row := range o.children("rows") {
			if row["least_idempotent"] == nil {
				row["least_idempotent"] = 0
			}
			p.add("", row, "m rank idempotent_count least_idempotent phi lambda cycle_elements tail_elements longest_tail nilpotents zero_divisors")
		}
	case *report.Divisibility:
		for _, c := range o.children("lattices") {
			p.add("", c, "m size")
			p.add("", c, "elements")
		}
		p.add("Shared: ", o.child("shared_lattice"), "m size")
		p.add("", o.child("shared_lattice"), "elements")
	}
	return strings.Join(p, "\n")
}

func firstPowers(a, m *big.Int, count int) (powers []any) {
	for n := range count {
		powers = append(powers, arith.PowMod(a, arith.Int(n+1), m))
	}
	return powers
}

func (p *printout) component(c *report.Component, o object) {
	p.add("", o, sizes)
	p.add("", o, "cycle_group")
	if !c.ByElement() {
		for _, class := range o.children("orders") {
			p.add("", class, "tail_length period count")
		}
		if c.Orbit != nil {
			orbit := object{"orbit_of": c.Orbit.A, "tail_length": c.Orbit.Tail}
			if c.Orbit.Period != nil {
				orbit["period"] = c.Orbit.Period
			}
			p.add("", orbit, "orbit_of tail_length period")
		}
		return
	}
	targets := map[any][]any{}
	for _, edge := range o["edges"].([]any) {
		ends := edge.([]any)
		targets[ends[0]] = append(targets[ends[0]], ends[1])
	}
	for _, row := range c.Table()[1:] {
		p.add("", object{"a": row[0], "tail_length": row[1], "period": row[2], "edges_to": targets[row[0]]}, "a tail_length period edges_to")
	}
	if c.Orbit != nil {
		p.add("", object{"orbit": firstPowers(c.Orbit.A, c.Ring.M, c.Orbit.Tail+int(c.Orbit.Period.Int64()))}, "orbit")
	}
}

func (p *printout) identity(x *report.Identities, o object) {
	for _, c := range o.children("identities") {
		if c["id"] != x.Picked.ID {
			continue
		}
		// An identity with no hypothesis always applies, and its program does not say so.
		if gpIdentities[x.Picked.ID].Needs == "" && x.Picked.Applies() {
			delete(c, "applies")
		}
		p.add("", c, "modulus applies")
		p.add("", c, "lhs rhs holds")
		p.add("", c.child("as_printed"), "as_printed:rhs")
	}
}
