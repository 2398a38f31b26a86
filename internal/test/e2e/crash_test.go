package e2e

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"idemlab/internal/exploration"
	"idemlab/internal/test/testenv"
)

func TestKillingTheServerLosesNoAcknowledgedSave(t *testing.T) {
	t.Parallel()
	s := Start(t, "-no-rate-limit")
	var titles sync.Map // by id
	var count atomic.Int64
	for round := range testenv.Size(1, 3) {
		var savers sync.WaitGroup
		for saver := range 8 {
			savers.Go(func() {
				for n := 0; ; n++ {
					title := fmt.Sprint("Save ", round, saver, n)
					r, err := trySave(s, titled(title))
					if err != nil {
						return
					}
					titles.Store(r.ID, title)
					count.Add(1)
				}
			})
		}
		enough := count.Load() + 60
		eventually(t, "saves are acknowledged", func() bool { return count.Load() >= enough })
		s.Kill()
		savers.Wait()
		s.Restart()
	}
	for id, title := range titles.Range {
		equal(t, "title", savedTitle(t, s, id.(string)), title.(string))
	}
}

func TestSIGTERMLetsARequestFinish(t *testing.T) {
	t.Parallel()
	s := Start(t)
	addr := strings.TrimPrefix(s.URL, "http://")
	conn, err := net.Dial("tcp", addr)
	must(t, err)
	defer func() { _ = conn.Close() }()
	answers := bufio.NewReader(conn)

	// The server asks for the body only once its handler is running.
	body := exploration.Export(titled("Last words"))
	_, err = fmt.Fprintf(conn, "POST /s HTTP/1.1\r\nHost: %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\nExpect: 100-continue\r\n\r\n", addr, len(body))
	must(t, err)
	interim, err := http.ReadResponse(answers, nil)
	must(t, err)
	must(t, interim.Body.Close())
	equal(t, "interim status", interim.StatusCode, http.StatusContinue)

	exit := make(chan int, 1)
	go func() { exit <- s.Stop() }()
	eventually(t, "new requests are refused", func() bool {
		_, err := send(http.MethodGet, s.URL+"/healthz", nil, http.StatusOK)
		return err != nil
	})
	_, err = conn.Write(body)
	must(t, err)
	answer, err := http.ReadResponse(answers, nil)
	must(t, err)
	var r receipt
	must(t, json.NewDecoder(answer.Body).Decode(&r))
	must(t, answer.Body.Close())
	equal(t, "status", answer.StatusCode, http.StatusCreated)
	equal(t, "exit code", <-exit, 0)
	equal(t, "files left", filesIn(t, s.Dir), "idemlab.db server.log")

	s.Restart()
	equal(t, "title", savedTitle(t, s, r.ID), "Last words")
}
