package exploration

import (
	"bytes"
	"encoding/binary"
	"slices"
	"unicode/utf16"
	"unicode/utf8"
)

// mistakes are files that people pick in place of an export, by their first bytes.
var mistakes = []struct{ prefix, message string }{
	{"PK", "This is a zip file. Unpack it, and import the exploration.json inside."},
	{"\x1f\x8b", "This is a gzip file. Unpack it, and import the JSON file inside."},
	{"%PDF", "This is a PDF, not an exported exploration."},
	{"\x89PNG", "This is a PNG picture, not an exported exploration."},
	{`{\rtf`, "The file was saved as rich text (RTF). Save it as plain text."},
	{"<", "This is a web page or an SVG picture, not an exported exploration."},
	{"\xff\xfe\x00\x00", "The file is in UTF-32. Save it as UTF-8."},
	{"\x00\x00\xfe\xff", "The file is in UTF-32. Save it as UTF-8."},
}

// toUTF8 returns a file's text in UTF-8, with no byte-order mark.
func toUTF8(data []byte) ([]byte, error) {
	for _, m := range mistakes {
		if bytes.HasPrefix(data, []byte(m.prefix)) {
			return nil, unreadable("%s", m.message)
		}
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
// no mark, it relies on JSON beginning with an ASCII character.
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
