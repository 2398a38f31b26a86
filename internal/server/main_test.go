package server

import (
	"bytes"
	"context"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"idemlab/internal/figure/graphviz"
	"idemlab/internal/store"
	"idemlab/internal/view"
)

var pool *graphviz.Pool

func TestMain(m *testing.M) {
	graphviz.ServeIfWorker()
	pool = graphviz.NewPool(2)
	code := m.Run()
	pool.Close()
	os.Exit(code)
}

// app is a server with its own database and log.
type app struct {
	*Server
	t      *testing.T
	dbPath string
	log    *logBuffer
}

// start returns a server with no rate limit, unless an option sets one.
func start(t *testing.T, options ...func(*Config)) *app {
	t.Helper()
	a := &app{t: t, dbPath: filepath.Join(t.TempDir(), "idemlab.db"), log: new(logBuffer)}
	config := Config{
		Graphviz: pool, Store: openStore(t, a.dbPath, 0), Logger: slog.New(slog.NewTextHandler(a.log, nil)),
		Slots: 2, Version: "test", NoRateLimit: true,
	}
	for _, option := range options {
		option(&config)
	}
	a.Server = New(config)
	t.Cleanup(func() {
		for line := range strings.Lines(a.log.String()) {
			if strings.Contains(line, "status=500") || strings.Contains(line, "panic") {
				t.Errorf("the server failed: %s", line)
			}
		}
	})
	return a
}

func rateLimited(c *Config) { c.NoRateLimit = false }

func openStore(t *testing.T, path string, maxBytes int64) *store.Store {
	t.Helper()
	s, err := store.Open(t.Context(), path, maxBytes)
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

type logBuffer struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (l *logBuffer) Write(p []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(p)
}

func (l *logBuffer) String() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.String()
}

// drawFunc stands between a server and the pool.
type drawFunc func(ctx context.Context, engine graphviz.Engine, dot string) ([]byte, error)

func (f drawFunc) SVG(ctx context.Context, engine graphviz.Engine, dot string) ([]byte, error) {
	return f(ctx, engine, dot)
}

// before has each layout call hook first, and fail if that does.
func before(hook func(context.Context) error) func(*Config) {
	return func(c *Config) {
		c.Graphviz = drawFunc(func(ctx context.Context, engine graphviz.Engine, dot string) ([]byte, error) {
			if err := hook(ctx); err != nil {
				return nil, err
			}
			return pool.SVG(ctx, engine, dot)
		})
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %#v, want %#v", what, got, want)
	}
}

// eventually waits for something that must come to pass.
func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

// everyKind has one view of each kind.
var everyKind = func() (links []string) {
	for _, d := range view.Kinds {
		links = append(links, d.Example)
	}
	return links
}()

// inFormat gives a view's link an extension.
func inFormat[T ~string](link string, format T) string {
	path, query, has := strings.Cut(link, "?")
	if path += "." + string(format); has {
		return path + "?" + query
	}
	return path
}
