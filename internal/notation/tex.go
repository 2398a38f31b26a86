package notation

// texSigns are the commands that stand for a character, or for nothing. Those
// that stand for a word, such as \pmod, are left for the scanner.
var texSigns = func() map[string]string {
	signs := map[string]string{}
	for sign, commands := range map[string][]string{
		"*":  {"times", "cdot", "cdotp", "centerdot", "ast", "bullet", "*"},
		"/":  {"div", "slash", "diagup"},
		"^":  {"uparrow", "wedge", "textasciicircum", "^"},
		"=":  {"equiv", "cong", "coloneqq"},
		"(":  {"lparen", "{", "lbrace"},
		")":  {"rparen", "}", "rbrace"},
		"[":  {"lbrack"},
		"]":  {"rbrack"},
		"⟨":  {"langle"},
		"⟩":  {"rangle"},
		"^^": {"upuparrows"},
		"→":  {"rightarrow", "longrightarrow"},
		"⊕":  {"oplus"},
		"∣":  {"mid", "vert", "divides"},
		"∤":  {"nmid"},
		"#":  {"#", "sharp"},
		"%":  {"%"},
		"_":  {"_"},
		" ":  {",", ";", ":", ">", " ", "(", ")", "[", "]", "quad", "qquad", "thinspace", "enspace", "space"},
		"": {
			"!", "left", "right", "middle", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr",
			"biggl", "biggr", "Biggl", "Biggr", "displaystyle", "textstyle", "scriptstyle",
			"rm", "bf", "it", "sf", "tt", "small", "large", "Large", "huge", "Huge", "nonumber", "allowbreak",
		},
	} {
		for _, name := range commands {
			signs[name] = sign
		}
	}
	return signs
}()

func isLatin(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

// foldTeX replaces TeX's spellings of signs and spaces.
func foldTeX(text glyphs) glyphs {
	out := make(glyphs, 0, len(text))
	for len(text) > 0 {
		sign, length := texSign(text)
		if length == 0 {
			out, text = append(out, text[0]), text[1:]
			continue
		}
		for _, r := range sign {
			out = append(out, glyph{r, text[:length].extent()})
		}
		text = text[length:]
	}
	return out
}

// texSign returns what the first few glyphs stand for, and how many they are.
// The length is 0 when the first glyph stands for itself.
func texSign(text glyphs) (sign string, length int) {
	switch text[0].r {
	case '{':
		if text.hasPrefix("{,}") {
			return string(groupMark), 3
		}
	case '&':
		if text.hasPrefix("&^") { // Maple's inert power
			return "^", 2
		}
	case '\\':
		return texCommand(text)
	}
	return "", 0
}

func texCommand(text glyphs) (sign string, length int) {
	length = text.skip(1, isLatin)
	if length == 1 {
		length = min(2, len(text))
	}
	name := text[1:length].String()
	switch {
	case name == `\` && text.at(2) != endOfText && text.at(2) != ' ' && !isDigit(text.at(2)):
		return "", 1 // a backslash doubled inside a string
	case name == `\`:
		return " ", 2
	case name == "begin" || name == "end":
		end := text.skip(length+1, func(r rune) bool { return isLatin(r) || r == '*' })
		if text.at(length) == '{' && text.at(end) == '}' {
			columns := text.skip(end+2, func(r rune) bool { return r == 'l' || r == 'c' || r == 'r' })
			if text[length:].hasPrefix("{array}{") && text.at(columns) == '}' {
				end = columns
			}
			return " ", end + 1
		}
	case (name == "left" || name == "right") && text.at(length) == '.':
		return "", length + 1
	}
	if sign, ok := texSigns[name]; ok {
		return sign, length
	}
	return "", 0
}

// joinLines removes each backslash that ends a line between two digits, which
// is how bc and GAP print long numbers.
func joinLines(src source, text glyphs) glyphs {
	out := make(glyphs, 0, len(text))
	for i := 0; i < len(text); i++ {
		g := text[i]
		if i > 0 && isDigit(text[i-1].r) && g.r == ' ' && src[g.from] == '\\' && (src[g.to-1] == '\n' || src[g.to-1] == '\r') {
			if next := text.skip(i, isSpace); isDigit(text.at(next)) {
				i = next - 1
				continue
			}
		}
		out = append(out, g)
	}
	return out
}
