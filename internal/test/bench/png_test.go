package bench

import (
	"bytes"
	"fmt"
	"image/png"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
)

// Each side makes a picture of the same size. Ours also does the mathematics, and serves the file.
func BenchmarkVersusRsvg(b *testing.B) {
	for _, c := range []struct{ name, link string }{
		{"lattice-4", "/m/210/lattice?"},
		{"lattice-8", "/m/9699690/lattice?"},
		{"graph-36", "/m/36/graph?"},
		{"dense-97", "/m/97/component/1?"},
	} {
		b.Run(c.name, func(b *testing.B) {
			rsvg, link := testenv.Program(b, "rsvg-convert"), ""
			var ours, theirs samples
			var file []byte
			for b.Loop() {
				server := newServer(b)
				for _, theme := range []string{"light", "dark", "auto", "print"} { // none is in the cache
					link = fmt.Sprint(server.URL, c.link, "theme=", theme)
					svg := get(b, strings.Replace(link, "?", ".svg?", 1))
					ours.time(func() { file = get(b, strings.Replace(link, "?", ".png?", 1)) })
					size, err := png.DecodeConfig(bytes.NewReader(file))
					if err != nil {
						b.Fatal(err)
					}
					theirs.time(func() {
						convert := exec.Command(rsvg, "--width", strconv.Itoa(size.Width), "--height", strconv.Itoa(size.Height))
						convert.Stdin = bytes.NewReader(svg)
						if _, err := convert.Output(); err != nil {
							b.Fatalf("rsvg-convert: %v", err)
						}
					})
				}
				server.Kill()
			}
			reportFaster(b, ours, theirs)
			b.ReportMetric(float64(len(file))/1024, "KiB")
		})
	}
}
