package view

// TestReader lets a test outside the package give it the kinds of question, which import this one.
var TestReader = &reader
