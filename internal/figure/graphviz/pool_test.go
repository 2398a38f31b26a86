package graphviz

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"idemlab/internal/problem"
)

func TestMain(m *testing.M) {
	ServeIfWorker()
	actAsParentIfAsked()
	os.Exit(m.Run())
}

func newPool(t *testing.T, workers int) *Pool {
	p := NewPool(workers)
	p.deadline = time.Minute // a busy machine must not fail a test
	t.Cleanup(p.Close)
	return p
}

// chain returns a path of n edges whose nodes are named after n.
func chain(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "g%dn%d -> g%dn%d;", n, i, n, i+1)
	}
	return `digraph { node [label="\N"];` + b.String() + "}"
}

// endless returns a graph on which dot tries for hours to remove crossings,
// in little memory.
func endless() string {
	return "digraph { mclimit=50000000; {a b c d e f g h} -> {s t u v w x y z} }"
}

// greedy returns the power graph of Z/101Z, for which dot needs ever more memory.
func greedy() string {
	var b strings.Builder
	for a := 1; a < 101; a++ {
		for x := a; x != 1; x = x * a % 101 {
			fmt.Fprintf(&b, "%d -> %d;", x, x*a%101)
		}
	}
	return "strict digraph {" + b.String() + "}"
}

func checkChain(t *testing.T, p *Pool, n int) {
	t.Helper()
	svg, err := p.SVG(t.Context(), Dot, chain(n))
	if err != nil {
		t.Errorf("chain %d: %v", n, err)
		return
	}
	labels := bytes.Count(svg, []byte("</text>"))
	if labels != n+1 || !bytes.Contains(svg, fmt.Appendf(nil, ">g%dn%d</text>", n, n)) {
		t.Errorf("chain %d came back as another graph, of %d nodes", n, labels)
	}
}

func waitFor(t *testing.T, what string, done func() bool) {
	t.Helper()
	for limit := time.Now().Add(startLimit); !done(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(limit) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

func kill(t *testing.T, pid int) {
	t.Helper()
	w, err := os.FindProcess(pid)
	if err == nil {
		err = w.Kill()
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestFiftyGraphsAtOnce(t *testing.T) {
	p := newPool(t, 2)
	var wg sync.WaitGroup
	for n := 1; n <= 50; n++ {
		wg.Go(func() { checkChain(t, p, n) })
	}
	wg.Wait()
	if p.Jobs() != 50 || len(p.PIDs()) != 2 {
		t.Errorf("%d jobs on workers %v, want 50 on two", p.Jobs(), p.PIDs())
	}
}

func TestOneGraphIsDrawnOnce(t *testing.T) {
	p := newPool(t, 2)
	if pids := p.PIDs(); len(pids) != 0 {
		t.Errorf("workers %v started before any job", pids)
	}
	var wg sync.WaitGroup
	for range 300 {
		wg.Go(func() { checkChain(t, p, 5) })
	}
	wg.Wait()
	checkChain(t, p, 5)
	if p.Jobs() != 1 || len(p.PIDs()) != 1 {
		t.Errorf("%d jobs on workers %v, want one on one", p.Jobs(), p.PIDs())
	}
}

func TestTheEngineIsTheCallers(t *testing.T) {
	p := newPool(t, 1)
	ranked, err := p.SVG(t.Context(), Dot, chain(3))
	if err != nil {
		t.Fatal(err)
	}
	if sprung, err := p.SVG(t.Context(), "neato", chain(3)); err != nil || bytes.Equal(sprung, ranked) {
		t.Errorf("neato gave dot's picture, or failed: %v", err)
	}
}

func TestBadGraphs(t *testing.T) {
	p := newPool(t, 1)
	for _, j := range []job{{Dot, "digraph { a -> "}, {Dot, ""}, {"unknown", chain(1)}} {
		if svg, err := p.SVG(t.Context(), j.Engine, j.DOT); err == nil || problem.Is(err, problem.Unavailable) {
			t.Errorf("%v: got %q, %v; want a fault of the server", j, svg, err)
		}
	}
	checkChain(t, p, 2)
}

func TestWholeSVG(t *testing.T) {
	for text, want := range map[string]bool{"<svg ></svg>\n": true, "": false, "<svg ><g>": false, "</svg>": false} {
		if got := isWholeSVG([]byte(text)); got != want {
			t.Errorf("isWholeSVG(%q) = %v", text, got)
		}
	}
}

func TestIdleDeathCostsNothing(t *testing.T) {
	p := newPool(t, 1)
	checkChain(t, p, 1)
	kill(t, p.PIDs()[0])
	checkChain(t, p, 2)
}

func TestKilledJobIsTriedOnceMore(t *testing.T) {
	p := newPool(t, 1)
	result := make(chan error, 1)
	go func() {
		_, err := p.SVG(t.Context(), Dot, endless())
		result <- err
	}()
	for attempt := 1; attempt <= 2; attempt++ {
		waitFor(t, "the job to be sent", func() bool { return p.Jobs() == attempt })
		kill(t, p.PIDs()[0])
	}
	if err := <-result; !problem.Is(err, problem.Unavailable) || !errors.Is(err, errDied) {
		t.Errorf("got %v, want news of the worker's death", err)
	}
	checkChain(t, p, 3)
}

func TestStuckWorkerIsReplaced(t *testing.T) {
	p := newPool(t, 1)
	p.Warm()
	stuck := p.PIDs()[0]
	p.deadline = 50 * time.Millisecond
	_, err := p.SVG(t.Context(), Dot, endless())
	e, ok := errors.AsType[*problem.Error](err)
	if !ok || e.Kind != problem.Unavailable || e.Code != "drawing_timed_out" || e.RetryAfter == 0 {
		t.Fatalf("got %#v, want a timeout", err)
	}
	if p.Jobs() != 1 || slices.Contains(p.PIDs(), stuck) {
		t.Errorf("after %d jobs the workers are %v; want one job, and %d gone", p.Jobs(), p.PIDs(), stuck)
	}
	p.deadline = time.Minute
	checkChain(t, p, 3)
}

func TestGreedyWorkerIsReplaced(t *testing.T) {
	p := newPool(t, 1)
	_, err := p.SVG(t.Context(), Dot, greedy())
	if !problem.Is(err, problem.Unavailable) || !errors.Is(err, errMemory) || p.Jobs() != 1 {
		t.Errorf("got %v after %d jobs, want the memory limit after one", err, p.Jobs())
	}
	checkChain(t, p, 3)
}

func TestWornWorkerIsReplaced(t *testing.T) {
	p := newPool(t, 1)
	p.lifetime = 100 << 10
	checkChain(t, p, 1)
	first := p.PIDs()[0]
	for n := 2; slices.Equal(p.PIDs(), []int{first}); n++ {
		if checkChain(t, p, n); n > 25 {
			t.Fatal("no successor was started")
		}
	}
	waitFor(t, "the successor to take over", func() bool { return !slices.Contains(p.PIDs(), first) })
	checkChain(t, p, 30)
	if pids := p.PIDs(); len(pids) != 1 {
		t.Errorf("workers %v, want one", pids)
	}
}

func TestCloseEndsWorkersAndJobs(t *testing.T) {
	p := newPool(t, 1)
	result := make(chan error, 1)
	go func() {
		_, err := p.SVG(t.Context(), Dot, endless())
		result <- err
	}()
	waitFor(t, "the job to be sent", func() bool { return p.Jobs() == 1 })

	queued, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	if _, err := p.SVG(queued, Dot, chain(1)); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("a caller that gave up in the queue got %v", err)
	}

	p.Close()
	if err := <-result; !errors.Is(err, errClosed) || len(p.PIDs()) != 0 {
		t.Errorf("after Close: %v, with workers %v", err, p.PIDs())
	}
}
