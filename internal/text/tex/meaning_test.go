package tex

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"idemlab/internal/test/testenv"
)

const pairs = `\DeclarePairedDelimiter\abs{|}{|} \DeclarePairedDelimiter{\at}{}{\rvert} \DeclarePairedDelimiterX\set[2]\{\}{#1\delimsize|#2} `

func expanded(source string) (string, error) {
	f, err := NewScope().Read(pairs+source, false)
	if err != nil {
		return "", err
	}
	return f.TeX()
}

func TestWhatEachOutputIsGiven(t *testing.T) {
	for _, c := range []struct{ source, page, latex, pandoc string }{
		{`\mathbb{1}`, `\mathbb{1}`, `{\openface{1}}`, `{𝟙}`},
		{`\mathbb{F_p}`, `\mathbb{F_p}`, `{\mathbb{F}_{\openface{p}}}`, `{\mathbb{F}_{𝕡}}`},
		{`{\cal O\Gamma2o}`, `{\cal O\Gamma2o}`, `{{\mathcal{O}\Gamma 2\smallscript{o}}}`, `{{\mathcal{O}\Gamma 2ℴ}}`},
		{`\mathscr{\mathrm p}p`, `\mathscr{\mathrm p}p`, `{\mathrm{p}}p`, `{\mathrm{p}}p`},
		{`𝕜`, `𝕜`, `\openface{k}`, `𝕜`},

		{`\abs{x}`, `\lvert x\rvert`, `\lvert x\rvert`, `\lvert x\rvert`},
		{`\abs*{x+1}`, `\left\lvert x+1\right\rvert`, `\left\lvert x+1\right\rvert`, `\left\lvert x+1\right\rvert`},
		{`\abs[\big]{x}`, `\bigl\lvert x\bigr\rvert`, `\bigl\lvert x\bigr\rvert`, `\bigl\lvert x\bigr\rvert`},
		{`\at[\Big]x`, `\Bigl.x\Bigr\rvert`, `{}x\Bigr\rvert`, `{}x\Bigr\rvert`},
		{`\set*{a}{b}`, `\left\{a\middle|b\right\}`, `\left\{ a\middle| b\right\}`, `\left\{ a\middle| b\right\}`},
		{`\abs[\Big]x`, `\Bigl\lvert x\Bigr\rvert`, `\Bigl\lvert x\Bigr\rvert`, `\Big\lvert x\Bigr\rvert`},
		{`\left(a\middle/b\right)`, `\left(a\middle/b\right)`, `\left( a\middle/ b\right)`, `\left( a/ b\right)`},
		{`a\atop b`, `a\atop b`, `\genfrac{.}{.}{0pt}{}{a}{b}`, `\left. \substack{{a}\\{b}}\right.`},
		{`\sum_{\mathclap{d}}`, `\sum_{{d}}`, `\sum _{{d}}`, `\sum _{{d}}`},
		{`\not\exists`, `\not\exists`, `\nexists`, `\nexists`},
		{`\text{1--2}`, `\text{1--2}`, `{\text{1\textendash{}2}}`, `{\text{1–2}}`},

		{`\hspace{2cm}`, `\hspace{2cm}`, `\hspace{2cm}`, `\hspace{24pt}\hspace{24pt}\hspace{9pt}`},
		{`a\mkern-6mu b`, `a\hspace{-6mu}b`, `a\mspace{-6mu}b`, `a{}\!\!b`},
		{`\hskip 1,5 em plus 1fil x`, `\hspace{1.5em}x`, `\hspace{1.5em}x`, `\hspace{18pt}x`},
		{`\kern1pc2`, `\hspace{12pt}2`, `\hspace{12pt}2`, `\hspace{12pt}2`},
		{`\rule{.05\textwidth}{.4pt}`, `\rule{0.8cm}{0.4pt}`, `\rule{0.8cm}{0.4pt}`, `\underline{\hspace{23pt}}`},
		{`\substack{a\\*[ 2 mm]b\\[0]}`, `\substack{a\\[2mm]b\\[0]}`, `\substack{a\\[2mm] b\\ {}[0]}`, `\substack{a\\[2mm] b\\ {}[0]}`},
	} {
		page, err := expanded(c.source)
		latex, _ := Safe(page, Inline)
		pandoc, _ := Safe(page, Pandoc)
		if err != nil || page != c.page || latex != c.latex || pandoc != c.pandoc {
			t.Errorf("%s became %s, %s and %s (%v)", c.source, page, latex, pandoc, err)
		}
	}
}

func TestALengthThatCannotBeReadIsNamed(t *testing.T) {
	for _, source := range []string{`\hspace{2}`, `\hspace{\fill}`, `\kern`, `\kern x`, `\rule{1cm}`, `\hspace{2cm x}`, `\hspace{cm}`} {
		if _, err := expanded(source); err == nil || !strings.Contains(err.Error(), "needs a length") {
			t.Errorf("%s: %v", source, err)
		}
	}
}

func TestEachLetterOfEachAlphabetPrintsAsItself(t *testing.T) {
	const letters = "abcdefghijklmnopqrstuvwxyz0123456789"
	var body strings.Builder
	for _, a := range alphabets {
		safe, err := Safe(string(a)+"{"+letters+"}", Display)
		if err != nil {
			t.Fatal(err)
		}
		body.WriteString(safe)
	}
	dir := t.TempDir()
	document := `\documentclass{article}\usepackage{amsmath,amssymb}\pagestyle{empty}` + Packages(body.String()) + `\begin{document}` + body.String() + `\end{document}`
	if err := os.WriteFile(filepath.Join(dir, "a.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	testenv.Needs(t, "pzcmi7t.tfm")
	testenv.LaTeX(t, dir, "pdflatex", "a.tex")
	text := strings.Join(strings.Fields(testenv.Run(t, dir, "pdftotext", "-raw", "a.pdf", "-")), "")
	if text != strings.Repeat(letters, len(alphabets)) {
		t.Errorf("the PDF has %s", text)
	}
}

func TestWhereADefinitionEnds(t *testing.T) {
	for _, definition := range []string{
		`\newcommand{\Z}[1][m]{\mathbb{Z}_{#1}\}}`, `\newcommand\eps\varepsilon`, `\def\a#1{#1}`, `\let\phi=\varphi`,
		`\DeclarePairedDelimiter{\abs}{\lvert}{\rvert}`, `\DeclarePairedDelimiter\p()`, "\\DeclarePairedDelimiterX\\set[1]\\{\\}\n{#1}",
	} {
		if n, _ := Definition([]byte(definition + "{} and")); n != len(definition) {
			t.Errorf("%s ends at %d", definition, n)
		}
	}
	for _, text := range []string{`\newcommand alone`, `\newcommand{\a}{open`, `\let\a be`, `\default\a{}`} {
		if n, _ := Definition([]byte(text)); n != 0 {
			t.Errorf("%s ends at %d", text, n)
		}
	}
}
