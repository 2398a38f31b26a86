package store

import (
	"strings"
	"testing"

	"idemlab/internal/limits"
	"idemlab/internal/test/testenv"
)

// The search is half as long as the notes, and all but matches at every place.
func BenchmarkSearchAtTheLimit(b *testing.B) {
	for name, unit := range map[string]string{"letters": "A", "accents": "\u0301\u0316", "expanding": "ΐ"} {
		b.Run(name, func(b *testing.B) {
			testenv.ReportGrowth(b, limits.NotesChars, func(size int) func() {
				notes, search := strings.Repeat(unit, size), strings.Repeat(unit, size/2)+"b"
				return func() {
					if strings.Contains(fold(notes), fold(search)) {
						b.Fatal("it matched")
					}
				}
			})
		})
	}
}
