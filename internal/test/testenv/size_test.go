package testenv

import (
	"slices"
	"testing"
)

func TestOnlyTheQuickRunIsCutShort(t *testing.T) {
	cases := []int{1, 2, 3, 4, 5, 6, 7, 8, 9}
	t.Setenv("CI", "true")
	if Size(1, 2) != 2 || !slices.Equal(Sample(3, cases), cases) {
		t.Errorf("the full run has size %d and cases %v", Size(1, 2), Sample(3, cases))
	}
	t.Setenv("CI", "")
	sample := Sample(3, cases)
	if Size(1, 2) != 1 || len(sample) != 3 || !slices.IsSorted(sample) || !slices.Equal(sample, Sample(3, cases)) {
		t.Errorf("the quick run has size %d and cases %v, then %v", Size(1, 2), sample, Sample(3, cases))
	}
	if got := Sample(20, cases); !slices.Equal(got, cases) {
		t.Errorf("a sample of 20 from 9 is %v", got)
	}
}
