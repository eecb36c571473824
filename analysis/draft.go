package analysis

import (
	"context"
	"slices"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/silence"
	"github.com/boolsp/boolsp/analysis/internal/skeleton"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Draft is the findings of one version of a file without their fixes, for an editor to show while the user types. It is much
// smaller than the File, and never changes.
type Draft struct {
	version
	findings []Finding
	parts    []skeleton.Part
}

// Draft returns the file's findings, from the cache for each condition that the workspace has checked before.
func (f *File) Draft(ctx context.Context) (*Draft, error) {
	findings, err := f.diagnoses(ctx, Span{End: len(f.source)})
	d := &Draft{version: f.version, findings: findings}
	if len(f.source) > smallFile {
		d.parts = f.parts(ctx)
	}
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

func (f *File) parts(ctx context.Context) []skeleton.Part {
	if f.front.parts == nil {
		return nil
	}
	return f.front.parts(ctx)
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
	if d.parts == nil || d.language.Admit(len(source)) != nil {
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
	parts := make([]skeleton.Part, 0, len(d.parts)+1)
	for _, p := range d.parts {
		if !text.Touch(p.Span, was) {
			p.Span = move(p.Span)
			parts = append(parts, p)
		}
	}
	revised := &Draft{version: d.with(source), parts: parts}
	s, file, err := revised.around(ctx, is)
	if file == nil {
		return nil, err
	}
	findings, err := file.Postponing(b).diagnoses(ctx, Span{Start: s.Own(s.Focus.Start), End: s.Own(s.Focus.End)})
	for _, one := range findings {
		revised.findings = append(revised.findings, one.Moved(s.Whole))
	}
	for _, one := range d.findings {
		if !text.Touch(move(one.Context), s.Focus) {
			revised.findings = append(revised.findings, one.Moved(move))
		}
	}
	slices.SortStableFunc(revised.findings, byPlace)
	parts = slices.DeleteFunc(parts, func(p skeleton.Part) bool { return text.Within(p.Span, s.Focus) })
	for _, p := range file.parts(ctx) {
		if p.Span = s.Whole(p.Span); text.Within(p.Span, s.Focus) {
			parts = append(parts, p)
		}
	}
	slices.SortStableFunc(parts, func(p, q skeleton.Part) int { return p.Start - q.Start })
	if revised.parts = parts; err != nil || ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return revised, nil
}

// around parses as much of the text as bears on a span. The file is nil if that is most of it.
func (d *Draft) around(ctx context.Context, span Span) (*skeleton.Skeleton, *File, error) {
	s := skeleton.Around(d.source, d.parts, span, silence.FileWord)
	if s == nil {
		return nil, nil, nil
	}
	v := d.with(s.Text)
	v.abridged = true
	file, err := v.open(ctx)
	return s, file, err
}

// Summary is [File.Summary], for when the file is not at hand. It reads only what bears on the offset.
func (d *Draft) Summary(ctx context.Context, offset int) (*Summary, error) {
	s, file, err := d.around(ctx, text.At(offset))
	if s == nil {
		s = &skeleton.Skeleton{}
		file, err = d.open(ctx)
	}
	if err != nil {
		return nil, err
	}
	summary, err := file.Summary(ctx, s.Own(offset))
	if summary != nil {
		summary.Span = s.Whole(summary.Span)
	}
	return summary, err
}
