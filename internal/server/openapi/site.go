package openapi

import (
	"fmt"
	"net/http"
	"strings"

	"idemlab/internal/limits"
	"idemlab/internal/view"
)

func siteSchemas() map[string]schema {
	return map[string]schema{
		"Error": object(fields{"error": object(fields{
			"code":            text.is("A stable name for programs, such as `ambiguous_input` or `limit_exceeded`."),
			"message":         text.is("Sentences that name the cause."),
			"field?":          text.is("The parameter at fault."),
			"column?":         ordinal.is("The character of its text at which reading stopped."),
			"readings?":       listOf(text).is("Texts that may have been meant, each of which can be sent in its place."),
			"factors_found?":  text.is("With `factoring_budget`, the factors found, as a product."),
			"composite_left?": decimal.is("With `factoring_budget`, the part of m that is not factored."),
		}).is("What went wrong.")}),
		"OEmbed": object(fields{
			"version": oneOf("1.0").is("The version of oEmbed."), "type": oneOf("rich").is("The kind of resource."),
			"title": text.is("The view's title."), "html": text.is("An iframe that shows the figure."),
			"provider_name": text.is("Idemlab."), "provider_url": text.is("The home page."),
			"width": ordinal.is("The frame's width in pixels."), "height": ordinal.is("The frame's height in pixels."),
		}),
		"Health": object(fields{
			"status":     oneOf("ok").is("The server runs."),
			"version":    text.is("The program's version."),
			"database":   oneOf("ok", "unavailable").is("Whether the database can be read. Views work without it."),
			"renderings": natural.is("How many answers have been made that the cache did not hold."),
		}),
	}
}

func (p paths) addSite() {
	get := func(path, id, summary string) *operation { return p.add(http.MethodGet, path, "site", id, summary) }
	get("/", "home", "The home page").giving(page).failing(http.StatusTooManyRequests, http.StatusServiceUnavailable)
	get("/tour", "tour", "A tour of the paper").giving(page).failing(http.StatusTooManyRequests, http.StatusServiceUnavailable)
	get("/about", "about", "Definitions, corrections and how to cite").giving(page)
	get("/explore", "explore", "Read typed text").taking("explore.m", "factors", "explore.detail", "explore.view", "explore.ring").redirecting(http.StatusFound, "the page of what was typed").working()
	get("/oembed", "oembed", "A view's iframe, in oEmbed 1.0").taking("url", "oembed.format", "maxwidth", "maxheight").
		giving(jsonOf("OEmbed")).working().failing(http.StatusNotFound, http.StatusNotImplemented)
	get("/healthz", "health", "The server's health").giving(jsonOf("Health"))
	get("/openapi.json", "openapi", "This description").giving(filesOf(view.JSON))
	get("/robots.txt", "robots", "Rules for crawlers").giving(content{"text/plain": {text}})
	get("/static/{file}", "static", "A style sheet, script, font or icon").taking("v").giving(content{"*/*": {binary}}).failing(http.StatusNotFound)
}

func failureKey(status int) string { return strings.ReplaceAll(http.StatusText(status), " ", "") }

// failures returns the error answers. A browser gets a page, and a program JSON.
func failures() map[string]response {
	meanings := map[int]string{
		http.StatusBadRequest:            "The input cannot be read, or makes no sense.",
		http.StatusUnauthorized:          "That needs an edit token or an owner's cookie.",
		http.StatusForbidden:             "The token or cookie is not an owner's, or the request came from another site.",
		http.StatusNotFound:              "There never was such a thing.",
		http.StatusConflict:              "`revision` is not the current one.",
		http.StatusGone:                  "The exploration was deleted.",
		http.StatusRequestEntityTooLarge: fmt.Sprintf("The body is larger than %d MiB, or %d MiB for a zip to import.", limits.RequestBytes>>20, limits.ImportBytes>>20),
		http.StatusUnprocessableEntity:   "The input is past a limit, which the message names.",
		http.StatusTooManyRequests:       "This address has used its share of heavy work or of saves.",
		http.StatusNotImplemented:        "Only the format json is offered.",
		http.StatusServiceUnavailable:    "The server is busy, or its database is full or locked.",
	}
	all := map[string]response{}
	for status, meaning := range meanings {
		r := response{Description: meaning, Content: content{"application/json": {ref("Error")}, "text/html": {text}}}
		if status == http.StatusTooManyRequests || status == http.StatusServiceUnavailable {
			r.Headers = map[string]header{"Retry-After": {"Seconds to wait.", ordinal}}
		}
		all[failureKey(status)] = r
	}
	return all
}
