package server

import (
	"math"
	"net/netip"
	"strings"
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
	fresh := &allowance{saves: rate.NewLimiter(limits.SavesPerMin/60.0, limits.SaveBurst), pages: newPurse("pages"), files: newPurse("files")}
	if a, ok, _ := c.recent.PeekOrAdd(key, fresh); ok {
		return a
	}
	return fresh
}

// allowance is what one client may still do. Pages and files are paid for
// apart, so that no number of downloads keeps anyone from a page.
type allowance struct {
	saves        *rate.Limiter
	pages, files *purse
}

// purse holds the time left for each class of work. That is counted in
// microseconds and after the fact, so an answer from the cache costs nothing.
type purse struct {
	pays string
	left [len(shares)]*rate.Limiter
}

var shares = [...]struct {
	name             string
	burst, perMinute time.Duration
}{
	work.Heavy:   {"heavy work", limits.WorkBurst, limits.WorkRefill},
	work.Routine: {"drawing", limits.DrawingBurst, limits.DrawingRefill},
}

func newPurse(pays string) *purse {
	p := &purse{pays: pays}
	for class, share := range shares {
		p.left[class] = rate.NewLimiter(rate.Limit(share.perMinute.Microseconds())/60, int(share.burst.Microseconds()))
	}
	return p
}

// Admit implements work.Account.
func (p *purse) Admit(class work.Class) error {
	if p.left[class].Tokens() > 0 {
		return nil
	}
	return slowDown(p.left[class], "Your address has used its share of "+shares[class].name+" for "+p.pays+", %v a minute", shares[class].perMinute)
}

// Charge implements work.Account.
func (p *purse) Charge(class work.Class, spent time.Duration) {
	p.left[class].ReserveN(time.Now(), int(min(spent, shares[class].burst).Microseconds()))
}

func slowDown[T time.Duration | int](limiter *rate.Limiter, format string, limit T) error {
	seconds := math.Ceil((1 - limiter.Tokens()) / float64(limiter.Limit()))
	p := problem.New(problem.RateLimited, "rate_limited", format+". Try again in %.0f s.", limit, seconds)
	p.RetryAfter = time.Duration(seconds) * time.Second
	return p
}

// bill makes a request's work count against its client.
func (s *Server) bill(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if !s.config.NoRateLimit {
			client, path := s.clients.of(c.RealIP()), c.Request().URL.Path
			account := client.pages
			if isData(path) || strings.HasSuffix(path, ".zip") {
				account = client.files
			}
			c.SetRequest(c.Request().WithContext(work.BillTo(contextOf(c), account)))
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
