package analysis

import (
	"context"
	"time"
)

// A Backlog takes the work that would keep an editor waiting. The clock decides when an answer comes, and never what it is.
// It is not safe for concurrent use.
type Backlog struct {
	// Patience is the time that is left for all large conditions together.
	Patience time.Duration
	jobs     []job
}

// A job starts anew each time, and gets longer turns, so that the quick ones come first.
type job struct {
	attempt func(context.Context) (done bool)
	turn    time.Duration
}

const firstTurn = 10 * time.Millisecond

// Postponing returns the file such that Draft, Inlays and Costs leave out what takes too long, and put that work in a backlog.
// Once it is done, they give the whole answer. Like the backlog, the result is for one goroutine.
func (f *File) Postponing(b *Backlog) *File { return &File{f.parsed, b} }

func (j job) run(ctx context.Context) (done bool) {
	ctx, cancel := context.WithTimeout(ctx, j.turn)
	defer cancel()
	return j.attempt(ctx)
}

func (b *Backlog) try(ctx context.Context, attempt func(context.Context) bool) {
	start := time.Now()
	if !(job{attempt, b.Patience / 2}).run(ctx) {
		b.jobs = append(b.jobs, job{attempt, firstTurn})
	}
	b.Patience -= time.Since(start)
}

// Len returns the number of jobs that are left.
func (b *Backlog) Len() int { return len(b.jobs) }

// Next gives the first job a turn, if there is one.
func (b *Backlog) Next(ctx context.Context) {
	if len(b.jobs) == 0 {
		return
	}
	j := b.jobs[0]
	if b.jobs = b.jobs[1:]; len(b.jobs) == 0 {
		j.attempt(ctx)
	} else if !j.run(ctx) {
		b.jobs = append(b.jobs, job{j.attempt, 8 * j.turn})
	}
}
