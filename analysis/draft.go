package analysis

import (
	"context"
	"slices"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Draft is the findings of one version of a file without their fixes, for an editor to show while the user types. It is much
// smaller than the File, and never changes.
type Draft struct {
	version
	findings  []Finding
	revisable bool
}

// Draft returns the file's findings, from the cache for each condition that the workspace has checked before.
func (f *File) Draft(ctx context.Context) (*Draft, error) {
	findings, err := f.diagnoses(ctx, Span{End: len(f.source)})
	d := &Draft{version: f.version, findings: findings}
	d.revisable = len(f.source) > smallFile && len(f.front.Functions()) > 0
	if err != nil || ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return d, nil
}

// diagnoses returns the findings at a span without their fixes, by way of the cache.
func (f *File) diagnoses(ctx context.Context, span Span) ([]Finding, error) {
	findings, err := f.gather(ctx, span, func(c *logic.Condition) *Finding { return f.diagnose(ctx, c) })
	for i := range findings {
		findings[i].Fixes = nil
	}
	return findings, err
}

// Findings returns them in the order of the text.
func (d *Draft) Findings() []Finding {
	return numbered(slices.Clone(d.findings), sync.OnceValue(func() text.Lines { return text.LinesOf(d.source) }))
}

// smallFile is the length up to which a whole file is read as quickly as an editor can show the result.
const smallFile = 6 << 10

// Revise returns the draft for another text of the file. It checks only the statements or functions around the change, and takes
// the findings elsewhere to stand; the Draft of the new File tells whether they do. It returns nil if that would save little.
func (d *Draft) Revise(ctx context.Context, source string, b *Backlog) (*Draft, error) {
	if !d.revisable || d.language.Admit(len(source)) != nil {
		return nil, nil
	}
	was, is := text.Changed(d.source, source)
	move := func(s Span) Span {
		for _, offset := range []*int{&s.Start, &s.End} {
			if *offset >= was.End {
				*offset += is.End - was.End
			} else {
				*offset = min(*offset, is.End)
			}
		}
		return s
	}
	revised := &Draft{version: d.with(source), revisable: true}
	file, err := revised.openAround(ctx, &is)
	if err != nil {
		return nil, err
	}
	focus := Span{End: len(source)}
	for _, function := range file.front.Functions() {
		if function.End < is.Start {
			focus.Start = function.Start
		} else if function.Start > is.End {
			focus.End = function.End
			break
		}
	}
	revised.findings, err = file.Postponing(b).diagnoses(ctx, focus)
	if err != nil {
		return nil, err
	}
	for _, one := range d.findings {
		if !text.Touch(move(one.Context), focus) {
			revised.findings = append(revised.findings, one.Moved(move))
		}
	}
	slices.SortStableFunc(revised.findings, byPlace)
	return revised, nil
}

// Summary is [File.Summary], for when the file is not at hand. It reads only what bears on the offset.
func (d *Draft) Summary(ctx context.Context, offset int) (*Summary, error) {
	file, err := d.openAround(ctx, new(text.At(offset)))
	if err != nil {
		return nil, err
	}
	return file.Summary(ctx, offset)
}
