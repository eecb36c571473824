package server

import (
	"context"
	"path"
	"sync/atomic"
	"time"

	"github.com/boolsp/boolsp/analysis"
)

// interim is the least time between two updates to the client while background work goes on.
const interim = 200 * time.Millisecond

// workOff works through the backlog of a version, which may be nil, and calls show now and then.
func (s *server) workOff(d *document, activity string, b *analysis.Backlog, show func() error) error {
	if b == nil || b.Len() == 0 {
		return nil
	}
	ctx, finish := context.WithCancel(d.ctx)
	defer finish()
	var left atomic.Int64
	total := int64(b.Len())
	left.Store(total)
	progress := func() (done, of int64) { return total - left.Load(), total }
	s.showProgress(ctx, activity+" "+path.Base(d.uri.Path()), progress)
	for shown, last := total, (time.Time{}); b.Len() > 0; {
		if err := s.workOnNext(ctx, b); err != nil {
			return err
		}
		left.Store(int64(b.Len()))
		if b.Len() == 0 || left.Load() < shown && time.Since(last) > interim {
			if err := show(); err != nil {
				return err
			}
			shown = left.Load()
			last = time.Now()
		}
	}
	return nil
}

func (s *server) workOnNext(ctx context.Context, b *analysis.Backlog) error {
	if err := s.hardWork.Acquire(ctx, 1); err != nil {
		return err
	}
	defer s.hardWork.Release(1)
	b.Next(ctx)
	return ctx.Err()
}

// A sequel tracks the background work that completes one kind of answer about a version.
type sequel struct{ started, done atomic.Bool }

// promptly returns a file whose answers leave out the hard conditions, and a function to call once it has answered.
// That function works them out in the background, and then has the client ask again. The second answer is complete, so
// there is no third.
func (s *server) promptly(d *document, file *analysis.File, q *sequel, refreshes bool, refresh func(
	context.Context,
) error) (*analysis.File, func()) {
	if !refreshes || q.done.Load() {
		return file, func() {}
	}
	b := &analysis.Backlog{Patience: patience}
	return file.Postponing(b), func() {
		if b.Len() == 0 || q.started.Swap(true) {
			return
		}
		s.background(func() error {
			if err := s.workOff(d, "Minimizing", b, func() error { return nil }); err != nil {
				return err
			}
			q.done.Store(true)
			return refresh(s.ctx)
		})
	}
}
