package report

import (
	"context"
	"math/big"
	"strconv"

	"idemlab/internal/arith"
	"idemlab/internal/limits"
	"idemlab/internal/survey"
	"idemlab/internal/text/words"
)

// Survey is the moduli of a range that pass some filters.
type Survey struct {
	subject
	survey.Query
	Found  survey.Result
	Bounds *survey.Bounds // nil unless a filter fixes φ or λ
}

func surveyOf(ctx context.Context, of subject) (*Survey, error) {
	s := &Survey{subject: of, Query: of.view.Survey, Bounds: of.view.Survey.Bounds()}
	var err error
	s.Found, err = s.Run(ctx, s.Skipped(), of.view.Limit)
	return s, err
}

// Skipped returns the view's offset, or as much of it as any table can have.
func (s *Survey) Skipped() int {
	if arith.AtMost(s.view.Offset, limits.SurveyRange) {
		return int(s.view.Offset.Int64())
	}
	return limits.SurveyRange
}

// Title implements Report.
func (s *Survey) Title() string {
	if len(s.Filters) == 0 {
		return "Moduli " + s.Range()
	}
	return "Moduli " + s.Range() + ", with " + s.Conditions()
}

// Range says which moduli were searched: from 2 to 1,000.
func (s *Survey) Range() string {
	return "from " + words.Grouped(s.From) + " to " + words.Grouped(s.To)
}

// Conditions says the filters in words.
func (s *Survey) Conditions() string {
	var conditions []string
	for _, f := range s.Filters {
		least, most := words.Grouped(f.Least), words.Grouped(f.Most)
		condition := "from " + least + " to " + most
		switch {
		case f.Least == f.Most:
			condition = "= " + least
		case f.Most == survey.Unbounded:
			condition = "at least " + least
		case f.Least == 0:
			condition = "at most " + most
		}
		conditions = append(conditions, f.Column.Words()+" "+condition)
	}
	return words.List(conditions)
}

// ValueIn returns a column of a row, or nil if it has none.
func ValueIn(row *survey.Row, c survey.Column) *big.Int {
	if row.Value(c) == survey.None {
		return nil
	}
	return new(big.Int).SetUint64(row.Value(c))
}

// FactorsIn returns the factorization of a row's modulus.
func FactorsIn(row *survey.Row) (factors arith.Factorization) {
	for _, f := range row.Factors() {
		factors = append(factors, arith.PrimePower{P: new(big.Int).SetUint64(f.P), E: f.E})
	}
	return factors
}

// JSON implements Report.
func (s *Survey) JSON(root string) ([]byte, error) {
	rows := make([]factsJSON, len(s.Found.Rows))
	for i := range rows {
		row := &s.Found.Rows[i]
		of := func(c survey.Column) decimal { return decimal{ValueIn(row, c)} }
		rows[i] = factsJSON{
			M: of(survey.M), Factors: factorsJSON(FactorsIn(row)), Rank: int(row.Value(survey.Rank)),
			Idempotents: of(survey.IdempotentCount), Least: of(survey.LeastIdempotent), Phi: of(survey.Phi), Lambda: of(survey.Lambda),
			Cycles: of(survey.CycleElements), Tails: of(survey.TailElements), LongestTail: int(row.Value(survey.LongestTail)),
			ZeroDivisors: of(survey.ZeroDivisors), Nilpotents: of(survey.Nilpotents),
		}
	}
	fields := struct {
		From     uint64 `json:"from,string"`
		To       uint64 `json:"to,string"`
		Complete *bool  `json:"complete,omitempty"`
		paging
		Rows []factsJSON `json:"rows"`
	}{From: s.From, To: s.To, paging: pagingOf(root, s.view, arith.Int(s.Found.Total)), Rows: rows}
	if s.Bounds != nil {
		fields.Complete = new(s.Bounds.IsImpossible() || s.From <= s.Bounds.Least && s.Bounds.Reaches(s.To))
	}
	return encode(fields)
}

// Table implements Report.
func (s *Survey) Table() [][]string {
	after := survey.Columns()[1:]
	table := [][]string{{"m", "factors"}}
	for _, c := range after {
		table[0] = append(table[0], c.Name())
	}
	for _, row := range s.Found.Rows {
		cells := []string{strconv.FormatUint(row.M, 10), FactorsIn(&row).String()}
		for _, c := range after {
			cells = append(cells, cell(ValueIn(&row, c)))
		}
		table = append(table, cells)
	}
	return table
}
