package exploration

import (
	_ "embed"
	"encoding/binary"
	"errors"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"

	"idemlab/internal/problem"
)

// version1 is a file that users hold. Every later version must read it.
//
//go:embed testdata/version1.json
var version1 string

var version1Content = Content{
	Title: "Idempotents of ℤ/30ℤ, café 😀",
	Notes: "Each $d$ has $d^2 \\equiv d$.\n\n* \"six\" < 30 & more",
	Views: []View{{Path: "/m/30/lattice?labels=set&select=1,3", Caption: "The cube"}, {Path: "/m/36/component/28"}},
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestExport(t *testing.T) {
	if got := string(Export(version1Content)); got != version1 {
		t.Errorf("got\n%s\nwant\n%s", got, version1)
	}
}

func TestImportAsEditorsSave(t *testing.T) {
	crlf := strings.ReplaceAll(version1, "\n", "\r\n")
	for name, file := range map[string]string{
		"as exported":        version1,
		"CRLF":               crlf,
		"UTF-8 with mark":    "\ufeff" + crlf,
		"UTF-16LE":           inUTF16(crlf, binary.LittleEndian),
		"UTF-16BE":           inUTF16("\n"+version1, binary.BigEndian),
		"UTF-16LE with mark": inUTF16("\ufeff"+crlf, binary.LittleEndian),
		"UTF-16BE with mark": inUTF16("\ufeff"+crlf, binary.BigEndian),
		"from the API":       strings.NewReplacer(`"format"`, `"id"`, `"version": 1`, `"revision": 7`).Replace(version1),
	} {
		if got, err := Import([]byte(file)); err != nil || !reflect.DeepEqual(got, version1Content) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

var refused = []struct{ file, says string }{
	{"", "is empty"},
	{"\ufeff \r\n", "is empty"},
	{"\xff\xfe", "is empty"},
	{"PK\x03\x04\x14\x00", "zip file"},
	{`{\rtf1\ansi`, "rich text"},
	{"<!doctype html>", "web page"},
	{"\xff\xfe\x00\x00{\x00\x00\x00", "UTF-32"},
	{"\xff\xfe{\x00}", "UTF-16, but is damaged"},
	{"\xff\xfe{\x00\x3d\xd8", "UTF-16, but is damaged"},
	{"{\n\"title\": \"caf\xe9\"}", "not in UTF-8: the character at line 2, column 14"},
	{"{\r\n\"title\": \"ℤ\" x}", "line 2, column 14, 'x' does not belong"},
	{`{“title”: 1}`, "straight double quotes"},
	{`{"notes": "\equiv"}`, "write a backslash"},
	{"{\"notes\": \"a\nb\"}", "write a line break"},
	{`{"title": "a", }`, "Remove the comma"},
	{`{"title": "a`, "stops short at line 1, column 13"},
	{"{\n\"title\": 30}", `line 2, the field "title" has a number where text belongs`},
	{`{"views": "/m/30"}`, `"views" has text where a list belongs`},
	{`{"views": ["/m/30"]}`, `has text where an object belongs`},
	{`{"views": [{"path": true}]}`, `"views.path" has true or false`},
	{`{"views": [{"path": "/m/30", "show": 1}]}`, `"views.show" has a number where text belongs`},
	{`{"views": [{"path": "/m/30", "show": "steps"}]}`, `View 1 asks to show "steps"`},
	{`{"version": "1"}`, "a whole number belongs"},
	{`[]`, "holds a list"},
	{`null`, "not a handout"},
	{`{"m": "30"}`, "not a handout"},
	{`{"format": "quiver"}`, `its format is "quiver"`},
	{`{"format": "idemlab-exploration", "version": 2, "views": 3}`, "newer Idemlab"},
	{`{"title": "a"}`, "at least one view"},
}

func TestImportNamesTheCause(t *testing.T) {
	for _, c := range refused {
		if _, err := Import([]byte(c.file)); !problem.Is(err, problem.Invalid) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%q: got %v, want a problem saying %q", c.file, err, c.says)
		}
	}
}

func FuzzImport(f *testing.F) {
	f.Add([]byte(version1))
	for _, c := range refused {
		f.Add([]byte(c.file))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		c, err := Import(file)
		if err != nil {
			if _, ok := errors.AsType[*problem.Error](err); !ok {
				t.Fatalf("%v is not meant for users", err)
			}
			return
		}
		if again, err := Import(Export(c)); err != nil || !reflect.DeepEqual(again, c) {
			t.Fatalf("%+v came back from its export as %+v, %v", c, again, err)
		}
	})
}
