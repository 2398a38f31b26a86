package algebra

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"idemlab/internal/arith"
	"idemlab/internal/arith/factor"
	"idemlab/internal/lattice"
	"idemlab/internal/question"
	"idemlab/internal/report"
	"idemlab/internal/test/testenv"
	"idemlab/internal/text/words"
	"idemlab/internal/view"
)

func power(m, b, e string) string {
	return "/m/" + m + "/power?b=" + url.QueryEscape(b) + "&e=" + url.QueryEscape(e)
}

func smallLinks() []string {
	links := []string{
		"/m/2310/lattice?top=1,2,4,5&bottom=2", "/m/2310/lattice?offset=5&limit=20", "/m/2310/lattice?offset=30", "/m/30/lattice?offset=8",
		"/m/2310/lattice?top=1,2,4,5&bottom=2&offset=3&limit=2&select=2,4", "/m/30/lattice?top=none&select=none",
		"/m/360/lattice?select=1&with=2,3", "/m/360/lattice?select=1,2&with=2,3&order=ring", "/m/2310/graph?offset=7&limit=9",
		"/m/360/component/136?orbit=2", "/m/360/component/136?orbit=2&detail=orders", "/m/101/component/1?orbit=2",
		"/m/1000/component/1", "/m/65536/component/0", "/m/1000003/component/1?orbit=2",
		"/m/2310/identities?identity=disjoint-sum&part=1,2&part=3&part=2,4", "/m/2310/identities?identity=disjoint-sum&part=1&part=2&part=4,5",
		"/m/2310/identities?identity=product&part=none", "/m/2310/identities?identity=level-below&i=1,2,3,5&n=3",
		"/m/2310/identities?identity=level-sum&level=5", "/m/2310/identities?identity=level-sum&level=0",
		"/m/105/identities?identity=idempotent-sum&i=1&j=2", "/m/30/identities?identity=primitive-sum&i=1,2,3",
		"/m/1/map", "/m/91/map", "/m/360/map?f=x^3%2B2x%2B1", "/m/1001/map?f=2x", "/m/72/map?f=0", "/m/999999/map?f=x^(10^30)", "/m/2p40/map",
		"/m/1/table", "/m/36/table", "/m/12/table?of=products", "/m/100/table?rows=units", "/m/2310/table?of=products&rows=idempotents",
		"/survey?from=1&to=130", "/survey?from=1&to=30&phi=8", "/survey?to=900&rank=2..3&tail_elements=1..&sort=-lambda&offset=7&limit=9",
		"/survey?to=40&sort=least_idempotent", "/survey?to=40&sort=-least_idempotent", "/survey?least_idempotent=..9&sort=-nilpotents",
		"/survey?from=999999999000&to=999999999999&longest_tail=2&sort=zero_divisors&limit=20", "/survey?phi=7",
		"/survey?from=1&to=40&sort=-factors", "/survey?offset=300",
		"/divisibility", "/divisibility?m=1", "/divisibility?m=360&m=2520&m=40&bottom=8", "/divisibility?exponents=2,1,3&bottom=3", "/divisibility?m=4&m=9",
		power("100", "7", "-3"), power("1", "5", "-1"), power("360", "-7", "5!+7#"), power("360", "1.5e3", "12/4*(-1)^(-2)"), power("360", "1#+0!", "2^(6/2)"),
		power("1001", "2", "1^9^9^9+0*9^9^9"), power("1001", "2", "5*(-1)^9^9^9"), power("1001", "2", "2^(-1)^(2*9^9^9)-(-1)^9^9^9"),
		power("1001", "2", "-9^9^9"), power("1001", "2", "3*9^9^9-100!"), power("1001", "2", "6/2*(9^9^9+1)^2^2^99"), power("1001", "2", "9^9^9/(1/2)"),
		power("1001", "2", "9^9^9^9-7^7^7"), power("1001", "2", strings.Repeat("1+", 4000)+"1"), power("1001", "2", strings.Repeat("1+", 4000)+"9^9^9"),
	}
	for _, q := range []string{
		"additive order of 18 mod 84", "additive order of 6^50 mod 10^80", "<12, -20> in Z_60", "<10^78*35> in Z_(10^80)", "<0> in Z_1",
		"cosets of <18> in Z_24", "cosets of <6^90> in Z_(10^80)", "17 + <10> in Z_15", "(7^99) + <3*10^79> in Z_(10^80)", "generators of Z_20",
		"generators of Z_1", "generators of Z_(40!)", "ideals of Z_60", "ideals of Z_1", "ideals of Z_(40!)", "maximal ideals of Z_(40!)",
		"prime ideals of Z_1", "ring homomorphisms Z_12 -> Z_30", "ring homomorphisms Z_4 -> Z_1", "ring homomorphisms Z_(36!) -> Z_(40!)",
		"group homomorphisms Z_12 -> Z_30", "group homomorphisms Z_(6*41^40) -> Z_(40!)", "additive order of 6 mod 2*(2^521-1)*(2^607-1)+0",
		"elements of additive order 12 mod 10^80*3", "elements of additive order 7 mod 30", "elements of additive order 1 mod 1",
		"360", "1", "units mod 24", "units mod 1", "U(10^30)", "nilpotents mod 72", "zero divisors mod 18", "zero divisors mod 7", "zero divisors mod 1", "inverse(19, 2760)", "inverse(6, 9)", "order(3, 11)",
		"2222^5555+5555^2222 mod 7", "-(2027^2026)^2025 mod 1000", "7^(2026^2025 mod 400) mod 1000", "3^^3 mod 1000", "6^^5 mod 2^9*35", "2^^5 mod 2^20*77", "2^^6 mod 1000", "13^^2026 mod 10^6", "(9^9^9)^^3 mod 700",
		"5000^^(9^9^9) mod 3^9", "100! mod 101", "5000! mod 10007", "(10^9+1)! mod 10^9+7", "2^(10^7)! + (9^9^9)! mod 1001", "1/5 - 7# mod 36", "(10^9^9-1)/9 mod 81", "2^(9^9^9-5) * 3^-1 mod 100",
		"5^60 = 1 = 62 mod 61", "14^14^14 = 96 mod 100", "x^2 = 0 mod 2^100", "x^2 = 0 mod 72", "y^3+2y+3 = 0 mod 45", "x^2 = 2 mod 15", "6x = 9 mod 21", "x = x mod 12", "x/2 = 9^9^9 mod 35", "0x = 1 mod 1",
		"x = 3 mod 8, x = 7 mod 12", "x = 1 mod 4; x = 2 mod 6", "x^2 = 1 mod 48, x^3 = x mod 90", "x^64 = 1 mod 786433^3", "x^2 = 2 mod (2^521-1)^2*7^9", "x^2 = 1 mod 541#",
		"phi(360)", "λ(720)", "λ(1)", "lcm(84, -90, 7)", "gcd(0, 0)", "phi(phi(100)) - 9gcd(2^6-1, 5!/8)", "gcd(12, 18)*lcm(12, 18) = 12*18", "phi((2^127-1)*(2^107-1))",
		"inverse of 17 mod phi(3233)", "7^phi(20) + lcm(4, 6) mod 20", "lcm(2, 3)x = 3 mod λ(35) + 3", "are 35 and 64 coprime", "are 6, 35 and 15 pairwise coprime",
		"91x + 35y = 14", "12x - 18y = 5", "2(m - 3!) = -17n + 1", "xgcd(240, -46)", "0x + 5y = 10", "4x + 0y = -8", "0x = 0y", "641 | 2^32+1", "-7 | 9^9^9", "0 | 5",
		"2^x = 3 mod 101", "14^n = 76 mod 100", "2^x = 4 mod 24", "4^x = 3 mod 7", "0^x = 1 mod 1", "3^x = 5 mod 2^64", "6*10^(x+1) = 4560 mod 12*1000003*5^3",
		"2^x = 123456 mod 1000003", "least positive n with 2^n = 1 mod 1009", "least positive n with 2^n = 1 mod 6",
		"primitive roots mod 50", "primitive roots mod 1", "primitive roots mod 15", "primitive roots mod 2^61-1",
		"znprimroot(2*487^2)", "is U(18) cyclic", "is U(8) cyclic", "is 2 a primitive root mod 11", "is 2 a primitive root mod 14",
		"x^83 = 5 mod 221", "6x^4 = 6 mod 720", "x^3 = 8 mod 64*27", "x^100 = 0 mod 72", "x^-3 = 8 mod 91", "x^-2 = 36 mod 81",
		"x^9^9^9 = 28 mod 100", "x^4 = 17 mod 2^300", "x^3 = 2 mod 2^61-1", "x^6 = 3 mod 49", "x^30 = 1 mod 541#",
		"squares mod 720", "quadratic residues mod 21", "quadratic nonresidues mod 40", "squares mod 10^30", "is 9 a square mod 45", "is 10 a quadratic residue mod 13", "is 5 a nonresidue mod 7",
		"legendre(5, 43)", "jacobi(3^3^3^3, 1001)", "kronecker(-5, 24)",
	} {
		links = append(links, "/solve.json?q="+url.QueryEscape(q))
	}
	for _, m := range []string{"1", "2", "8", "36", "360", "1155"} {
		at := "/m/" + m
		links = append(links, at+".json", at+"/lattice", at+"/graph", at+"/ideals")
		for _, a := range []string{"0", "1", "2", "15"} {
			links = append(links, at+"/element/"+a, at+"/component/"+a, at+"/component/"+a+"?detail=orders",
				power(m, a, "0"), power(m, a, "2"), power(m, a, "222")+"&totient=lambda", power(m, a, "2^2^2^2^2^2^2"))
		}
	}
	for _, id := range lattice.Identities {
		for _, at := range []string{"1/identities?", "9/identities?", "30/identities?", "45045/identities?", "360360/identities?top=2,3,4,5,6&bottom=3&"} {
			links = append(links, "/m/"+at+"identity="+id.ID)
		}
	}
	return links
}

func hugeLinks() []string {
	const (
		mersenne = "2^1279-1"
		// No program could factor this product in time.
		twoPrimes = "(2^127-1)*(2^107-1)"
	)
	primes := lattice.Window(slices.Repeat([]int{1}, 300))
	primorial := primes.Join("x", "p")
	links := []string{
		"/m/" + primorial + "/lattice?limit=3&offset=" + arith.Pow2(299).String(), "/m/" + primorial + "/component/0",
		"/m/" + primorial + "/component/" + arith.Div(primes.Value(), arith.Int(35)).String(),
		"/m/" + mersenne + "/element/2", "/m/" + mersenne + "/element/-1",
		"/m/" + mersenne + "/component/1?orbit=2", "/m/" + mersenne + "/component/1?orbit=3", "/m/2p4000/element/2", "/m/2p4000/component/0",
		power("5*("+mersenne+")", "3", "7^7^7^7"), power("2p100x5p100", "3", strings.Repeat("3^", 59)+"3"),
		"/divisibility?m=" + primorial + "&m=100!&m=" + twoPrimes,
	}
	for _, m := range []string{"2p100x5p100", "2p4000", mersenne, twoPrimes, primorial} {
		at := "/m/" + m
		links = append(links, at+".json", at+"/lattice", at+"/graph", at+"/component/1", at+"/element/3", at+"/identities", at+"/ideals?offset=1&limit=5",
			power(m, "6", "10^100"), power(m, "3", "7^7^7^7"))
	}
	for _, id := range lattice.Identities {
		links = append(links, "/m/"+primorial+"/identities?identity="+id.ID)
	}
	return append(links, "/m/"+primorial+"/identities?identity=level-below&n=100")
}

var factorizer = factor.New(1)

func reportsAt(t *testing.T, links []string) (reports []report.Report) {
	t.Helper()
	for _, link := range links {
		a, err := view.Reader{Factorizer: factorizer, ReadQuestion: question.ReadWith}.ReadLink(t.Context(), link)
		if err != nil {
			t.Fatalf("%.80s: %v", link, err)
		}
		r, err := report.Of(t.Context(), a.View, factorizer.Shared())
		if err != nil {
			t.Fatalf("%.80s: %v", link, err)
		}
		reports = append(reports, r)
	}
	return reports
}

// compare runs the program of every view, and checks what it prints.
func compare(t *testing.T, write func(report.Report) string, run func(*testing.T, []string) []string) {
	reports := reportsAt(t, append(testenv.Sample(30, smallLinks()), testenv.Sample(8, hugeLinks())...))
	check(t, write, reports, run(t, each(reports, write)))
}

func check(t *testing.T, write func(report.Report) string, reports []report.Report, outputs []string) {
	if len(outputs) < len(reports) {
		t.Fatalf("%d programs gave %d outputs", len(reports), len(outputs))
	}
	for i, r := range reports {
		got, want := strings.Split(strings.TrimSpace(outputs[i]), "\n"), strings.Split(expected(t, r), "\n")
		if slices.Equal(got, want) {
			continue
		}
		at := 0
		for at < min(len(got), len(want)) && got[at] == want[at] {
			at++
		}
		t.Errorf("%s, from line %d:\n got %.600s\nwant %.300s\n%s", words.Shorten(r.View().Link(), 120), at+1,
			strings.Join(got[at:], "\n"), strings.Join(want[at:], "\n"), words.Shorten(write(r), 1500))
	}
}

func TestProgramsArePlainText(t *testing.T) {
	// A tab would ask a console to complete a name.
	odd := func(r rune) bool { return r != '\n' && (r < ' ' || r > '~') }
	for _, r := range reportsAt(t, smallLinks()) {
		for _, program := range []string{GP(r), Sage(r)} {
			if strings.ContainsFunc(program, odd) || !strings.HasSuffix(program, "\n") || strings.Count(program, "\n") > 30 {
				t.Errorf("%.80s gives\n%s", r.View().Link(), program)
			}
		}
	}
}

func TestEveryIdentityHasCode(t *testing.T) {
	for name, l := range map[string]language{"GP": gp, "Sage": sage} {
		for _, id := range lattice.Identities {
			if s := l.identities[id.ID]; s.Left == "" || s.Right == "" || (s.Printed == "") != (id.Printed == "") {
				t.Errorf("%s lacks a side of %s", name, id.ID)
			}
		}
		if len(l.identities) != len(lattice.Identities) {
			t.Errorf("%s has %d identities, want %d", name, len(l.identities), len(lattice.Identities))
		}
	}
}
