package cache

import (
	"context"
	"time"
)

// A Backlog takes the work that would keep an editor waiting. The clock decides when an answer comes, and never what it
// is. It is not safe for concurrent use.
type Backlog struct {
	// Patience is the time that is left for the first attempts at all jobs together.
	Patience time.Duration
	jobs     []job
}

// A job starts anew on each turn. Its turns grow longer, so the quick jobs finish first.
type job struct {
	attempt func(context.Context) (done bool)
	turn    time.Duration
}

const (
	firstTurn  = 10 * time.Millisecond
	turnGrowth = 8
)

func (j job) run(ctx context.Context) (done bool) {
	ctx, cancel := context.WithTimeout(ctx, j.turn)
	defer cancel()
	return j.attempt(ctx)
}

// Try spends half of the remaining patience on a job, and keeps the job for later if that is not enough.
func (b *Backlog) Try(ctx context.Context, attempt func(context.Context) (done bool)) {
	start := time.Now()
	done := job{attempt, b.Patience / 2}.run(ctx)
	if !done {
		b.jobs = append(b.jobs, job{attempt, firstTurn})
	}
	b.Patience -= time.Since(start)
}

// Len returns the number of jobs that are left.
func (b *Backlog) Len() int { return len(b.jobs) }

// Next gives the first job a turn, if there is one. The last job has nobody to make way for, so it runs to its end.
func (b *Backlog) Next(ctx context.Context) {
	if len(b.jobs) == 0 {
		return
	}
	first := b.jobs[0]
	b.jobs = b.jobs[1:]
	if len(b.jobs) == 0 {
		first.attempt(ctx)
		return
	}
	done := first.run(ctx)
	if !done {
		b.jobs = append(b.jobs, job{first.attempt, turnGrowth * first.turn})
	}
}
