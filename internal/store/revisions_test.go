package store

import (
	"fmt"
	"testing"

	"idemlab/internal/limits"
)

func TestTheLastRevisionsAreKeptUntilDeletion(t *testing.T) {
	s := open(t, tempPath(t), 0)
	saved, key := create(t, s, titled("1"), "")
	other, _ := create(t, s, titled("other"), "")
	const edits = limits.Revisions + 5
	for revision := 1; revision <= edits; revision++ {
		_, err := s.Update(t.Context(), saved.ID, key, revision, titled(fmt.Sprint(revision+1)))
		must(t, err)
	}
	kept, err := s.Revisions(t.Context(), saved.ID)
	if must(t, err); len(kept) != limits.Revisions {
		t.Fatalf("%d revisions are kept", len(kept))
	}
	for i, old := range kept {
		if old.Revision != edits-i || old.Title != fmt.Sprint(edits-i) || old.Views[0].Caption != "A cube" {
			t.Errorf("at %d is %+v", i, old)
		}
	}
	if none, err := s.Revisions(t.Context(), other.ID); err != nil || none != nil {
		t.Errorf("an unedited exploration has %v, %v", none, err)
	}

	must(t, s.Delete(t.Context(), saved.ID, key))
	var left int
	if must(t, s.reader.QueryRow(`SELECT count(*) FROM revisions`).Scan(&left)); left != 0 {
		t.Errorf("%d revisions outlive their exploration", left)
	}
}
