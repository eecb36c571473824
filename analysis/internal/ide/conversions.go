package ide

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// The most inputs of a function that is written out as a list or a table: if the user has asked for the actions, and if
// the editor has asked by itself.
const (
	maxListed        = 12
	maxListedUnasked = 8
)

// Conversions offers to give the function at a span of a .bool file a hazard-free form or another shape, to write the
// formulas there in another notation, or to add an empty table.
func Conversions(ctx context.Context, d *document.Document, span text.Span, asked bool) (offers []Offer) {
	file := d.BoolFile()
	if file == nil {
		return nil
	}
	maxInputs := maxListedUnasked
	if asked {
		maxInputs = maxListed
	}
	if c := d.ConditionAt(ctx, span); c != nil && len(c.Inputs) > 0 {
		offers = shapes(d, c, maxInputs)
	}
	return append(offers, Offer{Fixes: func(ctx context.Context) ([]finding.Fix, error) {
		var fixes fixList
		for _, notation := range boolfile.Notations {
			fixes.add("Convert to "+notation.Name+" notation", file.Renotate(ctx, span, notation))
		}
		if edit, inputs := file.EmptyTable(span.Start, maxInputs); edit != nil {
			fixes.add("Insert an empty truth table for "+text.Quote(strings.Join(inputs, ", ")), []text.Edit{*edit})
		}
		return fixes, nil
	}})
}

type fixList []finding.Fix

// add takes a safe fix, unless it has no edits.
func (l *fixList) add(title string, edits []text.Edit) {
	if len(edits) > 0 {
		*l = append(*l, finding.Fix{Title: title, Safety: finding.Safe, Edits: edits})
	}
}

// shapes offers a hazard-free form of a function, and each shape that its statement does not have yet.
func shapes(d *document.Document, c *logic.Condition, maxInputs int) []Offer {
	offers := []Offer{{
		Title: titleIfSlow(slowRewriteTitle("Rewrite without static hazards", d, c), c),
		Fixes: func(ctx context.Context) ([]finding.Fix, error) { return hazardFree(ctx, d, c) },
	}}
	statement := d.BoolFile().Convert(c)
	offer := func(shape boolfile.Shape, title string, edits func(context.Context) []text.Edit) {
		if statement.Shape == shape {
			return
		}
		offers = append(offers, Offer{titleIfSlow(title, c), func(ctx context.Context) ([]finding.Fix, error) {
			var fixes fixList
			fixes.add(title, edits(ctx))
			return fixes, nil
		}})
	}
	offer(boolfile.Formula, "Convert to a formula", func(ctx context.Context) []text.Edit {
		return asFormulas(ctx, statement, d.Options.Cost)
	})
	if tooWide(statement.Functions, maxInputs) {
		return offers
	}
	columnsOf := sharedColumns(statement.Functions, maxInputs)
	listed := func(shape boolfile.Shape) func(context.Context) []text.Edit {
		return func(ctx context.Context) []text.Edit {
			switch columns := columnsOf(ctx); {
			case columns == nil:
				return nil
			case shape == boolfile.Table:
				return statement.AsTable(ctx, columns)
			default:
				return statement.AsLists(ctx, shape, columns)
			}
		}
	}
	offer(boolfile.Minterms, "Convert to a minterm list", listed(boolfile.Minterms))
	offer(boolfile.Maxterms, "Convert to a maxterm list", listed(boolfile.Maxterms))
	offer(boolfile.Table, "Convert to a truth table", listed(boolfile.Table))
	return offers
}

// lowerAlone lowers a function without the file's assumptions, which go on holding however it is written.
func lowerAlone(c *logic.Condition) *logic.Lowering {
	bare := *c
	bare.Design.Assumed = nil
	return logic.Lower(&bare)
}

func tooWide(functions []*logic.Condition, maxInputs int) bool {
	return slices.ContainsFunc(functions, func(c *logic.Condition) bool { return len(c.Inputs) > maxInputs })
}

// sharedColumns is [truthColumns] for several offers. The first that is not cut short works them out for all.
func sharedColumns(functions []*logic.Condition, maxInputs int) func(context.Context) []string {
	var known atomic.Pointer[[]string]
	return func(ctx context.Context) []string {
		if columns := known.Load(); columns != nil {
			return *columns
		}
		columns := truthColumns(ctx, functions, maxInputs)
		if columns != nil {
			known.Store(&columns)
		}
		return columns
	}
}

// truthColumns returns the truth table of each function, or nil if one has too many inputs.
func truthColumns(ctx context.Context, functions []*logic.Condition, maxInputs int) (columns []string) {
	if tooWide(functions, maxInputs) {
		return nil
	}
	for _, c := range functions {
		function, err := lowerAlone(c).Function(c.Root)
		if err != nil {
			return nil
		}
		column, err := function.Table(ctx)
		if err != nil {
			return nil
		}
		columns = append(columns, string(column))
	}
	return columns
}

// asFormulas writes each function as an SOP of its ones, with another for its don't-cares. The first must not take in
// any don't-care, since that would get a warning.
func asFormulas(ctx context.Context, statement boolfile.Conversion, cost engine.Cost) []text.Edit {
	options := engine.Options{Cost: cost, Budget: config.RequestWork / int64(2*len(statement.Functions))}
	var ones, dontCares []engine.Cover // by function
	literals := 0
	for _, c := range statement.Functions {
		lowered := lowerAlone(c)
		onSet := engine.And(lowered.Expr(c.Root), engine.Not(lowered.Open))
		on, err := coverExactly(ctx, len(c.Inputs), onSet, options)
		if err != nil {
			return nil
		}
		free, err := coverExactly(ctx, len(c.Inputs), lowered.Open, options)
		literals += on.Literals() + free.Literals()
		if err != nil || literals > rewrite.MaxAtoms {
			return nil
		}
		ones = append(ones, on)
		dontCares = append(dontCares, free)
	}
	return statement.AsFormulas(ctx, false, func(k int, style logic.Style) string {
		notation := design.Notation(statement.Functions[k].Inputs, style)
		formula := design.Spell(notation, ones[k], engine.SOP)
		if len(dontCares[k]) > 0 {
			formula += style.Or + "dc(" + design.Spell(notation, dontCares[k], engine.SOP) + ")"
		}
		return formula
	})
}

// coverExactly returns a short SOP of some points and no others.
func coverExactly(ctx context.Context, inputs int, points engine.Expr, options engine.Options) (engine.Cover, error) {
	function, err := engine.NewFunction(inputs, points, engine.Const(false))
	if err != nil {
		return nil, err
	}
	result, err := function.Minimize(ctx, options)
	if err != nil {
		return nil, err
	}
	return result.Forms[0], nil
}

// hazardFree returns the fix that writes the least cover without static hazards, unless that is simply a minimal form.
func hazardFree(ctx context.Context, d *document.Document, c *logic.Condition) ([]finding.Fix, error) {
	rc := d.RuleContext(ctx, c, config.RequestWork)
	form := rc.WrittenForm()
	if c.Design.Tabular {
		options := engine.Options{Form: form, Cost: d.Options.Cost, Budget: config.RequestWork, HazardFree: true}
		return only(minimizeTable(ctx, d, c, options, nil))
	}
	v, title := rc.HazardFree()
	if v == nil || logic.Same(v.Tree, c.Root) {
		return nil, nil
	}
	if glitch, _ := rc.Glitch(c.Root, nil); glitch == nil {
		least, err := rc.Minimize(c.Root, form)
		if err != nil || rewrite.Cost(least.Forms[0]) == rewrite.Cost(v.Cover) {
			return nil, nil
		}
	}
	return []finding.Fix{v.Fix(rewriteTitle(title, c))}, nil
}
