package tex

import "strings"

// commands gives the number of arguments of each command that a formula may
// use. Each only sets type: none reads, writes, defines or loops.
var commands = func() map[string]int {
	c := map[string]int{}
	for _, tex := range mathSymbols {
		if name, ok := strings.CutPrefix(tex, `\`); ok && !strings.ContainsAny(name, `\{`) {
			c[tex] = 0
		}
	}
	for arguments, names := range []string{
		`\, \; \: \! \{ \} \| \% \& \# \_ \$ \quad \qquad \le \ge \ne \to \gets \iff \implies \impliedby \land \lor
		\lnot \colon \dots \bmod \backslash \smallsetminus \vert \Vert \lvert \rvert \lVert \rVert \lbrace \rbrace
		\lbrack \rbrack \displaystyle \textstyle \scriptstyle \scriptscriptstyle \varkappa \digamma \imath \jmath \beth \gimel
		\dagger \ddagger \diamond \amalg \wr \oslash \boxplus \boxtimes \boxminus \bigcirc \bigtriangleup \bigtriangledown
		\triangleleft \triangleright \trianglelefteq \trianglerighteq \vartriangleleft \vartriangleright \ntriangleleft
		\rhd \unrhd \asymp \doteq \triangleq \approxeq \nsim \lesssim \gtrsim \nless \ngtr \leqq \geqq \lneq \gneq \lll \ggg
		\subsetneqq \supsetneqq \subseteqq \supseteqq \sqsubset \sqsupset \dashv \vDash \Vdash \nvdash \bowtie \smile \frown
		\updownarrow \Uparrow \Downarrow \Updownarrow \longleftrightarrow \hookleftarrow \twoheadleftarrow \rightarrowtail
		\nearrow \searrow \swarrow \nwarrow \rightsquigarrow \leftrightarrows \rightleftarrows \rightrightarrows \upuparrows
		\rightleftharpoons \rightharpoonup \upharpoonright \nrightarrow \nRightarrow \nLeftarrow \nLeftrightarrow
		\curvearrowright \circlearrowleft \circlearrowright \angle \measuredangle \sharp \flat \natural \Box \lozenge \bigstar
		\clubsuit \diamondsuit \heartsuit \spadesuit \ulcorner \urcorner \intercal \veebar \barwedge \backsim ` + operatorNames,

		fontNames + ` \boldsymbol \pmod \pod \mod \sqrt
		\overline \underline \overrightarrow \overleftarrow \overbrace \underbrace \boxed \phantom
		\hphantom \vphantom \smash \mathclap \mathllap \mathrlap
		\mathop \mathbin \mathrel \mathord \mathopen \mathclose \mathpunct`,

		`\frac \dfrac \tfrac \binom \dbinom \tbinom \overset \underset \stackrel`,
	} {
		for name := range strings.FieldsSeq(names) {
			c[name] = arguments
		}
	}
	return c
}()

const fontNames = `\mathbb \mathcal \mathfrak \mathscr \mathrm \mathbf \mathit \mathsf \mathtt`

const operatorNames = `\gcd \min \max \sup \inf \lim \liminf \limsup \log \ln \lg \exp \sin \cos \tan \cot \sec \csc \arcsin \arccos
	\arctan \sinh \cosh \tanh \det \dim \ker \deg \hom \arg \Pr \sum \prod \coprod \int \iint \iiint \oint
	\bigcap \bigcup \bigwedge \bigvee \bigoplus \bigotimes \bigodot \biguplus \bigsqcup`

// relations are what pandoc can strike through.
var relations = strings.Fields(`< > \Downarrow \Leftarrow \Leftrightarrow \Longleftarrow \Longleftrightarrow \Longrightarrow \Rightarrow \Uparrow
	\Updownarrow \Vdash \approx \approxeq \asymp \backsim \bowtie \cong \curvearrowright \dashv \ddots \doteq
	\downarrow \equiv \frown \ge \geq \geqq \geqslant \gets \gg \ggg \gneq \gtrdot \gtrsim \hookleftarrow
	\hookrightarrow \iff \impliedby \implies \le \leftarrow \leftrightarrow \leftrightarrows \leq \leqq \leqslant
	\lessdot \lesssim \ll \lll \lneq \longleftarrow \longleftrightarrow \longmapsto \longrightarrow \mapsto \models
	\ni \parallel \perp \prec \preccurlyeq \preceq \propto \rightarrow \rightarrowtail \rightharpoonup
	\rightleftarrows \rightleftharpoons \rightrightarrows \rightsquigarrow \searrow \sim \simeq \smile \sqsubset
	\sqsubseteq \sqsupset \sqsupseteq \subset \subseteq \subseteqq \subsetneq \subsetneqq \succ \succeq \supset
	\supseteq \supseteqq \supsetneq \supsetneqq \swarrow \to \trianglelefteq \triangleq \trianglerighteq
	\twoheadleftarrow \twoheadrightarrow \uparrow \updownarrow \upharpoonright \upuparrows \vDash \vartriangleleft
	\vartriangleright \vdash`)

// negations gives what is written for other signs after \not.
var negations = map[string]string{
	"|": `\nmid`, `\mid`: `\nmid`, `\vert`: `\nmid`, "=": `\neq`, `\in`: `\notin`, `\exists`: `\nexists`, `\cong`: `\ncong`,
	`\|`: `\nparallel`, `\Vert`: `\nparallel`, `\bot`: `\not\perp`, `\lhd`: `\ntriangleleft`, `\triangleleft`: `\ntriangleleft`,
	`\rhd`: `\not\vartriangleright`, `\triangleright`: `\not\vartriangleright`, `\unlhd`: `\not\trianglelefteq`, `\unrhd`: `\not\trianglerighteq`,
}

// synonyms gives other TeX for what LaTeX or pandoc lacks.
var synonyms = map[string]string{
	`\ `: `\ `, `\>`: `\:`, `\thinspace`: `\,`, `\medspace`: `\:`, `\thickspace`: `\;`, `\negthinspace`: `\!`, `\enspace`: `\;\;`, `\space`: `\ `,
	`\dotsb`: `\cdots `, `\dotsm`: `\cdots `, `\dotsi`: `\cdots `, `\dotsc`: `\ldots `, `\dotso`: `\ldots `,
	`\coloneqq`: `:=`, `\eqqcolon`: `=:`, `\nequiv`: `\not\equiv `, `\leadsto`: `\rightsquigarrow `, `\restriction`: `\upharpoonright `,
	`\llbracket`: `[\![`, `\rrbracket`: `]\!]`, `\owns`: `\ni `, `\mathstrut`: `{}`, `\notag`: `{}`, `\S`: `\text{§}`,
	`\varprojlim`: `\underset{\longleftarrow}{\lim}`, `\varinjlim`: `\underset{\longrightarrow}{\lim}`, `\sgn`: `\operatorname{sgn}`,
}

// renamed gives a command that takes the same arguments and means the same.
var renamed = map[string]string{`\cfrac`: `\dfrac`, `\pmb`: `\boldsymbol`, `\frak`: `\mathfrak`}

// fontSwitches gives the command that does, to the rest of a group, what an old switch does.
var fontSwitches = map[string]string{`\rm`: `\mathrm`, `\bf`: `\mathbf`, `\it`: `\mathit`, `\sf`: `\mathsf`, `\tt`: `\mathtt`, `\cal`: `\mathcal`}

// infixes gives the fraction that a command makes of two halves of a group.
var infixes = map[string]fraction{
	`\over`: {".", ".", true}, `\choose`: {"(", ")", false}, `\atop`: {".", ".", false}, `\brace`: {`\{`, `\}`, false}, `\brack`: {"[", "]", false},
}

var (
	operators    = strings.Fields(operatorNames + ` \mathop \operatorname \overbrace \underbrace`)
	fonts        = strings.Fields(fontNames)
	textCommands = strings.Fields(`\text \textrm \textit \textbf \textsf \texttt`)
	sizeCommands = strings.Fields(`\big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr \bigm \Bigm \biggm \Biggm`)
	mathAccents  = strings.Fields(`\bar \hat \tilde \vec \dot \ddot \check \breve \acute \grave \widehat \widetilde`)
	colors       = strings.Fields(`red green blue cyan magenta yellow black gray white darkgray lightgray brown lime olive orange pink purple teal violet`)
	delimiters   = strings.Fields(`( ) [ ] | / . \{ \} \| \langle \rangle \lfloor \rfloor \lceil \rceil
		\vert \Vert \lvert \rvert \lVert \rVert \lbrace \rbrace \lbrack \rbrack \uparrow \downarrow`)
)
