package graphviz

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"idemlab/internal/test/testenv"
)

// startParent runs program as a server, calls meanwhile before that starts a
// worker, and returns once the worker has been sent an endless job.
func startParent(t *testing.T, program string, meanwhile func(), env ...string) (parent *os.Process, worker int) {
	t.Helper()
	cmd := exec.Command(program)
	cmd.Env = append(append(os.Environ(), parentEnv+"=1"), env...)
	cmd.Stderr = os.Stderr
	stdin, err := cmd.StdinPipe()
	must(t, err)
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
	meanwhile()
	must(t, stdin.Close())
	_, err = fmt.Fscan(stdout, &worker)
	must(t, err)
	return cmd.Process, worker
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// status returns whether a process runs, and the clock ticks that it has used.
func status(pid int) (alive bool, ticks int) {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	if err != nil {
		return false, 0
	}
	_, rest, _ := strings.Cut(string(stat), ") ")
	fields := strings.Fields(rest)
	ticks, _ = strconv.Atoi(fields[11])
	return fields[0] != "Z", ticks
}

// A garbage collection that overlaps the layout would keep the worker from
// noticing. That depends on timing, so there are several rounds.
func TestWorkerEndsWithItsParentMidJob(t *testing.T) {
	for round := range testenv.Size(2, 12) {
		t.Run(strconv.Itoa(round), func(t *testing.T) {
			t.Parallel()
			env := []string{"GOMAXPROCS=1"}
			if round == 0 {
				env = append(env, "GOMEMLIMIT=8MiB")
			}
			parent, worker := startParent(t, os.Args[0], func() {}, env...)
			t.Cleanup(func() {
				if t.Failed() {
					kill(t, worker)
				}
			})
			_, before := status(worker)
			waitFor(t, "the layout to get going", func() bool { _, now := status(worker); return now > before+30 })
			must(t, parent.Kill())
			waitFor(t, "the worker to end", func() bool { alive, _ := status(worker); return !alive })
		})
	}
}

func TestWorkerStartsAfterTheProgramIsDeleted(t *testing.T) {
	program := filepath.Join(t.TempDir(), "server")
	binary, err := os.ReadFile(os.Args[0])
	must(t, err)
	must(t, os.WriteFile(program, binary, 0o700))
	_, worker := startParent(t, program, func() { must(t, os.Remove(program)) })
	if alive, _ := status(worker); !alive {
		t.Error("the worker is not running")
	}
}

func TestWorksWithoutATemporaryFolder(t *testing.T) {
	t.Setenv("TMPDIR", filepath.Join(t.TempDir(), "missing"))
	t.Setenv("XDG_CACHE_HOME", os.DevNull)
	checkChain(t, newPool(t, 1), 2)
}

// A limit of zero on the size of files stands in for a full or read-only disk:
// the library finds the folder of its cache, and cannot write there.
func TestStartsWhenTheCacheCannotBeWritten(t *testing.T) {
	cmd := exec.Command("sh", "-c", `ulimit -f 0 && exec "$0"`, os.Args[0])
	cmd.Env = append(os.Environ(), workerEnv+"=1", "TMPDIR="+t.TempDir(), "XDG_CACHE_HOME="+t.TempDir())
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, out)
	}
}

func TestCompiledCodeIsKeptWhereOnlyThisUserCanWrite(t *testing.T) {
	own := "idemlab-cache-" + strconv.Itoa(os.Geteuid())
	for name, prepare := range map[string]func(dir string) error{
		"":                     func(string) error { return nil },
		"open to all":          func(dir string) error { return errors.Join(os.Mkdir(dir, 0o700), os.Chmod(dir, 0o777)) },
		"a link":               func(dir string) error { return os.Symlink(t.TempDir(), dir) },
		"that all can replace": func(dir string) error { return os.Chmod(filepath.Dir(dir), 0o777) },
		"another's":            func(dir string) error { return errors.Join(os.Mkdir(dir, 0o700), os.Chown(dir, 12345, 12345)) },
	} {
		t.Run("a folder "+name, func(t *testing.T) {
			if name == "another's" && os.Geteuid() != 0 {
				t.Skip("only root can give a folder away")
			}
			t.Parallel()
			shared, cache := t.TempDir(), t.TempDir()
			must(t, errors.Join(os.Chmod(cache, 0o700), os.Chmod(shared, 0o777|os.ModeSticky), prepare(filepath.Join(shared, own))))
			cmd := exec.Command(os.Args[0])
			cmd.Env = append(os.Environ(), workerEnv+"=1", "TMPDIR="+shared, "XDG_CACHE_HOME="+cache)
			must(t, cmd.Run())
			for dir, want := range map[string]bool{shared: false, filepath.Join(shared, own): name == "", filepath.Join(cache, own): name != ""} {
				if code, _ := filepath.Glob(dir + "/go-graphviz/*/*"); len(code) > 0 != want {
					t.Errorf("%s holds %v", dir, code)
				}
			}
		})
	}
}

func TestWorkerIgnoresCtrlC(t *testing.T) {
	p := newPool(t, 1)
	checkChain(t, p, 1)
	worker := p.PIDs()[0]
	if group, err := syscall.Getpgid(worker); err != nil || group == syscall.Getpgrp() {
		t.Errorf("the worker shares the terminal's process group (%v)", err)
	}
	must(t, syscall.Kill(worker, syscall.SIGINT))
	checkChain(t, p, 2)
	if now := p.PIDs()[0]; now != worker {
		t.Errorf("worker %d was replaced by %d", worker, now)
	}
}
