package temml

import (
	"strings"
	"testing"
)

func TestMarkup(t *testing.T) {
	typesetter := New(1)
	for tex, want := range map[string]string{
		`\hspace{2cm}`:       `<mspace width="2cm">`,
		`\rule{1in}{1mm}`:    `<mspace mathbackground="currentColor" width="1in" height="1mm">`,
		`\sum_{\mathclap d}`: `lspace="-0.5width"`,
		`a+\Bigl\lvert x`:    `maxsize="1.8em" stretchy="true"`,
		`\hspace{13cm}`:      "a length of more than 30em",

		`\begin{matrix}a\\[2mm]b\end{matrix}`: `<mspace width="0pt" height="2mm">`,
	} {
		result, err := typesetter.Typeset(t.Context(), tex, true)
		if err != nil || !strings.Contains(result.MathML+result.Failure, want) {
			t.Errorf("%s: %+v, %v", tex, result, err)
		}
	}
}

func TestARuleUnderAShortRowIsUnderNoOther(t *testing.T) {
	const short = `\begin{matrix}a&b\\c\end{matrix}`
	typesetter := New(1)
	firstTable := func(tex string) string {
		result, err := typesetter.Typeset(t.Context(), tex, true)
		if err != nil {
			t.Fatal(err)
		}
		table, _, _ := strings.Cut(result.MathML, "</mtable>")
		return table
	}
	alone, beside := firstTable(short+"x"), firstTable(short+`\begin{array}{cc}a&b\\c\\\hline\end{array}`)
	if alone != beside || alone == "" {
		t.Errorf("alone it is %s, but beside a rule %s", alone, beside)
	}
}
