package question_test

import (
	"os"
	"strings"
	"testing"

	"idemlab/internal/question"
)

func TestEachKindIsWholeAndDocumented(t *testing.T) {
	manual, err := os.ReadFile("../../docs/input.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, k := range question.Kinds {
		if len(k.Examples) == 0 || k.Text == nil || k.Prose == nil || k.Solve == nil || k.Steps == nil || k.Figure == nil || k.GP == "" || k.Sage == "" {
			t.Fatalf("%s lacks a part of its declaration", k.Name)
		}
		for _, file := range []string{k.Name + ".go", "testdata/" + k.Name + ".txt"} {
			if _, err := os.Stat(file); err != nil {
				t.Error(err)
			}
		}
		if first := strings.ReplaceAll(k.Examples[0].Typed, "|", `\|`); !strings.Contains(string(manual), "`"+first+"`") {
			t.Errorf("docs/input.md does not give %s", first)
		}
		for _, example := range k.Examples {
			if q, err := question.Read("q", example.Typed); err != nil || question.KindOf(q) != k {
				t.Errorf("%s is not read as %s: %v", example.Typed, k.Name, err)
			}
		}
	}
}
