package bench

import (
	"bytes"
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"sync"
	"testing"

	"idemlab/internal/test/e2e"
	"idemlab/internal/test/testenv"
)

var drawnEdge = regexp.MustCompile(`data-from="(\d+)" data-to="(\d+)"`)

// plainDOT returns the graph of an SVG as one would write it by hand for dot.
func plainDOT(svg []byte) []byte {
	dot := []byte("digraph {\n")
	for _, edge := range drawnEdge.FindAllSubmatch(svg, -1) {
		dot = fmt.Appendf(dot, "%s -> %s\n", edge[1], edge[2])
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

// warmServer returns a server whose workers have started, and which has drawn no lattice and no graph.
func warmServer(b *testing.B) *e2e.Server {
	server := e2e.Start(b, "-no-rate-limit")
	get(b, server.URL+"/m/7/element/3.svg")
	return server
}

func BenchmarkVersusDotLattice(b *testing.B) {
	for _, r := range []int{4, 6, 8} {
		b.Run(fmt.Sprint("r=", r), func(b *testing.B) {
			server, next := warmServer(b), freshModuli(r)
			var ours, theirs, pinned samples
			for b.Loop() {
				for range 21 {
					url := fmt.Sprintf("%s/m/%v/lattice", server.URL, next())
					var svg []byte
					ours.time(func() { svg = get(b, url+".svg") })
					plain, placed := plainDOT(svg), get(b, url+".dot")
					theirs.time(func() { runDot(b, plain) })
					pinned.time(func() { runDot(b, placed) })
				}
			}
			reportFaster(b, ours, theirs)
			b.ReportMetric(pinned.ms()/ours.ms(), "x-faster-than-pinned")
			b.ReportMetric(ours[:1].ms(), "first-ms")
		})
	}
}

func BenchmarkVersusDotComponents(b *testing.B) {
	var ours, fresh, theirs samples
	var svg []byte
	draw := func(took *samples, before ...int) {
		server := warmServer(b)
		defer server.Kill()
		for _, m := range before {
			get(b, fmt.Sprintf("%s/m/%d/graph.svg", server.URL, m))
		}
		took.time(func() { svg = get(b, server.URL+"/m/100/graph.svg") })
	}
	for b.Loop() {
		for range 7 {
			draw(&fresh)
			draw(&ours, 143, 147, 153) // whose wider nodes share no layout with it
			theirs.time(func() { runDot(b, plainDOT(svg)) })
		}
	}
	reportFaster(b, ours, theirs)
	b.ReportMetric(theirs.ms()/fresh.ms(), "x-faster-when-just-started")
}

var drawnBox = regexp.MustCompile(`(?s)<g class="box[^>]*data-box="(\d+)".*?<rect [^>]*width="([\d.]+)" height="([\d.]+)"`)

// dot gets the boxes as empty rectangles of the same sizes.
func BenchmarkVersusDotFolded(b *testing.B) {
	for _, m := range []int{101, 360} {
		b.Run(fmt.Sprint("m=", m), func(b *testing.B) {
			var ours, theirs samples
			for b.Loop() {
				for range 7 {
					server := warmServer(b)
					for _, other := range []int{1009, 1025, 1040} { // whose wider tiles share no layout with it
						get(b, fmt.Sprintf("%s/m/%d/graph.svg?detail=folded", server.URL, other))
					}
					var svg []byte
					ours.time(func() { svg = get(b, fmt.Sprintf("%s/m/%d/graph.svg?detail=folded", server.URL, m)) })
					server.Kill()
					dot := bytes.TrimSuffix(plainDOT(svg), []byte("}"))
					for _, box := range drawnBox.FindAllSubmatch(svg, -1) {
						width, _ := strconv.ParseFloat(string(box[2]), 64)
						height, _ := strconv.ParseFloat(string(box[3]), 64)
						dot = fmt.Appendf(dot, "%s [shape=box width=%.2f height=%.2f]\n", box[1], width/72, height/72)
					}
					theirs.time(func() { runDot(b, append(dot, '}')) })
				}
			}
			reportFaster(b, ours, theirs)
		})
	}
}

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
