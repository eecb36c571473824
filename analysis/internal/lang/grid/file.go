package grid

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A File is a [lang.DesignFile] of tables or circuits. Each output is a condition that spans the head of its table.
type File struct {
	lang.Bare
	tables []*logic.Share
}

// NewFile returns the file that has the outputs of some tables. Those that have an error are nil.
func NewFile(problems []finding.Finding, tables ...*logic.Share) File {
	failed := func(outputs *logic.Share) bool { return outputs == nil }
	return File{Bare: lang.Bare{Problems: problems}, tables: slices.DeleteFunc(tables, failed)}
}

// Scan implements [lang.File].
func (f File) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan := f.Bare.Scan(ctx, span)
	scan.Candidates = f.Touching(ctx, span)
	scan.Conditions = len(scan.Candidates)
	return scan
}

// Touching implements [lang.File].
func (f File) Touching(_ context.Context, span text.Span) []*logic.Condition {
	return slices.DeleteFunc(f.Definitions(), func(c *logic.Condition) bool { return !text.Touch(c.Extent, span) })
}

// Definitions implements [lang.DesignFile].
func (f File) Definitions() (all []*logic.Condition) {
	for _, outputs := range f.tables {
		all = append(all, outputs.Members...)
	}
	return all
}

// Shares implements [lang.DesignFile].
func (f File) Shares() []*logic.Share {
	return slices.DeleteFunc(slices.Clone(f.tables),
		func(outputs *logic.Share) bool { return len(outputs.Members) < 2 })
}

// Prefer implements [lang.DesignFile].
func (f File) Prefer(notation string) { boolfile.Prefer(notation, f.Definitions(), f.Shares()) }
