// Package problem is the one error type whose words are meant for users. Any
// other error is a fault of the server, and users see only that it happened.
package problem

import (
	"errors"
	"fmt"
	"runtime/debug"
	"time"
)

// Kind says whose move it is. Package server maps each to an HTTP status.
type Kind int

// The kinds of problem.
const (
	Invalid      Kind = iota + 1 // input that cannot be read or makes no sense
	PastLimit                    // input that is understood but too large
	NotFound                     // never existed
	Gone                         // existed, and was deleted
	Unauthorized                 // needs an edit token, and came with none
	Forbidden                    // came with the wrong token, or from another site
	Conflict                     // based on a stale revision
	BodyTooLarge                 // a request body past its limit
	RateLimited                  // this client should wait
	Unavailable                  // the server cannot do it now
)

// Error is a failure that a user can understand and act on.
type Error struct {
	Kind    Kind
	Code    string // stable snake_case name, for programs
	Message string // whole sentences of plain text that name the cause

	// Field is the parameter at fault, and Typed its text.
	Field, Typed string
	// Column is the place in Typed at which reading stopped, in characters from 1; 0 for none.
	Column int
	// Readings are texts that the user may have meant. Each can be typed in place of Typed.
	Readings []string
	// RetryAfter is how long to wait, for RateLimited and Unavailable.
	RetryAfter time.Duration
	// Cause is the error underneath, for logs and errors.As. Users never see it.
	Cause error
}

func (e *Error) Error() string { return e.Message }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// New returns a problem with a formatted message.
func New(kind Kind, code, format string, args ...any) *Error {
	return &Error{Kind: kind, Code: code, Message: fmt.Sprintf(format, args...)}
}

// Limit returns a problem for input past a limit. The message should name the limit.
func Limit(format string, args ...any) *Error {
	return New(PastLimit, "limit_exceeded", format, args...)
}

// BadParameter returns the problem of one field of a query.
func BadParameter(field, format string, args ...any) *Error {
	p := New(Invalid, "bad_parameter", format, args...)
	p.Field = field
	return p
}

// Busy returns the problem of a server with too much of one activity, such as "drawing figures".
func Busy(activity string) *Error {
	p := New(Unavailable, "busy", "The server is busy %s. Try again in a few seconds.", activity)
	p.RetryAfter = 5 * time.Second
	return p
}

// Recover turns a panic into an error with its stack: a fault of the server. Defer it.
func Recover(err *error) {
	if p := recover(); p != nil {
		*err = fmt.Errorf("panic: %v\n%s", p, debug.Stack())
	}
}

// Is reports whether err is a problem of the given kind.
func Is(err error, kind Kind) bool {
	p, ok := errors.AsType[*Error](err)
	return ok && p.Kind == kind
}
