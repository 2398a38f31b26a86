package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"strings"
	"testing"
	"time"

	"idemlab/internal/exploration"
)

func TestMain(m *testing.M) {
	defer closeFirefox()
	Main(m)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func contains(t *testing.T, what, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Errorf("%s lacks %q:\n%.1500s", what, want, got)
	}
}

// eventually waits until a condition holds.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(15 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for this: %s", what)
		}
	}
}

// client opens a connection for each request, so that none outlives its server.
var client = &http.Client{Timeout: patience, Transport: &http.Transport{DisableKeepAlives: true}}

// send returns the body of an answer with the wanted status.
func send(method, url string, body []byte, want int) ([]byte, error) {
	request, err := http.NewRequest(method, url, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	if body != nil {
		request.Header.Set("Content-Type", "application/json")
	}
	answer, err := client.Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = answer.Body.Close() }()
	if body, err = io.ReadAll(answer.Body); err == nil && answer.StatusCode != want {
		err = fmt.Errorf("%s %s: %s: %.300s", method, url, answer.Status, body)
	}
	return body, err
}

func get(t *testing.T, url string) string {
	t.Helper()
	body, err := send(http.MethodGet, url, nil, http.StatusOK)
	must(t, err)
	return string(body)
}

// titled returns an exploration of the given views, or else of one lattice.
func titled(title string, paths ...string) exploration.Content {
	if paths == nil {
		paths = []string{"/m/30/lattice"}
	}
	content := exploration.Content{Title: title}
	for _, path := range paths {
		content.Views = append(content.Views, exploration.View{Path: path, Caption: title})
	}
	return content
}

// receipt is the server's acknowledgement of a save.
type receipt struct {
	ID      string
	EditURL string `json:"edit_url"`
}

func trySave(s *Server, content exploration.Content) (r receipt, err error) {
	body, err := send(http.MethodPost, s.URL+"/s", exploration.Export(content), http.StatusCreated)
	if err != nil {
		return r, err
	}
	return r, json.Unmarshal(body, &r)
}

func save(t *testing.T, s *Server, content exploration.Content) receipt {
	t.Helper()
	r, err := trySave(s, content)
	must(t, err)
	return r
}

func savedTitle(t *testing.T, s *Server, id string) string {
	t.Helper()
	var content exploration.Content
	must(t, json.Unmarshal([]byte(get(t, s.URL+"/s/"+id+".json")), &content))
	return content.Title
}

// outcome is how a run of the binary ended.
type outcome struct {
	stdout, stderr string
	code           int
}

// run runs the binary in dir. As in a shell, arguments such as IDEMLAB_DB=x come first and set the environment.
func run(t *testing.T, dir string, args ...string) outcome {
	t.Helper()
	variables := 0
	for strings.HasPrefix(args[variables], "IDEMLAB_") {
		variables++
	}
	var stdout, stderr strings.Builder
	cmd := Command(t, dir, args[variables:]...)
	cmd.Env, cmd.Stdout, cmd.Stderr = append(cmd.Env, args[:variables]...), &stdout, &stderr
	must(t, cmd.Start())
	defer time.AfterFunc(patience, func() { _ = cmd.Process.Kill() }).Stop()
	_ = cmd.Wait() // the status is in ProcessState
	return outcome{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

// succeeds returns the output of a run that must end well.
func (o outcome) succeeds(t *testing.T) string {
	t.Helper()
	if o.code != 0 {
		t.Fatalf("exit code %d:\n%s", o.code, o.stderr)
	}
	return o.stdout
}

func (o outcome) fails(t *testing.T, code int, cause string) {
	t.Helper()
	equal(t, "exit code", o.code, code)
	equal(t, "standard output", o.stdout, "")
	contains(t, "standard error", o.stderr, cause)
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	must(t, err)
	return string(content)
}

// filesIn returns the names in a folder, parted by spaces.
func filesIn(t *testing.T, dir string) string {
	t.Helper()
	entries, err := os.ReadDir(dir)
	must(t, err)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return strings.Join(names, " ")
}
