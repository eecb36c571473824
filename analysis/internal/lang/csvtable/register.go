package csvtable

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

func init() {
	lang.Register(lang.Language{ID: "csv", Extensions: []string{".csv", ".tsv"}, Frontend: Frontend{}})
}

// A Frontend reads tables that have certain columns. The one in the registry takes the defaults.
type Frontend struct{ Columns Columns }

// LimitsNesting implements [lang.FlatFrontend].
func (Frontend) LimitsNesting() {}

// Parse implements [lang.Frontend].
func (f Frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	outputs, problems := Parse(ctx, source.Text, f.Columns)
	if outputs == nil {
		outputs = &logic.Share{}
	}
	return file{Bare: lang.Bare{Problems: problems}, outputs: outputs}, ctx.Err()
}

// A file is a table as a [lang.DesignFile]. Each of its outputs is a condition that spans all of it.
type file struct {
	lang.Bare
	outputs *logic.Share
}

func (f file) Scan(ctx context.Context, span text.Span) lang.Scan {
	scan := f.Bare.Scan(ctx, span)
	scan.Candidates = f.Touching(ctx, span)
	scan.Conditions = len(scan.Candidates)
	return scan
}

func (f file) Touching(_ context.Context, span text.Span) []*logic.Condition {
	if !text.Touch(f.outputs.Extent, span) {
		return nil
	}
	return f.outputs.Members
}

func (f file) Definitions() []*logic.Condition { return f.outputs.Members }

func (f file) Shares() []*logic.Share {
	if len(f.outputs.Members) < 2 {
		return nil
	}
	return []*logic.Share{f.outputs}
}

func (f file) Prefer(notation string) { boolfile.Prefer(notation, f.Definitions(), f.Shares()) }
