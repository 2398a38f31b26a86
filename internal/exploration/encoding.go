package exploration

import (
	"bytes"
	"encoding/binary"
	"regexp"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// mistakes are files that people pick in place of their notes or an export, by their first bytes.
var mistakes = []struct{ prefix, message string }{
	{zipMark, "This is a zip file. Open it with Import, or send the " + ExportName + " inside."},
	{"\x1f\x8b", "This is a gzip file. Unpack it, and import the file inside."},
	{"%PDF-", "This is a PDF. Import the .tex or the .md that it was made from."},
	{"\x89PNG", "This is a PNG picture, not notes or an export."},
	{"\xff\xd8\xff", "This is a JPEG picture, not notes or an export."},
	{"\xd0\xcf\x11\xe0", "This is a Word or Excel file. Save its text as Markdown."},
	{`{\rtf`, "The file was saved as rich text (RTF). Save it as plain text."},
	{"\xff\xfe\x00\x00", "The file is in UTF-32. Save it as UTF-8."},
	{"\x00\x00\xfe\xff", "The file is in UTF-32. Save it as UTF-8."},
}

func refuseByFirstBytes(data []byte) error {
	for _, m := range mistakes {
		if bytes.HasPrefix(data, []byte(m.prefix)) {
			return unreadable("%s", m.message)
		}
	}
	return nil
}

func isMarkup(text []byte) bool { return bytes.HasPrefix(bytes.TrimSpace(text), []byte("<")) }

var (
	inputEncoding = regexp.MustCompile(`(?m)^[^%\n]*\\usepackage *\[(\w+)\] *\{inputenc\}`)
	// inputEncodings are those that LaTeX's inputenc has names for. Windows saves its own as latin1.
	inputEncodings = map[string]*charmap.Charmap{
		"latin1": charmap.Windows1252, "ansinew": charmap.Windows1252, "cp1252": charmap.Windows1252, "latin9": charmap.ISO8859_15,
		"latin2": charmap.ISO8859_2, "cp1250": charmap.Windows1250, "cp1251": charmap.Windows1251, "applemac": charmap.Macintosh,
	}
)

// fromDeclaredEncoding decodes an older LaTeX file that says how it is encoded. Any other is left alone, and never guessed at.
func fromDeclaredEncoding(data []byte) []byte {
	if utf8.Valid(data) {
		return data
	}
	if found := inputEncoding.FindSubmatch(data); found != nil && inputEncodings[string(found[1])] != nil {
		data, _ = inputEncodings[string(found[1])].NewDecoder().Bytes(data) // every byte has a character
	}
	return data
}

// toUTF8 returns a file's text in UTF-8, with no byte-order mark.
func toUTF8(data []byte) ([]byte, error) {
	if err := refuseByFirstBytes(data); err != nil {
		return nil, err
	}
	if order := utf16Order(data); order != nil {
		var ok bool
		if data, ok = fromUTF16(data, order); !ok {
			return nil, unreadable("The file is in UTF-16, but is damaged or cut off.")
		}
	}
	data = bytes.TrimLeft(data, "\ufeff")
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if r == utf8.RuneError && size == 1 {
			line, column := position(data, i)
			return nil, unreadable("The file is not in UTF-8: the character at line %d, column %d cannot be read. Save it again as UTF-8.", line, column)
		}
		i += size
	}
	return data, nil
}

// utf16Order returns the byte order of UTF-16 text, or nil for any other. With
// no mark, it relies on the text beginning with an ASCII character.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case len(data) < 2:
		return nil
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
		return binary.LittleEndian
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) (text []byte, ok bool) {
	if len(data)%2 != 0 {
		return nil, false
	}
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	runes := utf16.Decode(units)
	// Decode replaces half a surrogate pair without saying so.
	return []byte(string(runes)), slices.Equal(utf16.Encode(runes), units)
}
