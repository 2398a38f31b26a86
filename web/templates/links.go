package templates

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	linkedNumber = regexp.MustCompile(`<mn><a ([^>]*)>([^<]*)</a></mn>`)
	tag          = regexp.MustCompile(`<[^>]*>`)
)

// liftLinks puts each link of a formula around its math element. A screen
// reader takes that element as one thing, and would offer no link inside it.
func liftLinks(formula string) string {
	pieces := strings.Split(formula, "<wbr>")
	for i, piece := range pieces {
		if links := linkedNumber.FindAllStringSubmatch(piece, -1); len(links) == 1 {
			pieces[i] = fmt.Sprintf(`<a class="formula" aria-label="%s" %s>%s</a>`,
				tag.ReplaceAllString(piece, ""), links[0][1], linkedNumber.ReplaceAllString(piece, `<mn class="link">$2</mn>`))
		}
	}
	return strings.Join(pieces, "<wbr>")
}
