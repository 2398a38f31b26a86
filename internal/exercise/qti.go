package exercise

import (
	"fmt"
	"strings"

	"idemlab/internal/exploration/handout"
	"idemlab/internal/limits"
)

var canvas = courseSystem{
	images:   "images/",
	box:      func(_ Problem, i int) string { return "[" + blank(i) + "]" },
	feedback: limits.CanvasFeedback,
}

const drawOne = "<selection_ordering><selection><selection_number>1</selection_number>" +
	"<selection_extension><points_per_item>1</points_per_item></selection_extension></selection></selection_ordering>"

// QTIZip returns a quiz in QTI 1.2, laid out as Canvas writes its own. For a class, each problem is a group that gives one of its variants.
func (s Sheet) QTIZip(copies []Copy, absolute Absolute) ([]byte, error) {
	const header = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
	id := s.bankID()
	var items, resources strings.Builder
	var images []handout.File
	for n, g := range s.groups(copies, absolute, canvas) {
		if s.IsClass() {
			fmt.Fprintf(&items, `<section ident="%s_group_%d" title="%s">%s`+"\n", id, n+1, escaped(g.name), drawOne)
		}
		for _, it := range g.variants {
			if items.WriteString(it.qti()); it.image != "" {
				images = append(images, handout.File{Name: canvas.images + it.image, Content: it.png})
				fmt.Fprintf(&resources, `<resource identifier="%s_image" type="webcontent" href="%s"><file href="%[2]s"/></resource>`+"\n", it.id, canvas.images+it.image)
			}
		}
		if s.IsClass() {
			items.WriteString("</section>\n")
		}
	}
	manifest := fmt.Sprintf(header+`<manifest identifier="%s_manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">
<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
<organizations/>
<resources>
<resource identifier="%[1]s" type="imsqti_xmlv1p2" href="%[1]s.xml"><file href="%[1]s.xml"/></resource>
%s</resources>
</manifest>
`, id, &resources)
	quiz := fmt.Sprintf(header+`<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="%s" title="%s">
<section ident="root_section">
%s</section>
</assessment>
</questestinterop>
`, id, escaped(s.bankName()), &items)
	return handout.Archive(append([]handout.File{{Name: "imsmanifest.xml", Content: []byte(manifest)}, {Name: id + ".xml", Content: []byte(quiz)}}, images...))
}

func blank(i int) string { return fmt.Sprint("box", i+1) }

func material(texttype, text string) string {
	return `<material><mattext texttype="` + texttype + `">` + escaped(text) + "</mattext></material>"
}

func (it item) qti() string {
	kind := "short_answer_question"
	responses := `<response_str ident="response1" rcardinality="Single"><render_fib><response_label ident="answer1" rshuffle="No"/></render_fib></response_str>`
	marking := `<respcondition continue="No"><conditionvar><varequal respident="response1">` + it.answers[0] +
		`</varequal></conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition>`
	if len(it.answers) > 1 {
		// Canvas holds the accepted texts of a blank as the choices of a list, which students never see.
		kind, responses, marking = "fill_in_multiple_blanks_question", "", ""
		for i, answer := range it.answers {
			responses += fmt.Sprintf(`<response_lid ident="response_%s">%s<render_choice><response_label ident="%d">%s</response_label></render_choice></response_lid>`,
				blank(i), material("text/plain", blank(i)), 1001+i, material("text/plain", answer))
			marking += fmt.Sprintf(`<respcondition continue="Yes"><conditionvar><varequal respident="response_%s">%d</varequal></conditionvar><setvar action="Add" varname="SCORE">%.2f</setvar></respcondition>`,
				blank(i), 1001+i, 100/float64(len(it.answers)))
		}
	}
	field := func(label, entry string) string {
		return "<qtimetadatafield><fieldlabel>" + label + "</fieldlabel><fieldentry>" + entry + "</fieldentry></qtimetadatafield>"
	}
	return fmt.Sprintf(`<item ident="%s" title="%s">
<itemmetadata><qtimetadata>%s</qtimetadata></itemmetadata>
<presentation>%s%s</presentation>
<resprocessing><outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
%s</resprocessing>
<itemfeedback ident="general_fb"><flow_mat>%s</flow_mat></itemfeedback>
</item>
`, it.id, escaped(it.name), field("question_type", kind)+field("points_possible", "1"),
		material("text/html", "<div>"+it.text+"</div>"), responses, marking, material("text/html", it.feedback))
}
