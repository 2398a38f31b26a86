package store

import (
	"time"

	"idemlab/internal/problem"
)

const nothingLost = "This change was not made, and nothing was lost."

func locked(cause error) error {
	p := problem.New(problem.Unavailable, "database_locked",
		"The database is locked by other work. %s Try again in a few seconds.", nothingLost)
	p.RetryAfter, p.Cause = 5*time.Second, cause
	return p
}

// outOfRoom reports a failure that lasts until someone sees to it.
func outOfRoom(code, sentence string, cause error) error {
	p := problem.New(problem.Unavailable, code,
		"%s %s Try again later, or tell whoever runs this server.", sentence, nothingLost)
	p.RetryAfter, p.Cause = 10*time.Minute, cause
	return p
}
