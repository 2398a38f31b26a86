package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"idemlab/internal/limits"
	"idemlab/internal/problem"
	"idemlab/internal/text/words"
)

// The codes of errors. Programs depend on them.
const (
	codeEmpty          = "empty_input"
	codeEncoding       = "invalid_encoding"
	codeSyntax         = "syntax_error"
	codeUnknown        = "unknown_symbol"
	codeBracket        = "unbalanced_bracket"
	codeAmbiguous      = "ambiguous_input"
	codeNotWhole       = "not_whole"
	codeDivisionByZero = "division_by_zero"
	codeUndefined      = "undefined_value"
	codeNotPositive    = "modulus_not_positive"
	codeUnsupported    = "unsupported_question"
	codeLimit          = "limit_exceeded"
	codeFactoring      = "factoring_budget"
)

const examples = "Try something like 30, 2^3*3^2*5, 10! or 2^64+1."

// fault is why a text was not read.
type fault struct {
	code    string
	message string
	at      span
	// guesses may be what was meant. They are offered only if they read.
	guesses []rewrite
	cause   error // if it is not the text's fault alone, the error to give as it is
}

// Error lets a fault pass through a kind's functions as an error.
func (f *fault) Error() string { return f.message }

// asFault takes it back.
func asFault(err error) *fault {
	if f, ok := errors.AsType[*fault](err); ok || err == nil {
		return f
	}
	return &fault{cause: err}
}

// orNil returns an error that is nil if the fault is.
func (f *fault) orNil() error {
	if f == nil {
		return nil
	}
	return f
}

func faultAt(at span, code, format string, args ...any) *fault {
	return &fault{code: code, message: fmt.Sprintf(format, args...), at: at}
}

func (f *fault) guess(guesses ...rewrite) *fault {
	f.guesses = append(f.guesses, guesses...)
	return f
}

// doubts are the ambiguous places of one text, each with at least one guess.
// Reading goes on past them, since a reading has to settle them all.
type doubts []*fault

func (d *doubts) add(at span, message string, guesses ...rewrite) {
	*d = append(*d, &fault{code: codeAmbiguous, message: message, at: at, guesses: guesses})
}

// fault describes the first doubt. Its kth guess settles each doubt in that
// doubt's kth way, or its last.
func (d doubts) fault() *fault {
	if len(d) == 0 {
		return nil
	}
	ways := 0
	for _, one := range d {
		ways = max(ways, len(one.guesses))
	}
	all := *d[0]
	all.guesses = make([]rewrite, ways)
	for k := range all.guesses {
		for _, one := range d {
			all.guesses[k] = append(all.guesses[k], one.guesses[min(k, len(one.guesses)-1)]...)
		}
	}
	return &all
}

// read runs one reader over a text. On failure it runs it again over each
// guess, so that every reading offered is known to work.
func read[T Number | Exponent | match](field, text string, reader func(source) (T, *fault)) (T, error) {
	var none T
	src, f := decode(text)
	if f != nil {
		return none, f.problem(field, text, nil)
	}
	result, f := reader(src)
	if f == nil {
		return result, nil
	}
	guesses := f.guesses
	if f.code != codeAmbiguous {
		guesses = append(guesses, repairs(src)...)
	}
	var readings []string
	for _, guess := range guesses {
		reading := src.apply(guess)
		again, failed := decode(reading)
		if failed != nil || slices.Contains(readings, reading) {
			continue
		}
		if _, failed := reader(again); failed == nil {
			readings = append(readings, reading)
		}
	}
	return none, f.problem(field, text, readings)
}

// decode checks a text's length and encoding.
func decode(text string) (source, *fault) {
	count := 0
	for i, r := range text {
		at := span{count, count + 1}
		if count++; count > limits.TypedChars {
			return nil, faultAt(at, codeLimit, "The text is too long: the limit is %s characters.", words.Limit(limits.TypedChars))
		}
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)) {
			return nil, faultAt(at, codeEncoding,
				"The text is not valid UTF-8 at character %d. It may have been saved in another encoding; try typing it again.", count)
		}
	}
	return source(text), nil
}

func (f *fault) problem(field, text string, readings []string) error {
	if f.cause != nil {
		return f.cause
	}
	p := &problem.Error{
		Kind: problem.Invalid, Code: f.code, Message: f.message,
		Field: field, Typed: text, Column: f.at.from + 1, Readings: readings,
	}
	switch f.code {
	case codeLimit, codeFactoring:
		p.Kind = problem.PastLimit
	case codeEmpty:
		p.Column = 0
	}
	names := make([]string, len(readings))
	for i, reading := range readings {
		names[i] = shorten(reading, 200)
	}
	switch list := strings.Join(names, " or "); {
	case len(names) > 1 && f.code == codeAmbiguous:
		p.Message += " It could be " + list + "."
	case len(names) > 0:
		p.Message += " Did you mean " + list + "?"
	}
	return p
}
