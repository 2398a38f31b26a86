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
	Items   []Item
	Modulus *big.Int // if it names one
}

// Item is a number, and in lower case whatever it was set equal to.
type Item struct {
	Number
	Label string
}

var (
	// The three ways to name a modulus: 9 mod 35, 9 (35) and 9 + 35k.
	listModulus = regexp.MustCompile(`(?i)(?:\(? *\\?[bp]?mod(?:ulo)? *\{?(\d+)\}? *\)?| [(\[](\d+)[)\]]|\+ *(\d+) *\*? *[knt])[ .]*$`)
	plusMinus   = regexp.MustCompile(`(?:\\pm|±|\+/-|(^|[ ,;=({])\+-) *([\d(])`)
	listBreak   = regexp.MustCompile(`(?i)[,;]| and | or `)
	nextLabel   = regexp.MustCompile(`(\d) +(\pL[\pL\d_ ]*[=:])`)
	labelled    = regexp.MustCompile(`^(?:(.*)[=∈]|(\pL[\pL _]*)[: ])(.*)$`)
	numerals    = regexp.MustCompile(`^[-±]?\d+(?: +[-±]?\d+)*$`)
)

// ReadList reads integers that are parted by commas, "and" or spaces. It takes a label before each,
// ± before any, and a modulus at the end. If one number is expected, commas may group its digits.
func ReadList(field, text string, one bool) (list List, err error) {
	if _, f := decode(text); f != nil {
		return list, f.problem(field, text, nil)
	}
	text = strings.ReplaceAll(fold(source(plusMinus.ReplaceAllString(text, "$1±$2"))).String(), string(raised), "^")
	if found := listModulus.FindStringSubmatch(text); found != nil {
		list.Modulus, text = integer(strings.Join(found[1:], "")), strings.TrimSuffix(text, found[0])
	}
	if _, rest := cutLabel(text); one {
		if n, err := ReadInteger(field, rest); err == nil {
			return List{[]Item{{Number: n}}, list.Modulus}, nil
		}
	}
	pieces := listBreak.Split(nextLabel.ReplaceAllString(withoutOuterBrackets(text), "$1,$2"), -1)
	for i, piece := range pieces {
		label, rest := cutLabel(piece)
		// A blank piece is passed over, unless that would leave no number at all.
		if rest == "" && (list.Items != nil || i < len(pieces)-1) {
			continue
		}
		for _, numeral := range spellOut(rest) {
			n, err := ReadInteger(field, numeral)
			if err != nil {
				return list, err
			}
			if list.Items, label = append(list.Items, Item{n, label}), ""; len(list.Items) > limits.AnswerItems {
				return list, problem.Limit("That is more than the limit of %d numbers.", limits.AnswerItems)
			}
		}
	}
	return list, nil
}

func cutLabel(text string) (label, rest string) {
	if found := labelled.FindStringSubmatch(strings.TrimSpace(text)); found != nil {
		return strings.ToLower(strings.TrimSpace(found[1] + found[2])), strings.TrimSpace(found[3])
	}
	return "", strings.TrimSpace(text)
}

var enclosedList = regexp.MustCompile(`^([\pL _]*[=∈])? *(?:\{([^{]*)\}|\[([^\[]*)\]|\(([^(]*)\))[ .]*$`)

func withoutOuterBrackets(text string) string {
	return enclosedList.ReplaceAllString(strings.TrimSpace(text), "$1$2$3$4")
}

// spellOut parts numerals at their spaces, and makes two of each that has a ±.
func spellOut(text string) (numbers []string) {
	fields := []string{text}
	if numerals.MatchString(text) {
		fields = strings.Fields(text)
	}
	for _, field := range fields {
		rest, both := strings.CutPrefix(field, "±")
		if numbers = append(numbers, rest); both {
			numbers = append(numbers, "-("+rest+")")
		}
	}
	return numbers
}
