package mathml

import "testing"

func TestTeX(t *testing.T) {
	for source, want := range map[string]string{
		`7^222≡\href{/m/100/element/49}{49}\pmod{100}`: `7^{222}\equiv 49\pmod{100}`,
		`\op{gcd}(a,m)·d_{R∖\{i\}}−13#`:                `\operatorname{gcd}(a,m)\cdot d_{R\setminus \{i\}}-13\#`,
		`(\frac{2^{9}}{7})(\frac{1}{2}+1)`:             `\left(\frac{2^{9}}{7}\right)(\frac{1}{2}+1)`,
		`3∤7⟹⟨2⟩≢√9⇒x↦\href{/m/7}{−1}`:                 `3\nmid 7\implies \langle 2\rangle \not\equiv \surd 9\Rightarrow x\mapsto -1`,
		`1^{2^{3^{4^{5^{6^{7^{8^{9}}}}}}}}`:            `1^{2^{3^{4^{5^{6^{7\uparrow (8\uparrow (9))}}}}}}`,
	} {
		if got := TeX(source); got != want {
			t.Errorf("%s became %s, want %s", source, got, want)
		}
	}
}
