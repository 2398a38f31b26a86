package notation

// function reads pow(b, e) or factorial(n).
func (p *parser) function() (*Expr, *fault) {
	name := p.peek(0)
	args, f := p.call()
	if f != nil {
		return nil, f
	}
	at := name.union(p.peek(-1).span)
	var e *Expr
	switch {
	case name.kind == tokFactorialCall && len(args) == 1:
		e = unary(Factorial, args[0], at)
	case name.kind == tokFactorialCall:
		return nil, faultAt(at, codeSyntax, "%s takes one number.", p.src.quote(name.span))
	case len(args) == 2 && (name.text == "pow" || name.text == "power"):
		e = binary(Pow, args[0], args[1])
	case len(args) == 3 && p.asking:
		e = binary(Rem, binary(Pow, args[0], args[1]), args[2])
	case len(args) == 3:
		return nil, faultAt(at, codeSyntax, "%s is a power with its own modulus, which cannot be part of a number.", p.src.quote(at))
	default:
		return nil, faultAt(at, codeSyntax, "%s takes a base, an exponent and a modulus, as in pow(7, 222, 100).", p.src.quote(name.span))
	}
	e.span, e.enclosed = at, true
	return e, nil
}

// call reads a function's name and returns its arguments.
func (p *parser) call() ([]*Expr, *fault) {
	p.next()
	return p.arguments()
}

// arguments reads a list in brackets.
func (p *parser) arguments() ([]*Expr, *fault) {
	if !p.at(tokOpen) {
		return nil, p.unexpected()
	}
	open := p.next()
	var args []*Expr
	for more := true; more; more = p.accept(tokComma) {
		arg, f := p.nested(&p.brackets, p.sum)
		if f != nil {
			return nil, f
		}
		args = append(args, arg)
	}
	_, f := p.closing(open)
	return args, f
}

// pastBracket returns the place after the bracket that closes the one n places on.
func (p *parser) pastBracket(n int) int {
	return n + max(1, bracketLength(p.tokens[min(p.i+n, len(p.tokens)):]))
}

// bracketLength returns how many tokens the first one encloses, with both brackets; 0 if it opens none or is never closed.
func bracketLength(tokens []token) int {
	depth := 0
	for i, t := range tokens {
		switch t.kind {
		case tokOpen:
			depth++
		case tokClose:
			depth--
		default:
		}
		if depth <= 0 && i == 0 {
			return 0
		} else if depth <= 0 {
			return i + 1
		}
	}
	return 0
}

// countArguments looks ahead at the call that the next token would begin. It
// returns 0 if no bracket follows.
func (p *parser) countArguments() int {
	if p.peek(1).kind != tokOpen {
		return 0
	}
	count := 1
	for n, depth := 2, 1; depth > 0 && p.peek(n).kind != tokEnd; n++ {
		switch k := p.peek(n).kind; {
		case k == tokOpen:
			depth++
		case k == tokClose:
			depth--
		case k == tokComma && depth == 1:
			count++
		}
	}
	return count
}
