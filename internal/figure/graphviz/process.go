package graphviz

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"time"
)

// startLimit is generous: with no cached code a worker first compiles
// Graphviz, perhaps on a busy machine.
const startLimit = 2 * time.Minute

var (
	errDied     = errors.New("graphviz: the worker ended")
	errDeadline = errors.New("graphviz: the job passed its deadline")
	errMemory   = errors.New("graphviz: the job used too much memory")
	errClosed   = errors.New("graphviz: the pool is closed")
)

// A process is a worker as its parent sees it.
type process struct {
	cmd     *exec.Cmd
	jobs    *gob.Encoder
	replies *gob.Decoder
	stderr  head

	started  chan struct{} // closed once the worker is ready, or startErr is set
	startErr error
	ended    chan struct{}
}

// startProcess starts a worker without waiting until it is ready. It calls
// onEnd, from another goroutine, when the worker has ended.
func startProcess(onEnd func(*process)) (*process, error) {
	if isWorker() {
		// Going on would start copies of this program without end.
		return nil, errors.New("this program does not call graphviz.ServeIfWorker")
	}
	path, err := executable()
	if err != nil {
		return nil, err
	}
	w := &process{started: make(chan struct{}), ended: make(chan struct{})}
	w.cmd = &exec.Cmd{
		Path:        path,
		Args:        []string{os.Args[0], "graphviz-worker"}, // the argument is only for process listings
		Env:         append(os.Environ(), workerEnv+"=1"),
		Stderr:      &w.stderr,
		SysProcAttr: ownProcessGroup(),
	}
	stdin, err := w.cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	stdout, err := w.cmd.StdoutPipe()
	if err != nil {
		return nil, errors.Join(err, stdin.Close())
	}
	if err := w.cmd.Start(); err != nil {
		return nil, err
	}
	w.jobs, w.replies = gob.NewEncoder(stdin), gob.NewDecoder(stdout)
	go func() {
		_ = w.cmd.Wait() // the status is in ProcessState
		onEnd(w)
		close(w.ended)
	}()
	go w.awaitGreeting()
	return w, nil
}

// executable returns a path that starts this program. On Linux it does so
// even after an upgrade has replaced or deleted the file.
func executable() (string, error) {
	const self = "/proc/self/exe"
	if runtime.GOOS == "linux" {
		if _, err := os.Stat(self); err == nil {
			return self, nil
		}
	}
	return os.Executable()
}

func (w *process) awaitGreeting() {
	defer close(w.started)
	defer time.AfterFunc(startLimit, w.stop).Stop()
	if err := w.replies.Decode(&reply{}); err != nil {
		w.startErr = w.died(err)
	}
}

// draw sends a job to a worker that is ready, and kills it at the deadline.
func (w *process) draw(j job, deadline time.Duration) ([]byte, error) {
	timer := time.AfterFunc(deadline, w.stop)
	var r reply
	err := w.jobs.Encode(j)
	if err == nil {
		err = w.replies.Decode(&r)
	}
	switch {
	case !timer.Stop():
		return nil, errDeadline
	case err != nil:
		return nil, w.died(err)
	case r.Failure != "":
		return nil, fmt.Errorf("graphviz: %s", r.Failure)
	case !isWholeSVG(r.SVG):
		// The library drops some of Graphviz's error codes.
		return nil, fmt.Errorf("graphviz: the %d bytes of output are not a whole SVG", len(r.SVG))
	}
	return r.SVG, nil
}

func isWholeSVG(b []byte) bool {
	return bytes.Contains(b, []byte("<svg ")) && bytes.HasSuffix(bytes.TrimSpace(b), []byte("</svg>"))
}

// died ends a worker whose pipes have failed, and describes what happened.
func (w *process) died(cause error) error {
	w.stop()
	if w.cmd.ProcessState.ExitCode() == exitOutOfMemory {
		return errMemory
	}
	return fmt.Errorf("%w (%v): %w; it wrote %q", errDied, w.cmd.ProcessState, cause, w.stderr)
}

// stop kills the worker and waits for it.
func (w *process) stop() {
	_ = w.cmd.Process.Kill() // fails only if it has ended already
	<-w.ended
}

func (w *process) hasEnded() bool {
	select {
	case <-w.ended:
		return true
	default:
		return false
	}
}

func (w *process) pid() int { return w.cmd.Process.Pid }

// head keeps the start of what is written to it, where a crash names its cause.
type head []byte

func (h *head) Write(b []byte) (int, error) {
	const keep = 1024
	*h = append(*h, b[:min(len(b), keep-len(*h))]...)
	return len(b), nil
}
