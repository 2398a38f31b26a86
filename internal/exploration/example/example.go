// Package example is the handout that ships with Idemlab, on the Chinese remainder theorem.
package example

import (
	_ "embed"
	"time"

	"idemlab/internal/exploration"
)

// ID is its place under /s.
const ID = "crt"

// Written stands for the times at which a stored exploration was made and changed.
var Written = time.Date(2026, time.December, 23, 0, 0, 0, 0, time.UTC)

//go:embed crt.md
var notes string

// Content returns the handout.
func Content() exploration.Content {
	return exploration.Content{
		Title: `The Chinese remainder theorem in $\mathbb{Z}/m\mathbb{Z}$`,
		Notes: notes,
		Views: []exploration.View{
			{Path: "/m/15/graph?detail=grid", Caption: `$\Zm{15}$ as $\Zm{3} \times \Zm{5}$. Each pair of remainders has one cell.`},
			{Path: "/solve?q=x+%3D+2+mod+3%3B+x+%3D+3+mod+5%3B+x+%3D+2+mod+7", Caption: `The $2^3$ idempotents modulo $105$, with the three $e_i$ marked.`},
			{Path: "/m/100/power?b=7&e=222", Caption: `The last two digits of $7^{222}$.`, Show: exploration.ShowWorking},
		},
	}
}
