// Package e2e builds the real binary and runs it, for tests and benchmarks.
// Its own tests use the product from outside: from a shell, and in Chromium and Firefox.
package e2e

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

// patience bounds every wait. Only a failing test waits so long.
const patience = time.Minute

// buildDir holds the binary. Main makes and removes it.
var buildDir string

// Main runs the tests and then removes the binary and closes Chromium. It is the body of TestMain.
func Main(m *testing.M) {
	var err error
	if buildDir, err = os.MkdirTemp("", "idemlab-e2e-"); err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(buildDir) }()
	defer closeChromium()
	m.Run() // package testing exits with its result
}

// Binary returns the path of the binary, which is built once for the test process.
func Binary(tb testing.TB) string {
	tb.Helper()
	if buildDir == "" {
		tb.Fatal("TestMain must call e2e.Main")
	}
	path, err := build()
	if err != nil {
		tb.Fatal(err)
	}
	return path
}

var build = sync.OnceValues(func() (string, error) {
	root, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}").Output()
	if err != nil {
		return "", fmt.Errorf("finding the module: %w", err)
	}
	path := filepath.Join(buildDir, "idemlab")
	cmd := exec.Command("go", "build", "-ldflags=-s -w", "-o", path, "./cmd/web")
	cmd.Dir = strings.TrimSpace(string(root))
	if output, err := cmd.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building the binary: %w\n%s", err, output)
	}
	// The go command reuses a test's result until a folder that the test read
	// changes, and it cannot see what the build read.
	for _, sources := range []string{"cmd", "internal", "migrations", "web/static", "web/templates"} {
		_ = filepath.WalkDir(filepath.Join(cmd.Dir, sources), func(string, fs.DirEntry, error) error { return nil })
	}
	return path, nil
})

// Command prepares a run of the binary in dir, free of the caller's IDEMLAB_ variables.
func Command(tb testing.TB, dir string, args ...string) *exec.Cmd {
	tb.Helper()
	cmd := exec.CommandContext(tb.Context(), Binary(tb), args...)
	cmd.Dir = dir
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "IDEMLAB_") })
	return cmd
}

// Server is a running server, which is killed when its test ends.
type Server struct {
	URL string // with any sub-path, and no slash at the end
	PID int
	Dir string // its working folder, which holds idemlab.db

	tb    testing.TB
	args  []string
	env   []string
	addr  string
	cmd   *exec.Cmd
	ended chan struct{}
}

// Start starts a server with the given flags, on a free port and a new database.
func Start(tb testing.TB, args ...string) *Server {
	tb.Helper()
	return StartWithEnv(tb, nil, args...)
}

// StartWithEnv is Start with more environment variables, each NAME=value.
func StartWithEnv(tb testing.TB, env []string, args ...string) *Server {
	tb.Helper()
	s := &Server{Dir: tb.TempDir(), tb: tb, args: args, env: env, addr: "127.0.0.1:0"}
	s.launch()
	return s
}

var announcement = regexp.MustCompile(`serving at (http://([^/]+)\S*)/\n`)

func (s *Server) launch() {
	s.tb.Helper()
	// A file, unlike a pipe, costs the test process nothing under load.
	log, err := os.Create(s.logPath())
	if err != nil {
		s.tb.Fatal(err)
	}
	defer func() { _ = log.Close() }()
	cmd, ended := Command(s.tb, s.Dir, append([]string{"serve", "-addr", s.addr}, s.args...)...), make(chan struct{})
	cmd.Env, cmd.Stdout, cmd.Stderr = append(cmd.Env, s.env...), log, log
	if err := cmd.Start(); err != nil {
		s.tb.Fatal(err)
	}
	go func() {
		_ = cmd.Wait() // the status is in ProcessState
		close(ended)
	}()
	s.cmd, s.ended, s.PID = cmd, ended, cmd.Process.Pid
	s.tb.Cleanup(s.Kill)

	for deadline := time.After(patience); ; {
		if found := announcement.FindStringSubmatch(s.Log()); found != nil {
			s.URL, s.addr = found[1], found[2]
			return
		}
		select {
		case <-ended:
			s.tb.Fatalf("the server ended (%v):\n%s", cmd.ProcessState, s.Log())
		case <-deadline:
			s.tb.Fatalf("the server did not start:\n%s", s.Log())
		case <-time.After(10 * time.Millisecond):
		}
	}
}

func (s *Server) logPath() string { return filepath.Join(s.Dir, "server.log") }

// Log returns all that the server has written since it was last started.
func (s *Server) Log() string {
	s.tb.Helper()
	log, err := os.ReadFile(s.logPath())
	if err != nil {
		s.tb.Fatal(err)
	}
	return string(log)
}

// Kill ends the server as kill -9 does, and waits for that.
func (s *Server) Kill() {
	_ = s.cmd.Process.Kill() // fails only if it has ended already
	<-s.ended
}

// Stop sends SIGTERM, waits for the server to end, and returns its exit code.
func (s *Server) Stop() int {
	_ = s.cmd.Process.Signal(syscall.SIGTERM) // fails only if it has ended already
	defer time.AfterFunc(patience, s.Kill).Stop()
	<-s.ended
	return s.cmd.ProcessState.ExitCode()
}

// ProcessorTime returns what a server that has ended used.
func (s *Server) ProcessorTime() time.Duration {
	return s.cmd.ProcessState.UserTime() + s.cmd.ProcessState.SystemTime()
}

// Restart stops the server if it is running, and starts it again with the same URL and database.
func (s *Server) Restart() {
	s.tb.Helper()
	s.Stop()
	s.launch()
}
