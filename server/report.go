package server

import (
	"context"
	"reflect"
	"sync"
	"time"

	"github.com/boolsp/boolsp/analysis"
)

// The findings of a version come in up to three steps, and the client hears of a later one only if that changes them:
// those around the edit, those of the whole file once the typing pauses, and those of the hard conditions.

const (
	// pause is how long a version has to last before all of it is checked.
	pause = 50 * time.Millisecond
	// These are how long an answer waits for hard conditions: after an edit, and otherwise.
	editPatience = 4 * time.Millisecond
	patience     = 40 * time.Millisecond
)

// A report is what is known of the findings of one version.
type report struct {
	mu       sync.Mutex
	made     bool
	findings []analysis.Finding
	// What is still to be done.
	partial bool
	backlog *analysis.Backlog
}

// A drafted version is one that the next can start from.
type drafted struct {
	*analysis.Draft
	text   string
	config analysis.Config
}

// firstReport returns the findings that are known, after the least work that gives any.
func (s *server) firstReport(ctx context.Context, d *document) ([]analysis.Finding, error) {
	r := &d.report
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.made || d.excluded() {
		return r.findings, nil
	}
	d.turn.Lock()
	defer d.turn.Unlock()
	var draft *analysis.Draft
	last, err := d.drafted.Load(), ctx.Err()
	edited := last != nil && last.config == d.config
	// A client that pulls and cannot be told to do so again has to wait for all.
	if !s.can.pulls || s.can.refreshesPulls {
		if r.backlog = (&analysis.Backlog{Patience: patience}); edited {
			r.backlog.Patience = editPatience
		}
	}
	if err == nil && edited && r.backlog != nil {
		draft, err = last.Revise(ctx, d.mapper.Text(), &analysis.Backlog{Patience: editPatience})
	}
	if r.partial = draft != nil; err == nil && draft == nil {
		draft, err = s.draft(ctx, d, r.backlog)
	}
	switch {
	case unchecked(err):
		r.findings = []analysis.Finding{{Rule: "limit", Severity: analysis.Info, Message: "not checked: " + err.Error()}}
	case err != nil:
		return nil, err
	default:
		r.findings = d.keep(draft)
	}
	r.made = true
	return r.findings, nil
}

// keep lets later versions start from a draft, and returns its findings.
func (d *document) keep(draft *analysis.Draft) []analysis.Finding {
	if d.ctx.Err() == nil {
		d.drafted.Store(&drafted{draft, d.mapper.Text(), d.config})
	}
	return draft.Findings()
}

// draft checks a whole document.
func (s *server) draft(ctx context.Context, d *document, b *analysis.Backlog) (*analysis.Draft, error) {
	// Each check needs memory, and an editor may open a hundred files at once.
	if b != nil {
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
	r.partial, r.backlog = false, nil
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
	if partial {
		select {
		case <-d.ctx.Done():
			return d.ctx.Err()
		case <-time.After(pause):
		}
		if err := update(backlog); err != nil {
			return err
		}
	}
	return s.workOff(d, "Checking", backlog, func() error { return update(&analysis.Backlog{}) })
}
