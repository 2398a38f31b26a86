package report_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"testing"

	"idemlab/internal/arith/factor"
	"idemlab/internal/problem"
	"idemlab/internal/report"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

func TestTablesOfPowersAndProducts(t *testing.T) {
	reader := view.Reader{Factorizer: factor.New(1)}
	for _, m := range testenv.UpTo(30, 250) {
		residues := map[string][]int{"idempotents": brute.Idempotents(m)}
		for a := range m {
			if residues["all"] = append(residues["all"], a); brute.GCD(a, m) == 1 {
				residues["units"] = append(residues["units"], a)
			}
		}
		for rows, want := range residues {
			for _, of := range view.TableOf.Values {
				link := fmt.Sprintf("/m/%d/table?of=%s&rows=%s", m, of, rows)
				a, err := reader.ReadLink(t.Context(), link)
				if problem.Is(err, problem.PastLimit) != (len(want) > 64) {
					t.Fatalf("%s has %d rows: %v", link, len(want), err)
				} else if err != nil {
					continue
				}
				r, _ := report.Of(t.Context(), a.View, brute.Factor)
				data, _ := r.JSON("")
				var got struct {
					Rows, Columns []string
					Cells         [][]string
				}
				if err := json.Unmarshal(data, &got); err != nil {
					t.Fatal(err)
				}
				var listed, homes []int
				longest := 0
				for i, row := range got.Rows {
					a, _ := strconv.Atoi(row)
					powers, _ := brute.Orbit(m, a)
					listed, longest = append(listed, a), max(longest, len(powers))
					homes = append(homes, powers[slices.IndexFunc(powers, func(d int) bool { return d*d%m == d })])
					x := 1
					for j, column := range got.Columns {
						b, _ := strconv.Atoi(column)
						if x = x * a % m; of == "products" {
							x = a * b % m
						}
						if got.Cells[i][j] != strconv.Itoa(x) {
							t.Fatalf("%s: row %d and column %d hold %s, want %d", link, a, b, got.Cells[i][j], x)
						}
					}
				}
				blocks := slices.Compact(homes)
				grouped := len(blocks) == len(slices.Compact(slices.Sorted(slices.Values(blocks))))
				if slices.Sort(listed); !slices.Equal(listed, want) || of == "powers" && (len(got.Columns) != longest+1 || !grouped) {
					t.Fatalf("%s has the rows %v and the columns %v", link, got.Rows, got.Columns)
				}
			}
		}
	}
}
