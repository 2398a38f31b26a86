package tex

import "strings"

// Macro reports how many arguments a macro has, and whether the first is optional. Paired brackets are only for formulas.
func (s *Scope) Macro(name string) (arguments int, optional, ok bool) {
	m, ok := s.macros[name]
	return m.arguments, m.optional != nil, ok && m.pair == nil
}

// Substitute returns a macro's text with some arguments in it, for use outside a formula. It
// expands nothing further. It fails once the document's room for expanding is used up.
func (s *Scope) Substitute(name string, arguments []string) (text string, ok bool) {
	const leastCost = 40
	m := s.macros[name]
	if m.optional != nil && len(arguments) < m.arguments {
		arguments = append([]string{m.optional.String()}, arguments...)
	}
	var in stack
	for i := len(arguments) - 1; i >= 0; i-- {
		in.push(tokens{"{", arguments[i], "}"}) // as one token, which keeps its spaces
	}
	m.optional = nil
	body, ok := m.apply(&in, s.budget)
	s.budget -= leastCost
	for _, token := range body {
		s.budget -= len(token)
	}
	if !ok || s.budget < 0 {
		s.budget = max(s.budget, 0)
		return "", false
	}
	return strings.ReplaceAll(body.String(), original, ""), true
}
