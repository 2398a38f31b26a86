package pencil

import (
	"math/big"
	"strings"
	"testing"

	"idemlab/internal/text/steps"
)

func checked(notation string) Tally {
	return Check(steps.Working{steps.Display{Formula: steps.Symbols(notation)}}, nil)
}

func TestItTellsTrueFromFalse(t *testing.T) {
	// Each holds with the first of [this|that], and not with the second.
	for _, pair := range []string{
		`61=4·13+[9|8]`, `1=3·61−14·[13|12]`, `−2^2=[−4|4]`, `2(3+4)=[14|10]`, `285/3=[95|94]`, `3\,4=[12|34]`,
		`7^{222}≡\href{/m/100}{[49|43]}\pmod{100}`, `13^{−1}≡[47|14]\pmod{61}`, `1/2≡[4|3]\pmod{7}`, `6[≡|=]1\pmod{5}`,
		`7^{7^{7^{7}}}≡[43|7]\pmod{100}`, `2↑↑5≡[736|536]\pmod{10^{3}}`, `6^{9^{9^{9}}}≡[0|2]\pmod{8}`,
		`3^{1000000}=(3^{1000})^{[1000|999]}`, `5!=[120|24]`, `10006!≡[−1|1]\pmod{10007}`, `3000!/2999!≡[4|0]\pmod{7}`, `7#=[210|30]`,
		`±5≡±[8|7]\pmod{13}`, `(±5)^2≡[12|1]\pmod{13}`, `(1±2)^2=[5±4|9]`, `x≡±5≡[5|6],\ 8\pmod{13}`,
		`φ(100)=[40|20]`, `φ(1)=[1|0]`, `λ(100)=[20|40]`, `λ(8)=[2|4]`, `λ(1)=[1|0]`, `\op{gcd}(6,21)=[3|1]`, `\op{lcm}(4,6,10)=[60|240]`,
		`\op{ord}_{7}(2)=[3|6]`, `3[∣|∤]9`, `3[∤|∣]10`, `2≢[3|9]\pmod{7}`, `3[≤|<]3`, `4[>|≠2+]2`,
		`(\frac{2}{7})=[1|−1]`, `(\frac{2}{15})=[1|−1]`, `(\frac{3}{7})=[−1|1]`, `(\frac{7}{21})=[0|1]`, `\frac{6}{3}=[2|0]`,
		`\binom{5}{2}=[10|20]`, `\sqrt{49}=[7|6]`, `⌈7/2⌉=[4|3]`, `⌊7/2⌋=[3|4]`, `(17\text{ mod }5)=[2|3]`,
		`x≡4·3=12≡[5|4]\pmod{7}`, `12≡2x≡[5|4]\pmod{7}`, `2x≡6\pmod{7}⟹10≡[3|4]\pmod{7}`, `2^2=4,\ 2^3≡[1|2]\pmod{7}`,
	} {
		before, rest, _ := strings.Cut(pair, "[")
		options, after, _ := strings.Cut(rest, "]")
		right, wrong, _ := strings.Cut(options, "|")
		if got := checked(before + right + after); got.True == 0 || got.False != nil || got.Unread != nil {
			t.Errorf("%s is true, and gave %+v", before+right+after, got)
		}
		if got := checked(before + wrong + after); got.False == nil {
			t.Errorf("%s is false, and gave %+v", before+wrong+after, got)
		}
	}
}

func TestItSaysWhatItDidNotCheck(t *testing.T) {
	if got := checked(`1+2+⋯+9=44=x`); got.True != 0 || got.False != nil || got.Unread != nil {
		t.Errorf("open sides gave %+v", got)
	}
	if got := checked(`2⊕3=5`); got.Unread == nil {
		t.Errorf("an unknown sign gave %+v", got)
	}
	if got := checked(`9≡2`); got.Unread == nil {
		t.Errorf("a congruence with no modulus gave %+v", got)
	}
	if got := checked(`φ(10^{20})=1`); got.TooLarge != 1 {
		t.Errorf("a large totient gave %+v", got)
	}
}

func TestItLooksInEveryStep(t *testing.T) {
	// The term lies about its value, which a reader cannot see.
	wrong := steps.Modulo(big.NewInt(7), steps.Written("3·3", big.NewInt(1), steps.AsProduct), steps.Int(8))
	text := steps.Prose("So %s.", wrong)
	w := steps.Working{
		steps.Sentence{Text: text},
		steps.Lines{text},
		steps.Facts{{Value: text}},
		steps.Table{Rows: []steps.Row{steps.RowOf(steps.Cell{Text: text})}},
		steps.Fold{Inner: steps.Working{steps.Display{Formula: wrong}}},
	}
	if got := Check(w, nil); len(got.False) != len(w) {
		t.Errorf("found %q in %d steps", got.False, len(w))
	}
}
