// Package temml turns TeX into MathML with Temml, which runs in QuickJS under a
// deadline and a memory cap. What it writes is checked before it is used.
//
// dist holds Temml as it was published, with its licence. update.sh replaces it.
package temml

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"modernc.org/quickjs"

	"idemlab/internal/limits"
	"idemlab/internal/work/memo"
)

// Script is Temml.
//
//go:embed dist/temml.min.js
var Script string

// mended gives each cell that fills a short row a style of its own. Temml's share one, so a rule under any is under all.
func mended() string { return strings.Replace(Script, `("mtd",[],[],t)`, `("mtd",[],[],{})`, 1) }

// Each formula gets new settings, so no macro outlives it. Without trust, Temml refuses links, images and classes.
const entry = `;function typeset(tex, display) {
  return temml.renderToString(tex, { displayMode: display, wrap: display ? "none" : "tex", throwOnError: true, trust: false });
}`

// Result is a formula's markup, or why it has none.
type Result struct {
	MathML  string
	Failure string
	Runaway bool // it failed for want of time or memory
}

// Typesetter is safe for concurrent use. It keeps a few engines, and the latest results.
type Typesetter struct {
	idle    chan *quickjs.VM
	results *memo.Cache[Result]
}

// New returns a typesetter that keeps up to so many engines. They start when they are first needed.
func New(engines int) *Typesetter {
	return &Typesetter{
		idle:    make(chan *quickjs.VM, engines),
		results: memo.New(limits.FormulaCacheBytes, func(r Result) int { return len(r.MathML) + len(r.Failure) }),
	}
}

// ErrTooSlow is for a formula that passed its deadline. That may be the machine's fault, so it is not remembered.
var ErrTooSlow = errors.New("it takes too long to typeset")

// Typeset sets one formula.
func (t *Typesetter) Typeset(ctx context.Context, tex string, display bool) (Result, error) {
	return t.results.Get(ctx, fmt.Sprint(display, tex), func(ctx context.Context) (Result, error) { return t.run(ctx, tex, display) })
}

func (t *Typesetter) run(ctx context.Context, tex string, display bool) (Result, error) {
	vm, err := t.engine()
	if err != nil {
		return Result{}, err
	}
	stop := context.AfterFunc(ctx, vm.Interrupt)
	value, err := vm.Call("typeset", withRowSkips(tex), display)
	interrupted := !stop()
	thrown, _ := errors.AsType[*quickjs.Error](err)
	// Anything but Temml's own complaint may have left the engine in any state.
	t.release(vm, !interrupted && (err == nil || thrown != nil && thrown.Name == "ParseError"))
	switch {
	case interrupted:
		return Result{}, ctx.Err()
	case err == nil:
		markup, _ := value.(string)
		if markup, err = vetted(markup); err != nil {
			return Result{Failure: err.Error()}, nil //nolint:nilerr // the fault is the formula's
		}
		return Result{MathML: markup}, nil
	case thrown != nil && thrown.Name == "ParseError":
		return Result{Failure: complaint(thrown.Message)}, nil
	case thrown != nil && thrown.Message == "interrupted":
		return Result{}, ErrTooSlow
	case thrown != nil && thrown.Name == "TypeError":
		return Result{Failure: "it cannot be read"}, nil
	}
	return Result{Failure: "it is too large, or nested too deep", Runaway: true}, nil
}

var rowSkip = regexp.MustCompile(`\\\\\[([\d.]+[a-z]{2})\]`)

// withRowSkips makes a blank row of each \\[2mm], whose length Temml would ignore. A diagram's rows must alternate.
func withRowSkips(tex string) string {
	if strings.Contains(tex, `\begin{CD}`) {
		return tex
	}
	return rowSkip.ReplaceAllString(tex, `\\\rule{0pt}{$1}\\ `)
}

var place = regexp.MustCompile(`(?s) at (?:position \d+|end of input): .*`)

// complaint drops the place from Temml's message, since that counts in the formula as it was expanded.
func complaint(message string) string {
	message = strings.TrimSpace(place.ReplaceAllString(message, ""))
	return strings.NewReplacer("Unsupported function name:", "there is no command", "got 'EOF'", "but the formula ends", "Expected", "expected").Replace(message)
}

func (t *Typesetter) engine() (*quickjs.VM, error) {
	select {
	case vm := <-t.idle:
		return vm, nil
	default:
	}
	vm, err := quickjs.NewVM()
	if err != nil {
		return nil, err
	}
	vm.SetMemoryLimit(limits.TypesetterRAM)
	if _, err = vm.Eval(mended()+entry, quickjs.EvalGlobal); err == nil {
		err = vm.SetEvalTimeout(limits.FormulaTime)
	}
	if err != nil {
		return nil, errors.Join(err, vm.Close())
	}
	return vm, nil
}

func (t *Typesetter) release(vm *quickjs.VM, sound bool) {
	if sound {
		select {
		case t.idle <- vm:
			return
		default:
		}
	}
	_ = vm.Close() // it only frees memory
}
