package notation_test

import (
	"idemlab/internal/notation"
	"idemlab/internal/question"
)

func init() {
	notation.ReadBox = func(text string) (notation.Statement, error) {
		q, err := question.Read("m", text)
		if err != nil {
			return notation.Statement{}, err
		}
		return q.Statement, nil
	}
}
