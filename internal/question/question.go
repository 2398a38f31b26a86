// Package question declares the kinds of question that the box takes.
package question
