package server

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"sync"
	"time"

	"github.com/boolsp/boolsp/analysis"
)

// The findings of a version come in up to three steps, and the client hears of a later one only if that changes them:
// those around the edit, those of the whole file once the typing pauses, and those of the hard conditions.

const (
	// A version has to last for a pause, and for pauseEach for each of its bytes, before all of it is checked.
	pause, pauseEach = 50 * time.Millisecond, 150 * time.Nanosecond
	// These are how long an answer waits for hard conditions: after an edit, and otherwise.
	editPatience = 4 * time.Millisecond
	patience     = 30 * time.Millisecond
	// openPatience is how long the findings at the top of a document wait for the others.
	openPatience = 40 * time.Millisecond
)

// A report is what is known of the findings of one version.
type report struct {
	mu       sync.Mutex
	made     bool
	findings []analysis.Finding
	// What is still to be done.
	partial <-chan struct{} // closes when it is time to check the whole, or is nil if that is done
	backlog *analysis.Backlog
}

// A drafted version is one that the next can start from.
type drafted struct {
	*analysis.Draft
	text  string
	basis basis
}

// shows reports whether the user can see a finding of some kind. Just after a key, it is one of an earlier version.
func (id *identity) shows(wanted func(analysis.Finding) bool) bool {
	last := id.drafted.Load()
	return last != nil && slices.ContainsFunc(diagnosticsOf(last.Draft), wanted)
}

// firstReport returns the findings that are known, after the least work that gives any.
func (s *server) firstReport(ctx context.Context, d *document) ([]analysis.Finding, error) {
	r := &d.report
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.made || d.excluded() {
		return r.findings, nil
	}
	if !s.waitsForAll() {
		d.turn.Lock()
		defer d.turn.Unlock()
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var err error
	r.findings, err = s.firstFindings(ctx, d)
	if unchecked(err) {
		r.findings = []analysis.Finding{{
			Rule:     "limit",
			Severity: analysis.Info,
			Message:  "not checked: " + err.Error(),
		}}
		err = nil
	}
	r.made = err == nil
	return r.findings, err
}

// waitsForAll reports whether the client pulls diagnostics, and cannot be told to ask again.
func (s *server) waitsForAll() bool { return s.can.pulls && !s.can.refreshesPulls }

// firstFindings notes in the report what it leaves to be done.
func (s *server) firstFindings(ctx context.Context, d *document) ([]analysis.Finding, error) {
	r, last := &d.report, d.drafted.Load()
	r.partial = nil
	r.backlog = &analysis.Backlog{Patience: patience}
	switch {
	case s.waitsForAll():
		r.backlog = nil
	case last != nil && last.basis == d.basis:
		r.backlog.Patience = editPatience
		draft, err := last.Revise(ctx, d.mapper.Text(), &analysis.Backlog{Patience: editPatience})
		if err != nil {
			return nil, err
		} else if draft != nil {
			paused := make(chan struct{})
			time.AfterFunc(pause+pauseEach*time.Duration(len(d.mapper.Text())), func() { close(paused) })
			r.partial = paused
			return d.keep(draft), nil
		}
	case !d.opened.Swap(true):
		return s.opening(ctx, d)
	}
	draft, err := s.draft(ctx, d, r.backlog)
	return d.keep(draft), err
}

// opening checks a document that has just been opened. If that takes long, it returns the findings at its top, if there
// are any.
func (s *server) opening(ctx context.Context, d *document) ([]analysis.Finding, error) {
	r, done := &d.report, make(chan struct{})
	var whole []analysis.Finding
	err := errors.New("boolsp failed on this document")
	backlog := r.backlog
	s.background(func() error {
		defer close(done)
		draft, failure := s.draft(d.ctx, d, backlog)
		whole = d.keep(draft)
		err = failure
		return nil
	})
	for patient := time.After(openPatience); ; {
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-done:
			if errors.Is(err, context.Canceled) {
				// A later version has stopped the work, but a request may still want this one.
				return s.firstFindings(ctx, d)
			}
			return whole, err
		case <-patient:
		}
		if top, _ := s.workspace.Preview(ctx, d.path, d.language, d.mapper.Text(), d.config.Options()); len(top) > 0 {
			r.partial = done
			r.backlog = &analysis.Backlog{}
			return top, nil
		}
	}
}

// keep lets later versions start from a draft, and returns its findings with its hints on unread code.
func (d *document) keep(draft *analysis.Draft) []analysis.Finding {
	if draft == nil {
		return nil
	} else if d.ctx.Err() == nil {
		d.drafted.Store(&drafted{draft, d.mapper.Text(), d.basis})
	}
	return diagnosticsOf(draft)
}

func diagnosticsOf(draft *analysis.Draft) []analysis.Finding {
	return append(draft.Findings(), draft.Unread()...)
}

// draft checks a whole document.
func (s *server) draft(ctx context.Context, d *document, b *analysis.Backlog) (*analysis.Draft, error) {
	// Each check needs memory, and an editor may open a hundred files at once. The one that is typed in does not wait
	// for those.
	if b != nil && d.drafted.Load() == nil {
		if err := s.checking.Acquire(ctx, 1); err != nil {
			return nil, err
		}
		defer s.checking.Release(1)
	}
	file, err := s.analyzed(ctx, d)
	if err != nil {
		return nil, err
	}
	return file.Postponing(b).Draft(ctx)
}

// completeReport does the work that the first report has left, unless that is under way, and tells of each change.
func (s *server) completeReport(d *document, changed func([]analysis.Finding) error) error {
	r := &d.report
	r.mu.Lock()
	partial, backlog, known := r.partial, r.backlog, r.findings
	r.partial, r.backlog = nil, nil
	r.mu.Unlock()
	update := func(b *analysis.Backlog) error {
		draft, err := s.draft(d.ctx, d, b)
		if err != nil {
			return err
		}
		findings := d.keep(draft)
		if len(findings)+len(known) == 0 || reflect.DeepEqual(findings, known) {
			return nil
		}
		r.mu.Lock()
		r.findings, known = findings, findings
		r.mu.Unlock()
		return changed(findings)
	}
	if partial != nil {
		select {
		case <-d.ctx.Done():
			return d.ctx.Err()
		case <-partial:
		}
		if err := update(backlog); err != nil {
			return err
		}
	}
	return s.workOff(d, "Checking", backlog, func() error { return update(&analysis.Backlog{}) })
}
