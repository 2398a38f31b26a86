package render

import (
	"context"
	"errors"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/report"
	"idemlab/internal/view"
)

// answer is a question that has been worked out, or refused for what it asks.
type answer struct {
	report  report.Report
	refusal *problem.Error
	size    int
}

func (a answer) bytes() int { return a.size }

// answer works a question out once for all its formats, and for every handout that holds it.
// A refusal is kept too: it may have cost as much, and a handout that has one is not cached as a page.
func (r *Renderer) answer(ctx context.Context, v view.View) (report.Report, error) {
	link := v.Link()
	a, err := r.answers.Get(ctx, link, func(ctx context.Context) (answer, error) {
		of, err := report.Of(ctx, v, r.Factorizer.Shared())
		// One that quotes what was typed does not hold for other spellings.
		p, refused := errors.AsType[*problem.Error](err)
		if refused && p.Typed == "" && (p.Kind == problem.PastLimit || p.Kind == problem.Invalid) {
			return answer{refusal: p, size: len(p.Message)}, nil
		}
		return answer{report: of, size: likelyBytes(v, link)}, err
	})
	if a.refusal != nil {
		return nil, new(*a.refusal) // callers fill in its fields
	}
	return a.report, err
}

// likelyBytes estimates what a report holds: the values of the parts of its text,
// some residues for each prime, and the answers that are sorted.
func likelyBytes(v view.View, link string) int {
	const ofAny, ofCharacter, residuesOfPrime = 16 << 10, 256, 16
	size := ofAny + ofCharacter*len(link)
	if ring := v.Ring; ring != nil {
		residues := residuesOfPrime*ring.Rank() + min(1<<min(ring.M.BitLen(), 20), limits.SortedAnswers)
		size += residues * (64 + ring.M.BitLen()/8)
	}
	return size
}
