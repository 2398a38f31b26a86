package exercise

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/arith/factor"
	"idemlab/internal/question"
	"idemlab/internal/test/brute"
	"idemlab/internal/test/testenv"
	"idemlab/internal/view"
)

var create = flag.Bool("create", false, "write the golden file of a new kind")

var reader = view.Reader{Factorizer: factor.New(1), ReadQuestion: question.ReadWith}

func sheetOf(kind string, level, seed, count int) Sheet {
	return Sheet{Kinds: []string{kind}, Level: level, Seed: uint64(seed), Count: count}
}

func residues(m int, test func(x int) bool) (found []int) {
	for x := range m {
		if test(x) {
			found = append(found, x)
		}
	}
	return found
}

// idempotentOf finds the idempotent that just the primes with some indices divide.
func idempotentOf(m int, indices []int) int {
	return residues(m, func(d int) bool {
		fits := d*d%m == d
		for i, q := range brute.Factors(m) {
			fits = fits && (d%small(q.P) == 0) == slices.Contains(indices, i+1)
		}
		return fits
	})[0]
}

func leftSide(m int, g Given) (sum int) {
	rank, d := len(brute.Factors(m)), func(indices []int) int { return idempotentOf(m, indices) }
	switch g.Identity {
	case "product":
		return d(g.I) * d(g.J) % m
	case "union-intersection":
		return (d(g.I) + d(g.J)) % m
	case "difference":
		return (d(g.J) - d(g.I) + m) % m
	}
	for bits := range 1 << rank {
		set := residues(rank+1, func(i int) bool { return i > 0 && bits>>(i-1)&1 == 1 })
		inside := !slices.ContainsFunc(set, func(i int) bool { return !slices.Contains(g.I, i) })
		holdsI := !slices.ContainsFunc(g.I, func(i int) bool { return !slices.Contains(set, i) })
		if map[string]bool{
			"primitive-sum": holdsI && len(set) == rank-1, "atom-sum": inside && len(set) == 1, "down-set-sum": inside, "level-below": inside && len(set) == len(g.I)-given(g.N),
		}[g.Identity] {
			sum += d(set)
		}
	}
	return sum % m
}

// bruteAnswer works from a problem's data and the definitions.
func bruteAnswer(p Problem) (answer []int) {
	m, g := p.m(), p.Given
	switch p.Kind.Name {
	case "idempotents":
		return brute.Idempotents(m)
	case "power":
		x := 1
		for range given(g.E) {
			x = x * given(g.B) % m
		}
		return []int{x}
	case "crt":
		return residues(m, func(x int) bool {
			return slices.EqualFunc(g.Moduli, g.Residues, func(q, r string) bool { return x%given(q) == given(r) })
		})
	case "orbit":
		powers, tail := brute.Orbit(m, given(g.A))
		return []int{tail, len(powers) - tail, powers[slices.IndexFunc(powers, func(x int) bool { return x*x%m == x })]}
	case "roots":
		return residues(m, func(x int) bool { return (x*x-given(g.A))%m == 0 })
	case "linear":
		return residues(m, func(x int) bool { return (given(g.A)*x-given(g.B))%m == 0 })
	case "inverse":
		return residues(m, func(x int) bool { return given(g.A)*x%m == 1 })
	case "order":
		powers, _ := brute.Orbit(m, given(g.A))
		return []int{slices.Index(powers, 1) + 1}
	case "component":
		size, cycles := 0, 0
		for a := range m {
			x, recurs := a, false
			for x*x%m != x {
				x = x * a % m
			}
			if recurs = x*a%m == a; x == given(g.D) {
				if size++; recurs {
					cycles++
				}
			}
		}
		return []int{size, cycles}
	case "lattice":
		for _, set := range g.Blanks {
			answer = append(answer, idempotentOf(m, set))
		}
		return answer
	}
	return []int{leftSide(m, g)}
}

func TestAnswersEqualBruteForce(t *testing.T) {
	for _, kind := range Kinds {
		t.Run(kind.Name, func(t *testing.T) {
			t.Parallel()
			for i := range Levels * testenv.Size(20, 200) {
				p := sheetOf(kind.Name, 1+i%Levels, i/Levels, 1).Problems()[0]
				if want := bruteAnswer(p); !slices.Equal(p.Answer, want) || p.m() > 10000 {
					t.Fatalf("%s has the answer %v, want %v", p.Question.Markdown(), p.Answer, want)
				}
				if i%Levels == 2 && p.Ring.Factors.MaxExponent() < 2 {
					t.Errorf("level 3 has no prime power: %s", p.Question.Markdown())
				}
				solution, err := p.Solve(t.Context(), reader)
				if err != nil {
					t.Fatal(err)
				}
				answer := solution[:1].Markdown()
				if !strings.HasPrefix(answer, "**Answer: ") || slices.ContainsFunc(p.Answer, func(n int) bool { return !strings.Contains(answer, fmt.Sprint(n)) }) {
					t.Fatalf("%s has the answer %v, and begins %s", p.Question.Markdown(), p.Answer, answer)
				}
				// The steps come from the views, and must reach the same numbers.
				steps := solution[1:].Markdown()
				reached := p.Answer
				if p.Kind.Name == "roots" && len(reached) > 8 {
					reached = nil // they are given by a formula, and the first line lists them
				}
				if strings.Contains(steps, "%!") || slices.ContainsFunc(reached, func(n int) bool { return !strings.Contains(steps, fmt.Sprint(n)) }) {
					t.Fatalf("%s has the answer %v, and the steps\n%s", p.Question.Markdown(), p.Answer, steps)
				}
			}
		})
	}
}

// The files pin what was released. Never rewrite one: give a changed recipe a new name.
func TestSheetsNeverChange(t *testing.T) {
	sheets := map[string][]Sheet{"mixed": {{Kinds: firstKinds, Level: 2, Seed: 1<<64 - 1, Count: 16}}}
	for _, kind := range Kinds {
		sheets[kind.Name] = []Sheet{sheetOf(kind.Name, 1, 1, 50), sheetOf(kind.Name, 2, 2026, 50), sheetOf(kind.Name, 3, 0, 50)}
	}
	for name, each := range sheets {
		var got strings.Builder
		for _, s := range each {
			seen := map[string]bool{}
			for _, p := range s.Problems() {
				data, _ := json.Marshal(p.Given)
				line := fmt.Sprintf("%d %s %d %s %v\n", s.Level, p.Kind.Name, p.m(), data, p.Answer)
				if got.WriteString(line); seen[line] {
					t.Errorf("a sheet has this twice: %s", line)
				}
				seen[line] = true
			}
		}
		file := "testdata/" + name + ".golden"
		want, err := os.ReadFile(file)
		if err != nil && *create {
			want, err = []byte(got.String()), os.WriteFile(file, []byte(got.String()), 0o644)
		}
		if err != nil || got.String() != strings.ReplaceAll(string(want), "\r\n", "\n") {
			t.Errorf("%s differs from what was released (%v)", file, err)
		}
	}
}

func TestOnlyTheRightAnswerIsMarkedRight(t *testing.T) {
	for level := 1; level <= Levels; level++ {
		for _, p := range (Sheet{Kinds: Names(), Level: level, Count: 50}).Problems() {
			typed := func(answer []int) string { return strings.Join(decimals(answer), ", ") }
			last := len(p.Answer) - 1
			right := slices.Clone(p.Answer)
			if p.Kind != component && p.Kind != crt && p.Kind != order {
				right[last] -= 3 * p.m()
			}
			if p.IsSet {
				slices.Reverse(right)
			}
			if reason, err := p.Mark(typed(right)); reason != "" || err != nil {
				t.Errorf("%s: %v is marked %q, %v", p.Question.Markdown(), right, reason, err)
			}
			for i := range p.Answer {
				for _, change := range []int{-1, 1, p.Answer[i], p.m() / small(p.Ring.Q(1))} {
					wrong := slices.Clone(p.Answer)
					wrong[i] += change
					if reason, err := p.Mark(typed(wrong)); change != 0 && (reason == "" || strings.Contains(reason, "%!") || err != nil) {
						t.Errorf("%s: %v is marked %q, %v", p.Question.Markdown(), wrong, reason, err)
					}
				}
			}
		}
	}
}

func TestAnswersAsStudentsWriteThem(t *testing.T) {
	find := func(kind string, m int, data Given) Problem {
		for seed := range 1000 {
			for _, p := range sheetOf(kind, 1, seed, 20).Problems() {
				if p.m() == m && reflect.DeepEqual(p.Given, data) {
					return p
				}
			}
		}
		t.Fatalf("no problem on %s modulo %d has %+v", kind, m, data)
		return Problem{}
	}
	idempotents := find("idempotents", 20, Given{})
	power := find("power", 35, Given{B: "2", E: "14"})
	roots := find("roots", 15, Given{A: "4"})
	system := find("crt", 15, Given{Residues: []string{"2", "3"}, Moduli: []string{"3", "5"}})
	orbit := find("orbit", 20, Given{A: "8"})
	blanks := find("lattice", 30, Given{Blanks: [][]int{{1}, {2}}})
	linear := find("linear", 21, Given{A: "6", B: "9"})
	inverse := find("inverse", 26, Given{A: "7"})
	order := find("order", 40, Given{A: "7"})
	for _, c := range []struct {
		p           Problem
		typed, want string
	}{
		{idempotents, "{0, 1, 5, 16}", ""}, {idempotents, "16 5 1 0", ""}, {idempotents, "0,1,5,-4 (mod 20)", ""}, {idempotents, `$\{0,1,5,2^4\}$`, ""},
		{idempotents, "d = 0, 1, 5 and 16.", ""}, {idempotents, "０；１；５；１６；２０", ""},
		{idempotents, "0, 1", "Those are right, but two are missing."}, {idempotents, "16, 6", "$16^2=256≡16$ is right, but $6^2=36≡16$, and not $6$."},
		{roots, "x ≡ ±2, ±7", ""}, {roots, `x \equiv \pm 2, \pm 7 \pmod{15}`, ""}, {roots, "x = 2 or x = 7 or x = 8 or x = 13", ""},
		{system, "x = 8 mod 15", ""}, {system, "5", `$5≡0\pmod{5}$, and not $3$.`},
		{roots, "+-2, +-7", ""}, {roots, "x1=2,x2=7,x_3=8 x4=13", ""}, {system, "8 (15)", ""}, {system, "8 + 15k", ""}, {system, "≡ 8", ""}, {system, "2·10+3·6 ≡ 8 (mod 15)", ""},
		{system, "38", "$38$ solves the congruences, but it is not the least."}, {system, "1,508", "$1508$ solves"},
		{system, "-7", "$−7$ solves the congruences, but it is negative."},
		{power, "4", ""}, {power, "-31", ""}, {power, "9", "Right modulo $5$. Check it again modulo $7$."}, {power, "2^14", "Work the power out"},
		{blanks, "B=21,A=16", ""}, {blanks, "a=16 b=21", ""}, {blanks, "B=16, A=21", "$21$ is idempotent, but"}, {blanks, "A=16, A=21", "Name them"},
		{orbit, "period=4 tail=0 idempotent=16", ""}, {orbit, "tail length 0, period 4, d = 16", ""}, {orbit, "period: 0, tail: 4, 16", "The tail is shorter"},
		{linear, "19, 5, 12", ""}, {linear, "x ≡ 5 (mod 7)", ""}, {linear, "-2 + 7k", ""}, {linear, "5 mod 21", "That is right, but two are missing."},
		{linear, "5, 6", "$6·5=30≡9$ is right, but $6·6=36≡15$, and not $9$."}, {linear, "4 mod 7", "$6·4=24≡3$, and not $9$."},
		{linear, "5 mod 14", "Give the answer modulo 21."}, {linear, "5 mod 0", "Give the answer modulo 21."}, {linear, "0 mod 1", "$6·19=114≡9$ is right, but"},
		{inverse, "15", ""}, {inverse, "-11", ""}, {inverse, "11", "$7·11=77≡−1$, and not $1$. Check the sign."}, {inverse, "3", "$7·3=21$, and not $1$."},
		{order, "4", ""}, {order, "n = 4", ""}, {order, "16", "$7^{16}≡1$, but a smaller"}, {order, "2", "$7^{2}≡9$, and not $1$."},
		{order, "44", "It must be a number from 1"}, {order, "-4", "It must be"}, {order, "0", "An order is at least 1."},
		{system, "8 mod 7", "Give the answer modulo 15."}, {system, "8, 23", "Give 1 number, and not 2."}, {system, " ", "Type a number"},
		{idempotents, ",", "Type a number"}, {roots, "x = ; x =", "Type a number"}, {idempotents, ", 0, 1,, 5, 16,", ""},
	} {
		got, err := c.p.Mark(c.typed)
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: %q is marked %q, want %q", c.p.Question.Markdown(), c.typed, got, c.want)
		}
	}
}
