package server

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/encoding/unicode"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/test/testenv"
	"idemlab/internal/work"
)

// largest returns an exploration at every limit. In the quick run it has only one view.
func largest(t *testing.T, c *client) exploration.Content {
	t.Helper()
	const character = "😀" // the longest, in a form and in escaped JSON
	// A link spells each + in three characters, and a form spells those in five.
	sum := strings.Repeat("1%2B", limits.PathChars/8-4) + "1"
	v, err := c.viewAt(t.Context(), "/m/30/power?b="+sum+"&e="+sum)
	must(t, err)
	if short := limits.PathChars - len(v.Link()); short < 0 || short > 20 {
		t.Fatalf("the link is %d characters short of the limit", short)
	}
	content := exploration.Content{Title: strings.Repeat(character, limits.TitleChars), Notes: strings.Repeat(character, limits.NotesChars)}
	for range testenv.Size(1, limits.ExplorationViews) {
		content.Views = append(content.Views, exploration.View{
			Path: v.Link(), Caption: strings.Repeat(character, limits.CaptionChars), Show: exploration.ShowWorking,
		})
	}
	return content
}

// asASCII escapes JSON as Python does by default.
func asASCII(file string) string {
	var b strings.Builder
	for _, unit := range utf16.Encode([]rune(file)) {
		if unit < 0x80 {
			b.WriteByte(byte(unit))
		} else {
			fmt.Fprintf(&b, `\u%04x`, unit)
		}
	}
	return b.String()
}

func TestTheLargestExplorationTravels(t *testing.T) {
	from := start(t, rateLimited).client()
	content := largest(t, from)
	// It may have grown view by view, so it never had to fit in one request.
	saved, token, err := from.config.Store.Create(t.Context(), content, "")
	must(t, err)
	path := "/s/" + saved.ID
	file := from.get(path + "/export.json").ok().body
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(asASCII(file))
	must(t, err)

	to := start(t, rateLimited).client()
	for _, file := range []string{file, wide} {
		to.wantStored(to.upload([]byte(file)).is(http.StatusSeeOther).header.Get("Location"), content)
	}
	created := decode[createdJSON](to.do(http.MethodPost, "/s", file, "Content-Type", "application/json").is(http.StatusCreated))
	to.wantStored("/s/"+created.ID, content)

	from.do(http.MethodPut, path, from.get(path+".json").body, "Content-Type", "application/json", "Authorization", "Bearer "+token).ok()
	from.get(path+"/edit?token="+token).follow().ok().submit(editorForm, nil).is(http.StatusSeeOther)
	from.wantStored(path, content)
	from.wantStored(strings.TrimSuffix(from.post(path+"/copy", nil).is(http.StatusSeeOther).header.Get("Location"), "/edit"), content)
}

// No encoding of stored content is longer than a form in which every byte is escaped.
func TestAnyStoredExplorationFitsInARequest(t *testing.T) {
	text := func(n int) string { return strings.Repeat("😀", n) }
	form := url.Values{"title": {text(limits.TitleChars)}, "notes": {text(limits.NotesChars)}}
	for range limits.ExplorationViews {
		form.Add("path", strings.Repeat(",", limits.PathChars)) // a canonical path is ASCII
		form.Add("caption", text(limits.CaptionChars))
		form.Add("show", "working")
	}
	if size := len(form.Encode()); size > limits.RequestBytes {
		t.Errorf("a form can take %d bytes, and a request only %d", size, limits.RequestBytes)
	}
}

func TestTheRateLimitNeverStopsAnImportHalfWay(t *testing.T) {
	var content exploration.Content
	for i := range limits.ExplorationViews { // checking that each has an answer is heavy work
		content.Views = append(content.Views, exploration.View{Path: fmt.Sprint("/m/2p100x5p100/power?b=3&e=-", i+1)})
	}
	file := exploration.Export(content)
	for _, send := range []func(*client) *answer{
		func(c *client) *answer { return c.upload(file).is(http.StatusSeeOther) },
		func(c *client) *answer { return c.send(http.MethodPost, "/s", content).is(http.StatusCreated) },
	} {
		c := start(t, rateLimited).client()
		// The first view uses up what is left, as harder ones would a whole allowance.
		allowance := c.clients.of(c.address)
		allowance.pages.left[work.Heavy].SetLimit(1e-9)
		allowance.pages.Charge(work.Heavy, limits.WorkBurst-1000)
		c.wantStored(send(c).header.Get("Location"), content)
		c.get(largeView).is(http.StatusTooManyRequests) // all of it was billed
	}
}
