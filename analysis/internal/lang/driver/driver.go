// Package driver runs the analysis for the front ends of languages with control flow.
//
// A front end splits its file into units, such as functions, and says how to lower each to the IR. The driver lowers a
// unit when it is first asked about it, solves its dataflow, and keeps the result. So an editor pays only for the
// function under the cursor.
package driver

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/flow"
	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Site is the front end's side of a condition that is to be checked. It is the value of [ir.Condition.Site].
type Site interface {
	// Complete adds what only the language knows to the problem: its spelling, its reparser, and the
	// needs of its compiler.
	Complete(p *flow.Problem, c *ir.Condition, analysis *flow.Result)
}

// A Unit is code that can be lowered apart from the rest of its file.
type Unit struct {
	Span text.Span
	// Lower returns the functions of the unit in SSA form. It reports what it could not read to the File.
	Lower func() []*ir.Function
	// Release, if not nil, frees what the last call of Lower has made. A scan calls it if no condition of the unit can
	// have a finding, which is the usual case. Lower is then called again if someone asks for those conditions.
	Release func()

	lowered    bool
	conditions []*checked
	searched   int         // the number of those of which it is known whether they are candidates
	released   []text.Span // of the conditions, while they are released
}

// checked is a condition with what has been worked out of it.
type checked struct {
	*ir.Condition
	analysis  *flow.Result
	problem   *flow.Problem // nil until it is needed
	candidate bool
	complete  bool
}

// extent returns the span of the condition with that of its widest reading.
func (c *checked) extent() text.Span {
	if len(c.Readings) > 0 {
		return c.Readings[0].Root.Span
	}
	return c.Root.Span
}

// A File implements the part of [lang.File] that asks for conditions.
type File struct {
	source   string
	mu       sync.Mutex
	units    []*Unit
	problems []finding.Finding
	unread   []lang.Unread
}

// NewFile returns a file without units.
func NewFile(source string) *File { return &File{source: source} }

// Add adds a unit while the file is parsed. The methods up to [File.Refuse] also serve while a unit is lowered.
func (f *File) Add(unit *Unit) { f.units = append(f.units, unit) }

// AddNow adds a unit and lowers it at once. Its lowering may add further units.
func (f *File) AddNow(unit *Unit) {
	f.Add(unit)
	f.lower(unit)
}

// Skip reports code whose conditions are not checked.
func (f *File) Skip(span text.Span, reason string) {
	f.unread = append(f.unread, lang.Unread{Span: span, Reason: reason})
}

// WithinLimits reports whether a condition of the given depth is small enough to be checked. If not, that is a finding.
func (f *File) WithinLimits(root *ir.Term, depth int) bool {
	excess := logic.Excess(depth, countOperands(root))
	if excess != "" {
		f.Refuse(root.Span, excess)
	}
	return excess == ""
}

// Refuse reports a condition that is past a limit, unless one around it has been.
func (f *File) Refuse(span text.Span, excess string) {
	if !slices.ContainsFunc(f.problems, func(p finding.Finding) bool { return text.Within(span, p.Span) }) {
		f.problems = append(f.problems, finding.Unchecked(span, excess))
	}
}

func countOperands(t *ir.Term) int {
	count := 0
	for _, arg := range t.Args {
		count += countOperands(arg)
	}
	return max(count, 1)
}

// Scan implements [lang.File]. It holds the lock for one unit at a time, so that a question about one function need
// not wait for a scan of all.
func (f *File) Scan(ctx context.Context, span text.Span) (scan lang.Scan) {
	for _, unit := range f.units {
		if text.Touch(unit.Span, span) && ctx.Err() == nil {
			f.Locked(func() { f.scanUnit(ctx, unit, span, &scan) })
		}
	}
	slices.SortStableFunc(scan.Candidates, func(a, b *logic.Condition) int {
		return a.Root.Span.Start - b.Root.Span.Start
	})
	f.mu.Lock()
	defer f.mu.Unlock()
	scan.Problems = lang.FindingsAt(f.problems, span)
	for _, u := range f.unread {
		if text.Touch(u.Span, span) {
			scan.Unread = append(scan.Unread, u)
		}
	}
	slices.SortStableFunc(scan.Problems, func(a, b finding.Finding) int { return a.Span.Start - b.Span.Start })
	scan.Unread = lang.Merged(scan.Unread)
	return scan
}

// scanUnit adds the conditions of a unit to a scan.
func (f *File) scanUnit(ctx context.Context, unit *Unit, span text.Span, scan *lang.Scan) {
	if unit.released == nil {
		fresh := !unit.lowered
		f.analyze(ctx, unit, span)
		if fresh {
			unit.releaseUnlessNeeded()
		}
	}
	for _, at := range unit.released {
		if text.Touch(at, span) {
			scan.Conditions++
		}
	}
	for _, c := range unit.conditions {
		if !text.Touch(c.extent(), span) {
			continue
		}
		scan.Conditions++
		if c.candidate && ctx.Err() == nil {
			scan.Candidates = append(scan.Candidates, f.completed(c))
		}
	}
}

// Touching implements [lang.File].
func (f *File) Touching(ctx context.Context, span text.Span) []*logic.Condition {
	return f.chosen(ctx, span, func(c *checked) bool { return c.candidate || c.Root.Compound() })
}

// Locked calls a function while no unit is being lowered.
func (f *File) Locked(call func()) {
	f.mu.Lock()
	defer f.mu.Unlock()
	call()
}

// chosen returns some of the conditions that touch a span.
func (f *File) chosen(ctx context.Context, span text.Span, choose func(*checked) bool) (conditions []*logic.Condition) {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, unit := range f.units {
		if text.Touch(unit.Span, span) && ctx.Err() == nil {
			f.analyze(ctx, unit, span)
		}
	}
	for _, c := range f.touching(span) {
		if choose(c) && ctx.Err() == nil {
			conditions = append(conditions, f.completed(c))
		}
	}
	return conditions
}

// touching returns the conditions of the lowered units that touch a span, in the order of the text.
func (f *File) touching(span text.Span) (all []*checked) {
	for _, unit := range f.units {
		if !text.Touch(unit.Span, span) {
			continue
		}
		for _, c := range unit.conditions {
			if text.Touch(c.extent(), span) {
				all = append(all, c)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b *checked) int { return a.Root.Span.Start - b.Root.Span.Start })
	return all
}

// guard is deferred around work on a unit. A parser that recovers from errors can give a tree of any shape, and a fault
// on one must not cost the other units.
func (f *File) guard(unit *Unit) {
	if cause := recover(); cause != nil {
		f.Skip(unit.Span, fmt.Sprint("boolsp failed on this code, which is a bug: ", cause))
		unit.conditions = unit.conditions[:unit.searched]
	}
}

func (f *File) lower(unit *Unit) {
	if unit.lowered {
		return
	}
	unit.lowered, unit.released = true, nil
	defer f.guard(unit)
	for _, function := range unit.Lower() {
		analysis := flow.Analyze(function)
		for _, condition := range function.Conditions {
			if condition.Site != nil && !condition.IsReading {
				unit.conditions = append(unit.conditions, &checked{Condition: condition, analysis: analysis})
			}
		}
	}
}

// analyze lowers a unit, and finds out which of its conditions at a span are candidates. The searches share what they
// learn, so they always run in one order, and those before the span too. It stops early if the context ends.
func (f *File) analyze(ctx context.Context, unit *Unit, span text.Span) {
	f.lower(unit)
	defer f.guard(unit)
	needed := len(unit.conditions)
	for needed > unit.searched && !text.Touch(unit.conditions[needed-1].extent(), span) {
		needed--
	}
	for ; unit.searched < needed && ctx.Err() == nil; unit.searched++ {
		if c := unit.conditions[unit.searched]; !c.analysis.Independent(c.Condition) {
			c.problem = c.analysis.Problem(c.Condition, f.source)
			c.candidate = c.problem.MayHaveFinding() || len(c.Readings) > 0
		}
	}
}

// releaseUnlessNeeded keeps only the places of the conditions, unless one of them may have a finding.
func (u *Unit) releaseUnlessNeeded() {
	isCandidate := func(c *checked) bool { return c.candidate }
	if u.Release == nil || u.searched < len(u.conditions) || slices.ContainsFunc(u.conditions, isCandidate) {
		return
	}
	for _, c := range u.conditions {
		u.released = append(u.released, c.Root.Span)
	}
	// A unit without conditions never has to be lowered again.
	u.lowered, u.conditions, u.searched = len(u.conditions) == 0, nil, 0
	u.Release()
}

func (f *File) completed(c *checked) *logic.Condition {
	if c.problem == nil {
		c.problem = c.analysis.Problem(c.Condition, f.source)
	}
	if !c.complete {
		c.complete = true
		c.analysis.Explain(c.problem, c.Condition)
		c.Site.(Site).Complete(c.problem, c.Condition, c.analysis)
		for _, reading := range c.Readings {
			p := c.analysis.Problem(reading, f.source)
			reading.Site.(Site).Complete(p, reading, c.analysis)
			c.problem.Program.Readings = append(c.problem.Program.Readings, p.Condition)
		}
	}
	return c.problem.Condition
}
