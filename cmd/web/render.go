package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"idemlab/internal/figure/graphviz"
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
	extension := view.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(*output), ".")))
	format := view.Page
	if slices.Contains(view.Formats, extension) {
		format = extension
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
	if isPage(body) && (format != view.Page || slices.Contains(otherPictures, extension)) {
		return fmt.Errorf("%s would hold a web page; give the path of a view, and a file that ends in .svg, .png, .pdf, .tex, .dot, .json or .csv", *output)
	}
	return writeWhole(*output, body)
}

// otherPictures are formats that someone may expect, and that Idemlab does not write.
var otherPictures = []view.Format{"jpg", "jpeg", "gif", "webp", "tif", "tiff", "eps", "ps", "tikz", "pgf", "gv"}

func isPage(body []byte) bool {
	return bytes.HasPrefix(bytes.ToLower(body[:min(len(body), 16)]), []byte("<!doctype html"))
}

// writeWhole leaves no part of a file behind, which make would take for a finished one.
func writeWhole(name string, body []byte) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	_, err = file.Write(body)
	if err = errors.Join(err, file.Close()); err == nil {
		return nil
	}
	if info, _ := os.Lstat(name); info != nil && info.Mode().IsRegular() {
		return errors.Join(err, os.Remove(name))
	}
	return err
}
