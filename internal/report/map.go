package report

import (
	"context"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"idemlab/internal/arith"
	"idemlab/internal/dynamics"
	"idemlab/internal/limits"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

// Map is the map x ↦ f(x).
type Map struct {
	subject
	view.Function
	Census *dynamics.Census // nil if Note says why
	Note   string
	Images []int32 // of every residue, if they are drawn

	// Walk is the marked orbit up to its first repeat, or its start if that is long. Way is nil where there is no Census.
	Walk []*big.Int
	Way  *dynamics.Orbit
}

func mapOf(ctx context.Context, of subject) (Report, error) {
	v := of.view
	m := &Map{subject: of, Function: v.F, Note: v.F.Obstacle()}
	most := limits.MapSteps
	if v.IsMapDrawn() {
		m.Images, most = v.F.Images(), limits.MapResidues
	}
	if v.Orbit != nil {
		m.Walk = v.F.Walk(v.Orbit, most)
	}
	if m.Note != "" {
		return m, nil
	}
	if v.Orbit != nil {
		m.Way = new(v.F.Orbit(v.Orbit, new(big.Int)))
	}
	var err error
	if m.Census, err = v.F.Census(ctx); err == nil && m.Census.Cycles == nil {
		m.Note = "Its cycles have over " + words.Limit(limits.CycleLengths) + " lengths, which are too many to list."
	}
	return m, err
}

// IsPower reports whether f is x^k.
func (m *Map) IsPower(k int) bool { return m.Exponent != nil && m.Exponent.Cmp(arith.Int(k)) == 0 }

// Multiplier returns a if f is ax, and otherwise nil.
func (m *Map) Multiplier() *big.Int {
	if m.Exponent != nil || len(m.Coefficients) != 2 || m.Coefficients[0].Sign() != 0 {
		return nil
	}
	return m.Coefficients[1]
}

// Cycles returns the lengths of the cycles with their counts, if they are known.
func (m *Map) Cycles() []dynamics.Cycles {
	if m.Census == nil {
		return nil
	}
	return m.Census.Cycles
}

// Formula writes f in plain text.
func (m *Map) Formula() string {
	return words.Shorten(strings.NewReplacer("*x", "x", "*", "·", "-", "−").Replace(m.Expr.String()), 41)
}

// Title implements Report.
func (m *Map) Title() string {
	return "The map x → " + m.Formula() + " on " + words.Ring(m.view.Ring.M)
}

// JSON implements Report.
func (m *Map) JSON(string) ([]byte, error) {
	type cycles struct {
		Length decimal `json:"length"`
		Count  decimal `json:"count"`
	}
	fields := struct {
		M           decimal  `json:"m"`
		F           string   `json:"f"`
		ImageSize   decimal  `json:"image_size"`
		FixedPoints decimal  `json:"fixed_points"`
		CycleCount  decimal  `json:"cycle_count"`
		Cycles      []cycles `json:"cycles"`
		Height      *int     `json:"height"`
		Note        string   `json:"note,omitempty"`
	}{M: decimal{m.view.Ring.M}, F: m.Expr.String(), Note: m.Note}
	if c := m.Census; c != nil {
		fields.ImageSize, fields.FixedPoints = decimal{c.ImageSize}, decimal{c.FixedPoints}
		fields.CycleCount, fields.Height = decimal{c.CycleCount()}, &c.Height
	}
	for _, c := range m.Cycles() {
		fields.Cycles = append(fields.Cycles, cycles{Length: decimal{c.Length}, Count: decimal{c.Count}})
	}
	return encode(fields)
}

// Table implements Report. It lists each residue with its image if they are drawn, and otherwise the cycles.
func (m *Map) Table() [][]string {
	var rows [][]string
	if m.Images == nil {
		for _, c := range m.Cycles() {
			rows = append(rows, []string{cell(c.Length), cell(c.Count)})
		}
		return slices.Insert(rows, 0, []string{"length", "count"})
	}
	for x, y := range m.Images {
		rows = append(rows, []string{strconv.Itoa(x), strconv.Itoa(int(y))})
	}
	return slices.Insert(rows, 0, []string{"x", "image"})
}
