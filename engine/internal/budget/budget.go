// Package budget meters the work of the engine, so that every long loop can be cancelled and ends at the same
// point on every machine. A unit of work is roughly one operation on a machine word.
package budget

import (
	"context"
	"errors"
	"math"
)

// ErrSpent reports that the work budget ran out.
var ErrSpent = errors.New("the work budget ran out")

// pollEvery is the amount of work between two looks at the context.
const pollEvery = 1 << 14

// A Meter counts work down from an allowance. Once it has refused, it refuses for good.
type Meter struct {
	ctx      context.Context
	given    int64
	left     int64
	nextPoll int64
	err      error
}

// New returns a meter that allows the given work, or any amount if that is 0.
func New(ctx context.Context, allowance int64) *Meter {
	if allowance <= 0 {
		allowance = math.MaxInt64
	}
	return &Meter{ctx: ctx, given: allowance, left: allowance, nextPoll: max(0, allowance-pollEvery)}
}

// Allow charges work and reports whether the caller may go on.
func (m *Meter) Allow(work int) bool {
	m.left -= int64(work)
	return m.left >= m.nextPoll || m.poll()
}

func (m *Meter) poll() bool {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err == nil && m.left < 0 {
		m.err = ErrSpent
	}
	if m.err != nil {
		m.nextPoll = math.MaxInt64
		return false
	}
	m.nextPoll = max(0, m.left-pollEvery)
	return true
}

// Err returns why the meter refused, or nil if it has not.
func (m *Meter) Err() error { return m.err }

// Spend is Allow for work whose partial result is worthless: a refusal unwinds to the nearest Try.
func (m *Meter) Spend(work int) {
	if !m.Allow(work) {
		Abort(m.err)
	}
}

// Attempt runs work on at most the given share of what is left. It returns why the work stopped early, so that the
// caller can try another way, and aborts if the meter itself is spent or cancelled.
func (m *Meter) Attempt(share int64, work func(*Meter)) error {
	part := m.Part(share, 2)
	err := Try(func() { work(part) })
	if !m.Settle(part) && err != nil {
		Abort(m.err)
	}
	return err
}

// Used returns the work charged so far.
func (m *Meter) Used() int64 { return m.given - m.left }

// Part returns a meter that allows the given work, or less if one of so many equal parts of what is left is less. Parts
// may run on other goroutines; each is handed back to Settle.
func (m *Meter) Part(work int64, parts int) *Meter {
	part := New(m.ctx, max(1, min(work, m.left/int64(parts))))
	part.err = m.err
	if m.err != nil {
		part.nextPoll = math.MaxInt64
	}
	return part
}

// Settle charges the work of a part, and reports whether the caller may go on.
func (m *Meter) Settle(part *Meter) bool {
	m.left -= part.Used()
	return m.poll()
}

// Spare returns a meter for work that has to be done even after m has refused.
func (m *Meter) Spare(work int64) *Meter { return New(context.WithoutCancel(m.ctx), work) }

type aborted struct{ err error }

// Abort unwinds to the nearest Try, which returns err.
func Abort(err error) { panic(aborted{err}) }

// Try runs work and returns the error that aborted it, if any.
func Try(work func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case aborted:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}
