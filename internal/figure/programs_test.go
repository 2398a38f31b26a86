package figure_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
)

// word is a run of text in a PDF, as pdftotext -bbox lists it.
type word struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Top    float64 `xml:"yMin,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// meets reports whether two words overlap by more than the blank above and below their glyphs.
func (a word) meets(b word) bool {
	return min(a.Right, b.Right)-max(a.Left, b.Left) > 1 &&
		min(a.Bottom, b.Bottom)-max(a.Top, b.Top) > 0.4*min(a.Bottom-a.Top, b.Bottom-b.Top)
}

// With DejaVu alone, other programs must keep all text on the page and apart, and take auto as light.
func TestFilesInOtherPrograms(t *testing.T) {
	figures := []struct{ link, text string }{
		{"/m/360/power.svg?b=14&e=1000000", "141000000≡280"},
		{"/m/36/graph.svg?", "C{1,2}:6elements"},
		{"/m/360/element/14.svg?", "a=14modulo360"},
	}
	for _, program := range []string{"rsvg-convert", "soffice"} {
		t.Run(program, func(t *testing.T) {
			dir, env := t.TempDir(), testenv.DejaVu.Environ(t)
			run := func(program string, args ...string) []byte {
				cmd := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
				cmd.Dir, cmd.Env = dir, env
				output, err := cmd.Output()
				if err != nil {
					t.Fatalf("%s: %v", program, err)
				}
				return output
			}
			var names []string
			for i, f := range figures {
				names = append(names, fmt.Sprintf("%d.svg", i))
				if err := os.WriteFile(filepath.Join(dir, names[i]), file(t, f.link+"&theme=auto"), 0o600); err != nil {
					t.Fatal(err)
				}
				if program == "rsvg-convert" {
					run(program, "--format=pdf", fmt.Sprintf("--output=%d.pdf", i), names[i])
				}
			}
			if program == "soffice" {
				run(program, append([]string{"-env:UserInstallation=file://" + dir + "/profile", "--headless", "--convert-to", "pdf"}, names...)...)
			}
			for i, f := range figures {
				pdf := fmt.Sprintf("%d.pdf", i)
				checkWords(t, run("pdftotext", "-raw", "-bbox", pdf, "-"), f.text)
				picture, err := png.Decode(bytes.NewReader(run("pdftoppm", "-png", "-singlefile", "-r", "72", pdf)))
				if err != nil {
					t.Fatal(err)
				}
				if r, g, b, _ := picture.At(3, 3).RGBA(); r&g&b != 0xffff {
					t.Errorf("%s: the paper is %v, not white", f.link, picture.At(3, 3))
				}
			}
		})
	}
}

// checkWords checks the output of pdftotext -bbox, which must hold want, spaces aside.
func checkWords(t *testing.T, listing []byte, want string) {
	t.Helper()
	var doc struct {
		Page struct {
			Width float64 `xml:"width,attr"`
			Words []word  `xml:"word"`
		} `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal(listing, &doc); err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	for i, w := range doc.Page.Words {
		text.WriteString(w.Text)
		if w.Left < 0 || w.Right > doc.Page.Width {
			t.Errorf("%v leaves a page %g wide", w, doc.Page.Width)
		}
		for _, other := range doc.Page.Words[:i] {
			if w.meets(other) {
				t.Errorf("%v meets %v", w, other)
			}
		}
	}
	if !strings.Contains(text.String(), want) {
		t.Errorf("the text lacks %q: %s", want, &text)
	}
}
