package server

import (
	"net/http"
	"net/url"
	"os"
	"strings"
	"testing"
)

func TestAReaderCannotEdit(t *testing.T) {
	s := start(t)
	owner, stranger, reader := s.client(), s.client(), s.client()
	created, theirs := owner.create(sample()), reader.create(sample())
	path := "/s/" + created.ID
	same(t, "the owner's edit links", owner.get(path).find("#edit-link").Length(), 1)

	for c, status := range map[*client]int{stranger: http.StatusUnauthorized, reader: http.StatusForbidden} {
		same(t, "a reader's edit links", c.get(path).ok().find(`#edit-link, a[href$="/edit"]`).Length(), 0)
		c.get(path + "/edit").is(status)
		wantDraft(c.post(path, typedDraft).is(status))
		c.post(path+"/delete", nil).is(status)
		c.post("/s/add", url.Values{"id": {created.ID}, "path": {"/m/12"}}).is(status)
	}
	reader.get(path + "/edit?token=" + theirs.EditToken).is(http.StatusForbidden)
	for _, method := range []string{http.MethodPut, http.MethodDelete} {
		owner.send(method, path, replacement{sample(), 1}).is(http.StatusUnauthorized).has("WWW-Authenticate", "Bearer")
		reader.send(method, path, replacement{sample(), 1}, "Authorization", "Bearer "+theirs.EditToken).is(http.StatusForbidden)
	}

	copied := stranger.get(path).submit(`form[action$="/copy"]`, nil).follow().ok()
	stranger.wantStored(strings.TrimSuffix(copied.url.Path, "/edit"), sample())
	copied.submit(editorForm, typedDraft).is(http.StatusSeeOther)
	owner.wantStored(path, sample())
}

func TestAnotherSiteCannotSave(t *testing.T) {
	c := start(t).client()
	created := c.create(sample())
	path, form := "/s/"+created.ID, url.Values{"id": {created.ID}, "revision": {"1"}, "path": {"/m/12"}}
	for _, from := range [][]string{{"Sec-Fetch-Site", "cross-site"}, {"Sec-Fetch-Site", "same-site"}, {"Origin", "https://other.test"}, {"Origin", "null"}} {
		for _, link := range []string{"/s", "/s/add", "/s/import", path, path + "/copy", path + "/delete"} {
			c.post(link, form, from...).is(http.StatusForbidden).says("another site").has("Set-Cookie", "")
		}
	}
	c.wantStored(path, sample())
	same(t, "the explorations listed", c.get("/s").find(".shelf li").Length(), 1)
	c.post("/s", form, "Origin", "http://idemlab.test").is(http.StatusSeeOther)
}

func TestEditLinksWorkAnywhereAndStaySecret(t *testing.T) {
	s := start(t)
	owner := s.client()
	created := owner.create(sample())
	path := "/s/" + created.ID
	var secrets []string
	for _, link := range []string{created.EditURL, owner.get(path).attr("#edit-link", "value")} {
		_, token, _ := strings.Cut(link, "token=")
		device := s.client()
		editor := device.get(link).is(http.StatusSeeOther).has("Referrer-Policy", "no-referrer").has("Cache-Control", "no-store").follow().ok()
		same(t, "the editor's address", editor.url.RequestURI(), path+"/edit")
		editor.submit(editorForm, typedDraft).is(http.StatusSeeOther)
		same(t, "the other device's list", device.get("/s").find(".shelf a").Text(), "My <title>")
		device.send(http.MethodPut, path, replacement{sample(), 1}, "Authorization", "Bearer "+token).is(http.StatusConflict)

		for _, mangled := range []string{"/edit%3Ftoken=", "/edit&token=", "/edit%253Ftoken=", "/edi?token="} {
			if a := device.get(path+mangled+token).has("Referrer-Policy", "no-referrer"); strings.Contains(a.body, token) {
				t.Errorf("%s shows the token", a.asked)
			}
		}
		secrets = append(secrets, token, device.jar.Cookies(editor.url)[0].Value)
	}

	kept := map[string]string{"the log": s.log.String(), "the JSON": owner.get(path + ".json").body, "a reader's page": s.client().get(path).body}
	for _, suffix := range []string{"", "-wal"} {
		data, err := os.ReadFile(s.dbPath + suffix)
		must(t, err)
		kept["the database"] += string(data)
	}
	for place, text := range kept {
		same(t, "whether "+place+" has the id", strings.Contains(text, created.ID), true)
		for _, secret := range secrets {
			same(t, "whether "+place+" has a secret", strings.Contains(text, secret), false)
		}
	}
}
