package exploration

import (
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"
)

var (
	yamlMatter = regexp.MustCompile(`(?s)\A---[ \t]*\n(|[^\n].*?\n)(?:---|\.\.\.)[ \t]*(?:\n|\z)`)
	tomlMatter = regexp.MustCompile(`(?s)\A\+\+\+[ \t]*\n(|.*?\n)\+\+\+[ \t]*(?:\n|\z)`)
	tomlTitle  = regexp.MustCompile(`(?m)^title *= *(.*)`)
	topHeading = regexp.MustCompile(`\A\s*(?:# +(.*?)(?: +#+)? *|(\S.*)\n={3,} *)(?:\n|\z)`)
	anyTop     = regexp.MustCompile(`(?m)^(?:# |={3,} *$)`)
	formulas   = regexp.MustCompile(`\$[^$]+\$`)
)

// frontMatter is what a file's settings have of its text. The rest is for other programs.
type frontMatter struct {
	Title    yaml.Node `yaml:"title"`
	Abstract yaml.Node `yaml:"abstract"`
	Header   yaml.Node `yaml:"header-includes"`
}

// readMarkdown takes the title from the front matter, or else from a heading that stands over all the rest.
func readMarkdown(text string) Content {
	matter, text := cutFrontMatter(text)
	title := oneLine(textOf(matter.Title))
	if found := topHeading.FindStringSubmatch(text); found != nil {
		heading, rest := oneLine(found[1]+found[2]), text[len(found[0]):]
		hasMarkup := strings.ContainsAny(formulas.ReplaceAllString(heading, ""), "*_`[{\\")
		if heading == title || title == "" && !hasMarkup && canBeTitle(heading) && !anyTop.MatchString(rest) {
			title, text = heading, rest
		}
	}
	text = paragraphs(strings.TrimSpace(textOf(matter.Abstract)), blankLinesAhead.ReplaceAllString(text, ""))
	return Content{Title: title, Notes: paragraphs(readPreamble(textOf(matter.Header)).macrosOf(title+text), text)}
}

// cutFrontMatter leaves in the text a block that it cannot read, where its author will see it.
func cutFrontMatter(text string) (matter frontMatter, rest string) {
	const longest = 16 << 10
	head := text[:min(len(text), longest)]
	if found := tomlMatter.FindStringSubmatch(head); found != nil {
		if title := tomlTitle.FindStringSubmatch(found[1]); title != nil && yaml.Unmarshal([]byte("title: "+title[1]), &matter) != nil {
			return frontMatter{}, text
		}
		return matter, text[len(found[0]):]
	}
	found := yamlMatter.FindStringSubmatch(head)
	if found == nil {
		return matter, text
	}
	// A heading between two rules is only a comment to YAML.
	isSettings := found[1] == "" || slices.ContainsFunc(strings.Split(found[1], "\n"), func(line string) bool {
		return strings.Contains(line, ":") && !strings.HasPrefix(line, "#")
	})
	if !isSettings || yaml.Unmarshal([]byte(found[1]), &matter) != nil {
		return frontMatter{}, text
	}
	return matter, text[len(found[0]):]
}

// textOf returns a value, or those of a list, each on a line.
func textOf(n yaml.Node) string {
	if n.Kind == yaml.ScalarNode {
		return n.Value
	}
	var lines []string
	for _, item := range n.Content {
		lines = append(lines, item.Value)
	}
	return strings.Join(lines, "\n")
}
