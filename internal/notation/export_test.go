package notation

// ReadBox is the box's reader. A test outside the package sets it, since the kinds import this one.
var ReadBox func(text string) (Statement, error)
