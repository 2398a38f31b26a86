// Package testenv sizes the sweeps of tests, finds the outside programs that some need, and gives those fonts.
package testenv

import (
	"os/exec"
	"testing"
)

// Program returns the path of the first of the named programs on PATH. With
// none, the test is skipped, or fails when CI=true.
func Program(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, names[0])
	return ""
}

// Missing skips the test for want of something, or fails it when CI=true.
func Missing(t testing.TB, what string) {
	t.Helper()
	if Full() {
		t.Fatalf("%s is not installed, and CI needs it", what)
	}
	t.Skipf("%s is not installed", what)
}

// Run runs a program in dir, and returns all that it printed. The test stops if it fails.
func Run(t testing.TB, dir, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), Program(t, program), args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, out[max(0, len(out)-1500):])
	}
	return string(out)
}

// LaTeX builds a file with an engine such as pdflatex, and returns its log.
func LaTeX(t testing.TB, dir, engine, file string) string {
	t.Helper()
	return Run(t, dir, engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", file)
}

// Needs skips the test unless TeX can find each of the files, or fails it when CI=true.
func Needs(t testing.TB, texFiles ...string) {
	t.Helper()
	for _, name := range texFiles {
		if exec.CommandContext(t.Context(), Program(t, "kpsewhich"), name).Run() != nil {
			Missing(t, name)
		}
	}
}
