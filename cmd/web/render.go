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

	"idemlab/internal/exercise"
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

	link := operands[0]
	sheet, asked, isSheet, err := exercise.ReadLink(link)
	if err != nil {
		return err
	}
	if isSheet {
		if link, err = sheetFile(sheet, asked, *output); err != nil {
			return err
		}
		format = view.Page
	}

	pool := graphviz.NewPool(1)
	defer pool.Close()
	logger := slog.New(slog.NewTextHandler(os.Stderr, &slog.HandlerOptions{Level: slog.LevelError}))
	s := server.New(server.Config{Graphviz: pool, Logger: logger, Slots: 1, Version: version(), Site: site, NoRateLimit: true})
	body, err := s.Answer(ctx, link, format)
	if err != nil {
		return err
	}
	if *output == "-" {
		_, err = os.Stdout.Write(body)
		return err
	}
	if isPage(body) && (format != view.Page && format != view.HTML || slices.Contains(otherPictures, extension)) {
		return fmt.Errorf("%s would hold a web page; give the path of a view, and a file that ends in .svg, .png, .pdf, .tex, .dot, .json, .csv or .html", *output)
	}
	return writeWhole(*output, body)
}

// sheetFile returns the link of the file of a sheet that a path's extension, or else the output file's, asks for.
func sheetFile(sheet exercise.Sheet, asked, output string) (string, error) {
	i := slices.IndexFunc(exercise.Extensions, func(extension string) bool { return strings.HasSuffix(strings.ToLower(output), extension) })
	switch {
	case i >= 0 && asked != "" && asked != exercise.Extensions[i]:
		return "", fmt.Errorf("the path asks for %s and the output file for %s; leave the extension off the path", asked, exercise.Extensions[i])
	case i >= 0:
		asked = exercise.Extensions[i]
	case asked == "" && output != "-" && filepath.Ext(output) != ".html":
		return "", fmt.Errorf("a sheet of exercises needs a file that ends in %s or .html", strings.Join(exercise.Extensions, ", "))
	}
	return sheet.URL(asked), nil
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
