package graphviz

import (
	"bytes"
	"context"
	"embed"
	"encoding/gob"
	"fmt"
	"math"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"

	gv "github.com/goccy/go-graphviz"

	"idemlab/internal/figure/graphviz/tempguard"
	"idemlab/internal/limits"
)

// The library's init has run by now.
func init() { tempguard.Restore() }

const (
	workerEnv = "IDEMLAB_GRAPHVIZ_WORKER"

	exitOutOfMemory = 3
)

// rehearsal is drawn before any job, so that the first finds the module's code loaded and its memory grown.
const rehearsal = `digraph { a -> {b c d e f g h i} -> j -> {k l m n o p q r} -> s; a -> {k l m n o p q r s} -> t }`

// A worker writes one empty reply when it is ready, and then one for each job.
type (
	job struct {
		Engine Engine
		DOT    string
	}
	reply struct {
		SVG     []byte
		Failure string
	}
)

func isWorker() bool { return os.Getenv(workerEnv) != "" }

// ServeIfWorker returns at once, unless a Pool started this process. Then it
// serves jobs until the parent ends, and never returns. Call it first in main
// and in TestMain.
func ServeIfWorker() {
	if isWorker() {
		fmt.Fprintln(os.Stderr, serve())
		os.Exit(1)
	}
}

// serve returns only on failure.
func serve() error {
	signal.Ignore(os.Interrupt)
	if runtime.GOOS == "linux" {
		// Otherwise top and pgrep know a worker as "exe". Nothing depends on it.
		_ = os.WriteFile("/proc/self/comm", []byte(filepath.Base(os.Args[0])), 0)
	}
	// WebAssembly code cannot be preempted, so readJobs and watchMemory need another thread.
	runtime.GOMAXPROCS(2)
	// Most of the heap is the module's memory, which is cheap to scan and dear to double.
	debug.SetGCPercent(40)
	// The server's GOMEMLIMIT would start collections during a layout.
	debug.SetMemoryLimit(math.MaxInt64)

	gv.SetFileSystem(embed.FS{}) // an empty one
	g, err := gv.New(context.Background())
	if err != nil {
		return err
	}
	debug.FreeOSMemory() // what compiling the module left behind
	if _, err := render(g, job{Dot, rehearsal}); err != nil {
		return err
	}
	runtime.GC() // so that the first jobs reuse its pages, and meet no collection

	jobs := make(chan job)
	go readJobs(jobs)
	replies := gob.NewEncoder(os.Stdout)
	for r := (reply{}); ; {
		if err := replies.Encode(r); err != nil {
			return err
		}
		svg, err := render(g, <-jobs)
		if r = (reply{SVG: svg}); err != nil {
			r = reply{Failure: err.Error()}
		}
	}
}

// readJobs ends the process when standard input closes, which it does however
// the parent ends. It goes on reading during a job for that reason.
func readJobs(jobs chan<- job) {
	in := gob.NewDecoder(os.Stdin)
	for {
		var j job
		if err := in.Decode(&j); err != nil {
			os.Exit(0)
		}
		jobs <- j
	}
}

func render(g *gv.Graphviz, j job) ([]byte, error) {
	graph, err := parse(j.DOT)
	if err != nil {
		return nil, err
	}
	// A collection would stop readJobs and then wait for the layout to finish,
	// leaving nothing to notice the parent's death.
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	// That returns while a collection may still be waiting for every thread to
	// check in. This call stops the world, so it returns only after that.
	runtime.ReadMemStats(new(runtime.MemStats))
	done := make(chan struct{})
	defer close(done)
	go watchMemory(done)

	var svg bytes.Buffer
	if err := g.SetLayout(gv.Layout(j.Engine)).Render(context.Background(), graph, gv.SVG, &svg); err != nil {
		return nil, err
	}
	return svg.Bytes(), graph.Close()
}

// watchMemory ends the process if it outgrows limits.WorkerBytes before done closes.
func watchMemory(done <-chan struct{}) {
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	for tick := time.Tick(10 * time.Millisecond); ; {
		select {
		case <-done:
			return
		case <-tick:
			if metrics.Read(heap); heap[0].Value.Uint64() > limits.WorkerBytes {
				os.Exit(exitOutOfMemory)
			}
		}
	}
}
