package memo

import (
	"context"
	"errors"
	"strings"
	"sync"
	"testing"
	"testing/synctest"

	"idemlab/internal/problem"
)

// newCache returns a cache with room for n entries of a one-letter key and a value of up to 100, which is its size.
func newCache(n int) *Cache[int] { return New(n*(entryOverhead+101), func(v int) int { return v }) }

func constant(v int) func(context.Context) (int, error) {
	return func(context.Context) (int, error) { return v, nil }
}

// missed asks for each letter as a key, and returns those that had to be computed.
func missed(t *testing.T, c *Cache[int], keys string, size int) (computed string) {
	t.Helper()
	for key := range strings.SplitSeq(keys, "") {
		before := c.Computed()
		if v, err := c.Get(t.Context(), key, constant(size)); v != size || err != nil {
			t.Fatalf("%s gave %d, %v", key, v, err)
		}
		if c.Computed() > before {
			computed += key
		}
	}
	return computed
}

func TestDropsTheLeastRecentlyUsed(t *testing.T) {
	if got := missed(t, newCache(3), "abcadacb", 100); got != "abcdb" {
		t.Errorf("computed %s, want abcdb", got)
	}
}

func TestAHugeValueIsNotKeptAndEvictsNothing(t *testing.T) {
	c := newCache(4)
	if got := missed(t, c, "ab", 100) + missed(t, c, "zz", 600) + missed(t, c, "ab", 100); got != "abzz" {
		t.Errorf("computed %s, want abzz", got)
	}
}

func TestAnAnnexKeepsLargeValuesApart(t *testing.T) {
	c := newCache(4).WithAnnex(2000)
	if got := missed(t, c, "ab", 100) + missed(t, c, "xyxy", 600) + missed(t, c, "zz", 9000) + missed(t, c, "x", 600) + missed(t, c, "ab", 100); got != "abxyzx" {
		t.Errorf("computed %s, want abxyzx", got)
	}
}

func TestKeysCountAgainstTheSize(t *testing.T) {
	c := newCache(4)
	for range 2 {
		if _, err := c.Get(t.Context(), strings.Repeat("k", 1000), constant(0)); err != nil {
			t.Fatal(err)
		}
	}
	if c.Computed() != 2 {
		t.Error("a key larger than half the cache was kept")
	}
}

func TestFailuresAreReportedAndNotKept(t *testing.T) {
	for _, compute := range []func(context.Context) (int, error){
		func(context.Context) (int, error) { return 0, errors.New("broken") },
		func(context.Context) (int, error) { panic("broken") },
	} {
		c := newCache(4)
		if _, err := c.Get(t.Context(), "a", compute); err == nil || !strings.Contains(err.Error(), "broken") {
			t.Errorf("got %v", err)
		}
		if missed(t, c, "aa", 1) != "a" {
			t.Error("the key was not computed afresh, once")
		}
	}
}

// slow returns a computation of 7 that ends with release, or with its context.
func slow(release chan struct{}) func(context.Context) (int, error) {
	return func(ctx context.Context) (int, error) {
		select {
		case <-release:
			return 7, nil
		case <-ctx.Done():
			return 0, ctx.Err()
		}
	}
}

func TestCallersShareOneComputationThatOutlivesTheFirst(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c, release := newCache(4), make(chan struct{})
		first, leave := context.WithCancel(t.Context())
		var wg sync.WaitGroup
		wg.Go(func() {
			if _, err := c.Get(first, "a", slow(release)); !errors.Is(err, context.Canceled) {
				t.Errorf("the caller that left got %v", err)
			}
		})
		synctest.Wait()
		for range 20 {
			wg.Go(func() {
				if v, err := c.Get(t.Context(), "a", constant(0)); v != 7 || err != nil {
					t.Errorf("got %d, %v", v, err)
				}
			})
		}
		synctest.Wait()
		leave()
		synctest.Wait()
		close(release)
		if wg.Wait(); c.Computed() != 1 {
			t.Errorf("%d computations", c.Computed())
		}
	})
}

func TestTheLastCallerToLeaveStopsTheWork(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c, stopped, linger := newCache(4), false, make(chan struct{})
		ctx, leave := context.WithCancel(t.Context())
		go func() {
			_, _ = c.Get(ctx, "a", func(ctx context.Context) (int, error) {
				<-ctx.Done()
				stopped = true
				<-linger
				return 0, ctx.Err()
			})
		}()
		synctest.Wait()
		leave()
		if synctest.Wait(); !stopped {
			t.Error("the work went on")
		}
		// A newcomer must not join work that is winding down.
		got := missed(t, c, "a", 1)
		close(linger)
		if synctest.Wait(); got+missed(t, c, "a", 1) != "a" {
			t.Error("the key was not computed afresh, once")
		}
	})
}

func TestOneCallersRateLimitIsNotAnothers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		type limitedKey struct{}
		c, release := newCache(4), make(chan struct{})
		compute := func(ctx context.Context) (int, error) {
			if <-release; ctx.Value(limitedKey{}) != nil {
				return 0, problem.New(problem.RateLimited, "rate_limited", "Wait.")
			}
			return 7, nil
		}
		var wg sync.WaitGroup
		wg.Go(func() {
			if _, err := c.Get(context.WithValue(t.Context(), limitedKey{}, true), "a", compute); !problem.Is(err, problem.RateLimited) {
				t.Errorf("the limited caller got %v", err)
			}
		})
		synctest.Wait()
		wg.Go(func() {
			if v, err := c.Get(t.Context(), "a", compute); v != 7 || err != nil {
				t.Errorf("the other caller got %d, %v", v, err)
			}
		})
		synctest.Wait()
		close(release)
		wg.Wait()
	})
}
