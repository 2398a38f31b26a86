package server

import (
	"math"
	"net/netip"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/labstack/echo/v4"
	"golang.org/x/time/rate"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/work"
)

// clients holds the allowances of the addresses seen most recently.
type clients struct {
	recent *lru.Cache[netip.Prefix, *allowance]
}

func newClients() *clients {
	recent, _ := lru.New[netip.Prefix, *allowance](limits.ClientsTracked) // it fails only for a size below 1
	return &clients{recent}
}

// of returns an address's allowance. One IPv6 subscriber has a whole /64.
func (c *clients) of(address string) *allowance {
	ip, _ := netip.ParseAddr(address)
	ip = ip.Unmap()
	key, _ := ip.Prefix(min(ip.BitLen(), 64))
	if a, ok := c.recent.Get(key); ok {
		return a
	}
	fresh := &allowance{
		saves: rate.NewLimiter(limits.SavesPerMin/60.0, limits.SaveBurst),
		work:  rate.NewLimiter(rate.Limit(limits.WorkRefill.Microseconds())/60, int(limits.WorkBurst.Microseconds())),
	}
	if a, ok, _ := c.recent.PeekOrAdd(key, fresh); ok {
		return a
	}
	return fresh
}

// allowance is what one client may still do. Its work is counted in
// microseconds and after the fact, so an answer from the cache costs nothing.
type allowance struct{ saves, work *rate.Limiter }

// Admit implements work.Account.
func (a *allowance) Admit() error {
	if a.work.Tokens() > 0 {
		return nil
	}
	return slowDown(a.work, "Your address has used its share of heavy work, %v a minute", limits.WorkRefill)
}

// Charge implements work.Account.
func (a *allowance) Charge(spent time.Duration) {
	a.work.ReserveN(time.Now(), int(min(spent, limits.WorkBurst).Microseconds()))
}

func slowDown[T time.Duration | int](limiter *rate.Limiter, format string, limit T) error {
	seconds := math.Ceil((1 - limiter.Tokens()) / float64(limiter.Limit()))
	p := problem.New(problem.RateLimited, "rate_limited", format+". Try again in %.0f s.", limit, seconds)
	p.RetryAfter = time.Duration(seconds) * time.Second
	return p
}

// bill makes a request's heavy work count against its client.
func (s *Server) bill(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if !s.config.NoRateLimit {
			c.SetRequest(c.Request().WithContext(work.BillTo(contextOf(c), s.clients.of(c.RealIP()))))
		}
		return next(c)
	}
}

// admitSave counts a change to the database against the client. One that stores
// many bytes counts as several, or one address could soon fill the database.
func (s *Server) admitSave(c echo.Context, bytes int) error {
	if s.config.NoRateLimit {
		return nil
	}
	saves := s.clients.of(c.RealIP()).saves
	if !saves.Allow() {
		return slowDown(saves, "Your address has reached the limit of %d saves a minute", limits.SavesPerMin)
	}
	saves.ReserveN(time.Now(), min(bytes/limits.SaveBytes, limits.SaveBurst))
	return nil
}
