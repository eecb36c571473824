package ide

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Export writes what `boolsp min` would for the functions that a span touches, or with the format svg what `boolsp
// circuit` would. The name is for the module, the package, or a function with several outputs.
func Export(
	ctx context.Context, d *document.Document, span text.Span, name, format string, form design.Form,
) (string, error) {
	groups, err := groupsAt(ctx, d, span)
	if err != nil {
		return "", err
	}
	circuits := make([]*design.Circuit, len(groups))
	for i, g := range groups {
		plan := design.Plan{Form: form, Options: d.Options.Request(engine.SOP, len(g.Names))}
		plan.Options.Budget = max(config.RequestWork, commandWork/int64(len(groups)))
		circuits[i], err = g.Build(ctx, plan)
		if errors.Is(err, engine.ErrTooManyTerms) && form != design.Gates {
			err = fmt.Errorf("%w; try the form gates", err)
		}
		if err := cmp.Or(ctx.Err(), withAdvice(err)); err != nil {
			return "", fmt.Errorf("cannot export %s: %w", text.Quote(strings.Join(g.Names, ", ")), err)
		}
	}
	switch format {
	case "text":
		return design.Text(circuits), nil
	case "json":
		return jsonOf(circuits)
	case "svg":
		drawing, err := design.Draw(circuits, design.Library{})
		if err != nil {
			return "", err
		}
		return drawing.SVG(), nil
	}
	return design.Export(ctx, format, name, circuits)
}

// groupsAt returns the outputs of a PLA or a CSV file, the functions of a .bool file that a span touches, or else the
// condition there.
func groupsAt(ctx context.Context, d *document.Document, span text.Span) ([]*design.Group, error) {
	if d.BoolFile() == nil {
		functions, err := design.Functions(d.File)
		if d.Excerpt || functions == nil && err == nil {
			g, err := groupAt(ctx, d, span, func(c *logic.Condition) bool { return c.Style.Calls })
			return []*design.Group{g}, err
		}
		span = d.Whole()
	}
	// A file that lacks an output would pass for a whole one.
	for _, p := range d.Problems(ctx) {
		if p.Severity == finding.Error && text.Touch(p.Context, span) {
			return nil, fmt.Errorf("line %d: %s", d.LineOf(p.Span.Start), p.Message)
		}
	}
	functions, err := design.Functions(d.File)
	if err != nil {
		return nil, err
	}
	functions = slices.DeleteFunc(functions, func(f *design.Function) bool { return !text.Touch(f.Alone.Span, span) })
	if len(functions) == 0 {
		return nil, errors.New("there is no function to export")
	}
	return design.Groups(functions, d.Options.Method.Shares()), nil
}

func jsonOf(circuits []*design.Circuit) (string, error) {
	var results []any
	for _, c := range circuits {
		results = append(results, c.JSON())
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(map[string]any{"results": results})
	return out.String(), err
}
