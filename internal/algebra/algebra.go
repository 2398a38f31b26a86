// Package algebra writes short PARI/GP and Sage programs that compute what a
// report shows.
package algebra

import "idemlab/internal/report"

// GP returns a PARI/GP program, in ASCII, that computes a report's values.
func GP(r report.Report) string { return "m = " + modulus(r) + ";\n" }

// Sage returns a Sage program, in ASCII, that computes a report's values.
func Sage(r report.Report) string { return "m = " + modulus(r) + "\n" }

func modulus(r report.Report) string {
	v := r.View()
	if v.Ring == nil {
		return v.Lattices[0].Ring.Factors.String()
	}
	return v.Ring.Factors.String()
}
