package main

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"runtime/debug"
	"strings"
	"time"

	"idemlab/internal/store"
)

func backup(ctx context.Context, args []string) error {
	f := newFlags("backup")
	db := f.db()
	operands, err := f.parse(args, "FILE")
	if err != nil {
		return err
	}
	return store.Backup(ctx, *db, operands[0])
}

// health serves a container's health check, whose image has no other HTTP client.
func health(ctx context.Context, args []string) error {
	f := newFlags("health")
	addr := f.addr()
	if _, err := f.parse(args); err != nil {
		return err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, "http://"+reachable(*addr)+"/healthz", nil)
	if err != nil {
		return err
	}
	client := http.Client{Timeout: 3 * time.Second, Transport: &http.Transport{}} // never through a proxy
	answer, err := client.Do(request)
	if err != nil {
		return err
	}
	defer func() { _ = answer.Body.Close() }()
	if answer.StatusCode != http.StatusOK {
		return fmt.Errorf("the server answered %s", answer.Status)
	}
	return nil
}

// release is set by the linker in a release's binary.
var release string

// version returns the release's name, or the module version that Go recorded.
func version() string {
	recorded := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		recorded = strings.Trim(info.Main.Version, "()")
	}
	return cmp.Or(release, recorded, "devel")
}

func printVersion(_ context.Context, args []string) error {
	if _, err := newFlags("version").parse(args); err != nil {
		return err
	}
	fmt.Println("idemlab", version())
	return nil
}
