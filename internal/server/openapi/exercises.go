package openapi

import (
	"net/http"

	"idemlab/internal/exercise"
	"idemlab/internal/limits"
)

var sheetParameters = fields{
	"sheet.kind":      listOf(oneOf(exercise.Names()...)).is("The kinds of problem, which are taken in turn. By default all but `inverse`, `linear` and `order`."),
	"sheet.seed":      byDefault(decimal, "1").is("Picks the sheet: a whole number below 2^64."),
	"sheet.count":     byDefault(between("integer", 1, limits.Exercises), exercise.DefaultCount).is("How many problems there are."),
	"sheet.level":     byDefault(between("integer", 1, exercise.Levels), 1).is("How hard they are."),
	"sheet.copies":    byDefault(between("integer", 1, limits.Copies), 1).is("How many different sheets there are, numbered from `seed`. In a bank, they are each problem's variants."),
	"sheet.solutions": byDefault(oneOf("yes", "no"), "no").is("Whether the page, the LaTeX or the Markdown is the key."),
	"sheet.answer":    textUpTo(limits.TypedChars).is("An answer to mark."),
	"sheet.n":         ordinal.is("The number of the problem that `answer` is for."),
	"sheet.wrong":     natural.is("How many wrong answers came before it."),
	"sheet.given":     listOf(text).is("The earlier answers, each as its problem's number, its count of wrong answers and its text: `2:0:17`."),
}

func sheetSchemas() map[string]schema {
	return map[string]schema{"Exercises": object(fields{"exercises": listOf(object(fields{
		"kind": oneOf(exercise.Names()...).is("The kind of problem."),
		"m":    decimal.is("Its modulus, at most 10,000."),
		"given": object(fields{
			"a?": decimal.is("The element, the coefficient of `linear`, or the square of `roots`."),
			"b?": decimal.is("The base, or the right side of `linear`."), "e?": decimal.is("The exponent."),
			"d?": decimal.is("The component's idempotent."), "residues?": listOf(decimal).is("The remainders."), "moduli?": listOf(decimal).is("Their moduli."),
			"blanks?": listOf(indices).is("The index sets that are left blank."), "identity?": identityIDs().is("The identity."),
			"i?": indices.is("Its set I."), "j?": indices.is("Its set J."), "n?": decimal.is("Its number n."),
		}).is("The data of the problem."),
		"question": text.is("Markdown with TeX."),
		"answer":   listOf(decimal).is("The numbers of the answer."),
		"solution": text.is("Markdown with TeX."),
		"url":      text.is("The path of the page that shows the answer."),
		"figure?":  text.is("The path of the SVG that is a part of the question."),
		"sheet":    decimal.is("The number of its sheet."),
	})).sized(1, limits.ClassProblems).is("The problems in order, sheet after sheet.")})}
}

func (p paths) addExercises() {
	add := func(extension, id, summary string, body content) *operation {
		return p.add(http.MethodGet, exercise.Path+extension, "exercises", id, summary).
			taking("sheet.kind", "sheet.seed", "sheet.count", "sheet.level", "sheet.copies", "sheet.solutions").giving(body).working()
	}
	add("", "sheet", "A sheet of exercises, as a page that marks answers", page).taking("sheet.answer", "sheet.n", "sheet.wrong", "sheet.given")
	add(exercise.JSON, "sheetJSON", "A sheet, with its answers and solutions", jsonOf("Exercises"))
	add(exercise.LaTeX, "sheetLaTeX", "A sheet, for pdflatex", content{"text/x-tex": {text}})
	add(exercise.Markdown, "sheetMarkdown", "A sheet, for pandoc", content{"text/markdown": {text}})
	add(exercise.Moodle, "sheetMoodle", "A question bank for Moodle", content{"application/xml": {text}})
	add(exercise.QTI, "sheetQTI", "A quiz in QTI 1.2, for Canvas", content{"application/zip": {binary}})
}
