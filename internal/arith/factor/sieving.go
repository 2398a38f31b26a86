package factor

import (
	"math/big"

	"idemlab/internal/arith/factor/sieve"
)

// Rho and ECM get one part in ecmShare of the sieve's work before it starts.
// Most numbers have a small prime, which they find far sooner.
const ecmShare = 12

// sieving decides when one composite goes to the quadratic sieve.
type sieving struct {
	job   *sieve.Job
	tried bool
}

// due reports whether to sieve n, on which so much work has been spent and so
// much more may be. A sieve that is cut short finds nothing, so one that may
// not finish is not started, and ECM keeps the budget.
func (s *sieving) due(m *meter, n *big.Int, spent, allowed int64) bool {
	if s.tried || n.BitLen() < sieve.MinBits || n.BitLen() > sieve.MaxBits || spent < sieve.NewWork {
		return false
	}
	if s.job == nil {
		m.charge(sieve.NewWork)
		s.job = sieve.New(n)
	}
	work := s.job.Work()
	return spent >= work/ecmShare && work <= allowed
}

// run returns a proper divisor, or nil. A second run would repeat the first.
func (s *sieving) run(m *meter) *big.Int {
	s.tried = true
	return s.job.Split(m.afford)
}
