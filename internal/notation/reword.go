package notation

import (
	"math/big"
	"regexp"
	"strings"

	"idemlab/internal/arith"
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
	reword(`\b(?:least|smallest)(?: positive| non-?negative)?(?: exponent)? ([a-z] (?:such|with|satisfying))\b`, "solution $1"),
	// Signs in words.
	reword(`\bis (\S+) congruent to\b`, "$1 ≡"),
	reword(`\b(?:is )?congruent to\b`, "≡"),
	reword(` (?:raised )?to the power(?: of)? (\d+)`, "^$1"),
	reword(` (?:raised )?to the (\d+)(?:st|nd|rd|th)(?: power)?`, "^$1"),
	reword(`(\b\d+|\b[a-z]) squared\b`, "$1^2"),
	reword(`(\b\d+|\b[a-z]) cubed\b`, "$1^3"),
	reword(`\bsquare of (\d+)\b`, "$1^2"),
	reword(`\bcube of (\d+)\b`, "$1^3"),
	reword(`\badditive inverse of (\d+)\b`, "-$1"),
	reword(`\b(?:does (\d+) have an? (?:multiplicative )?inverse|is (\d+) invertible)\b`, "inverse of $1$2"),
	reword(`,? and (?:express|write) (?:it|this) (as an? (?:integer )?linear combination)(?: of (?:them|these numbers))?`, " $1"),
	reword(`\b(?:greatest common divisor|highest common factor|gcd|hcf) of (\d+) and (\d+)(,? and (?:express|write) it in the form)`, "gcd($1, $2)$3"),
	reword(`(\d) factorial\b`, "$1!"),
	reword(`(\b(?:zeroe?s|roots)\b.*\d\}?)\[[xyt]\]`, "$1"),
	// A number that is known by its remainders.
	reword(`(?:(?:leaves?|leaving|gives?|has|with) )?(?:a |the )?remainder (?:of )?(\d+) (?:when|on|upon|if) (?:it is )?(?:divided|division) by (\d+)`, "x ≡ $1 mod $2"),
	reword(`(?:when|if) (?:it is )?divided by (\d+),? (?:it )?(?:leaves|gives|has|the) (?:a )?remainder (?:of |is )?(\d+)`, "x ≡ $2 mod $1"),
	// A modulus that comes first.
	reword(`\b([a-z]) (?:in|∈|\\in) (\S*[zℤ]\S*\d\S*) (?:such that|with|for which|satisfying|that satisfy) (.*=.*[^.?])[.?]?$`, "$1 such that $3 in $2"),
	reword(`\bhow many (idempotents|units|nilpotents|zero divisors) does (\S+) have\b`, "$1 in $2"),
	reword(`^\s*(?:working |work )?(in (?:the ring )?\S*[zℤu]\S*(?: z\S+)?|mod(?:ulo)? \d+)[,:.] (.*[^.?])[.?]?$`, "$2 $1"),
}

var (
	remainders   = regexp.MustCompile(`(?i)(?:the )?remainders (?:of )?(` + numberList + `),? (?:respectively,? )?when divided by (` + numberList + `)(?:,? respectively)?`)
	coprimeCount = regexp.MustCompile(`(?i)(?:how many|number of) (?:positive integers|natural numbers) (?:less than|below|up to|not exceeding) ` +
		`(\d+) (?:(?:that |which )?are )?(?:relatively prime|coprime) (?:to|with) (\d+)`)
	naming     = regexp.MustCompile(`\b(?:[Ll]et|[Ii]f|[Gg]iven|where|when|with|for) ((?:[a-z] ?= ?\d+(?:,? and |, |[,.;?]|$))+)`)
	name       = regexp.MustCompile(`([a-z]) ?= ?(\d+)`)
	leastRange = regexp.MustCompile(`(?:(?:with|where|in the range|such that|and) )?0 ?(?:≤|<=|\\leq?) ?[a-z] ?(<|≤|<=|\\leq?) ?(\d+)`)
	moduli     = regexp.MustCompile(`mod(?:ulo)?[ {]*([1-9]\d*)(?:[}) ,.;?]|$)`)
	digits     = regexp.MustCompile(`\d+`)
	class      = regexp.MustCompile(`\[([^[\]]+)\]_(?:\{(\d+)\}|(\d+))`)
)

// reworded returns a sentence with its idioms replaced.
func reworded(text string) string {
	for _, r := range rewordings {
		text = r.idiom.ReplaceAllString(text, r.instead)
	}
	text = remainders.ReplaceAllStringFunc(text, asSystem)
	text = coprimeCount.ReplaceAllStringFunc(text, asTotient)
	text = withoutRange(withoutNames(text))
	return strings.ReplaceAll(withoutClasses(text), "\n", " ")
}

// asSystem rewords "remainders 2 and 3 when divided by 5 and 7".
func asSystem(phrase string) string {
	lists := remainders.FindStringSubmatch(phrase)
	residues, divisors := digits.FindAllString(lists[1], -1), digits.FindAllString(lists[2], -1)
	if len(residues) != len(divisors) {
		return phrase
	}
	for i := range residues {
		residues[i] = "x ≡ " + residues[i] + " mod " + divisors[i]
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

// asTotient rewords "how many positive integers below 100 are coprime to 100".
func asTotient(phrase string) string {
	found := coprimeCount.FindStringSubmatch(phrase)
	if found[1] != found[2] || found[1] == "1" {
		return phrase
	}
	return "phi(" + found[1] + ")"
}

// withoutNames puts the numbers for their letters in "Let n = 91. Find φ(n)", if each is used.
func withoutNames(text string) string {
	at := naming.FindStringIndex(text)
	if at == nil {
		return text
	}
	rest := text[:at[0]] + " " + text[at[1]:]
	for _, named := range name.FindAllStringSubmatch(text[at[0]:at[1]], -1) {
		// A letter that a word follows may be the article, and one that a digit touches has an unwritten product.
		letter := regexp.MustCompile(`(^|[^\pL\d\\'’])` + named[1] + `($|[^\pL\d ]| [^\pL]| mod)`)
		if !letter.MatchString(rest) {
			return text
		}
		rest = letter.ReplaceAllString(rest, "${1}"+named[2]+"${2}")
		if regexp.MustCompile(`(^|[^\pL\\'’])` + named[1] + `($|[^\pL])`).MatchString(rest) {
			return text
		}
	}
	return rest
}

// withoutRange drops "0 ≤ x < 35" where the least residues are meant, which are what is given anyway.
func withoutRange(text string) string {
	found := leastRange.FindStringSubmatch(text)
	if found == nil {
		return text
	}
	m := big.NewInt(1)
	for _, modulus := range moduli.FindAllStringSubmatch(text, -1) {
		n, _ := new(big.Int).SetString(modulus[1], 10)
		m = arith.LCM(m, n)
	}
	if found[1] != "<" {
		m = arith.Sub(m, arith.Int(1))
	}
	if m.String() != found[2] {
		return text
	}
	return strings.Replace(text, found[0], " ", 1)
}
