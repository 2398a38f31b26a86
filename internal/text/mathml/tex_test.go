package mathml

import "testing"

func TestTeX(t *testing.T) {
	for source, want := range map[string]string{
		`7^222≡\href{/m/100/element/49}{49}\pmod{100}`: `7^{222}\equiv 49\pmod{100}`,
		`\op{gcd}(a,m)·d_{R∖\{i\}}−13#`:                `\operatorname{gcd}(a,m)\cdot d_{R\setminus \{i\}}-13\#`,
	} {
		if got := TeX(source); got != want {
			t.Errorf("%s became %s, want %s", source, got, want)
		}
	}
}
