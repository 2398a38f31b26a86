package render

import "testing"

func TestParseSite(t *testing.T) {
	for base, want := range map[string]Site{
		"https://example.edu":           {"https://example.edu", ""},
		"http://[::1]:8080/":            {"http://[::1]:8080", ""},
		"https://example.edu/a b/idem/": {"https://example.edu", "/a%20b/idem"},
		"example.edu":                   {},
		"ftp://example.edu":             {},
		"https://user@example.edu":      {},
		"https://example.edu/?q":        {},
	} {
		if got, err := ParseSite(base); got != want || (err != nil) != (want == Site{}) {
			t.Errorf("ParseSite(%q) = %v, %v; want %v", base, got, err, want)
		}
	}
}
