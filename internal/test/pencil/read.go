package pencil

import (
	"errors"
	"math/big"
	"regexp"
	"strings"
	"unicode"
)

// expr is a number, or else a sign or a function's name with its arguments.
type expr struct {
	number *big.Int
	op     string
	args   []*expr
	choice int // which ± of its side this is, from 0
}

func apply(op string, args ...*expr) *expr { return &expr{op: op, args: args} }

var (
	errOpen   = errors.New("it has a letter, is a set or leaves terms out")
	errUnread = errors.New("it cannot be read")

	token = regexp.MustCompile(`\d+|\\op\{\w+\}|\\[a-z]+|↑↑|\\?.`)

	functions = map[string]string{
		"φ": "φ", "λ": "λ", `\op{gcd}`: "gcd", `\op{lcm}`: "lcm", `\op{ord}`: "ord", `\op{max}`: "max", `\op{min}`: "min",
	}
	// These take their arguments in braces.
	commands = map[string]int{`\frac`: 2, `\binom`: 2, `\sqrt`: 1}
)

// read reads a side, and counts its signs ±.
func read(text string) (e *expr, choices int, err error) {
	r := parser{tokens: token.FindAllString(text, -1)}
	isOpen := func(c rune) bool { return unicode.IsLetter(c) || strings.ContainsRune("⋯…∅?⟨⟩", c) }
	for _, t := range r.tokens {
		if t == `\{` || functions[t] == "" && commands[t] == 0 && strings.ContainsFunc(t, isOpen) {
			return nil, 0, errOpen
		}
	}
	if e = r.remainder(); r.failed || len(r.tokens) > 0 {
		return nil, 0, errUnread
	}
	return e, r.choices, nil
}

type parser struct {
	tokens  []string
	choices int
	failed  bool
}

func (r *parser) peek() string {
	if len(r.tokens) == 0 {
		return ""
	}
	return r.tokens[0]
}

// take takes the next token if it is among some, and returns it.
func (r *parser) take(among ...string) string {
	for _, t := range among {
		if len(r.tokens) > 0 && r.tokens[0] == t {
			r.tokens = r.tokens[1:]
			return t
		}
	}
	return ""
}

func (r *parser) expect(t string) { r.failed = r.take(t) == "" || r.failed }

func (r *parser) remainder() *expr {
	e := r.sum()
	for r.take("%") != "" {
		e = apply("%", e, r.sum())
	}
	return e
}

func (r *parser) sum() *expr {
	e := r.product()
	for strings.ContainsAny(r.peek(), "+−±") {
		e = apply("+", e, r.product())
	}
	return e
}

func (r *parser) product() *expr {
	e := r.signed()
	for {
		switch next := r.peek(); {
		case r.take("·", "×") != "", next == "(", functions[next] != "", commands[next] > 0:
			e = apply("·", e, r.signed())
		case r.take("/") != "":
			e = apply("/", e, r.signed())
		default:
			return e
		}
	}
}

func (r *parser) signed() *expr {
	switch sign := r.take("+", "−", "±"); sign {
	case "":
		return r.power()
	case "+":
		return r.signed()
	case "−":
		return apply(sign, r.signed())
	}
	e := &expr{op: "±", choice: r.choices}
	r.choices++
	e.args = []*expr{r.signed()}
	return e
}

func (r *parser) power() *expr {
	e := r.atom()
	for {
		switch op := r.take("!", "#", "^", "↑↑"); op {
		case "":
			return e
		case "^":
			e = apply(op, e, r.atom())
		case "↑↑":
			e = apply(op, e, r.power())
		default:
			e = apply(op, e)
		}
	}
}

func (r *parser) atom() *expr {
	next := r.take(r.peek())
	if n, ok := new(big.Int).SetString(next, 10); ok {
		return &expr{number: n}
	}
	switch {
	case next == "(":
		isFraction := r.peek() == `\frac`
		e := r.until(")")
		if isFraction && e.op == `\frac` {
			e.op = "jacobi"
		}
		return e
	case next == "{":
		return r.until("}")
	case next == "⌊":
		return apply("floor", r.until("⌋"))
	case next == "⌈":
		return apply("−", apply("floor", apply("−", r.until("⌉"))))
	case functions[next] != "":
		return r.call(functions[next])
	}
	e := apply(next)
	for range commands[next] {
		e.args = append(e.args, r.atom())
	}
	r.failed = r.failed || e.args == nil
	return e
}

func (r *parser) until(end string) *expr {
	defer r.expect(end)
	return r.remainder()
}

// call reads a function's arguments. A subscript, as in ord_7(2), is the last of them.
func (r *parser) call(name string) *expr {
	var subscript []*expr
	if r.take("_") != "" {
		subscript = append(subscript, r.atom())
	}
	r.expect("(")
	args := []*expr{r.remainder()}
	for r.take(",") != "" {
		args = append(args, r.remainder())
	}
	r.expect(")")
	return apply(name, append(args, subscript...)...)
}
