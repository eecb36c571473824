package driver

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Conditions implements [lang.Program].
func (f *File) Conditions(ctx context.Context, span text.Span) []*logic.Condition {
	return f.chosen(ctx, span, func(c *checked) bool { return text.Touch(c.Root.Span, span) })
}

// checkedOf returns what a condition of the file was made from.
func (f *File) checkedOf(c *logic.Condition) *checked {
	all := f.touching(c.Root.Span)
	return all[slices.IndexFunc(all, func(own *checked) bool { return own.complete && own.problem.Condition == c })]
}

// Together implements [lang.Program].
func (f *File) Together(conditions []*logic.Condition) *logic.Condition {
	f.mu.Lock()
	defer f.mu.Unlock()
	var lowered []*ir.Condition
	var written []*logic.Atom
	for _, c := range conditions {
		lowered = append(lowered, f.checkedOf(c).Condition)
		written = append(written, c.Root.Atoms()...)
	}
	joint := f.checkedOf(conditions[0]).analysis.Problem(ir.AnyOf(lowered), f.source)
	joint.Style = conditions[0].Style
	// Only the front end knows how to spell an atom, and it has said so for each condition alone.
	for i, atom := range joint.Root.Atoms() {
		atom.Opposite, atom.Sides, atom.Precedence = written[i].Opposite, written[i].Sides, written[i].Precedence
	}
	return joint.Condition
}

// OnlyIfFalse implements [lang.Program].
func (f *File) OnlyIfFalse(first, second *logic.Condition) bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	no := f.checkedOf(first).No
	return no != nil && no.Dominates(f.checkedOf(second).Block)
}
