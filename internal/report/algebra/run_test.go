package algebra

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"idemlab/internal/test/testenv"
)

func TestGP(t *testing.T) {
	path := testenv.Program(t, "gp")
	compare(t, GP, func(t *testing.T, programs []string) (outputs []string) {
		for _, program := range programs {
			// -f leaves out the user's settings, so the stack has its default size.
			outputs = append(outputs, run(t, time.Minute, program, path, "-q", "-f"))
		}
		return outputs
	})
}

// A lecturer pastes one program after another, so none may trip on the names that another left.
func TestGPInOneSession(t *testing.T) {
	path := testenv.Program(t, "gp")
	reports := reportsAt(t, smallLinks())
	var session strings.Builder
	for _, r := range reports {
		session.WriteString(GP(r) + `print("` + separator + `");` + "\n")
	}
	check(t, GP, reports, strings.Split(run(t, time.Minute, session.String(), path, "-q", "-f"), separator))
}

const separator = "-- end --"

// Sage is slow to start, so one process runs every program, each with fresh names.
const sageDriver = `
import json, sys, traceback
import sage.all
from sage.repl.preparse import preparse_file
for program in json.load(sys.stdin):
    try:
        exec(preparse_file(program), dict(vars(sage.all)))
    except Exception:
        traceback.print_exc(file=sys.stdout)
    print("` + separator + `")
`

func TestSage(t *testing.T) {
	if os.Getenv("IDEMLAB_SAGE") != "1" {
		t.Skip("Sage is too large for CI; set IDEMLAB_SAGE=1 to run the Sage programs")
	}
	path, err := exec.LookPath("sage")
	if err != nil {
		t.Fatal(err)
	}
	driver := filepath.Join(t.TempDir(), "driver.py")
	if err := os.WriteFile(driver, []byte(sageDriver), 0o600); err != nil {
		t.Fatal(err)
	}
	compare(t, Sage, func(t *testing.T, programs []string) []string {
		input, err := json.Marshal(programs)
		if err != nil {
			t.Fatal(err)
		}
		return strings.Split(run(t, 5*time.Minute, string(input), path, "-python", driver), separator)
	})
}

// run returns all that a command prints. Its patience only keeps a runaway program from outliving the test.
func run(t *testing.T, patience time.Duration, input, path string, args ...string) string {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	cmd := exec.CommandContext(ctx, path, args...)
	cmd.Stdin = strings.NewReader(input)
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%.2000s\n%.2000s", path, err, input, output)
	}
	return string(output)
}
