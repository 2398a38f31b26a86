package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"os"
	"runtime"
	"runtime/debug"
	"time"

	"idemlab/internal/figure/graphviz"
	"idemlab/internal/limits"
	"idemlab/internal/server"
	"idemlab/internal/store"
)

func serve(ctx context.Context, args []string) (err error) {
	config := server.Config{Logger: slog.New(slog.NewTextHandler(os.Stderr, nil)), Version: version()}
	f := newFlags("serve")
	addr, db := f.addr(), f.db()
	f.baseURL(&config.Site)
	f.Func("trusted-proxies", "`addresses` and CIDR ranges, parted by commas, whose X-Forwarded-For is believed", func(list string) (err error) {
		config.TrustedProxies, err = parseProxies(list)
		return err
	})
	f.BoolVar(&config.NoRateLimit, "no-rate-limit", false, "set no limit on one client's heavy work and saves")
	maxMiB := f.Uint("max-db-mib", limits.DatabaseMiB, "refuse saves once the database holds this many `MiB`; 0 for no cap")
	f.IntVar(&config.Slots, "workers", 2, "the `number` of Graphviz processes, and of heavy jobs of each kind that run at once")
	if _, err := f.parse(args); err != nil {
		return err
	}
	if config.Slots < 1 || config.Slots > 64 {
		return fmt.Errorf("-workers must be from 1 to 64, not %d", config.Slots)
	}
	tuneRuntime()

	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", *addr)
	if err != nil {
		return fmt.Errorf("%w (choose another address with -addr)", err)
	}
	if config.Store, err = store.Open(ctx, *db, int64(min(*maxMiB, 1<<30))<<20); err != nil {
		return errors.Join(err, listener.Close())
	}
	defer func() { err = errors.Join(err, config.Store.Close()) }()
	pool := graphviz.NewPool(config.Slots)
	defer pool.Close()
	pool.Warm()
	config.Graphviz = pool

	fmt.Printf("Idemlab is serving at http://%s%s/\n", reachable(listener.Addr().String()), config.Site.Root)
	return serveUntil(ctx, listener, &http.Server{
		Handler:           server.New(config),
		ErrorLog:          slog.NewLogLogger(config.Logger.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      2 * time.Minute,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    limits.HeaderBytes,
	})
}

// tuneRuntime sets what the environment has left to us.
func tuneRuntime() {
	// The caches alone would let the collector's target grow to twice their size.
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(limits.SoftMemoryBytes)
	}
	// Below that limit there is room to collect less often, and figures make much garbage.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
	}
	// With threads to spare, the system runs a cheap request at once beside heavy ones.
	if os.Getenv("GOMAXPROCS") == "" && runtime.GOMAXPROCS(0) < 4 {
		runtime.GOMAXPROCS(4)
	}
}

// serveUntil serves until ctx ends, and then lets the requests under way finish.
func serveUntil(ctx context.Context, listener net.Listener, s *http.Server) error {
	failed := make(chan error, 1)
	go func() { failed <- s.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 8*time.Second)
	defer cancel()
	if s.Shutdown(grace) != nil {
		return s.Close()
	}
	return nil
}

// reachable returns an address at which this machine reaches a server that listens on addr.
func reachable(addr string) string {
	host, port, err := net.SplitHostPort(addr)
	if err == nil && (host == "" || net.ParseIP(host).IsUnspecified()) {
		return net.JoinHostPort("127.0.0.1", port)
	}
	return addr
}
