package question_test

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"idemlab/internal/explain"
	"idemlab/internal/problem"
	"idemlab/internal/render"
)

var update = flag.Bool("update", false, "rewrite the transcripts")

var renderer = render.New(nil, 1)

// prompt begins each typed line of a transcript, in which ⏎ stands for a line break.
const prompt = "? "

func typedIn(transcript string) (texts []string) {
	for line := range strings.Lines(transcript) {
		if typed, ok := strings.CutPrefix(line, prompt); ok {
			texts = append(texts, strings.TrimSuffix(typed, "\n"))
		}
	}
	return texts
}

func TestTranscripts(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txt") // the pattern is well formed
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			var entries []string
			for _, typed := range typedIn(string(file)) {
				entry := prompt + typed + "\n" + reply(t, strings.ReplaceAll(typed, "⏎", "\n"))
				if !*update && !strings.Contains(string(file)+"\n"+prompt, entry+"\n"+prompt) {
					t.Errorf("the transcript differs; -update would write\n%s", entry)
				}
				entries = append(entries, entry)
			}
			if *update {
				if err := os.WriteFile(path, []byte(strings.Join(entries, "\n")), 0o644); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

// reply writes how a text is read, its answer and its working; or else its refusal.
func reply(t *testing.T, typed string) string {
	text, err := answerTo(t, typed)
	if p, ok := errors.AsType[*problem.Error](err); ok {
		return fmt.Sprintf("refused: %s\n%s\n", p.Code, p.Message)
	} else if err != nil {
		t.Fatalf("%s: %v", typed, err)
	}
	return text
}

func answerTo(t *testing.T, typed string) (string, error) {
	a, err := renderer.Read(t.Context(), "/solve.json", "limit=20&q="+url.QueryEscape(typed))
	if err != nil {
		return "", err
	}
	r, err := renderer.Report(t.Context(), a.View)
	if err != nil {
		return "", err
	}
	data, err := r.JSON("")
	if err != nil {
		return "", err
	}
	var got struct {
		Reading, URL, Count string
		Values              []string
		Holds               *bool
	}
	if err := json.Unmarshal(data, &got); err != nil {
		return "", err
	}
	answer := fmt.Sprintf("%v, of %s", got.Values, got.Count)
	if got.Holds != nil {
		answer = fmt.Sprint(*got.Holds)
	}
	page, _, _ := strings.Cut(got.URL, "?q=")
	return fmt.Sprintf("read:    %s\ntitle:   %s\npage:    %s\nanswer:  %s\n\n%s",
		got.Reading, r.Title(), page, answer, explain.Of(r).Markdown()), nil
}
