// Command idemlab serves, and draws, the idempotents of Z/mZ.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"idemlab/internal/figure/graphviz"
)

const usage = `Usage:
  idemlab [serve] [flags]         serve the site
  idemlab render PATH [-o FILE]   write what the server would answer at PATH
  idemlab backup [-db DB] FILE    copy the database, safely beside a running server
  idemlab health [-addr ADDR]     ask a running server whether it is well
  idemlab version

A flag such as -base-url may also be given as IDEMLAB_BASE_URL.
`

var commands = map[string]func(context.Context, []string) error{
	"serve": serve, "render": renderPath, "backup": backup, "health": health, "version": printVersion,
}

// errUsage reports a command line that has already been complained of.
var errUsage = errors.New("usage")

func main() {
	graphviz.ServeIfWorker()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the process at once
	switch err := run(ctx, os.Args[1:]); {
	case err == nil || errors.Is(err, flag.ErrHelp):
	case errors.Is(err, errUsage):
		os.Exit(2)
	default:
		fmt.Fprintln(os.Stderr, "idemlab:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string) error {
	name := "serve"
	if len(args) > 0 && !strings.HasPrefix(args[0], "-") {
		name, args = args[0], args[1:]
	}
	if slices.Equal(args, []string{"--version"}) || slices.Equal(args, []string{"-version"}) {
		name, args = "version", nil
	}
	if name == "help" {
		return serve(ctx, []string{"-h"})
	}
	command, ok := commands[name]
	if !ok {
		fmt.Fprintf(os.Stderr, "idemlab: there is no command %q\n\n%s", name, usage)
		return errUsage
	}
	return command(ctx, args)
}
