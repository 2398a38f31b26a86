package bench

import (
	"bytes"
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"sync"
	"testing"
	"time"

	"idemlab/internal/test/e2e"
	"idemlab/internal/test/testenv"
)

var (
	drawnEdge = regexp.MustCompile(`data-from="(\d+)" data-to="(\d+)"`)
	drawnBox  = regexp.MustCompile(`(?s)<g class="box[^>]*data-box="(\d+)".*?<rect [^>]*width="([\d.]+)" height="([\d.]+)"`)
)

// plainDOT returns the graph of an SVG as one would write it by hand for dot.
// A folded graph's boxes are empty rectangles of the same sizes.
func plainDOT(svg []byte) []byte {
	dot := []byte("digraph {\n")
	for _, edge := range drawnEdge.FindAllSubmatch(svg, -1) {
		dot = fmt.Appendf(dot, "%s -> %s\n", edge[1], edge[2])
	}
	for _, box := range drawnBox.FindAllSubmatch(svg, -1) {
		width, _ := strconv.ParseFloat(string(box[2]), 64)
		height, _ := strconv.ParseFloat(string(box[3]), 64)
		dot = fmt.Appendf(dot, "%s [shape=box width=%.2f height=%.2f]\n", box[1], width/72, height/72)
	}
	return append(dot, '}')
}

func runDot(b *testing.B, graph []byte) {
	dot := exec.Command(testenv.Program(b, "dot"), "-Tsvg")
	dot.Stdin = bytes.NewReader(graph)
	if svg, err := dot.Output(); err != nil || !bytes.Contains(svg, []byte("</svg>")) {
		b.Fatalf("dot: %v", err)
	}
}

// newServer returns a server that has had time to start its workers, and has drawn nothing.
func newServer(b *testing.B) *e2e.Server {
	server := e2e.Start(b, "-no-rate-limit")
	time.Sleep(time.Second)
	get(b, server.URL+"/healthz")
	return server
}

// versusDotFromNew times the first figures of each of several new servers, in all, with dot on each in between.
func versusDotFromNew(b *testing.B, servers int, paths ...string) {
	var ours, theirs samples
	for b.Loop() {
		for range servers {
			server := newServer(b)
			var we, they samples
			for _, path := range paths {
				var svg []byte
				we.time(func() { svg = get(b, server.URL+path) })
				plain := plainDOT(svg)
				they.time(func() { runDot(b, plain) })
			}
			server.Kill()
			ours, theirs = append(ours, we.sum()), append(theirs, they.sum())
		}
	}
	reportFaster(b, ours, theirs)
}

func BenchmarkVersusDotFirstLattice(b *testing.B) {
	for _, r := range []int{4, 6, 8} {
		b.Run(fmt.Sprint("r=", r), func(b *testing.B) {
			versusDotFromNew(b, 7, fmt.Sprintf("/m/%v/lattice.svg", freshModuli(r)()))
		})
	}
}

func BenchmarkVersusDotFolded(b *testing.B) {
	folded := func(m int) string { return fmt.Sprintf("/m/%d/graph.svg?detail=folded", m) }
	b.Run("m=2,5,…,401", func(b *testing.B) {
		var paths []string
		for m := 2; m <= 401; m += 3 {
			paths = append(paths, folded(m))
		}
		versusDotFromNew(b, 3, paths...)
	})
	b.Run("m=360", func(b *testing.B) { versusDotFromNew(b, 7, folded(360)) })
}

func BenchmarkVersusDotComponents(b *testing.B) { versusDotFromNew(b, 7, "/m/100/graph.svg") }

func BenchmarkVersusStaticFile(b *testing.B) {
	server := e2e.Start(b)
	file := server.URL + "/static/js/zoom.js"
	size := len(get(b, file))
	figure, gap := "", size
	for m := 2; m < 60; m++ {
		url := fmt.Sprintf("%s/m/%d/element/2.svg", server.URL, m)
		if off := len(get(b, url)) - size; off >= 0 && off < gap {
			figure, gap = url, off
		}
	}
	hammer := func(url string) {
		var clients sync.WaitGroup
		for range 8 {
			clients.Go(func() {
				for range 500 {
					get(b, url)
				}
			})
		}
		clients.Wait()
	}
	var ours, theirs samples
	for b.Loop() {
		for range 7 {
			ours.time(func() { hammer(figure) })
			theirs.time(func() { hammer(file) })
		}
	}
	reportFaster(b, ours, theirs)
	b.ReportMetric(4000/ours.ms()*1000, "figures/s")
	b.ReportMetric(float64(size), "file-bytes")
	b.ReportMetric(float64(size+gap), "figure-bytes")
}
