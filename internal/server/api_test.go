package server

import (
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
)

func sample() exploration.Content {
	return exploration.Content{Title: "Week 3", Notes: "Each $d$ has *d² ≡ d*.", Views: []exploration.View{
		{Path: "/m/30/lattice?select=1,3", Caption: "The cube"}, {Path: "/m/36/component/28"},
	}}
}

// replacement is the body of a PUT.
type replacement struct {
	exploration.Content
	Revision int `json:"revision"`
}

func (c *client) create(content exploration.Content) createdJSON {
	c.t.Helper()
	return decode[createdJSON](c.send(http.MethodPost, "/s", content).is(http.StatusCreated))
}

// wantStored checks what the exploration at a path holds.
func (c *client) wantStored(path string, want exploration.Content) {
	c.t.Helper()
	if got := decode[savedJSON](c.get(path + ".json").ok()).Content; !reflect.DeepEqual(got, want) {
		c.t.Errorf("%s holds %+v, want %+v", path, got, want)
	}
}

func TestSaveReplaceAndDeleteByAPI(t *testing.T) {
	s := start(t)
	pasted := sample()
	pasted.Views[0].Path = "https://elsewhere.test/idemlab/embed/m/2x3x5/lattice.svg?utm_source=x&select=3,1"
	created := s.client().create(pasted)
	c, path, bearer := s.client(), "/s/"+created.ID, "Bearer "+created.EditToken
	same(t, "the link", created.URL, "http://idemlab.test"+path)
	c.wantStored(path, sample())
	tag := c.get(path + ".json").header.Get("ETag")

	changed := sample()
	changed.Title, changed.Views = "Week 4", changed.Views[1:]
	same(t, "the revision", decode[savedJSON](c.send(http.MethodPut, path, replacement{changed, 1}, "Authorization", bearer).ok()).Revision, 2)
	same(t, "the code", c.send(http.MethodPut, path, replacement{sample(), 1}, "Authorization", bearer).is(http.StatusConflict).failure().Code, "conflict")
	c.send(http.MethodPut, path, sample(), "Authorization", bearer).is(http.StatusBadRequest).says("revision")
	c.wantStored(path, changed)
	c.get(path+".json", "If-None-Match", tag).ok()

	links := []string{"", ".json", ".zip", "/1.svg", "/export.json"}
	for _, rest := range links {
		c.get(path + rest).ok()
	}
	c.do(http.MethodDelete, path, "", "Authorization", bearer).is(http.StatusNoContent)
	for _, rest := range append(links, "/edit") {
		c.get(path + rest).is(http.StatusGone).says("deleted")
		c.get("/s/neverwasanid" + rest).is(http.StatusNotFound)
	}
	c.do(http.MethodDelete, path, "", "Authorization", bearer).is(http.StatusGone)
}

func TestShowIsKept(t *testing.T) {
	c := start(t).client()
	const body = `{"title": "T", "views": [{"path": "/m/6/graph"}, {"path": "/m/6/graph", "show": "figure"},
		{"path": "/m/6/graph", "show": "working"}, {"path": "/m/6/graph", "show": "both"}]}`
	want := exploration.Content{Title: "T"}
	for _, show := range []exploration.Show{exploration.ShowFigure, exploration.ShowFigure, exploration.ShowWorking, exploration.ShowBoth} {
		want.Views = append(want.Views, exploration.View{Path: "/m/6/graph", Show: show})
	}
	path := "/s/" + decode[createdJSON](c.do(http.MethodPost, "/s", body, "Content-Type", "application/json").is(http.StatusCreated)).ID
	c.wantStored(path, want)
	c.get(path+"/edit").submit(editorForm, nil).is(http.StatusSeeOther)
	c.wantStored(path, want)
	c.wantStored(c.upload([]byte(c.get(path+"/export.json").body)).follow().url.Path, want)
}

func TestOneOfManyEditsAtOnceWins(t *testing.T) {
	s := start(t)
	created := s.client().create(sample())
	statuses := make([]int, 8)
	var wg sync.WaitGroup
	for i := range statuses {
		c := s.client()
		wg.Go(func() {
			statuses[i] = c.send(http.MethodPut, "/s/"+created.ID, replacement{sample(), 1}, "Authorization", "Bearer "+created.EditToken).status
		})
	}
	wg.Wait()
	if slices.Sort(statuses); !slices.Equal(statuses, []int{200, 409, 409, 409, 409, 409, 409, 409}) {
		t.Errorf("the statuses are %v", statuses)
	}
}

func TestRefusedSaves(t *testing.T) {
	c := start(t).client()
	const one = `{"path":"/m/30"}`
	for _, row := range []struct {
		body   string
		status int
		says   string
	}{
		{`{"title":`, 400, "JSON"},
		{`{"views":[]}`, 400, "at least one view"},
		{`{"views":[` + one + `,{"path":"/about"}]}`, 400, "View 2"},
		{`{"views":[{"path":"javascript:alert(1)"}]}`, 400, "View 1"},
		{`{"views":[{"path":"/m/12/power?b=2&e=-1"}]}`, 400, "no inverse"},
		{`{"views":[{"path":"/m/2p5000"}]}`, 422, "4,096 bits"},
		{`{"views":[` + strings.Repeat(one+",", 20) + one + `]}`, 422, "limit is 20"},
		{`{"title":"` + strings.Repeat("é", 201) + `","views":[` + one + `]}`, 422, "limit is 200"},
		{`{"notes":"` + strings.Repeat("x", limits.RequestBytes) + `"}`, 413, "2 MiB"},
	} {
		c.do(http.MethodPost, "/s", row.body, "Content-Type", "application/json").is(row.status).says(row.says)
	}
	c.do(http.MethodPost, "/s", `{"views":[`+one+`]}`, "Content-Type", "application/x-www-form-urlencoded").is(http.StatusBadRequest).says("application/json")
	same(t, "the explorations listed", c.get("/s").find(".shelf li").Length(), 0)
}

func TestBodiesOfUnknownLength(t *testing.T) {
	s := start(t)
	status := func(mediaType string, r *http.Request) int {
		r.ContentLength = -1
		r.Header.Set("Content-Type", mediaType)
		w := httptest.NewRecorder()
		s.ServeHTTP(w, r)
		return w.Code
	}
	for _, mediaType := range []string{"application/json", "application/x-www-form-urlencoded", "multipart/form-data; boundary=x"} {
		endless := "--x\r\nContent-Disposition: form-data; name=notes\r\n\r\n" + strings.Repeat("x", limits.RequestBytes)
		same(t, "a long "+mediaType, status(mediaType, httptest.NewRequest(http.MethodPost, "/s", strings.NewReader(endless))), http.StatusRequestEntityTooLarge)
		same(t, "a broken "+mediaType, status(mediaType, httptest.NewRequest(http.MethodPost, "/s", iotest.ErrReader(iotest.ErrTimeout))), http.StatusBadRequest)
	}
}
