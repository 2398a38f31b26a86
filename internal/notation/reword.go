package notation

import (
	"regexp"
	"strings"
)

// A rewording puts one idiom of exercises into the grammar's own terms, or drops one that asks nothing.
type rewording struct {
	idiom   *regexp.Regexp
	instead string
}

func reword(idiom, instead string) rewording {
	return rewording{regexp.MustCompile("(?i)" + idiom), instead}
}

const (
	owner   = `(?:euler|fermat|wilson|euclid|b[eé]zout|hensel|gauss|lagrange)(?:['’]s?|s)?`
	methods = owner + `(?:[ –-]+fermat)? (?:little )?(?:theorem|algorithm|lemma|identity|criterion)|(?:extended )?euclidean algorithm|` +
		`chinese remainder theorem|(?:law of )?quadratic reciprocity|(?:repeated|successive) squaring|square[ -]and[ -]multiply|` +
		`(?:fast|modular) exponentiation|baby[ -]steps?,?[ -]giant[ -]steps?|pohlig[ –-]+hellman|crt |flt `
	numberList = `\d+(?:(?:,|,? and) \d+)+`
)

var rewordings = []rewording{
	reword(`\$|\\[()[\]]`, ""),
	reword(`\\(?:text|mbox|textrm)\{([a-z ,.]{4,})\}|\\q?quad|~`, " $1 "),
	reword(`\s*\n\s*`, "\n"),
	reword(`[ \t]+`, " "),
	// Labels, marks and methods.
	reword(`^\W*(?:exercise|problem|question|example|q|ex)\.? ?\d+(?:\.\d+)*[a-z]?(?:[.:)*]+ |\s+(\(?\pL))`, "$1"),
	reword(`^\s*\(?[a-f]\) |^\s*\d+(?:\.\d+)*[.)] (\pL{3})`, "$1"),
	reword(`[[(]\d+ (?:marks?|points?|pts)[\])]`, ""),
	reword(`\b(?:(?:(?:by )?(?:using|applying)|use|apply|by|via|with) )?(?:the )?(?:method of )?(?:`+methods+`)(?: algorithm| method)?`, " "),
	reword(`,? ?\(?(?:or (?:show|explain|prove|state) (?:that|why) (?:none|no (?:solutions?|such \w+)|there (?:is|are) (?:none|no \w+)|it does not)(?: exists?)?|`+
		`or otherwise|if (?:there (?:is|are) (?:one|any)|(?:it|one|they|any) exists?|any|possible)|without (?:using )?a (?:calculator|computer)|by hand|`+
		`whether or not|true or false)\b\)?,?`, " "),
	reword(`\b(?:least|smallest) (?:positive |non-?negative )?residue(?: of)?`, ""),
	reword(`\b(?:least|smallest)(?: positive| non-?negative)? (?:integer|solution|number)\b`, "solution"),
	// Signs in words.
	reword(`\bis (\S+) congruent to\b`, "$1 ≡"),
	reword(`\b(?:is )?congruent to\b`, "≡"),
	reword(` (?:raised )?to the power(?: of)? (\d+)`, "^$1"),
	reword(` (?:raised )?to the (\d+)(?:st|nd|rd|th)(?: power)?`, "^$1"),
	reword(`(\b\d+|\b[a-z]) squared\b`, "$1^2"),
	reword(`(\b\d+|\b[a-z]) cubed\b`, "$1^3"),
	reword(`(\d) factorial\b`, "$1!"),
	reword(`(\b(?:zeroe?s|roots)\b.*\d\}?)\[[xyt]\]`, "$1"),
	// A number that is known by its remainders.
	reword(`(?:(?:leaves?|leaving|gives?|has|with) )?(?:a |the )?remainder (?:of )?(\d+) (?:when|on|upon|if) (?:it is )?(?:divided|division) by (\d+)`, "x ≡ $1 mod $2"),
	reword(`(?:when|if) (?:it is )?divided by (\d+),? (?:it )?(?:leaves|gives|has|the) (?:a )?remainder (?:of |is )?(\d+)`, "x ≡ $2 mod $1"),
	// A modulus that comes first.
	reword(`^\s*(?:working |work )?(in (?:the ring )?\S*[zℤu]\S*(?: z\S+)?|mod(?:ulo)? \d+)[,:.] (.*[^.?])[.?]?$`, "$2 $1"),
}

var (
	remainders = regexp.MustCompile(`(?i)(?:the )?remainders (?:of )?(` + numberList + `),? (?:respectively,? )?when divided by (` + numberList + `)(?:,? respectively)?`)
	digits     = regexp.MustCompile(`\d+`)
	class      = regexp.MustCompile(`\[([^[\]]+)\]_(?:\{(\d+)\}|(\d+))`)
)

// reworded returns a sentence with its idioms replaced.
func reworded(text string) string {
	for _, r := range rewordings {
		text = r.idiom.ReplaceAllString(text, r.instead)
	}
	text = remainders.ReplaceAllStringFunc(text, asSystem)
	return strings.ReplaceAll(withoutClasses(text), "\n", " ")
}

// asSystem rewords "remainders 2 and 3 when divided by 5 and 7".
func asSystem(phrase string) string {
	lists := remainders.FindStringSubmatch(phrase)
	residues, moduli := digits.FindAllString(lists[1], -1), digits.FindAllString(lists[2], -1)
	if len(residues) != len(moduli) {
		return phrase
	}
	for i := range residues {
		residues[i] = "x ≡ " + residues[i] + " mod " + moduli[i]
	}
	return strings.Join(residues, ", ")
}

// withoutClasses rewords [5]_13 [x]_13 = [3]_13, if all its classes have one modulus.
func withoutClasses(text string) string {
	modulus := ""
	for _, found := range class.FindAllStringSubmatch(text, -1) {
		if modulus != "" && modulus != found[2]+found[3] {
			return text
		}
		modulus = found[2] + found[3]
	}
	if modulus == "" {
		return text
	}
	return strings.TrimRight(class.ReplaceAllString(text, "($1)"), ".? ") + " mod " + modulus
}
