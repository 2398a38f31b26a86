package exploration

import (
	"bytes"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// Opened is what a user's file holds.
type Opened struct {
	Content
	// Caution names what the file has that Content lacks, for the user to read before anything is saved.
	Caution string
}

var (
	markdownExtensions = []string{".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd", ".txt", ".text"}
	latexExtensions    = []string{".tex", ".ltx", ".latex"}

	jsonObject = regexp.MustCompile(`^\s*\{\s*["“][^"”\n]*["”]\s*:`)
)

// Open reads any file that a user may import: an export, our zip, or notes in
// Markdown or LaTeX. Notes may be too long to save, so that the editor can
// still show them whole. Every error is a problem that names the cause.
func Open(name string, data []byte) (Opened, error) {
	if bytes.HasPrefix(data, []byte(zipMark)) || bytes.HasPrefix(data, []byte(emptyZipMark)) {
		return openZip(data)
	}
	if err := refuseByFirstBytes(data); err != nil {
		return Opened{}, err
	}
	if len(data) >= limits.RequestBytes {
		return Opened{}, problem.New(problem.BodyTooLarge, "body_too_large", "The file is not a zip, so it must be smaller than %d MiB.", limits.RequestBytes>>20)
	}
	text, err := toUTF8(fromDeclaredEncoding(data))
	if err != nil {
		return Opened{}, err
	}
	extension := strings.ToLower(path.Ext(name))
	isNotes := slices.Contains(markdownExtensions, extension) || slices.Contains(latexExtensions, extension)
	var c Content
	switch {
	case jsonObject.Match(text), extension == ".json", !isNotes && isMarkup(text):
		c, err = Import(text)
	case !isNotes && extension != "":
		err = unreadable("Import takes a .md, a .tex, or Idemlab's own .zip or .json, and this file's name ends in %.20q. If it holds notes, rename it.", extension)
	default:
		c, err = readNotes(name, string(text))
	}
	return Opened{Content: c}, err
}

var (
	lineEnds        = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	blankLinesAhead = regexp.MustCompile(`^\s*\n`)
)

func readNotes(name, text string) (c Content, err error) {
	text = blankLinesAhead.ReplaceAllString(lineEnds.Replace(text), "")
	if i := strings.IndexByte(text, 0); i >= 0 {
		line, _ := position([]byte(text), i)
		return c, unreadable("The file is not text: line %d holds a NUL character.", line)
	}
	extension := path.Ext(name)
	if slices.Contains(latexExtensions, strings.ToLower(extension)) || documentClass.MatchString(text) {
		c, err = readLaTeX(text)
	} else {
		c = readMarkdown(text)
	}
	if err != nil {
		return c, err
	}
	c.Notes = strings.TrimRight(blankLinesAhead.ReplaceAllString(c.Notes, ""), " \t\n")
	switch {
	case strings.TrimSpace(text) == "":
		return c, unreadable("The file is empty.")
	case c.Title == "" && c.Notes == "":
		return c, unreadable("The file has settings, but no text.")
	case c.Title == "" && canBeTitle(name):
		c.Title = strings.ReplaceAll(strings.TrimSuffix(name, extension), "_", " ")
	}
	return c, nil
}

func canBeTitle(text string) bool {
	return checkText("title", "", text, limits.TitleChars) == nil && !strings.ContainsRune(text, utf8.RuneError)
}

// paragraphs joins the texts that are not blank.
func paragraphs(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return strings.TrimSpace(text) == "" }), "\n\n")
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
