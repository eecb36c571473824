package csvtable

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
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
	return grid.NewFile(problems, outputs), ctx.Err()
}
