package server

import (
	"context"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"idemlab/internal/exploration"
	"idemlab/internal/work"
)

// largeView has more than 128 bits, and so is heavy work.
const largeView = "/m/2p100x5p100/lattice"

// Graphviz lays out one panel of each of these, so they meet the hook given to before.
const (
	rankedView      = "/m/30/component/1"
	largeRankedView = "/m/2p200x3/component/2?detail=folded"
)

func (c *client) renderings() int {
	c.t.Helper()
	return decode[healthJSON](c.get("/healthz").ok()).Renderings
}

// fetch gets a link over a socket, from any goroutine.
func fetch(t *testing.T, server *httptest.Server, link string) string {
	r, err := server.Client().Get(server.URL + link)
	if err != nil {
		t.Error(err)
		return ""
	}
	defer func() { _ = r.Body.Close() }()
	body, err := io.ReadAll(r.Body)
	if err != nil || r.StatusCode != http.StatusOK {
		t.Errorf("%s: status %d, %v", link, r.StatusCode, err)
	}
	return string(body)
}

func TestManyFiguresAtOnce(t *testing.T) {
	server := httptest.NewServer(start(t))
	defer server.Close()
	figures := map[string]drawn{}
	for m := 38; len(figures) < 50; m++ {
		maps.Copy(figures, figuresOf(m))
	}
	var wg sync.WaitGroup
	for link, want := range figures {
		wg.Go(func() { checkDrawn(t, link, fetch(t, server, link), want) })
	}
	wg.Wait()
}

func TestAClassOpensOnePage(t *testing.T) {
	const students = 300
	var arrived atomic.Int64
	s := start(t, rateLimited, before(func(ctx context.Context) error {
		for arrived.Load()%students != 0 && ctx.Err() == nil { // so that all find the page uncached
			time.Sleep(time.Millisecond)
		}
		return ctx.Err()
	}))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		arrived.Add(1)
		s.ServeHTTP(w, r)
	}))
	defer server.Close()
	c := s.client()
	handout := c.create(exploration.Content{Views: []exploration.View{{Path: largeView}, {Path: "/m/36/graph"}}})

	for _, link := range []string{rankedView, largeRankedView, "/s/" + handout.ID} {
		made, bodies := c.renderings(), make([]string, students)
		var wg sync.WaitGroup
		for i := range bodies {
			wg.Go(func() { bodies[i] = fetch(t, server, link) })
		}
		wg.Wait()
		same(t, "the renderings of "+link, c.renderings()-made, 1)
		for _, body := range bodies {
			if body != bodies[0] || !strings.Contains(body, "<svg") {
				t.Fatalf("someone got another page at %s", link)
			}
		}
	}
}

func TestADroppedRequestStopsItsWork(t *testing.T) {
	var begun, stopped atomic.Int64
	s := start(t, before(func(ctx context.Context) error {
		begun.Add(1)
		defer stopped.Add(1)
		<-ctx.Done()
		return ctx.Err()
	}))
	server := httptest.NewServer(s)
	defer server.Close()
	saved := "/s/" + s.client().create(exploration.Content{Views: []exploration.View{{Path: rankedView}}}).ID
	for i, link := range []string{rankedView, largeRankedView, saved, saved + ".zip"} {
		ctx, drop := context.WithCancel(t.Context())
		r, err := http.NewRequestWithContext(ctx, http.MethodGet, server.URL+link, nil)
		must(t, err)
		var wg sync.WaitGroup
		wg.Go(func() {
			if answer, err := server.Client().Do(r); err == nil {
				t.Errorf("%s was answered: %v", link, answer.Body.Close())
			}
		})
		eventually(t, "the work to begin", func() bool { return begun.Load() > int64(i) })
		drop()
		wg.Wait()
		eventually(t, "the work to stop", func() bool { return stopped.Load() > int64(i) && strings.Count(s.log.String(), "status=499") > i })
		same(t, "the layouts begun", begun.Load(), int64(i+1))
	}
}

func TestCheapAnswersDoNotWaitForHeavyWork(t *testing.T) {
	var stuck atomic.Bool
	release := make(chan struct{})
	s := start(t, before(func(context.Context) error {
		if stuck.Load() {
			<-release
		}
		return nil
	}))
	server := httptest.NewServer(s)
	defer server.Close()
	c := s.client()
	saved := "/s/" + c.create(sample()).ID
	var leaves []func()
	for _, gate := range []*work.Gate{s.large, s.packing, s.listing} {
		for range s.config.Slots {
			leave, err := gate.Enter(t.Context())
			must(t, err)
			leaves = append(leaves, leave)
		}
	}
	var waiting sync.WaitGroup
	var answered atomic.Int64
	for _, link := range []string{largeView, saved + ".zip"} {
		waiting.Go(func() {
			fetch(t, server, link)
			answered.Add(1)
		})
	}
	for _, link := range []string{"/healthz", "/", "/m/30/lattice", saved} {
		c.get(link).ok()
	}
	stuck.Store(true) // now no layout ends either
	for _, link := range []string{"/healthz", "/about", "/m/30/lattice", "/m/360.json", "/m/360/graph.json", saved} {
		c.get(link).ok()
	}
	same(t, "the heavy answers that had no slot", answered.Load(), 0)
	close(release)
	for _, leave := range leaves {
		leave()
	}
	waiting.Wait()
}

// slowReader takes an answer only when told to.
type slowReader struct {
	*httptest.ResponseRecorder
	begun   func()
	proceed chan struct{}
}

func (r slowReader) Write(p []byte) (int, error) {
	r.begun()
	<-r.proceed
	return r.ResponseRecorder.Write(p)
}

func TestSlowReadersHoldBoundedMemory(t *testing.T) {
	c := start(t).client()
	const link = "/m/2p500x3p300x5p200x7p180x11p150x13p140x17p120x19p100/lattice.svg"
	c.outbox.room = len(c.get(link).ok().body) * 3 / 2
	begun := make(chan struct{})
	slow := slowReader{httptest.NewRecorder(), sync.OnceFunc(func() { close(begun) }), make(chan struct{})}
	var wg sync.WaitGroup
	wg.Go(func() { c.ServeHTTP(slow, httptest.NewRequest(http.MethodGet, c.base.String()+link, nil)) })
	<-begun

	c.get(link+"?theme=dark").is(http.StatusServiceUnavailable).has("Retry-After", "5")
	c.get(link).ok()
	c.get("/m/30/lattice").ok()
	close(slow.proceed)
	wg.Wait()
	c.get(link + "?theme=dark").ok()
}
