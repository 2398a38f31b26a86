package e2e

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
)

// processState returns a process's state letter and its parent, or "" and 0 if it has ended.
func processState(pid int) (state string, parent int) {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	afterName := string(stat[strings.LastIndexByte(string(stat), ')')+1:])
	if _, err := fmt.Sscan(afterName, &state, &parent); err != nil || state == "Z" {
		return "", 0
	}
	return state, parent
}

// workersOf returns the ids of a server's children.
func workersOf(s *Server) (pids []int) {
	folders, _ := filepath.Glob("/proc/[0-9]*") // only a bad pattern fails
	for _, folder := range folders {
		pid, _ := strconv.Atoi(filepath.Base(folder))
		if _, parent := processState(pid); parent == s.PID {
			pids = append(pids, pid)
		}
	}
	return pids
}

func TestKillingAWorkerCostsAtMostOneRequest(t *testing.T) {
	t.Parallel()
	s := Start(t, "-workers", "1", "-no-rate-limit")
	var asked, drawn, failed atomic.Int64
	var enough atomic.Bool
	var clients sync.WaitGroup
	defer clients.Wait()
	defer enough.Store(true)
	// With several clients to one worker, it is always in the middle of a figure.
	for range 4 {
		clients.Go(func() {
			for !enough.Load() {
				m := 8 * (20 + asked.Add(1))
				svg, err := send(http.MethodGet, fmt.Sprintf("%s/m/%d/component/0.svg", s.URL, m), nil, http.StatusOK)
				if err != nil || !strings.Contains(string(svg), fmt.Sprintf("ℤ/%dℤ", m)) {
					t.Log(m, err)
					failed.Add(1)
					return
				}
				drawn.Add(1)
			}
		})
	}
	drawMore := func() {
		goal := drawn.Load() + 12
		eventually(t, "figures are drawn", func() bool { return drawn.Load() >= goal })
	}

	drawMore()
	victim := workersOf(s)[0]
	must(t, syscall.Kill(victim, syscall.SIGKILL))
	drawMore()
	enough.Store(true)
	clients.Wait()
	if failed.Load() > 1 {
		t.Errorf("%d requests failed", failed.Load())
	}
	if workers := workersOf(s); len(workers) == 0 || slices.Contains(workers, victim) {
		t.Errorf("after %d was killed, the workers are %v", victim, workers)
	}
}

func TestWorkersEndWithTheServer(t *testing.T) {
	t.Parallel()
	for name, end := range map[string]func(*Server){"killed": (*Server).Kill, "stopped": func(s *Server) { s.Stop() }} {
		s := StartWithEnv(t, []string{"IDEMLAB_WORKERS=3"})
		get(t, s.URL+"/m/30/graph.svg")
		workers := workersOf(s)
		equal(t, "workers", len(workers), 3)
		end(s)
		eventually(t, "the workers of a "+name+" server end", func() bool {
			return !slices.ContainsFunc(workers, func(pid int) bool {
				state, _ := processState(pid)
				return state != ""
			})
		})
	}
}
