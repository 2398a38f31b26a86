package pencil

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// side is a side of a relation. It has a value for each way of choosing its signs ±.
type side struct {
	expr    *expr
	choices int  // how many ± it has
	partial bool // it is only the first of a list
}

func holds(left side, relation rune, right side, modulus *big.Int) (bool, error) {
	by := evaluator{modulus: modulus}
	switch relation {
	case '≡', '≢':
		same, err := agree(left, right, by, modulus)
		return same == (relation == '≡'), err
	case '=', '≠':
		same, err := agree(left, right, by, nil)
		if errors.Is(err, errTooLarge) { // then cast out a prime, as one does nines
			same, err = agree(left, right, by, big.NewInt(10007))
		}
		return same == (relation == '='), err
	}
	a, errA := by.exact(left.expr)
	b, errB := by.exact(right.expr)
	if err := errors.Join(errA, errB); err != nil {
		return false, err
	}
	switch order := a.Cmp(b); relation {
	case '<':
		return order < 0, nil
	case '≤':
		return order <= 0, nil
	case '>':
		return order > 0, nil
	case '≥':
		return order >= 0, nil
	}
	divides := b.Sign() == 0 || a.Sign() != 0 && new(big.Rat).Quo(b, a).IsInt()
	return divides == (relation == '∣'), nil
}

// agree reports whether two sides have the same values modulo m, or exactly if m is nil.
func agree(left, right side, by evaluator, m *big.Int) (bool, error) {
	a, errA := left.values(by, m)
	b, errB := right.values(by, m)
	if err := errors.Join(errA, errB); err != nil {
		return false, err
	}
	if right.partial {
		return slices.Contains(a, b[0]), nil
	}
	return slices.Equal(a, b), nil
}

func (s side) values(by evaluator, m *big.Int) (values []string, err error) {
	if s.choices > 8 {
		return nil, errTooLarge
	}
	for by.minuses = range 1 << s.choices {
		var value fmt.Stringer
		if m == nil {
			value, err = by.exact(s.expr)
		} else {
			value, err = by.residue(s.expr, m)
		}
		if err != nil {
			return nil, err
		}
		values = append(values, value.String())
	}
	slices.Sort(values)
	return slices.Compact(values), nil
}
