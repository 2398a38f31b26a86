package exercise

import (
	"strings"
	"testing"
)

func TestExercisesLikeAView(t *testing.T) {
	for link, want := range map[string]string{
		"/m/30/lattice":                      "idempotents lattice",
		"/m/35/power":                        "power",
		"/m/35/power?b=12&e=-1":              "inverse",
		solving("inverse of 12 mod 35"):      "inverse",
		solving("6x = 9 mod 21"):             "linear",
		solving("x^2 = 4 mod 21"):            "roots",
		solving("x = 1 mod 3; x = 2 mod 5"):  "crt",
		solving("order of 7 mod 40"):         "orbit order",
		solving("primitive roots modulo 11"): "order",
	} {
		a, err := reader.ReadLink(t.Context(), link)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(Like(a.View).Kinds, " "); got != want {
			t.Errorf("%s leads to %s, want %s", link, got, want)
		}
	}
}
