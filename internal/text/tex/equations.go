package tex

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Formula is TeX that uses no macro of its author's, and whose equations have their numbers as a \tag.
type Formula struct {
	Display bool
	tokens  tokens
	scope   *Scope
}

// Read takes in the next formula of the document. One that only defines macros is empty.
func (s *Scope) Read(source string, display bool) (Formula, error) {
	t, err := s.expand(source)
	if err != nil {
		return Formula{}, err
	}
	name, body := outerEnvironment(t)
	if display = display || name != ""; display && len(t) > 0 {
		t = s.numbered(name, body)
	} else {
		// In a line, limits stand beside their operator, and with no width they would be printed over it.
		t = slices.DeleteFunc(t, func(token string) bool { return token == `\mathclap` })
	}
	return Formula{display, t, s}, nil
}

// Label returns the number, as TeX, that a label names.
func (s *Scope) Label(name string) (number string, ok bool) {
	number, ok = s.labels[name]
	return number, ok
}

// SetLabel lets formulas refer to something that is no equation.
func (s *Scope) SetLabel(name, number string) { s.labels[name] = number }

// IsEmpty reports whether there is nothing to set.
func (f Formula) IsEmpty() bool { return len(f.tokens) == 0 }

// TeX returns the formula. It is for when the whole document has been read, since a reference may point ahead.
func (f Formula) TeX() (string, error) {
	var out tokens
	for in := stackOf(f.tokens); len(in) > 0; {
		token := in.pop()
		if token != `\ref` && token != `\eqref` {
			out = append(out, token)
			continue
		}
		label, _ := in.argument()
		number, ok := f.scope.labels[label.String()]
		if !ok {
			return "", fmt.Errorf("no numbered equation has the label “%s”", label)
		}
		if token == `\eqref` {
			number = "(" + number + ")"
		}
		out = append(out, `\text{`+number+`}`)
	}
	return out.String(), nil
}

// outerEnvironments gives, for each that makes a display by itself, the one that sets it once it is numbered.
var outerEnvironments = map[string]string{
	"equation": "", "displaymath": "", "align": "align*", "flalign": "align*", "eqnarray": "align*",
	"alignat": "alignat*", "gather": "gather*", "multline": "gather*",
}

// outerEnvironment returns the name and the body of such an environment, or else "" and the whole.
func outerEnvironment(t tokens) (name string, body tokens) {
	if end := slices.Index(t, "}"); end > 2 && t[0] == `\begin` && t[1] == "{" {
		name = t[2:end].String()
		closing := append(tokens{`\end`}, t[1:end+1]...)
		_, outer := outerEnvironments[strings.TrimSuffix(name, "*")]
		if last := len(t) - len(closing); outer && last > end && slices.Equal(t[last:], closing) {
			return name, t[end+1 : last]
		}
	}
	return "", t
}

// split cuts at each separator that is outside all groups and environments.
func split(t tokens, separator string) (parts []tokens) {
	depth, start := 0, 0
	for i, token := range t {
		switch token {
		case "{", `\begin`, `\left`:
			depth++
		case "}", `\end`, `\right`:
			depth--
		case separator:
			if depth == 0 {
				parts, start = append(parts, t[start:i]), i+1
			}
		}
	}
	return append(parts, t[start:])
}

// numbered numbers a display's rows as LaTeX would, so that the page and both builds agree.
func (s *Scope) numbered(name string, body tokens) (out tokens) {
	rows := split(body, `\\`)
	if last := len(rows) - 1; last > 0 && squareLength.ReplaceAllString(rows[last].trimmed().String(), "") == "" {
		rows = rows[:last]
	}
	kind := strings.TrimSuffix(name, "*")
	environment := outerEnvironments[kind]
	if environment == "" && len(split(body, "&")) > 1 {
		environment = "align*"
	} else if environment == "" && len(rows) > 1 {
		environment = "gather*"
	}
	for i, row := range rows {
		if cells := split(row, "&"); kind == "eqnarray" && len(cells) == 3 {
			row = slices.Concat(cells[0], tokens{"&"}, cells[1], cells[2])
		}
		oneNumber := kind == "equation" || kind == "multline"
		counts := name == kind && kind != "" && kind != "displaymath" && (!oneNumber || i == len(rows)-1)
		if i > 0 {
			out = append(out, `\\`)
		}
		out = append(out, s.tagged(row, counts)...)
	}
	if environment == "" {
		return out
	}
	return slices.Concat(tokens{`\begin{` + environment + `}`}, out, tokens{`\end{` + environment + `}`})
}

// tagged returns a row with any tag at its end, and notes its label.
func (s *Scope) tagged(row tokens, counts bool) (out tokens) {
	var tag, label tokens
	command := `\tag`
	for in := stackOf(row); len(in) > 0; {
		switch token := in.pop(); token {
		case `\notag`:
			counts = false
		case `\label`:
			label, _ = in.argument()
		case `\tag`:
			if in.take("*") {
				command = `\tag*`
			}
			tag, _ = in.argument()
		default:
			out = append(out, token)
		}
	}
	if tag == nil && counts {
		s.equations++
		tag = tokens{strconv.Itoa(s.equations)}
	}
	if tag == nil {
		return out
	}
	const longestTag = 40 // since each reference repeats it
	if label != nil && len(tag) <= longestTag {
		s.labels[label.String()] = tag.String()
	}
	return slices.Concat(out, tokens{command + "{"}, tag, tokens{"}"})
}
