package ide

import (
	"context"
	"strings"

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

// Conversions returns the fixes that give the function at a span of a .bool file a hazard-free form or another shape,
// write the formulas there in another notation, or add an empty table.
func Conversions(ctx context.Context, d *document.Document, span text.Span, asked bool) ([]finding.Fix, error) {
	file := d.BoolFile()
	if file == nil {
		return nil, nil
	}
	maxInputs := maxListedUnasked
	if asked {
		maxInputs = maxListed
	}
	var fixes fixList
	if c := d.ConditionAt(ctx, span); c != nil && len(c.Inputs) > 0 {
		fixes = hazardFree(ctx, d, c)
		fixes.addShapes(ctx, file.Convert(c), d.Options.Cost, maxInputs)
	}
	for _, notation := range boolfile.Notations {
		fixes.add("Convert to "+notation.Name+" notation", file.Renotate(ctx, span, notation))
	}
	if edit, inputs := file.EmptyTable(span.Start, maxInputs); edit != nil {
		fixes.add("Insert an empty truth table for "+text.Quote(strings.Join(inputs, ", ")), []text.Edit{*edit})
	}
	return fixes, ctx.Err()
}

type fixList []finding.Fix

// add takes a safe fix, unless it has no edits.
func (l *fixList) add(title string, edits []text.Edit) {
	if len(edits) > 0 {
		*l = append(*l, finding.Fix{Title: title, Safety: finding.Safe, Edits: edits})
	}
}

// addShapes takes a fix for each shape that a statement does not have yet.
func (l *fixList) addShapes(ctx context.Context, statement boolfile.Conversion, cost engine.Cost, maxInputs int) {
	if statement.Shape != boolfile.Formula {
		l.add("Convert to a formula", asFormulas(ctx, statement, cost))
	}
	columns := truthColumns(ctx, statement.Functions, maxInputs)
	if columns == nil {
		return
	}
	if statement.Shape != boolfile.Minterms {
		l.add("Convert to a minterm list", statement.AsLists(ctx, boolfile.Minterms, columns))
	}
	if statement.Shape != boolfile.Maxterms {
		l.add("Convert to a maxterm list", statement.AsLists(ctx, boolfile.Maxterms, columns))
	}
	if statement.Shape != boolfile.Table {
		l.add("Convert to a truth table", statement.AsTable(ctx, columns))
	}
}

// lowerAlone lowers a function without the file's assumptions, which go on holding however it is written.
func lowerAlone(c *logic.Condition) *logic.Lowering {
	bare := *c
	bare.Design.Assumed = nil
	return logic.Lower(&bare)
}

// truthColumns returns the truth table of each function, or nil if one has too many inputs.
func truthColumns(ctx context.Context, functions []*logic.Condition, maxInputs int) (columns []string) {
	for _, c := range functions {
		if len(c.Inputs) > maxInputs {
			return nil
		}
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
func hazardFree(ctx context.Context, d *document.Document, c *logic.Condition) []finding.Fix {
	rc := d.RuleContext(ctx, c, config.RequestWork)
	form := rc.WrittenForm()
	if c.Design.Tabular {
		options := engine.Options{Form: form, Cost: d.Options.Cost, Budget: config.RequestWork, HazardFree: true}
		fix, err := minimizeTable(ctx, d, c, options, nil)
		if err != nil {
			return nil
		}
		return []finding.Fix{fix}
	}
	v, title := rc.HazardFree()
	if v == nil || logic.Same(v.Tree, c.Root) {
		return nil
	}
	if glitch, _ := rc.Glitch(c.Root, nil); glitch == nil {
		least, err := rc.Minimize(c.Root, form)
		if err != nil || rewrite.Cost(least.Forms[0]) == rewrite.Cost(v.Cover) {
			return nil
		}
	}
	return []finding.Fix{v.Fix(rewriteTitle(title, c))}
}
