// Package tempguard gives go-graphviz a temporary folder that is safe to use.
//
// In its init, go-graphviz loads compiled code from under the temporary folder,
// whoever put it there. It does without a folder that is missing, but panics if
// it finds one and cannot write there. So until Restore is called, the temporary
// folder is one that only this user can write, or none.
//
// It must import nothing but os and syscall. Go initializes next the first package, by
// import path, whose imports are done; so this one comes before path/filepath,
// which go-graphviz has to wait for.
package tempguard

import "os"

// probeBytes is more than the cached code takes.
const probeBytes = 8 << 20

// hidden holds the old values of the variables that os.TempDir reads.
var hidden = map[string]string{}

func init() {
	dir := choose()
	for _, name := range []string{"TMPDIR", "TMP"} {
		hidden[name] = os.Getenv(name)
		_ = os.Setenv(name, dir) // the name is valid
	}
}

// choose falls back on the user's cache, since anyone can take a name in the shared folder first.
func choose() string {
	cache, _ := os.UserCacheDir() // or empty
	for _, parent := range []string{os.TempDir(), cache} {
		if parent == "" {
			continue
		}
		dir := parent + "/idemlab-cache-" + decimal(max(os.Geteuid(), 0))
		_ = os.Mkdir(dir, 0o700) // it may be there already
		if private(parent, dir) && usable(dir+"/go-graphviz") {
			return dir
		}
	}
	return os.DevNull
}

// decimal stands in for strconv, which must not be imported.
func decimal(n int) string {
	if n < 10 {
		return "0123456789"[n : n+1]
	}
	return decimal(n/10) + decimal(n%10)
}

// usable reports whether the cache fits in dir.
func usable(dir string) bool {
	_ = os.Mkdir(dir, 0o700) // CreateTemp fails if the folder is still missing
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

// Restore puts back the environment.
func Restore() {
	for name, value := range hidden {
		if value == "" {
			_ = os.Unsetenv(name)
		} else {
			_ = os.Setenv(name, value)
		}
	}
}
