package work

import (
	"context"
	"sync/atomic"
)

// Whole returns a context whose jobs are admitted as one: once the first is,
// the account refuses no other of its class. Each is still charged.
func Whole(ctx context.Context) context.Context {
	account, ok := ctx.Value(accountKey{}).(Account)
	if !ok {
		return ctx
	}
	return BillTo(ctx, &whole{Account: account})
}

type whole struct {
	Account
	admitted [Routine + 1]atomic.Bool
}

func (w *whole) Admit(class Class) error {
	if w.admitted[class].Load() {
		return nil
	}
	err := w.Account.Admit(class)
	if err == nil {
		w.admitted[class].Store(true)
	}
	return err
}
