package tex

import (
	"bytes"
	"regexp"
)

// definitionHead matches a definition up to its last arguments. Its groups tell how many those are.
var definitionHead = regexp.MustCompile(`^\\(?:(?:new|renew|provide)command|DeclareRobustCommand|DeclareMathOperator|g?def|let|(DeclarePairedDelimiter)(X)?)` +
	`\*? *(?:\{ *\\[A-Za-z]+ *\}|\\[A-Za-z]+) *=? *(?:\[[^\]]*\] *|#\d){0,9}`)

const whiteSpace = " \t\n"

// Definition returns the length of the macro's definition that text begins with, or 0. It also says how much it read.
func Definition(text []byte) (length, read int) {
	const longestHead = 160
	head := definitionHead.FindSubmatch(text[:min(len(text), longestHead)])
	if head == nil {
		return 0, 0
	}
	length = len(head[0])
	for range 1 + min(len(head[1]), 1) + len(head[2]) {
		_, n := Argument(text[length:])
		if n == 0 && bytes.HasPrefix(bytes.TrimLeft(text[length:], whiteSpace), []byte("{")) {
			return 0, len(text) // that brace is never closed
		} else if n == 0 {
			return 0, length
		}
		length += n
	}
	return length, length
}

// Argument reads a group, a command or a bracket, after any white space. It returns that without braces, and how many bytes it took, or 0.
func Argument(text []byte) (inside []byte, length int) {
	start := len(text) - len(bytes.TrimLeft(text, whiteSpace))
	if !bytes.HasPrefix(text[start:], []byte("{")) {
		const longestName = 60
		token := firstToken(string(text[start:min(len(text), start+longestName)]))
		if token == "" || isLetter(rune(token[0])) {
			return nil, 0
		}
		return []byte(token), start + len(token)
	}
	for i, depth := start, 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return text[start+1 : i], i + 1
			}
		}
	}
	return nil, 0
}
