// Package tempguard lets the program start when the temporary folder is full
// or read-only.
//
// In its init, go-graphviz caches compiled code under the temporary folder. It
// does without a folder that is missing, but panics if it finds one and cannot
// write there. So this package hides such a folder until Restore is called.
//
// It must import nothing but os. Go initializes next the first package, by
// import path, whose imports are done; so this one comes before path/filepath,
// which go-graphviz has to wait for.
package tempguard

import "os"

// probeBytes is more than the cached code takes.
const probeBytes = 8 << 20

// hidden holds the old values of the variables that os.TempDir reads.
var hidden = map[string]string{}

func init() {
	if usable(os.TempDir() + "/go-graphviz") {
		return
	}
	for _, name := range []string{"TMPDIR", "TMP"} {
		hidden[name] = os.Getenv(name)
		_ = os.Setenv(name, os.DevNull) // the name is valid
	}
}

// usable reports whether the cache fits in dir.
func usable(dir string) bool {
	_ = os.Mkdir(dir, 0o755) // CreateTemp fails if the folder is still missing
	probe, err := os.CreateTemp(dir, "probe")
	if err != nil {
		return false
	}
	// Removing it at once leaves nothing behind after a kill, but Windows refuses.
	if os.Remove(probe.Name()) != nil {
		defer func() { _ = os.Remove(probe.Name()) }()
	}
	block := make([]byte, 64<<10)
	for n := 0; n < probeBytes && err == nil; n += len(block) {
		_, err = probe.Write(block)
	}
	return probe.Close() == nil && err == nil
}

// Restore puts back the environment, if the temporary folder was hidden.
func Restore() {
	for name, value := range hidden {
		if value == "" {
			_ = os.Unsetenv(name)
		} else {
			_ = os.Setenv(name, value)
		}
	}
}
