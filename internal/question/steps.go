package question

import (
	"math/big"
	"strings"

	"idemlab/internal/method"
	"idemlab/internal/solve"
	"idemlab/internal/text/steps"
	"idemlab/internal/text/words"
)

// What the steps of several kinds have in common.

// element is a residue that links to its page, where it has one.
func (a *Answered) element(x *big.Int) steps.Term {
	if v := a.View(); v.Ring != nil {
		return steps.Linked(x, v.ElementOf(x).Link())
	}
	return steps.N(x)
}

// first returns the least answer.
func (a *Answered) first() *big.Int { return a.Values.Page(new(big.Int), 1)[0] }

// commaList is a formula of answers that are few.
func (a *Answered) commaList() string {
	return strings.Join(each(a.Values.Page(new(big.Int), 16), func(x *big.Int) string {
		if a.Kind.ListsNumbers {
			return steps.N(x).String()
		}
		return a.element(x).String()
	}), `,\ `)
}

// setBoard begins the working of a set of the ring with its size and, if they are few, its members.
func (a *Answered) setBoard(noun string) *method.Board {
	return a.membersBoard("%s has %s.", words.Ring(a.Modulus.Value), words.Of(a.Values.Count, noun))
}

// membersBoard begins a working with a verdict and, if they are few, the answers.
func (a *Answered) membersBoard(format string, args ...any) *method.Board {
	b := new(method.Board)
	b.Tell(steps.Verdict, format, args...)
	if a.isShort() {
		b.Answer(steps.Symbols(a.commaList()))
	}
	return b
}

// workOperand works one of the operands down to its residue.
func (a *Answered) workOperand(b *method.Board, c *solve.Calculator, i int) {
	operand := method.Operand{Expr: a.Operands[i], Residue: a.Residues[i], Modulus: a.Modulus.Value}
	if ring := a.View().Ring; ring != nil {
		operand.Factors = ring.Factors
	}
	b.Value(c, operand)
}

// reduceOperand is workOperand for a question about the residue, which is silent if that was typed.
func (a *Answered) reduceOperand(b *method.Board, c *solve.Calculator, i int) {
	if typed := a.Operands[i].Value; typed == nil || typed.Cmp(a.Residues[i]) != 0 {
		a.workOperand(b, c, i)
	}
}

// denyUnit says why a residue has no inverse, or no order.
func (a *Answered) denyUnit(c *solve.Calculator, lacks string) steps.Working {
	var b method.Board
	x, m := a.Residues[0], a.Modulus.Value
	b.Tell(steps.Notice, "There is no %s.", lacks)
	if a.reduceOperand(&b, c, 0); x.Sign() == 0 {
		b.Then("Every multiple and every power of 0 is 0, and never 1.")
		return b.Working
	}
	b.Then("Here %v. That factor divides every multiple and every power of $%v$, and their remainders modulo $%v$ too, so none of them is 1.",
		b.GCD(x, m), x, m)
	b.Then("Only a [unit](unit) has an %s.", lacks)
	return b.Working
}

// finish closes a working with what is owed: a word on a modulus that was not factored, and the citation.
func (a *Answered) finish(b *method.Board) steps.Working {
	if note := a.Note(); note != "" {
		b.Tell(steps.Notice, "%s", note)
	}
	b.Cite()
	return b.Working
}
