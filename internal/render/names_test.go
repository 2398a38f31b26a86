package render

import (
	"regexp"
	"strings"
	"testing"
)

func fileName(t *testing.T, link string) string {
	t.Helper()
	a, err := New(nil, 1).ReadLink(t.Context(), link)
	if err != nil {
		t.Fatal(err)
	}
	return FileName(a.View, a.Format)
}

func TestFileName(t *testing.T) {
	for link, want := range map[string]string{
		"/m/30.json":                                "z30.json",
		"/m/30/lattice.svg?select=1,3":              "z30-lattice-select-1-3.svg",
		"/m/36/component/28.pdf?theme=dark":         "z36-component-28-dark.pdf",
		"/m/30/identities.tex?identity=level-below": "z30-identities-level-below.tex",
		"/m/100/power.png?b=7&e=7^7":                "z100-power-b-7-e-7p7.png",
		"/divisibility.csv?m=60&m=84":               "divisibility-m-60-m-84.csv",
	} {
		if got := fileName(t, link); got != want {
			t.Errorf("%s is named %s, want %s", link, got, want)
		}
	}
}

func TestDifferentFiguresHaveDifferentPlainNames(t *testing.T) {
	long := strings.Repeat("1", 300)
	plain, named := regexp.MustCompile(`^[a-z0-9-]{1,80}\.svg$`), map[string]string{}
	for _, query := range []string{"b=7", "b=-7", "b=7!", "b=7%23", "b=7%2B2", "b=7-2", "b=" + long + "1", "b=" + long + "2"} {
		name := fileName(t, "/m/100/power.svg?"+query)
		if other, taken := named[name]; taken || !plain.MatchString(name) {
			t.Errorf("%s is named %s, as is %q", query, name, other)
		}
		named[name] = query
	}
}

func TestTitledName(t *testing.T) {
	for title, want := range map[string]string{
		"Étude on ℤ/30ℤ":          "etude-on-z-30z.zip",
		"../\"x\"\r\n":            "x.zip",
		"冪等元":                     "exploration.zip",
		strings.Repeat("ab ", 70): strings.Repeat("ab-", 19) + "ab.zip",
	} {
		if got := TitledName(title, "zip"); got != want {
			t.Errorf("%q is named %s, want %s", title, got, want)
		}
	}
}
