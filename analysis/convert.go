package analysis

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// The most inputs of a function that is written out as a list or a table: if the user has asked for the actions, and if not.
const (
	maxListed        = 12
	maxListedUnasked = 8
)

// Conversions returns the fixes that give the function at a span of a .bool file a hazard-free form or another shape, write the
// formulas there in another notation, or add an empty table. All but the first keep the don't-cares.
func (f *File) Conversions(ctx context.Context, span Span, asked bool) (fixes []Fix, err error) {
	file, most := f.bool(), maxListedUnasked
	if file == nil {
		return nil, nil
	} else if asked {
		most = maxListed
	}
	add := func(title string, edits []Edit) {
		if len(edits) > 0 {
			fixes = append(fixes, Fix{Title: title, Safety: Safe, Edits: edits})
		}
	}
	if c := f.at(ctx, span); c != nil && len(c.Inputs) > 0 {
		fixes = f.hazardFree(ctx, f.bench(ctx, c, requestWork))
		v := file.Convert(c)
		if v.Shape != boolfile.Formula {
			add("Convert to a formula", f.asFormulas(ctx, v))
		}
		if columns := ownTables(ctx, v.Functions, most); columns != nil {
			if v.Shape != boolfile.Minterms {
				add("Convert to a minterm list", v.AsLists(ctx, boolfile.Minterms, columns))
			}
			if v.Shape != boolfile.Maxterms {
				add("Convert to a maxterm list", v.AsLists(ctx, boolfile.Maxterms, columns))
			}
			if v.Shape != boolfile.Table {
				add("Convert to a truth table", v.AsTable(ctx, columns))
			}
		}
	}
	for _, notation := range boolfile.Notations {
		add("Convert to "+notation.Name+" notation", file.Renotate(ctx, span, notation))
	}
	if edit, inputs := file.EmptyTable(span.Start, most); edit != nil {
		add("Insert an empty truth table for "+text.Quote(strings.Join(inputs, ", ")), []Edit{*edit})
	}
	return fixes, ctx.Err()
}

// own returns the lowering of a function without the assumptions, which go on holding however it is written.
func own(c *logic.Condition) *logic.Lowering {
	bare := *c
	bare.Design.Assumed = nil
	return logic.Lower(&bare)
}

// ownTables returns the truth table of each function, or nil if they have more than the given number of inputs.
func ownTables(ctx context.Context, functions []*logic.Condition, most int) (columns []string) {
	for _, c := range functions {
		if len(c.Inputs) > most {
			return nil
		}
		function, err := own(c).Function(c.Root)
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

// spellIn writes a cover of a function in a style.
func spellIn(c *logic.Condition, style logic.Style, cover engine.Cover, form engine.Form) string {
	return spell(standIn(c.Inputs, style), cover, form)
}

// asFormulas writes each function as an SOP of its ones, with another for its don't-cares. The first must not take in
// any don't-care, since that would get a warning.
func (f *File) asFormulas(ctx context.Context, v boolfile.Conversion) []Edit {
	options := engine.Options{Cost: f.options.Cost, Budget: requestWork / int64(2*len(v.Functions))}
	covers, literals := make([][2]engine.Cover, len(v.Functions)), 0
	for k, c := range v.Functions {
		lowered := own(c)
		ones := engine.And(lowered.Expr(c.Root), engine.Not(lowered.Open))
		for i, points := range [2]engine.Expr{ones, lowered.Open} {
			function, err := engine.NewFunction(len(c.Inputs), points, engine.Const(false))
			if err != nil {
				return nil
			}
			result, err := function.Minimize(ctx, options)
			if err != nil {
				return nil
			}
			if covers[k][i], literals = result.Forms[0], literals+result.Forms[0].Literals(); literals > rewrite.MaxAtoms {
				return nil
			}
		}
	}
	return v.AsFormulas(ctx, false, func(k int, style logic.Style) string {
		formula := spellIn(v.Functions[k], style, covers[k][0], engine.SOP)
		if len(covers[k][1]) > 0 {
			formula += style.Or + "dc(" + spellIn(v.Functions[k], style, covers[k][1], engine.SOP) + ")"
		}
		return formula
	})
}

// minimizeTable returns the fix that puts a formula for each output in the place of a table.
func (f *File) minimizeTable(ctx context.Context, c *logic.Condition, options engine.Options) (Fix, error) {
	if f.bool() == nil {
		return Fix{}, errors.New("only in a .bool file can formulas take the place of a table; `boolsp min` prints them")
	}
	v := f.bool().Convert(c)
	options.Budget /= int64(len(v.Functions))
	var covers []engine.Cover
	kind, literals := "minimal ", 0
	for _, output := range v.Functions {
		result, err := f.bench(ctx, output, options.Budget).MinimizeBy(output.Root, options)
		if err != nil {
			return Fix{}, advised(err)
		}
		if covers, literals = append(covers, result.Forms[0]), literals+result.Forms[0].Literals(); result.Proof != engine.Minimal {
			kind = "best found, not a proven minimal "
		}
		if literals > rewrite.MaxAtoms {
			return Fix{}, fmt.Errorf("its %s %s", options.Form, unwritable(slices.Concat(covers...)))
		}
	}
	edits := v.AsFormulas(ctx, true, func(k int, style logic.Style) string { return spellIn(v.Functions[k], style, covers[k], options.Form) })
	all := slices.Concat(covers...)
	if edits == nil {
		return Fix{}, fmt.Errorf("its %s of %s %s", options.Form, Cost(all), unwritable(all))
	}
	if options.HazardFree {
		kind = strings.Replace(kind, "minimal", "least", 1) + "hazard-free "
	}
	title := fmt.Sprintf("Rewrite each output as %s%s: %s in all", kind, options.Form, Cost(all))
	if len(covers) == 1 {
		title = fmt.Sprintf("Rewrite as %s%s: %s, %s", kind, options.Form, text.Quote(spell(c, all, options.Form)), Cost(all))
	}
	return Fix{Title: rewriteTitle(title, v.Functions...), Safety: Safe, Edits: edits}, nil
}

// hazardFree returns the fix that writes the least cover without static hazards, if that is not simply a minimal form.
func (f *File) hazardFree(ctx context.Context, b *rewrite.RuleContext) []Fix {
	options := engine.Options{Form: b.WrittenForm(), Cost: f.options.Cost, Budget: requestWork, HazardFree: true}
	if b.Design.Tabular {
		if fix, err := f.minimizeTable(ctx, b.Condition, options); err == nil {
			return []Fix{fix}
		}
		return nil
	}
	o, title := b.HazardFree()
	if o == nil || logic.Same(o.Tree, b.Root) {
		return nil
	}
	if g, _ := b.Glitch(b.Root, nil); g == nil {
		if least, err := b.Minimize(b.Root, options.Form); err != nil || Cost(least.Forms[0]) == Cost(o.Cover) {
			return nil
		}
	}
	return []Fix{o.Fix(rewriteTitle(title, b.Condition))}
}
