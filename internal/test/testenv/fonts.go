package testenv

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansoblique"
	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
)

// Fonts are all the fonts that an outside program is to see, in place of the machine's.
type Fonts struct {
	Name string
	// Sans is the family that stands in for any that is missing.
	Sans string
	// hinting is Fontconfig's hintstyle. Full hinting rounds a font's size and its glyphs' widths to whole pixels.
	hinting string
	files   [][]byte
}

var (
	// DejaVu is what a bare Linux system has, with the hinting that Fontconfig gives when it is told nothing.
	DejaVu = Fonts{Name: "DejaVu", Sans: "DejaVu Sans", hinting: "hintfull", files: [][]byte{dejavusans.TTF, dejavusansoblique.TTF}}
	// Liberation is what a desktop has: the widths of Helvetica, and DejaVu Sans for rarer signs.
	Liberation = Fonts{Name: "Liberation", Sans: "Liberation Sans", hinting: "hintnone", files: [][]byte{
		liberationsansregular.TTF, liberationsansitalic.TTF, liberationsansbold.TTF,
		liberationserifregular.TTF, liberationmonoregular.TTF, dejavusans.TTF,
	}}
)

const fontconfig = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">.</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <alias binding="same"><family>Helvetica</family><accept><family>Liberation Sans</family></accept></alias>
  <alias><family>serif</family><prefer><family>Liberation Serif</family></prefer></alias>
  <alias><family>monospace</family><prefer><family>Liberation Mono</family></prefer></alias>
  <match><edit name="family" mode="append_last"><string>%s</string></edit></match>
  <match target="font"><edit name="hintstyle"><const>%s</const></edit><edit name="rgba"><const>none</const></edit><edit name="fontfeatures"><string>-kern</string></edit></match>
</fontconfig>
`

// Install writes the fonts and a configuration for Fontconfig into dir. It
// returns the environment variables that make a program use them.
func (f Fonts) Install(dir string) ([]string, error) {
	for i, file := range f.files {
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("%d.ttf", i)), file, 0o600); err != nil {
			return nil, err
		}
	}
	config := filepath.Join(dir, "fonts.conf")
	// On macOS, Pango would ask the system and not Fontconfig.
	env := []string{"FONTCONFIG_FILE=" + config, "XDG_CACHE_HOME=" + filepath.Join(dir, "cache"), "PANGOCAIRO_BACKEND=fc"}
	return env, os.WriteFile(config, fmt.Appendf(nil, fontconfig, f.Sans, f.hinting), 0o600)
}

// Environ returns the environment for a program that is to see only these fonts, until the test ends.
func (f Fonts) Environ(t testing.TB) []string {
	t.Helper()
	env, err := f.Install(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return append(os.Environ(), env...)
}
