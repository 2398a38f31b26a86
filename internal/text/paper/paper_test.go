package paper

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the tables of docs/mathematics.md")

func TestEveryNumberedResultHasItsCode(t *testing.T) {
	var refs []string
	for _, r := range Results() {
		refs = append(refs, strings.Split(r.Refs, ", ")...)
		if _, err := os.Stat("../../../" + r.Code); err != nil {
			t.Error(err)
		}
	}
	for section, results := range map[int]int{3: 26, 4: 6, 5: 14, 6: 10} {
		for n := 1; n <= results; n++ {
			if ref := fmt.Sprintf("%d.%d", section, n); !slices.Contains(refs, ref) {
				t.Errorf("%s is missing", ref)
			}
		}
		if span := fmt.Sprintf("%d.1 to %[1]d.%d", section, results); !strings.Contains(Numbered, span) {
			t.Errorf("Numbered lacks %s", span)
		}
	}
}

// tex writes a formula as Markdown's maths in backticks, which no emphasis rule touches.
func tex(text string) string {
	parts := strings.Split(text, "$")
	for i := 1; i < len(parts); i += 2 {
		parts[i] = "`" + parts[i] + "`"
	}
	return strings.Join(parts, "$")
}

func TestManualMatchesTheAboutPage(t *testing.T) {
	const file, marker = "../../../docs/mathematics.md", "<!-- The rest is written by: go test ./internal/text/paper -update -->\n"
	tables := "\n## Corrections\n\n| Where | As printed | Corrected | Example | Page |\n|---|---|---|---|---|\n"
	for _, c := range Corrections {
		tables += tex(fmt.Sprintf("| %s | %s | %s | %s | `%s` |\n", c.Where, c.Printed, c.Right, c.Example, c.Link))
	}
	tables += "\n## Where each result is\n\n| Result | What | Page | Code |\n|---|---|---|---|\n"
	for _, r := range Results() {
		tables += tex(fmt.Sprintf("| %s | %s | `%s` | `%s` |\n", r.Refs, r.Says, r.Link, r.Code))
	}

	manual, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	prose, written, _ := strings.Cut(strings.ReplaceAll(string(manual), "\r\n", "\n"), marker)
	if *update {
		if err := os.WriteFile(file, []byte(prose+marker+tables), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if written != tables {
		t.Errorf("%s is out of date: run go test ./internal/text/paper -update", file)
	}
}
