package tex

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// A script is a way of writing that pdflatex cannot set.
type script struct {
	letters  *unicode.RangeTable
	language string // babel's name for a language that is written in it
	fonts    string // the first of these that is installed is used
}

const (
	commonFonts   = "DejaVu Serif,DejaVu Sans,Times New Roman,FreeSerif,Arial Unicode MS"
	japaneseFonts = "Noto Serif CJK JP,Noto Sans CJK JP,HaranoAjiMincho-Regular.otf,Hiragino Mincho ProN,Yu Mincho,MS Mincho"
	chineseFonts  = "Noto Serif CJK SC,Noto Sans CJK SC,FandolSong-Regular.otf,Songti SC,SimSun,WenQuanYi Zen Hei"
)

func ranges(ends ...uint16) *unicode.RangeTable {
	var t unicode.RangeTable
	for pair := range slices.Chunk(ends, 2) {
		t.R16 = append(t.R16, unicode.Range16{Lo: pair[0], Hi: pair[1], Stride: 1})
	}
	return &t
}

func noto(name string) string {
	return "Noto Serif " + name + ",Noto Sans " + name + ",Nirmala UI,FreeSerif,Arial Unicode MS"
}

// scripts has Japanese and Korean before Chinese, whose characters their fonts set too.
var scripts = []script{
	{ranges(0x3041, 0x30ff), "japanese", japaneseFonts},
	{unicode.Hangul, "korean", "Noto Serif CJK KR,Noto Sans CJK KR,UnBatang,AppleMyungjo,Batang,Malgun Gothic"},
	{unicode.Han, "chinese", chineseFonts},
	{ranges(0x3001, 0x303f, 0xff01, 0xff0f, 0xff1a, 0xff1f), "chinese", chineseFonts}, // its punctuation
	{unicode.Cyrillic, "russian", "CMU Serif,Noto Serif," + commonFonts},
	{unicode.Greek, "greek", "CMU Serif,Noto Serif," + commonFonts},
	{ranges(0x600, 0x6ff), "arabic", "Amiri,Noto Naskh Arabic,DejaVu Sans,Times New Roman"},
	{unicode.Hebrew, "hebrew", "Noto Serif Hebrew,Noto Sans Hebrew,DejaVu Sans,Times New Roman"},
	{unicode.Armenian, "armenian", "Noto Serif Armenian," + commonFonts},
	{unicode.Georgian, "georgian", "Noto Serif Georgian," + commonFonts},
	{ranges(0x900, 0x97f), "hindi", noto("Devanagari")},
	{unicode.Bengali, "bengali", noto("Bengali")},
	{unicode.Tamil, "tamil", noto("Tamil")},
	{unicode.Telugu, "telugu", noto("Telugu")},
	{unicode.Thai, "thai", noto("Thai") + ",Tahoma"},
	{unicode.Ethiopic, "amharic", noto("Ethiopic")},
}

// foreign reports whether r needs a font of its own. A Greek letter alone is taken for mathematics.
func foreign(r rune) bool {
	return r > 0x3ff && mathSymbol(r) == "" && !unicode.Is(unicode.Greek, r) && !strings.ContainsRune(superscripts+subscripts, r) &&
		slices.ContainsFunc(scripts, func(s script) bool { return unicode.Is(s.letters, r) })
}

// greekWord is how many Greek letters in a row make a word, and not a product.
const greekWord = 4

func hasGreekWord(text string) bool {
	run := 0
	return strings.ContainsFunc(text, func(r rune) bool {
		if run++; r < 0x370 || !unicode.Is(unicode.Greek, r) {
			run = 0
		}
		return run >= greekWord
	})
}

const pickFont = `\usepackage[bidi=basic,english]{babel}
\makeatletter
% Sets a language in the first of some fonts that is installed.
\newcommand{\firstfont}[2]{%
  \babelprovide[import,onchar=ids fonts]{#1}\def\found{}%
  \@for\candidate:=#2\do{\ifx\found\empty\IfFontExistsTF{\candidate}{\let\found\candidate}{}\fi}%
  \ifx\found\empty
    \GenericError{}{No font for #1 is installed. Install one of: #2}{}{}%
  \else
    \@for\family:={rm,tt}\do{\expanded{\noexpand\babelfont[#1]{\family}[Renderer=HarfBuzz]{\found}}}%
  \fi}
\makeatother
`

// Fonts returns the part of a preamble with which LuaLaTeX sets the scripts in
// a document, after fontspec. It is empty if pdflatex can set them all.
func Fonts(document string) string {
	var chosen []string
	var b strings.Builder
	letters := map[rune]bool{} // a document may hold megabytes of pictures, so it is read only once
	for _, r := range document {
		if r > 0x3ff {
			letters[r] = true
		}
	}
	distinct := string(slices.Collect(maps.Keys(letters)))
	for _, s := range scripts {
		used := strings.ContainsFunc(distinct, func(r rune) bool { return unicode.Is(s.letters, r) && foreign(r) })
		covered := s.language == "chinese" && len(chosen) > 0
		if !covered && (used || s.language == "greek" && hasGreekWord(document)) {
			chosen = append(chosen, s.language)
			fmt.Fprintf(&b, "\\firstfont{%s}{%s}\n", s.language, s.fonts)
		}
	}
	if chosen == nil {
		return ""
	}
	return pickFont + b.String()
}

const declare = `\ifPDFTeX
  \newcommand{\character}[2]{\DeclareUnicodeCharacter{#1}{#2}}
\else
  \newcommand{\character}[2]{\catcode"#1=\active\begingroup\lccode126="#1\relax\lowercase{\endgroup\protected\def~}{#2}}
\fi
`

// Declarations returns the part of a preamble that gives a meaning to each
// symbol in a document, for one that is not written by a Writer. It needs iftex.
func Declarations(document string) string {
	used, greek := map[rune]bool{}, hasGreekWord(document)
	for _, r := range document {
		// Pandoc writes its own TeX for some punctuation.
		if r > 0xa0 && !strings.ContainsRune("–—‘’“”…", r) && (!greek || !unicode.Is(unicode.Greek, r)) {
			used[r] = true
		}
	}
	var b strings.Builder
	for _, r := range slices.Sorted(maps.Keys(used)) {
		if tex := texRune(r); tex != string(r) {
			fmt.Fprintf(&b, "\\character{%04X}{%s}\n", r, tex)
		}
	}
	if b.Len() == 0 {
		return ""
	}
	return declare + letterMacros(b.String()) + b.String()
}

// Packages returns the part of a preamble that a document's formulas need, after amsmath.
func Packages(document string) string {
	out := fmt.Sprintf("\\setcounter{MaxMatrixCols}{%d}\n", MatrixColumns)
	if strings.Contains(document, `\mathscr`) {
		out += "\\usepackage{mathrsfs}\n"
	}
	if strings.Contains(document, `\mathclap`) || strings.Contains(document, `\mathllap`) || strings.Contains(document, `\mathrlap`) {
		out += "\\usepackage{mathtools}\n"
	}
	return out + letterMacros(document)
}
