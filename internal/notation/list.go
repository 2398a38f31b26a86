package notation

import (
	"math/big"
	"regexp"
	"strings"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
)

// List is some integers, as someone writes an answer.
type List struct {
	Items   []Number
	Modulus *big.Int // if it names one
}

var (
	listModulus = regexp.MustCompile(`(?i)\(? *\\?[bp]?mod(?:ulo)? *\{?(\d+)\}? *\)?[ .]*$`)
	plusMinus   = regexp.MustCompile(`(?:\\pm|±|\+/-) *([\d(])`)
	listBreak   = regexp.MustCompile(`(?i)[,;]| and | or `)
	listLabel   = regexp.MustCompile(`^[\pL _]+[=:∈ ]`)
	numerals    = regexp.MustCompile(`^(?: *[-±]?\d+)+$`)
)

// ReadList reads integers that are parted by commas, "and" or spaces. It takes a label before each,
// ± before any, and a "mod m" at the end. If one number is expected, commas may group its digits.
func ReadList(field, text string, one bool) (list List, err error) {
	src, f := decode(text)
	if f != nil {
		return list, f.problem(field, text, nil)
	}
	text = fold(source(plusMinus.ReplaceAllString(string(src), "±$1"))).String()
	text = strings.ReplaceAll(text, string(raised), "^")
	if found := listModulus.FindStringSubmatch(text); found != nil {
		list.Modulus, text = integer(found[1]), strings.TrimSuffix(text, found[0])
	}
	text = strings.TrimSpace(listLabel.ReplaceAllString(strings.TrimSpace(text), ""))
	if n := len(text); n > 1 && strings.Contains("{} [] ()", text[:1]+text[n-1:]) && !strings.ContainsAny(text[1:n-1], text[:1]) {
		text = text[1 : n-1]
	}
	if n, err := ReadInteger(field, text); one && err == nil {
		return List{[]Number{n}, list.Modulus}, nil
	}
	var items []string
	for _, item := range listBreak.Split(text, -1) {
		if item = strings.TrimSpace(listLabel.ReplaceAllString(strings.TrimSpace(item), "")); numerals.MatchString(item) && !strings.Contains(strings.ReplaceAll(item[1:], " -", ""), "-") {
			items = append(items, strings.Fields(item)...)
		} else if item != "" {
			items = append(items, item)
		}
	}
	if len(items) > limits.AnswerItems {
		return list, problem.Limit("That is %d numbers, and the limit is %d.", len(items), limits.AnswerItems)
	} else if items == nil {
		items = []string{""} // for the reader's own words on empty text
	}
	for _, item := range items {
		signs := []string{item}
		if rest, both := strings.CutPrefix(item, "±"); both {
			signs = []string{rest, "-(" + rest + ")"}
		}
		for _, signed := range signs {
			n, err := ReadInteger(field, signed)
			if err != nil {
				return list, err
			}
			list.Items = append(list.Items, n)
		}
	}
	return list, nil
}
