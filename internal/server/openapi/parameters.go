package openapi

import (
	"cmp"
	"fmt"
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

var optionMeanings = map[*view.Option]string{
	view.Labels:  "What a node shows: the idempotent d_I, the divisor g_I, the set I, or its residues modulo each prime power.",
	view.Order:   "Which idempotent is at the bottom: 1, as in the paper, or 0, as is usual for rings.",
	view.Layout:  "Centred levels, a projected cube, or a diagram of boxes that each hold a smaller diagram.",
	view.Show:    "The interval itself, or its place in the whole lattice.",
	view.Detail:  "How the graph is drawn: every vertex and edge; counts by tail length and period, for a component only; a box for each cyclic subgroup; or a table by the Chinese remainder theorem. `best` redirects to the one that reads best.",
	view.Compare: "The lattices in one diagram, or side by side with what they share marked. `auto` sets them apart if they are three, or large.",
	view.Totient: "What exponents are reduced by: Euler's φ or Carmichael's λ.",
	view.Theme:   "The colours. `auto` follows the reader's system, and `print` is black and white.",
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
	set := schema{Type: "string", Pattern: `^(none|[0-9]+(,[0-9]+)*)$`}
	modulus := fmt.Sprintf("of at most %d bits: decimal below 2^64, and from there on factored, as in `2p100x5p100`.", limits.ModulusBits)
	schemas := fields{
		"path.m":      typed.is("The modulus, " + modulus + " Another spelling redirects."),
		"path.d":      typed.is("An idempotent. Another residue redirects to its own."),
		"path.a":      typed.is("A residue. Another integer redirects to its remainder."),
		"path.id":     text.is("An exploration's id."),
		"path.n":      between("integer", 1, limits.ExplorationViews).is("The figure's number."),
		"path.format": oneOf(view.Formats...).is("The format."),
		"path.file":   text.is("The file's name."),

		"top":    set.is("The top S of the interval, as an index set such as `1,3`, or `none`. By default every index."),
		"bottom": set.is("The bottom T of the interval, inside S. By default `none`."),
		"select": set.is("The index set of an idempotent to mark, in the interval."),
		"with":   set.is("The index set of a second idempotent, to combine with the selected one."),
		"offset": byDefault(decimal, "0").is("How many rows of the table to skip."),
		"limit":  byDefault(between("integer", 1, limits.Rows), limits.DefaultRows).is("How many rows to give."),
		"orbit":  typed.is("An element whose powers are marked. On a component, it must be one of its own."),

		"identity": byDefault(identityIDs(), view.DefaultIdentity).is("The identity that is drawn."),
		"i":        set.is("The set I, for the identities that have one."),
		"j":        set.is("The set J, for the identities that have one."),
		"part":     listOf(set).sized(0, limits.IdentityParts).is("The disjoint sets, for the identities that have them."),
		"level":    natural.is("The level, from 0 to r, for the identities that have one."),
		"n":        natural.is("The number n, from 0 to r, for the identities that have one."),

		"b": typed.is(fmt.Sprintf("The base, an integer expression of at most %d bits.", limits.OperandBits)),
		"e": typed.is("The exponent: an integer expression, or a tower such as `7^7^7`."),

		"divisibility.m":      listOf(typed).sized(0, limits.ConsistentLattices).is("The moduli, each " + modulus),
		"divisibility.bottom": typed.is("The least element g_T: a divisor of each modulus that is coprime to the quotient."),
		"exponents":           text.is(fmt.Sprintf("In place of `m`, the exponents of up to %d first primes, such as `2,1,3`.", limits.WindowPrimes)),

		"typed": typed.is("The text that led to the page, which then says how it was read. It is ignored unless it says m."),
		"scale": byDefault(between("number", 0.1, limits.PNGScale), view.DefaultScale).is("A PNG's pixels to a CSS pixel."),

		"explore.m":      typed.is("A modulus as people write it, or a power such as `7^222 mod 100`."),
		"explore.detail": oneOf("best").is("Leads to the drawing that reads best, and not to the plain one."),
		"factors":        listOf(typed).is("Factors of m, as a product or a list, for when the search does not find them."),
		"url":            text.is("The link of a view. Only its path and query are read."),
		"oembed.format":  oneOf("json").is("The format of the answer."),
		"maxwidth":       ordinal.is("The frame's greatest width in pixels."),
		"maxheight":      ordinal.is("The frame's greatest height in pixels."),
		"v":              text.is("The files' version. With the current one, the answer may be cached for a year."),

		"q":            text.is("Text to find in titles, notes, captions and paths."),
		"shelf.offset": natural.is("How many explorations to skip."),
		"draft.path":   textUpTo(limits.PathChars).is("The link of the first view."),
		"token":        text.is("An edit token, which makes this browser an owner."),
	}
	for _, o := range view.Options {
		schemas[o.Name] = byDefault(oneOf(o.Values...), o.Values[0]).is(optionMeanings[o])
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
