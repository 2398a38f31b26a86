package exploration

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
	"time"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// ExportName is the export's name in our zip. The zip's other files are all made from it.
const ExportName = "exploration.json"

// The bytes with which a zip begins, and those before each entry of its directory.
const (
	zipMark      = "PK\x03\x04"
	emptyZipMark = "PK\x05\x06"
	entryMark    = "PK\x01\x02"
)

// otherZips are formats that are zips too, by a file that each has.
var otherZips = map[string]string{
	"word/document.xml": "This is a Word document. Convert it first: pandoc notes.docx -t gfm -o notes.md",
	"content.xml":       "This is an OpenDocument file. Convert it first: pandoc notes.odt -t gfm -o notes.md",
	"imsmanifest.xml":   "This is a question bank or a course for a system such as Canvas, and is imported there.",
}

// openZip reads our zip, also if its folder has been packed again. It unpacks only the export, once it has checked the sizes.
func openZip(data []byte) (Opened, error) {
	// The reader would keep every entry, whatever number of them the zip declares.
	if bytes.Count(data, []byte(entryMark)) > limits.ImportZipFiles {
		return Opened{}, problem.Limit("The zip has more than %s files. Unpack it, and import its %s.", words.Limit(limits.ImportZipFiles), ExportName)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name is used as a path
		return Opened{}, unreadable("The zip file is damaged, or was cut off. Download it again.")
	}
	export, err := findExport(archive)
	if err != nil {
		return Opened{}, err
	}
	file, err := unpack(export)
	if err != nil {
		return Opened{}, err
	}
	c, err := Import(file)
	if p, ok := errors.AsType[*problem.Error](err); ok {
		p.Message = fmt.Sprintf("The zip's %s cannot be used. %s", ExportName, p.Message)
	}
	return Opened{Content: c, Caution: editsIn(archive, export)}, err
}

func findExport(archive *zip.Reader) (*zip.File, error) {
	var exports []*zip.File
	other := fmt.Sprintf("The zip has no %s, so it is not a handout's zip. If it holds notes, unpack it and import the .md or the .tex.", ExportName)
	for _, f := range archive.File {
		if nameOf(f) == ExportName {
			exports = append(exports, f)
		} else if message, ok := otherZips[f.Name]; ok {
			other = message
		}
	}
	switch len(exports) {
	case 0:
		return nil, unreadable("%s", other)
	case 1:
		return exports[0], nil
	}
	return nil, unreadable("The zip holds %d handouts. Unpack it, and import each %s.", len(exports), ExportName)
}

// nameOf returns a file's name without its folders, which some Windows programs separate by backslashes.
func nameOf(f *zip.File) string { return path.Base(strings.ReplaceAll(f.Name, `\`, "/")) }

func unpack(f *zip.File) ([]byte, error) {
	const encrypted = 1
	switch {
	case f.UncompressedSize64 > limits.RequestBytes:
		return nil, problem.Limit("The zip's %s would unpack to more than the limit of %d MiB.", ExportName, limits.RequestBytes>>20)
	case f.Flags&encrypted != 0:
		return nil, unreadable("The zip is locked with a password. Unpack it, and import its %s.", ExportName)
	}
	r, err := f.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, unreadable("The zip is compressed by an unusual method. Unpack it, and import its %s.", ExportName)
	}
	var file []byte
	if err == nil {
		defer func() { _ = r.Close() }()
		file, err = io.ReadAll(r) // which fails as soon as it passes the declared size
	}
	if err != nil {
		return nil, unreadable("The zip's %s is damaged. Download the zip again.", ExportName)
	}
	return file, nil
}

// editsIn warns of a document that has been changed by hand. Our zip dates all its files alike, long ago.
func editsIn(archive *zip.Reader, export *zip.File) string {
	for _, f := range archive.File {
		if name := nameOf(f); (name == "handout.md" || name == "handout.tex") && f.Modified.Sub(export.Modified) > time.Minute {
			return fmt.Sprintf("The zip's %s was changed after the zip was made. This is the handout as it was then, without those changes.", name)
		}
	}
	return ""
}
