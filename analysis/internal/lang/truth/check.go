package truth

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// gapWork bounds the search for a point that no row gives.
const gapWork = 100_000_000

// Check is called after the last row. It reports rows that disagree, and, unless that is an error, points to which no
// row gives a value.
func (t *Table) Check(ctx context.Context, source string) (problems []finding.Finding) {
	if conflict := t.Conflict(ctx, source); conflict != nil {
		return []finding.Finding{*conflict}
	}
	if !t.distinct {
		problems = t.checkDontCares(ctx, source)
	}
	inputs := len(t.Inputs)
	full := t.distinct && inputs < 32 && len(t.rows) == 1<<inputs
	for k := 0; k < len(t.Outputs) && t.Else == ""; k++ {
		if silent := t.has(k, Silent); silent || k == 0 && !full {
			if gap := t.gap(ctx, k); gap != nil {
				return append(problems, *gap)
			}
		}
	}
	return problems
}

// Rows returns all rows. It is called after the last.
func (t *Table) Rows() []engine.Row {
	if t.rows != nil {
		return t.rows
	}
	all := t.cells.String()
	inputs := len(t.Inputs)
	width := len(t.Inputs) + len(t.Outputs)
	t.rows = make([]engine.Row, len(t.starts))
	for i := range t.rows {
		t.rows[i] = engine.Row{Inputs: all[i*width:][:inputs], Outputs: all[i*width:][inputs:width]}
	}
	t.distinct = t.distinctPoints()
	t.consistent = t.distinct
	return t.rows
}

// Conflict returns the error on two rows that give a point both 1 and 0, or on rows past a limit, or nil.
func (t *Table) Conflict(ctx context.Context, source string) *finding.Finding {
	if err := t.conflict(ctx); err != nil {
		return new(Refusal(source, t.Head, t.starts, t.Outputs, err))
	}
	return nil
}

func (t *Table) conflict(ctx context.Context) error {
	t.Rows()
	if t.consistent {
		return nil
	}
	_, err := engine.NewFunctions(ctx, len(t.Inputs), len(t.Outputs), t.only("01", "01"), '-')
	t.consistent = err == nil
	return err
}

// SilenceZeros makes the zeros of some rows say nothing, if that leaves no conflict. It reports whether it has.
func (t *Table) SilenceZeros(ctx context.Context, which func(engine.Row) bool) bool {
	before := t.Rows()
	t.rows = slices.Clone(before)
	for i, row := range t.rows {
		if which(row) {
			t.rows[i].Outputs = strings.ReplaceAll(row.Outputs, "0", string(Silent))
		}
	}
	if t.conflict(ctx) != nil {
		t.rows = before
	}
	return t.consistent
}

// distinctPoints reports whether each row is a single point, and no two are the same. Such rows cannot disagree.
func (t *Table) distinctPoints() bool {
	points := make([]string, len(t.rows))
	for i, row := range t.rows {
		points[i] = row.Inputs
		if strings.Contains(row.Inputs, "-") {
			return false
		}
	}
	slices.Sort(points)
	return len(slices.Compact(points)) == len(t.rows)
}

// only returns the rows with some output cells replaced, and silent in place of all others.
func (t *Table) only(cells, replacements string) []engine.Row {
	rows := slices.Clone(t.rows)
	outputs := make([]byte, len(t.Outputs))
	for i, row := range rows {
		for k := range outputs {
			if at := strings.IndexByte(cells, row.Outputs[k]); at >= 0 {
				outputs[k] = replacements[at]
			} else {
				outputs[k] = Silent
			}
		}
		rows[i].Outputs = string(outputs)
	}
	return rows
}

// Refusal says why the engine makes no functions of the rows that start at the given offsets.
func Refusal(source string, head text.Span, starts []int, outputs []string, err error) finding.Finding {
	conflict, ok := errors.AsType[engine.ConflictError](err)
	if !ok {
		return finding.Finding{
			Span:     head,
			Context:  head,
			Rule:     finding.Limit,
			Severity: finding.Error,
			Message:  err.Error(),
		}
	}
	value, here, there := 1, starts[conflict.One], starts[conflict.Zero]
	if here < there {
		value, here, there = 0, there, here
	}
	says := fmt.Sprintf("makes %s %d", text.Quote(outputs[conflict.Output]), value)
	return clash(source, here, there, says, strconv.Itoa(1-value))
}

// clash returns the error on a row that says one thing of a point to which another row gives a value.
func clash(source string, here, there int, says, otherValue string) finding.Finding {
	row := func(start int) text.Span {
		return text.Trim(source, text.Span{Start: start, End: text.LineEnd(source, start)})
	}
	f := finding.Finding{
		Span: row(here), Context: row(here), Rule: finding.Contradiction, Severity: finding.Error,
		Message: "this row " + says + " at a point where the row on line ",
		Related: []finding.Note{{Span: row(there), Message: "the other row"}},
	}
	f.CiteLine()
	f.Message += " makes it " + otherValue
	return f
}

func (t *Table) checkDontCares(ctx context.Context, source string) []finding.Finding {
	_, err := engine.NewFunctions(ctx, len(t.Inputs), len(t.Outputs), t.only("01-", "001"), '-')
	conflict, ok := errors.AsType[engine.ConflictError](err)
	t.overlap = err != nil
	if !ok {
		return nil
	}
	says := "leaves " + text.Quote(t.Outputs[conflict.Output]) + " open"
	value := string(t.rows[conflict.Zero].Outputs[conflict.Output])
	f := clash(source, t.starts[conflict.One], t.starts[conflict.Zero], says, value)
	f.Severity = finding.Warning
	f.Message += "; that value holds"
	return []finding.Finding{f}
}

// gap reports a point at which no row speaks of an output, or returns nil.
func (t *Table) gap(ctx context.Context, output int) *finding.Finding {
	c := &logic.Condition{Inputs: logic.Numbered(t.Inputs)}
	lowered := logic.Lower(c)
	given := lowered.Expr(logic.Column{Rows: t.rows, Output: output}.Where("01-", logic.Vars(c.Inputs)))
	message := "where no row gives a value, the outputs are 0"
	switch point, err := lowered.Witness(ctx, engine.Not(given), lowered.Open, gapWork); {
	case err != nil:
	case point == nil:
		return nil
	case t.has(output, Silent):
		message = fmt.Sprintf("no row gives %s a value at %s, so it is 0 there",
			text.Quote(t.Outputs[output]), text.Brief(c.Assignment(point)))
	default:
		message = fmt.Sprintf("rows are left out, such as %s, so the outputs are 0 there",
			text.Brief(c.Assignment(point)))
	}
	return &finding.Finding{
		Span:     t.Head,
		Context:  t.Head,
		Rule:     finding.MissingRows,
		Severity: finding.Warning,
		Message:  message,
	}
}
