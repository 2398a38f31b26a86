package view_test

import (
	"idemlab/internal/question"
	"idemlab/internal/view"
)

func init() { view.TestReader.ReadQuestion = question.ReadWith }
