package server

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"idemlab/internal/exploration"
	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/work"
	"idemlab/web/templates"
)

// readImport reads the API's JSON.
func (s *Server) readImport(ctx context.Context, file []byte) (exploration.Content, error) {
	return gated(ctx, s.reading, func() (exploration.Content, error) { return exploration.Import(file) })
}

// importFile saves what a file holds. If that is read but cannot be saved as it is, the editor shows it whole.
func (s *Server) importFile(c echo.Context) error {
	opened, err := s.openUpload(c)
	if err == nil && wantsJSON(c.Request()) {
		err = opened.Validate()
	}
	switch {
	case err != nil && wantsJSON(c.Request()):
		return err
	case err != nil:
		p, status := s.problemAndStatus(c, err)
		return s.sendPrivate(c, status, templates.ImportFailed(p.Message))
	case opened.Caution != "":
		return s.sendEditor(c, templates.Draft{Content: opened.Content, Caution: opened.Caution, Unsaved: true})
	}
	return s.saveDraft(c, templates.Draft{Content: opened.Content}, "")
}

// openUpload reads a form's file. It is held in memory, so only a few large ones arrive at once.
func (s *Server) openUpload(c echo.Context) (exploration.Opened, error) {
	ctx, r := contextOf(c), c.Request()
	if r.ContentLength < 0 || r.ContentLength > limits.RequestBytes {
		leave, err := s.uploading.Enter(work.BillTo(ctx, nil)) // the time is the network's
		if err != nil {
			return exploration.Opened{}, err
		}
		defer leave()
		// It fails only for a connection that has no deadline.
		_ = http.NewResponseController(c.Response()).SetReadDeadline(time.Now().Add(limits.UploadTime))
	}
	name, file, err := readUpload(r)
	if err != nil {
		return exploration.Opened{}, err
	}
	return gated(ctx, s.reading, func() (exploration.Opened, error) { return exploration.Open(name, file) })
}

func readUpload(r *http.Request) (name string, content []byte, err error) {
	noFile := problem.New(problem.Invalid, "no_file", "Choose a file to import.")
	form, err := r.MultipartReader()
	if err != nil {
		return "", nil, noFile
	}
	part, err := form.NextPart()
	for err == nil && (part.FormName() != "file" || part.FileName() == "") {
		part, err = form.NextPart()
	}
	if errors.Is(err, io.EOF) {
		return "", nil, noFile
	}
	var file bytes.Buffer
	if err == nil {
		file.Grow(int(max(r.ContentLength, 0)) + bytes.MinRead)
		_, err = file.ReadFrom(part)
	}
	if err != nil {
		return "", nil, bodyFailure(err)
	}
	return part.FileName(), file.Bytes(), nil
}
