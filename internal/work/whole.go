package work

import (
	"context"
	"sync/atomic"
)

// Whole returns a context whose jobs are admitted as one: once the first is,
// the account refuses no other. Each is still charged.
func Whole(ctx context.Context) context.Context {
	account, ok := ctx.Value(accountKey{}).(Account)
	if !ok {
		return ctx
	}
	return BillTo(ctx, &whole{Account: account})
}

type whole struct {
	Account
	admitted atomic.Bool
}

func (w *whole) Admit() error {
	if w.admitted.Load() {
		return nil
	}
	err := w.Account.Admit()
	if err == nil {
		w.admitted.Store(true)
	}
	return err
}
