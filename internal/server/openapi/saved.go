package openapi

import (
	"net/http"

	"idemlab/internal/limits"
	"idemlab/internal/view"
)

var (
	titled = fields{"title?": textUpTo(limits.TitleChars).is("The title."), "notes?": textUpTo(limits.NotesChars).is("The notes, in Markdown.")}
	viewed = fields{"views": listOf(ref("SavedView")).sized(0, limits.ExplorationViews).is("The figures, in order. There may be none.")}
	stored = fields{"id": text.is("The unguessable id."), "revision": ordinal.is("1 at first, and one more after each change.")}

	viewPath = textUpTo(limits.PathChars).is("The link of a view, or a modulus or a question as it would be typed. It is stored as its canonical path and query.")
	caption  = textUpTo(limits.CaptionChars).is("The caption: text, with TeX between dollar signs.")
	show     = byDefault(oneOf("figure", "working", "both"), "figure").is("What the handout shows of the view. Answers leave the default out.")
)

func savedSchemas() map[string]schema {
	moment := schema{Type: "string", Format: "date-time"}
	return map[string]schema{
		"SavedView":      object(fields{"path": viewPath, "caption?": caption, "show?": show}),
		"NewExploration": object(titled, fields{"views?": viewed["views"]}),
		"Replacement":    object(titled, viewed, fields{"revision": ordinal.is("The revision that this one replaces.")}),
		"Exploration":    object(stored, titled, viewed, fields{"created": moment.is("When it was first saved."), "updated": moment.is("When it last changed.")}),
		"Export":         object(titled, viewed, fields{"format": text.is("What kind of file this is."), "version": ordinal.is("The version of the file's format.")}),
		"Created": object(stored, fields{
			"url":        text.is("The link for readers."),
			"edit_token": text.is("The secret that allows changes. It is given only this once."),
			"edit_url":   text.is("The secret link that makes a browser an owner."),
		}),
		"EditorForm": object(titled, fields{
			"path?":     listOf(viewPath).is("The views, in order."),
			"caption?":  listOf(caption).is("Their captions."),
			"show?":     listOf(show).is("What is shown of each."),
			"revision?": natural.is("The revision that this one replaces."),
			"step?":     schema{Type: "string", Pattern: `^(add|preview|(up|down|place|remove):[0-9]+)$`}.is("Changes the draft and stays in the editor, saving nothing. Views count from 0."),
		}),
	}
}

func (p paths) addSaved() {
	const formType = "application/x-www-form-urlencoded"
	add := func(method, path, id, summary string) *operation {
		o := p.add(method, path, "explorations", id, summary).failing(http.StatusServiceUnavailable)
		if len(o.Parameters) > 0 {
			o.failing(http.StatusNotFound, http.StatusGone)
		}
		if method != http.MethodGet {
			o.failing(http.StatusForbidden, http.StatusRequestEntityTooLarge)
		}
		return o
	}
	const get, post = http.MethodGet, http.MethodPost

	add(post, "/s", "create", "Save an exploration").working().
		reading(content{"application/json": {ref("NewExploration")}, formType: {ref("EditorForm")}}).
		answering(http.StatusCreated, "Saved, from JSON.", jsonOf("Created")).
		answering(http.StatusOK, "The editor, after a form's `step`. Nothing is saved yet.", page).
		redirecting(http.StatusSeeOther, "the exploration that a form saved")
	add(get, "/s/{id}.json", "read", "An exploration").giving(jsonOf("Exploration"))
	add(http.MethodPut, "/s/{id}", "replace", "Replace an exploration").securedBy("editToken").working().failing(http.StatusConflict).
		reading(jsonOf("Replacement")).answering(http.StatusOK, "The exploration as it now is.", jsonOf("Exploration"))
	add(http.MethodDelete, "/s/{id}", "delete", "Delete an exploration").securedBy("editToken").answering(http.StatusNoContent, "Deleted.", nil)

	add(get, "/s/{id}", "handout", "An exploration's page").giving(page)
	add(get, "/embed/s/{id}", "embedHandout", "An exploration, for an iframe").taking("live").working().giving(page)
	add(get, "/s/{id}.html", "handoutFile", "An exploration as one file, with live figures").working().giving(page)
	add(get, "/s/{id}.zip", "zip", "An exploration's figures, with Markdown and LaTeX").working().giving(content{"application/zip": {binary}})
	add(get, "/s/{id}/export.json", "export", "An exploration as a file to import").giving(jsonOf("Export"))
	add(get, "/s/{id}/{n}", "figurePage", "The page of an exploration's figure").redirecting(http.StatusFound, "the view's page")
	add(get, "/s/{id}/{n}.{format}", "figure", "An exploration's figure, following its edits").taking("theme", "scale").working().giving(filesOf(view.Formats...))

	add(get, "/s", "shelf", "This browser's explorations").taking("q", "shelf.offset").failing(http.StatusTooManyRequests).giving(page)
	add(get, "/s/new", "draft", "The editor for a new exploration, blank or with a view").taking("draft.path").working().failing(http.StatusNotFound).giving(page)
	add(get, "/s/{id}/edit", "editor", "The editor, or with `token` the secret edit link").taking("token", "revision").
		failing(http.StatusUnauthorized, http.StatusForbidden, http.StatusTooManyRequests).
		giving(page).redirecting(http.StatusSeeOther, "the editor, without the token")
	add(post, "/s/{id}", "replaceByForm", "Replace an exploration by form").securedBy("browser").working().failing(http.StatusConflict).
		reading(content{formType: {ref("EditorForm")}}).redirecting(http.StatusSeeOther, "its page").
		answering(http.StatusOK, "The editor, after a `step`. Nothing is saved yet.", page)
	add(post, "/s/preview", "preview", "A draft as readers would see it").working().
		reading(content{formType: {ref("EditorForm")}}).answering(http.StatusOK, "A part of a page. Nothing is saved.", page)
	add(post, "/s/add", "addView", "Add a view to an exploration").securedBy("browser").working().failing(http.StatusNotFound, http.StatusGone).
		reading(content{formType: {object(fields{"id": stored["id"], "path": viewPath, "caption?": caption})}}).redirecting(http.StatusSeeOther, "its page")
	add(post, "/s/import", "import", "Save notes, a zip or an export as a new exploration").working().
		reading(content{"multipart/form-data": {object(fields{"file": binary.is("A .md, a .tex, an export, or an exploration's zip. Text is UTF-8 or UTF-16.")})}}).
		answering(http.StatusOK, "The editor, for a zip whose documents were changed by hand. Nothing is saved yet.", page).
		redirecting(http.StatusSeeOther, "its page")
	add(post, "/s/{id}/copy", "copy", "Make one's own copy").working().redirecting(http.StatusSeeOther, "the copy's editor")
	add(post, "/s/{id}/delete", "deleteByForm", "Delete an exploration by form").securedBy("browser").redirecting(http.StatusSeeOther, "this browser's list")
}
