package server

import (
	"context"
	"path"
	"sync/atomic"
	"time"

	"github.com/boolsp/boolsp/analysis"
)

// interim is the least time between two showings of what background work has found so far.
const interim = 200 * time.Millisecond

// workOff does the hard work on a version, which may have none, and now and then has the results shown.
func (s *server) workOff(d *document, activity string, b *analysis.Backlog, show func() error) error {
	if b == nil || b.Len() == 0 {
		return nil
	}
	ctx, finish := context.WithCancel(d.ctx)
	defer finish()
	var left atomic.Int64
	total := int64(b.Len())
	if left.Store(total); s.can.progress {
		s.background(func() error { return s.showProgress(ctx, activity+" "+path.Base(d.uri.Path()), &left, total) })
	}
	for shown, last := total, (time.Time{}); b.Len() > 0; {
		if err := s.toil(ctx, b); err != nil {
			return err
		}
		if left.Store(int64(b.Len())); b.Len() == 0 || left.Load() < shown && time.Since(last) > interim {
			if err := show(); err != nil {
				return err
			}
			shown, last = left.Load(), time.Now()
		}
	}
	return nil
}

func (s *server) toil(ctx context.Context, b *analysis.Backlog) error {
	if err := s.toiling.Acquire(ctx, 1); err != nil {
		return err
	}
	defer s.toiling.Release(1)
	b.Next(ctx)
	return ctx.Err()
}

// A sequel is the hard part of one kind of answer about a version.
type sequel struct{ started, done atomic.Bool }

// promptly returns a file whose answers leave out the hard conditions, and the function to call after asking. That does them in
// the background, and then has the client ask again. From then on the answers are whole, so that this comes to an end.
func (s *server) promptly(d *document, file *analysis.File, q *sequel, refreshes bool, refresh func(context.Context) error) (*analysis.File, func()) {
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
