package server

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"strings"
	"testing"
	"time"

	"idemlab/internal/problem"
)

func TestErrorsAsPageAndJSON(t *testing.T) {
	c := start(t).client()
	for _, row := range []struct {
		link   string
		status int
		says   string
	}{
		{"/m/0/lattice", 400, "at least 1"},
		{"/m/4x3/lattice", 400, "4 is not prime"},
		{"/m/30/lattice?select=4", 400, "r = 3"},
		{"/m/30/lattice?top=1&bottom=2", 400, "must lie inside"},
		{"/m/30/lattice?theme=pink", 400, "theme"},
		{"/m/30/lattice?offset=%zz", 400, "offset"},
		{"/m/30/identities?identity=x", 400, "level-below"},
		{"/m/36/component/1?orbit=2", 400, "component of 28"},
		{"/m/12/power?b=2&e=-1", 400, "no inverse"},
		{"/m/%ff%00/lattice", 400, "UTF-8"},
		{"/embed/m/0/lattice", 400, "at least 1"},
		{"/m/30/lattice?limit=4097", 422, "4,096"},
		{"/m/30/lattice.png?scale=9", 422, "limit is 8"},
		{"/m/2p4096/lattice", 422, "4,096 bits"},
		{"/explore?m=" + strings.Repeat("1", 9000), 422, "8,192"},
		{"/divisibility?m=2&m=3&m=5&m=7", 422, "limit is 3"},
		{"/m/30/nothing", 404, "no view"},
		{"/m/30/lattice.gif", 404, "no view"},
		{"/static/nothing.css", 404, "nothing at"},
		{"/nothing", 404, "nothing at"},
	} {
		checkPage(c.get(row.link, "Accept", "text/html").is(row.status).has("Content-Type", "text/html").has("Cache-Control", "no-store").says(row.says))
		if c.get(row.link, "Accept", "application/json").is(row.status).says(row.says).failure().Code == "" {
			t.Errorf("%s has no code", row.link)
		}
	}
	c.get("/m/0.json", "Accept", "text/html").has("Content-Type", "application/json")
	c.get("/m/0/lattice.svg").has("Content-Type", "application/json")
	c.do(http.MethodPost, "/m/30/lattice", "").is(http.StatusMethodNotAllowed).has("Allow", "GET")
}

func busy() error {
	p := problem.New(problem.Unavailable, "busy", "The server is busy.")
	p.RetryAfter = 7 * time.Second
	return p
}

func TestAPassingFailureIsNotRemembered(t *testing.T) {
	failure := busy()
	c := start(t, before(func(context.Context) error { return failure })).client()
	page := c.get(rankedView).is(http.StatusServiceUnavailable).has("Retry-After", "7")
	same(t, "the box", page.attr("input#m", "value"), "30")
	same(t, "the code", c.get(rankedView+".svg").has("Retry-After", "7").failure().Code, "busy")
	handout := page.client.post("/s", map[string][]string{"path": {rankedView}, "notes": {"Still here"}}).follow().ok().has("Retry-After", "")
	same(t, "the title", handout.find("h1").Text(), "Component of 1 in ℤ/30ℤ")
	same(t, "the notes", strings.TrimSpace(handout.find(".notes > p").Text()), "Still here")
	same(t, "the figures", handout.find("figure svg").Length(), 0)

	failure = nil
	c.get(rankedView).ok()
	same(t, "the figures", c.get(handout.url.Path).find("figure .idemlab-figure").Length(), 1)
}

func TestAFaultIsLoggedAndNotShown(t *testing.T) {
	for _, fault := range []func(context.Context) error{
		func(context.Context) error { return errors.New("inner detail") },
		func(context.Context) error { panic("inner detail") },
	} {
		var log logBuffer
		c := start(t, before(fault), func(c *Config) { c.Logger = slog.New(slog.NewTextHandler(&log, nil)) }).client()
		page := c.get(rankedView).is(http.StatusInternalServerError)
		same(t, "whether the page has the cause", strings.Contains(page.body, "inner detail"), false)
		same(t, "whether the log has the cause", strings.Contains(log.String(), "inner detail"), true)
	}
}
