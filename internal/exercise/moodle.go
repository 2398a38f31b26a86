package exercise

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"math"
)

var moodle = courseSystem{images: "@@PLUGINFILE@@/", box: clozeBox, feedback: math.MaxInt}

const (
	// moodleMarks is the weight of every question. It cannot be 1: an embedded question weighs
	// the sum of its boxes, whatever the file says, and each of those weighs a whole number.
	moodleMarks = 100
	// earlyPercent is what a member of a set earns in the box before its own, where it stands if a smaller one was left out.
	// Were it taken in every box, one member typed in them all would pass.
	earlyPercent = 75
	// widener is an answer that earns nothing, and is no shorter than any that is right. Moodle sizes a box to its longest answer.
	widener = "wrong"
)

func clozeBox(p Problem, i int) string {
	marks := moodleMarks / len(p.Answer)
	if i < moodleMarks%len(p.Answer) {
		marks++
	}
	early := ""
	if p.IsSet && i+1 < len(p.Answer) {
		early = fmt.Sprintf("~%%%d%%%d#This one belongs in the next box.", earlyPercent, p.Answer[i+1])
	}
	return fmt.Sprintf("{%d:SHORTANSWER:=%d%s~%s}", marks, p.Answer[i], early, widener)
}

// MoodleXML returns a question bank for Moodle. For a class, each problem is a category of its variants.
func (s Sheet) MoodleXML(copies []Copy, absolute Absolute) []byte {
	var b bytes.Buffer
	// A path that named a context, such as $course$, would take the questions out of the bank that they are imported into.
	category := func(path string) {
		fmt.Fprintf(&b, `<question type="category"><category><text>top/%s</text></category></question>`+"\n", escaped(path))
	}
	b.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n<quiz>\n")
	category(s.bankName())
	for _, g := range s.groups(copies, absolute, moodle) {
		if s.IsClass() {
			category(s.bankName() + "/" + g.name)
		}
		for _, it := range g.variants {
			b.WriteString(it.moodle())
		}
	}
	b.WriteString("</quiz>\n")
	return b.Bytes()
}

// moodle writes a short answer for one number, and embedded short answers for several.
func (it item) moodle() string {
	kind, file, marking := "cloze", "", ""
	if len(it.answers) == 1 {
		kind, marking = "shortanswer", `<usecase>0</usecase><answer fraction="100" format="plain_text"><text>`+it.answers[0]+"</text></answer>\n"
	}
	if it.image != "" {
		file = `<file name="` + it.image + `" path="/" encoding="base64">` + base64.StdEncoding.EncodeToString(it.png) + "</file>"
	}
	return fmt.Sprintf(`<question type="%s">
<name><text>%s</text></name>
<questiontext format="html"><text>%s</text>%s</questiontext>
<generalfeedback format="html"><text>%s</text></generalfeedback>
<defaultgrade>%d</defaultgrade>
%s</question>
`, kind, escaped(it.name), escaped(it.text), file, escaped(it.feedback), moodleMarks, marking)
}
