package mathml

import (
	"strings"
	"testing"
)

func TestInline(t *testing.T) {
	long := strings.Repeat("1234567890", 3)
	for source, want := range map[string]string{
		`d_I^2`:                `<msubsup><mi>d</mi><mi>I</mi><mn>2</mn></msubsup>`,
		`2^{k−1}`:              `<msup><mn>2</mn><mrow><mi>k</mi><mo form="infix">−</mo><mn>1</mn></mrow></msup>`,
		`6 + 4.5`:              `<mn>6</mn></math><wbr><math><mo form="infix">+</mo><mn>4.5</mn>`,
		`−7`:                   `<mo stretchy="false" lspace="0" rspace="0">−</mo><mn>7</mn>`,
		`∑_J`:                  `<munder><mo>∑</mo><mi>J</mi></munder>`,
		`a < \text{<b> c}`:     "<mi>a</mi><mo>&lt;</mo><mtext>&lt;b&gt;\u00a0c</mtext>",
		`\href{/m?a=1&b="}{6}`: `<a class="formula" aria-label="6" href="/m?a=1&amp;b=&#34;"><math><mn class="link">6</mn></math></a>`,
		long:                   `<mn title="` + long + `">123456789012…01234567890</mn>`,
		`\nonsense`:            `<merror>`,
	} {
		if got := Inline(source); !strings.HasPrefix(strings.TrimPrefix(strings.TrimPrefix(got, `<span class="run">`), "<math>"), want) {
			t.Errorf("%s gives %s, want %s", source, got, want)
		}
	}
}

func TestALineBreaksAtARelationFirst(t *testing.T) {
	outline := strings.NewReplacer(`<span class="run">`, "[", "</span>", "]", "<wbr>", "|")
	for source, want := range map[string]string{
		`14·180≡0`:                               "[[14|·180]|≡0]",
		`60/4`:                                   "60/4",
		`100000000000000000000/1267650600228229`: "[100000000000000000000|/1267650600228229]",
		`210+330+1386+1540+1155=4621≡1\pmod{2310}`: "[210|+330|+1386|+1540|+1155]|=4621|≡1|(mod\u00a02310)",
	} {
		if got := tag.ReplaceAllString(outline.Replace(Inline(source)), ""); got != want {
			t.Errorf("%s breaks as %s, want %s", source, got, want)
		}
	}
}
