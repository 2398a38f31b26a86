package server

import (
	"net"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"idemlab/internal/figure/graphviz"
	"idemlab/internal/limits"
	"idemlab/internal/work"
)

const proxy = "10.0.0.1"

func behindProxy(c *Config) {
	c.TrustedProxies = []*net.IPNet{{IP: net.IPv4(10, 0, 0, 0), Mask: net.CIDRMask(8, 32)}}
}

// exhaust puts an address minutes into debt, for heavy work and for saves.
func (a *app) exhaust(address string) {
	allowance := a.clients.of(address)
	for range 2 {
		allowance.pages.exhaust(work.Heavy, work.Routine)
		allowance.files.exhaust(work.Heavy, work.Routine)
		allowance.saves.ReserveN(time.Now(), limits.SaveBurst)
	}
}

func (p *purse) exhaust(classes ...work.Class) {
	for _, class := range slices.Repeat(classes, 2) {
		p.Charge(class, shares[class].burst)
	}
}

func TestLimitsGoByTheTrueAddress(t *testing.T) {
	for _, row := range []struct {
		name            string
		trusting        bool
		from, forwarded string
		limited         bool
	}{
		{"itself", false, "192.0.2.1", "", true},
		{"a neighbour", false, "192.0.2.2", "", false},
		{"itself, claiming another address", false, "192.0.2.1", "192.0.2.2", true},
		{"a proxy that is not trusted", false, proxy, "192.0.2.1", false},
		{"loopback, which is not trusted", false, "127.0.0.1", "192.0.2.1", false},
		{"itself, through the proxy", true, proxy, "192.0.2.1", true},
		{"itself, through two proxies", true, proxy, "192.0.2.1, 10.0.0.2", true},
		{"a neighbour, through the proxy", true, proxy, "192.0.2.2", false},
		{"itself, claiming another address through the proxy", true, proxy, "192.0.2.2, 192.0.2.1", true},
		{"itself, going round the proxy", true, "192.0.2.1", "192.0.2.2", true},
		{"itself, as IPv6", false, "[::ffff:192.0.2.1]", "", true},
		{"the same /64", false, "[2001:db8::2]", "", true},
		{"another /64", false, "[2001:db8:0:1::1]", "", false},
	} {
		options := []func(*Config){rateLimited}
		if row.trusting {
			options = append(options, behindProxy)
		}
		c := start(t, options...).client()
		c.exhaust("192.0.2.1")
		c.exhaust("2001:db8::1")
		c.address = row.from
		heavy, save := c.get(largeView+".json", "X-Forwarded-For", row.forwarded), c.send(http.MethodPost, "/s", sample(), "X-Forwarded-For", row.forwarded)
		same(t, "whether work is refused to "+row.name, heavy.status == http.StatusTooManyRequests, row.limited)
		same(t, "whether a save is refused to "+row.name, save.status == http.StatusTooManyRequests, row.limited)
	}
}

func TestALimitedClient(t *testing.T) {
	c := start(t, rateLimited).client()
	c.get(largeView).ok()
	editor := c.get("/s/new?path=/m/30").ok()
	c.exhaust(c.address)

	for _, link := range []string{largeView, "/about", "/healthz", "/m/360.json"} {
		c.get(link).ok()
	}
	page := c.get(largeView + "?select=1").is(http.StatusTooManyRequests).says("heavy work")
	if seconds, err := strconv.Atoi(page.header.Get("Retry-After")); err != nil || seconds < 60 || !strings.Contains(page.alert(), strconv.Itoa(seconds)) {
		t.Errorf("Retry-After is %d (%v), beside %q", seconds, err, page.alert())
	}
	c.get("/m/100/power.json?b=999!-2").ok()
	c.get("/m/100/power.json?b=" + strings.Repeat("999!-", 200) + "2").is(http.StatusTooManyRequests)
	same(t, "the code", c.get("/m/30/lattice.png").is(http.StatusTooManyRequests).failure().Code, "rate_limited")
	wantDraft(editor.submit("form.editor", typedDraft).is(http.StatusTooManyRequests).says("saves a minute"))
}

func TestHeavyWorkAndSavesAreCounted(t *testing.T) {
	c := start(t, rateLimited).client()
	allowance := c.clients.of(c.address)
	// With no refill, what is left does not depend on the clock.
	allowance.pages.left[work.Heavy].SetLimit(1e-9)
	allowance.saves.SetLimit(1e-9)
	left := func() int { return int(allowance.pages.left[work.Heavy].Tokens()) }

	full := left()
	c.get(largeView).ok()
	after := left()
	c.get(largeView).ok()
	if after >= full || left() != after {
		t.Errorf("the allowance went from %d to %d, and after a cached answer to %d", full, after, left())
	}
	c.create(sample())
	same(t, "the saves left", int(allowance.saves.Tokens()), limits.SaveBurst-1)

	long := sample()
	long.Notes = strings.Repeat("x", 2*limits.SaveBytes)
	c.create(long)
	if left := int(allowance.saves.Tokens()); left > limits.SaveBurst-3 {
		t.Errorf("%d saves are left after a long one, which should count as three", left)
	}
}

func TestNoRateLimit(t *testing.T) {
	c := start(t).client()
	c.exhaust(c.address)
	c.get(largeView).ok()
	c.create(sample())
}

func TestEachAllowancePaysForItsOwn(t *testing.T) {
	links := []string{largeView, "/m/36/graph", "/m/36/graph.png?scale=3", "/m/36/graph.png"}
	for spent, refused := range links {
		c := start(t, rateLimited, func(c *Config) { c.Graphviz = newLayouts(t) }).client()
		allowance := c.clients.of(c.address)
		[]*purse{allowance.pages, allowance.files}[spent/2].exhaust(work.Class(spent % 2))
		for _, link := range links {
			same(t, "whether "+link+" is refused with "+refused, c.get(link).status == http.StatusTooManyRequests, link == refused)
		}
	}
}

// newLayouts returns a pool that has nothing cached.
func newLayouts(t *testing.T) *graphviz.Pool {
	p := graphviz.NewPool(1)
	t.Cleanup(p.Close)
	return p
}

// A class's whole lesson takes minutes, and is a benchmark. Here its cost is charged beforehand.
func TestAClassIsNotLockedOut(t *testing.T) {
	c := start(t, rateLimited, func(c *Config) { c.Graphviz = newLayouts(t) }).client()
	allowance := c.clients.of(c.address)
	const pages, each = 300 * 3 * 4, 200 * time.Millisecond
	allowance.pages.Charge(work.Routine, pages*each)
	allowance.files.Charge(work.Routine, pages*each)
	allowance.pages.exhaust(work.Heavy) // one student has been factoring
	for _, link := range []string{"/m/399/lattice", "/m/77/graph", "/m/399/graph?detail=folded", "/m/398/component/1", "/m/397/element/2"} {
		c.get(link).ok()
		c.get(inFormat(link, "png")).ok()
	}
}
