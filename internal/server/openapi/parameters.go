package openapi

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"idemlab/internal/lattice"
	"idemlab/internal/limits"
	"idemlab/internal/view"
)

type parameter struct {
	Ref         string `json:"$ref,omitempty"`
	Name        string `json:"name,omitempty"`
	In          string `json:"in,omitempty"`
	Required    bool   `json:"required,omitempty"`
	Description string `json:"description,omitempty"`
	Schema      schema `json:"schema,omitzero"`
}

func identityIDs() schema {
	var ids []string
	for _, identity := range lattice.Identities {
		ids = append(ids, identity.ID)
	}
	return oneOf(ids...)
}

// parameters returns every parameter by its key. That is its name, after a
// prefix where the name has several meanings. The prefix "path." is for those in a path.
func parameters() map[string]parameter {
	typed := textUpTo(limits.TypedChars)
	modulus := fmt.Sprintf("of at most %d bits: decimal below 2^64, and from there on factored, as in `2p100x5p100`.", limits.ModulusBits)
	schemas := fields{
		"path.m":      typed.is("The modulus, " + modulus + " Another spelling redirects."),
		"path.d":      typed.is("An idempotent. Another residue redirects to its own."),
		"path.a":      typed.is("A residue. Another integer redirects to its remainder."),
		"path.id":     text.is("An exploration's id."),
		"path.n":      between("integer", 1, limits.ExplorationViews).is("The figure's number."),
		"path.format": oneOf(view.Formats...).is("The format."),
		"path.file":   text.is("The file's name."),

		"typed": typed.is("The text that led to the page, which then says how it was read. It is ignored unless it says m."),
		"scale": byDefault(between("number", 0.1, limits.PNGScale), view.DefaultScale).is("A PNG's pixels to a CSS pixel."),

		"explore.m":      typed.is("A modulus as people write it, or a question such as `7^222 mod 100`."),
		"explore.detail": oneOf(view.Detail.Values...).is("`best` leads to the drawing that reads best, and not to the plain one."),
		"explore.view":   oneOf("lattice", "graph", "element", "identities", "power", "table", "map").is("The view in which a bare modulus opens. That view's own parameters are then read too."),
		"explore.ring":   typed.is("The modulus, for a text that names a view and none."),
		"live":           oneOf("no", "yes").is("Whether figures answer a click, by the one script that the page holds."),
		"factors":        listOf(typed).is("Factors of m, as a product or a list, for when the search does not find them."),
		"url":            text.is("The link of a view or of an exploration. Only its path and query are read."),
		"oembed.format":  oneOf("json").is("The format of the answer."),
		"maxwidth":       ordinal.is("The frame's greatest width in pixels."),
		"maxheight":      ordinal.is("The frame's greatest height in pixels."),
		"v":              text.is("The files' version. With the current one, the answer may be cached for a year."),

		"q":            text.is("Text to find in titles, notes, captions and paths."),
		"shelf.offset": natural.is("How many explorations to skip."),
		"draft.path":   textUpTo(limits.PathChars).is("The link of the first view."),
		"token":        text.is("An edit token, which makes this browser an owner."),
		"revision":     ordinal.is("An earlier revision, to be shown in the editor."),
	}
	maps.Copy(schemas, sheetParameters)
	for _, k := range view.Kinds {
		_, own := viewParameters(k)
		maps.Copy(schemas, own)
	}

	all := map[string]parameter{}
	for key, s := range schemas {
		prefix, name, _ := strings.Cut(key, ".")
		p := parameter{Name: cmp.Or(name, key), In: "query", Required: key == "explore.m" || key == "url", Description: s.Description, Schema: s.is("")}
		if prefix == "path" {
			p.In, p.Required = "path", true
		}
		all[key] = p
	}
	return all
}
