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
