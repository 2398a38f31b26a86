// Package tex reads the TeX that people write, and writes TeX that is safe to build.
//
// A Scope expands a document's macros and numbers its equations, so that each
// formula stands alone. Safe then rewrites one for LaTeX or pandoc, and a Writer
// sets plain text. Nothing that a user wrote is ever copied into a TeX file.
package tex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// tokens are commands and characters. A run of white space is one " ".
type tokens []string

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

// firstToken returns the command or the character that source starts with, or "".
func firstToken(source string) string {
	r, n := utf8.DecodeRuneInString(source)
	if r != '\\' {
		return source[:n]
	}
	if rest := strings.TrimLeftFunc(source[1:], isLetter); len(rest) < len(source)-1 {
		return source[:len(source)-len(rest)]
	}
	_, n = utf8.DecodeRuneInString(source[1:])
	return source[:1+n]
}

func isWord(token string) bool { return len(token) > 1 && token[0] == '\\' && isLetter(rune(token[1])) }

// tokenize leaves out comments. A % on the last line is taken for a percent sign, as its author will have meant.
func tokenize(source string) (t tokens) {
	for source != "" {
		token := firstToken(source)
		source = source[len(token):]
		switch r, _ := utf8.DecodeLastRuneInString(token); {
		case token == "%":
			if _, next, ok := strings.Cut(source, "\n"); ok {
				source = next
			} else {
				t = append(t, `\%`)
			}
		case unicode.IsSpace(r) && token[0] == '\\':
			t = append(t, `\ `)
		case !unicode.IsSpace(r):
			t = append(t, token)
		case len(t) > 0 && t[len(t)-1] != " " && !isWord(t[len(t)-1]):
			t = append(t, " ")
		}
	}
	return t
}

func (t tokens) String() string {
	var b strings.Builder
	for i, token := range t {
		if r, _ := utf8.DecodeRuneInString(token); i > 0 && isWord(t[i-1]) && unicode.IsLetter(r) {
			b.WriteByte(' ')
		}
		b.WriteString(token)
	}
	return b.String()
}

func (t tokens) trimmed() tokens {
	for len(t) > 0 && t[0] == " " {
		t = t[1:]
	}
	for len(t) > 0 && t[len(t)-1] == " " {
		t = t[:len(t)-1]
	}
	return t
}

// A stack holds the tokens still to be read, the next one last, so that a macro's text is cheap to put back.
type stack []string

func stackOf(t tokens) (s stack) {
	s.push(t)
	return s
}

func (s *stack) push(t tokens) {
	for _, token := range slices.Backward(t) {
		*s = append(*s, token)
	}
}

// pop returns the next token, or "" at the end.
func (s *stack) pop() (token string) {
	if n := len(*s); n > 0 {
		token, *s = (*s)[n-1], (*s)[:n-1]
	}
	return token
}

// take removes any spaces, and then the token if it is next.
func (s *stack) take(token string) bool {
	for len(*s) > 0 && (*s)[len(*s)-1] == " " {
		s.pop()
	}
	return len(*s) > 0 && (*s)[len(*s)-1] == token && s.pop() != ""
}

// until reads up to a closer that is outside all braces.
func (s *stack) until(closer string) (t tokens, closed bool) {
	for depth := 0; len(*s) > 0; {
		switch token := s.pop(); {
		case token == closer && depth == 0:
			return t, true
		case token == "{":
			t, depth = append(t, token), depth+1
		case token == "}":
			t, depth = append(t, token), depth-1
		default:
			t = append(t, token)
		}
	}
	return t, false
}

// argument reads one token, or what is within braces.
func (s *stack) argument() (t tokens, ok bool) {
	if s.take("{") {
		return s.until("}")
	}
	token := s.pop()
	return tokens{token}, token != "" && token != "}"
}
