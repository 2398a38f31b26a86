package exercise

import (
	"bytes"
	"encoding/base64"
	"fmt"
)

// MoodleXML returns a question bank for Moodle: a short answer for one number, and embedded short answers for several.
func (s Sheet) MoodleXML(problems []Worked, absolute Absolute) []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n<question type=\"category\"><category><text>$course$/top/%s</text></category></question>\n", escaped(s.bankName()))
	for i, w := range problems {
		it := s.itemOf(i+1, w, absolute, "@@PLUGINFILE@@/", func(_ int, answer string) string { return "{1:SHORTANSWER:=" + answer + "}" })
		kind, file, marking := "cloze", "", ""
		if len(it.answers) == 1 {
			kind, marking = "shortanswer", `<defaultgrade>1</defaultgrade><usecase>0</usecase><answer fraction="100" format="plain_text"><text>`+it.answers[0]+"</text></answer>\n"
		}
		if it.image != "" {
			file = `<file name="` + it.image + `" path="/" encoding="base64">` + base64.StdEncoding.EncodeToString(it.png) + "</file>"
		}
		fmt.Fprintf(&b, `<question type="%s">
<name><text>%s</text></name>
<questiontext format="html"><text>%s</text>%s</questiontext>
<generalfeedback format="html"><text>%s</text></generalfeedback>
%s</question>
`, kind, escaped(it.name), escaped(it.text), file, escaped(it.feedback), marking)
	}
	b.WriteString("</quiz>\n")
	return b.Bytes()
}
