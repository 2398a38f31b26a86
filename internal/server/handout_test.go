package server

import (
	"net/http"
	"strings"
	"testing"

	"idemlab/internal/exploration"
)

func TestWorkOnUsersTextIsGated(t *testing.T) {
	c := start(t, rateLimited).client()
	content := sample()
	content.Notes = strings.Repeat(`\(`, 5000) + strings.Repeat("a\n", 5000)
	read, unread := "/s/"+c.create(content).ID, "/s/"+c.create(content).ID
	c.get(read).ok()

	c.exhaust(c.address)
	c.get(read).ok()
	c.get(unread).is(http.StatusTooManyRequests).says("heavy work")
	refusal := c.send(http.MethodPost, "/s", exploration.Content{}).is(http.StatusTooManyRequests).failure()
	if !strings.Contains(refusal.Message, "heavy work") {
		t.Errorf("an import is refused with %q", refusal.Message)
	}
}

func TestAViewShowsItsFigureOrItsWorking(t *testing.T) {
	c := start(t).client()
	for _, link := range everyKind {
		var content exploration.Content
		for _, show := range exploration.Shows {
			content.Views = append(content.Views, exploration.View{Path: link, Show: show})
		}
		page := c.get("/s/" + c.create(content).ID).ok()
		same(t, link+": figures", page.find("#figure-1 .canvas, #figure-3 .canvas").Length(), page.find(".canvas").Length())
		same(t, link+": workings", page.find("#figure-2 + .working, #figure-3 + .working").Has("math").Length(), 2)
	}
}

func TestTheExampleIsAnExplorationLikeAnyOther(t *testing.T) {
	c := start(t).client()
	page := c.get(c.get("/").attr(`a[href^="/s/"]:contains("example")`, "href")).ok()
	same(t, "its formulas that are not typeset", page.find(".notes code").Length(), 0)
	c.get("/s/crt.zip").ok()
	c.get("/s/crt/2.svg").ok()
	same(t, "the remarks on a copy", page.submit(`form[action$="/copy"]`, nil).follow().ok().find("#preview .notice").Length(), 0)

	embedded := c.get("/embed/s/crt").ok().has("X-Frame-Options", "")
	same(t, "the embedded text", embedded.find(".notes > :not(figure)").Text(), page.find(".notes > :not(figure)").Text())
	frame := decode[oembedJSON](c.get(page.attr("link[rel=alternate]", "href")).ok())
	same(t, "the frame", frame.HTML, page.attr("#frame", "value"))
	same(t, "its title", frame.Title, "The Chinese remainder theorem in ℤ/mℤ")
	same(t, "the site within a frame's error", c.get("/embed/s/none").is(http.StatusNotFound).says("no handout").find("header, form").Length(), 0)
}
