package server

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image/png"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/exercise"
	"idemlab/internal/limits"
)

// These tests read the banks along the paths that Moodle's and Canvas's importers take.

var sheetOfEveryKind = "?kind=" + strings.Join(exercise.Names(), "&kind=") + "&seed=7&count=22"

type moodleQuestion struct {
	Type     string `xml:"type,attr"`
	Category string `xml:"category>text"`
	Name     string `xml:"name>text"`
	Text     string `xml:"questiontext>text"`
	Feedback string `xml:"generalfeedback>text"`
	Grade    int    `xml:"defaultgrade"`
	Answer   string `xml:"answer>text"`
	File     struct {
		Name string `xml:"name,attr"`
		Data string `xml:",chardata"`
	} `xml:"questiontext>file"`
}

// moodleBank returns the questions of a bank, each with the category that it lands in.
func (c *client) moodleBank(t *testing.T, query string) (questions []moodleQuestion) {
	var bank struct {
		Questions []moodleQuestion `xml:"question"`
	}
	must(t, xml.Unmarshal([]byte(c.get("/exercises.moodle.xml"+query).ok().body), &bank))
	category := ""
	for _, q := range bank.Questions {
		if q.Type == "category" {
			category = q.Category
		} else {
			q.Category = category
			questions = append(questions, q)
		}
	}
	return questions
}

// moodleBox is a box as Moodle keeps it.
type moodleBox struct {
	marks, width int
	percent      map[string]int // of each answer that it knows
}

var (
	embeddedBox    = regexp.MustCompile(`\{(\d+):SHORTANSWER:([^}]+)\}`)
	embeddedAnswer = regexp.MustCompile(`^(=|%(\d+)%)?([^#]+)`)
)

func (q moodleQuestion) boxes() (boxes []moodleBox) {
	if q.Type == "shortanswer" {
		return []moodleBox{{marks: q.Grade, percent: map[string]int{q.Answer: 100}}}
	}
	for _, found := range embeddedBox.FindAllStringSubmatch(q.Text, -1) {
		box := moodleBox{percent: map[string]int{}}
		box.marks, _ = strconv.Atoi(found[1])
		for alternative := range strings.SplitSeq(found[2], "~") {
			parts := embeddedAnswer.FindStringSubmatch(alternative)
			if box.percent[parts[3]], _ = strconv.Atoi(parts[2]); parts[1] == "=" {
				box.percent[parts[3]] = 100
			}
			box.width = max(box.width, len(parts[3]))
		}
		boxes = append(boxes, box)
	}
	return boxes
}

// mark returns the marks for some texts, typed from the first box on.
func (q moodleQuestion) mark(typed []string) (marks float64) {
	for i, box := range q.boxes()[:len(typed)] {
		marks += float64(box.marks*box.percent[typed[i]]) / 100
	}
	return marks
}

func TestMoodleBank(t *testing.T) {
	c := start(t).client()
	for _, query := range []string{sheetOfEveryKind + "&level=1", sheetOfEveryKind + "&level=3"} {
		bank := c.moodleBank(t, query)
		for i, e := range c.exercises(query) {
			q := bank[i]
			same(t, "the category", regexp.MustCompile(`^top/Exercises on [^/$]+$`).MatchString(q.Category), true)
			same(t, "the type", q.Type, map[bool]string{true: "shortanswer", false: "cloze"}[len(e.Answer) == 1])
			same(t, "the boxes of "+q.Name, len(q.boxes()), len(e.Answer))
			same(t, "the marks of "+q.Name, q.mark(e.Answer), 100)
			weight := 0
			for _, box := range q.boxes() {
				weight += box.marks
				same(t, "whether a box is sized to its answer in "+q.Name, q.Type == "cloze" && box.width != 5, false)
			}
			same(t, "the weight of "+q.Name, weight, 100)
			same(t, "whether the feedback is the solution", strings.Contains(q.Feedback, `Answer: `) && strings.Contains(q.Feedback, `\(`) && !strings.Contains(q.Text+q.Feedback, "$"), true)
			same(t, "whether the feedback cites the paper", strings.Contains(q.Feedback, "Isham and Monroe"), strings.Contains(e.Solution, "Isham and Monroe"))
			same(t, "the cells with padding", strings.Count(q.Feedback, `<td style="padding:`), strings.Count(q.Feedback, "<td"))
			if e.Figure != "" {
				_, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(q.File.Data)))
				must(t, err)
				same(t, "whether the text shows its file", strings.Contains(q.Text, `src="@@PLUGINFILE@@/`+q.File.Name+`"`), true)
			}
		}
	}
}

func TestMoodleKeepsMostOfASetWithOneLeftOut(t *testing.T) {
	c := start(t).client()
	const query = "?kind=roots&kind=idempotents&kind=linear&level=2&count=30"
	bank := c.moodleBank(t, query)
	for i, e := range c.exercises(query) {
		q, share := bank[i], 100/float64(len(e.Answer))
		for j, member := range e.Answer {
			rest := slices.Delete(slices.Clone(e.Answer), j, j+1)
			if marks := q.mark(rest); marks < 0.75*(99-share) || marks > 101-share {
				t.Errorf("%s without %s has %g marks", q.Name, member, marks)
			}
			if marks := q.mark(slices.Repeat([]string{member}, len(e.Answer))); marks >= 2*share {
				t.Errorf("%s with %s in every box has %g marks", q.Name, member, marks)
			}
		}
	}
}

func TestABankSaysWhatToType(t *testing.T) {
	c := start(t).client()
	const query = "?kind=order&kind=inverse&kind=linear&count=30"
	bank, seen := c.moodleBank(t, query), map[string]bool{}
	for i, e := range c.exercises(query) {
		m, _ := strconv.Atoi(e.M)
		shape := fmt.Sprint(e.Kind, " ", min(len(e.Answer), 2))
		want := map[string]string{
			"order 1":   "<p>Type the answer in digits.</p>",
			"inverse 1": fmt.Sprintf("<p>Type the answer in digits, from 0 to %d.</p>", m-1),
			"linear 1":  fmt.Sprintf("<p>Type the answer in digits, from 0 to %d.</p>", m-1),
			"linear 2":  fmt.Sprintf("<p>Type them in ascending order, in digits, from 0 to %d.", m-1),
		}[shape]
		same(t, "whether "+bank[i].Name+" says "+want, strings.Contains(bank[i].Text, want), true)
		seen[shape] = true
	}
	same(t, "the shapes of answer", len(seen), 4)
}

type qtiItem struct {
	ID       string   `xml:"ident,attr"`
	Text     string   `xml:"presentation>material>mattext"`
	Blanks   []string `xml:"presentation>response_lid>material>mattext"`
	Accepted []string `xml:"presentation>response_lid>render_choice>response_label>material>mattext"`
	Equal    []string `xml:"resprocessing>respcondition>conditionvar>varequal"`
	Feedback string   `xml:"itemfeedback>flow_mat>material>mattext"`
}

func (it qtiItem) answer() []string {
	if it.Accepted == nil {
		return it.Equal
	}
	return it.Accepted
}

type qtiQuiz struct {
	Items  []qtiItem `xml:"assessment>section>item"`
	Groups []struct {
		Draws  int       `xml:"selection_ordering>selection>selection_number"`
		Points int       `xml:"selection_ordering>selection>selection_extension>points_per_item"`
		Items  []qtiItem `xml:"item"`
	} `xml:"assessment>section>section"`
}

func (c *client) qtiBank(t *testing.T, query string) (quiz qtiQuiz, read func(name string) []byte) {
	archive := unzipped(c.get("/exercises.qti.zip" + query))
	read = func(name string) []byte {
		file, err := fs.ReadFile(archive, name)
		must(t, err)
		return file
	}
	var manifest struct {
		Files []struct {
			Href string `xml:"href,attr"`
		} `xml:"resources>resource>file"`
	}
	must(t, xml.Unmarshal(read("imsmanifest.xml"), &manifest))
	same(t, "the files in the manifest", len(manifest.Files), len(archive.File)-1)
	must(t, xml.Unmarshal(read(manifest.Files[0].Href), &quiz))
	return quiz, read
}

func TestQTIBank(t *testing.T) {
	c := start(t).client()
	for _, query := range []string{sheetOfEveryKind + "&level=1", sheetOfEveryKind + "&level=3"} {
		quiz, read := c.qtiBank(t, query)
		for i, e := range c.exercises(query) {
			item := quiz.Items[i]
			same(t, e.Question, fmt.Sprint(item.answer()), fmt.Sprint(e.Answer))
			same(t, "whether the feedback is the solution", strings.Contains(item.Feedback, "Answer: "), true)
			for _, blank := range item.Blanks {
				same(t, "the places of "+blank, strings.Count(item.Text, "["+blank+"]"), 1)
			}
			if e.Figure != "" {
				_, err := png.Decode(bytes.NewReader(read(regexp.MustCompile(`src="(.*?)"`).FindStringSubmatch(item.Text)[1])))
				must(t, err)
			}
		}
	}
}

func TestOnlyCanvasHasLongFeedbackCut(t *testing.T) {
	c := start(t).client()
	const query = "?kind=roots&level=3&count=50&seed=100&copies=2"
	quiz, _ := c.qtiBank(t, query)
	whole, cut := c.moodleBank(t, query), 0
	for i, g := range quiz.Groups {
		for j, item := range g.Items {
			isCut := len(whole[2*i+j].Feedback) > limits.CanvasFeedback
			same(t, "whether the feedback fits", len(item.Feedback) <= limits.CanvasFeedback && strings.Contains(item.Feedback, "Answer: "), true)
			same(t, "whether it says that it was cut", strings.Contains(item.Feedback, "the whole working"), isCut)
			if isCut {
				same(t, "whether it keeps its last step", strings.Contains(item.Feedback, "Multiply each residue"), true)
				cut++
			}
		}
	}
	same(t, "whether any was cut", cut > 0, true)
}

func TestEachProblemOfABankHasItsVariants(t *testing.T) {
	c := start(t).client()
	const query, count, copies = "?seed=5&count=8&copies=3", 8, 3
	set, bank := c.exercises(query), c.moodleBank(t, query)
	quiz, _ := c.qtiBank(t, query)
	same(t, "Moodle's questions", len(bank), count*copies)
	same(t, "Canvas's groups, and its questions outside them", [2]int{len(quiz.Groups), len(quiz.Items)}, [2]int{count, 0})
	ids := map[string]bool{}
	for n, g := range quiz.Groups {
		same(t, "a group's draws, points and variants", [3]int{g.Draws, g.Points, len(g.Items)}, [3]int{1, 1, copies})
		for sheet, item := range g.Items {
			e, q := set[sheet*count+n], bank[n*copies+sheet]
			same(t, "Canvas's answer", fmt.Sprint(item.answer()), fmt.Sprint(e.Answer))
			same(t, "the marks of "+q.Name, q.mark(e.Answer), 100)
			category := fmt.Sprintf("top/Exercises on modular arithmetic (level 1, sheets 5 to 7)/%02d. ", n+1)
			same(t, "whether "+q.Name+" is in "+category, strings.HasPrefix(q.Category, category), true)
			ids[item.ID] = true
		}
	}
	same(t, "the different identifiers", len(ids), count*copies)
}
