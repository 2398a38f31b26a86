package exploration

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"unicode/utf8"

	"idemlab/internal/problem"
)

const (
	formatName    = "idemlab-exploration"
	formatVersion = 1
)

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// Export returns c as a JSON file that Import reads.
func Export(c Content) []byte {
	c = c.Cloned()
	var file bytes.Buffer
	enc := json.NewEncoder(&file)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", "  ")
	// Strings and numbers always encode, and a buffer always takes them.
	_ = enc.Encode(struct {
		header
		Content
	}{header{formatName, formatVersion}, c})
	return file.Bytes()
}

// Import reads and validates an exported file, or the JSON that the API takes
// and gives. The text may be UTF-8 or UTF-16, with or without a byte-order
// mark. Every error is a problem that names the cause.
func Import(data []byte) (Content, error) {
	text, err := toUTF8(data)
	if err != nil {
		return Content{}, err
	}
	if len(bytes.TrimSpace(text)) == 0 {
		return Content{}, unreadable("The file is empty.")
	}
	if isMarkup(text) {
		return Content{}, unreadable("This is a web page or an SVG picture, not notes or an export. For a handout, import its zip or its JSON.")
	}
	// The header is read first, since a later version may give fields other types.
	var h header
	if err := json.Unmarshal(text, &h); err != nil {
		return Content{}, explainJSON(text, err)
	}
	if h.Format != "" && h.Format != formatName {
		return Content{}, unreadable("The file is not an Idemlab exploration: its format is %.60q.", h.Format)
	}
	if h.Version > formatVersion {
		return Content{}, problem.New(problem.Invalid, "newer_version",
			"The file is in version %d of the format, from a newer Idemlab. This one reads up to version %d.", h.Version, formatVersion)
	}
	var c Content
	if err := json.Unmarshal(text, &c); err != nil {
		return Content{}, explainJSON(text, err)
	}
	if h.Format == "" && c.Notes == "" && c.Views == nil {
		return Content{}, unreadable("The file is JSON, but not a handout, which has notes or at least one view.")
	}
	if err := c.Validate(); err != nil {
		return Content{}, err
	}
	return c.Cloned(), nil
}

func unreadable(format string, args ...any) error {
	return problem.New(problem.Invalid, "unreadable_file", format, args...)
}

func explainJSON(text []byte, err error) error {
	if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if e.Field == "" {
			return unreadable("The file holds %s, but a handout is an object with a title, notes and views.", valueName(e.Value))
		}
		line, _ := position(text, int(e.Offset)-1)
		return unreadable("On line %d, the field %q has %s where %s belongs.", line, e.Field, valueName(e.Value), typeName(e.Type))
	}
	e, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return unreadable("The file is not valid JSON: %v.", err)
	}
	if e.Error() == "unexpected end of JSON input" {
		line, column := position(text, len(text))
		return unreadable("The JSON stops short at line %d, column %d. The file may have been cut off.", line, column)
	}
	offset := max(int(e.Offset)-1, 0)
	line, column := position(text, offset)
	found, _ := utf8.DecodeRune(text[offset:])
	return unreadable("The file is not valid JSON: at line %d, column %d, %q does not belong.%s", line, column, found, hint(text[:offset], found))
}

// hint names the usual reason for a stray character in JSON edited by hand.
func hint(before []byte, found rune) string {
	before = bytes.TrimSpace(before)
	switch {
	case bytes.ContainsRune([]byte("“”„‘’'"), found):
		return ` JSON needs straight double quotes (").`
	case bytes.HasSuffix(before, []byte(`\`)):
		return ` Inside text, write a backslash as \\.`
	case found == '\n' || found == '\r':
		return ` Inside text, write a line break as \n.`
	case bytes.HasSuffix(before, []byte(",")) && (found == '}' || found == ']'):
		return " Remove the comma before it."
	}
	return ""
}

// position returns the line and column, in characters from 1, of a byte of text.
func position(text []byte, offset int) (line, column int) {
	before := text[:max(offset, 0)]
	start := bytes.LastIndexByte(before, '\n') + 1
	return bytes.Count(before, []byte("\n")) + 1, utf8.RuneCount(before[start:]) + 1
}

// valueName puts encoding/json's name for a value into plain words.
func valueName(value string) string {
	switch value {
	case "string":
		return "text"
	case "array":
		return "a list"
	case "object":
		return "an object"
	case "bool":
		return "true or false"
	}
	return "a number"
}

func typeName(t reflect.Type) string {
	switch t.Kind() {
	case reflect.String, reflect.Pointer: // a pointer is to a type that reads itself from text
		return "text"
	case reflect.Slice:
		return "a list"
	case reflect.Struct:
		return "an object"
	}
	return "a whole number"
}
