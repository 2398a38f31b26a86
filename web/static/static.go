// Package static embeds the style sheets, scripts and fonts.
package static

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"idemlab/internal/figure"
	"idemlab/internal/text/temml"
)

//go:embed css js fonts icon.svg
var embedded embed.FS

// Files returns what is served under /static/, by name. The style sheets are
// joined, with those of figures and of formulas, into site.css.
var Files = sync.OnceValue(func() map[string][]byte {
	files := map[string][]byte{"site.css": []byte(figure.Stylesheet() + temml.Stylesheet())}
	// Reading files that are compiled in cannot fail.
	_ = fs.WalkDir(embedded, ".", func(name string, entry fs.DirEntry, _ error) error {
		if content, _ := embedded.ReadFile(name); path.Ext(name) == ".css" {
			files["site.css"] = append(files["site.css"], content...)
		} else if !entry.IsDir() {
			files[name] = content
		}
		return nil
	})
	return files
})

// Scripts returns the names of the scripts, each of which stands alone.
var Scripts = sync.OnceValue(func() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(Files())), func(name string) bool { return !strings.HasSuffix(name, ".js") })
})

// Version returns a short text that changes whenever a file does.
var Version = sync.OnceValue(func() string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(Files())) {
		hash.Write(Files()[name])
	}
	return hex.EncodeToString(hash.Sum(nil)[:5])
})
