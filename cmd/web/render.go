package main

import (
	"context"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"idemlab/internal/graphviz"
	"idemlab/internal/render"
	"idemlab/internal/server"
	"idemlab/internal/view"
)

// renderPath writes what the server would answer. For a view's page, the
// extension of the output file picks the format.
func renderPath(ctx context.Context, args []string) error {
	site := render.Site{Origin: "http://" + defaultAddr}
	f := newFlags("render")
	f.baseURL(&site)
	output := f.String("o", "-", "the `file` to write; - is standard output")
	operands, err := f.parse(args, "PATH")
	if err != nil {
		return err
	}
	format := view.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(*output), ".")))
	if !slices.Contains(view.Formats, format) {
		format = view.Page
	}

	pool := graphviz.NewPool(1)
	defer pool.Close()
	logger := slog.New(slog.NewTextHandler(os.Stderr, &slog.HandlerOptions{Level: slog.LevelError}))
	s := server.New(server.Config{Graphviz: pool, Logger: logger, Slots: 1, Version: version(), Site: site, NoRateLimit: true})
	body, err := s.Answer(ctx, operands[0], format)
	if err != nil {
		return err
	}
	if *output == "-" {
		_, err = os.Stdout.Write(body)
		return err
	}
	return os.WriteFile(*output, body, 0o666)
}
