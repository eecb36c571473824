package boolfile

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A cluster holds assumptions that are linked by their variables.
type cluster struct {
	premises []logic.Assumption
	all      *logic.Condition // their product
	// ruledOut holds its prime implicates, once they are needed. Those over some variables say all that it says of them.
	ruledOut []engine.Prime
	listed   bool
	err      error
}

// assume reads an assumption, which holds for the statements below it.
func (f *File) assume(ctx context.Context, s *statement) {
	c := s.function()
	if c.DontCare != nil {
		s.fail(finding.Syntax, c.Root.Outer, "an assumption has no don't-cares; it makes them")
	}
	merged := &cluster{all: &logic.Condition{Inputs: slices.Clone(c.Inputs)}}
	var earlier []finding.Note
	for _, other := range f.clustersOf(c) {
		merged.premises = append(merged.premises, other.premises...)
		merged.all.Inputs = append(merged.all.Inputs, slices.DeleteFunc(slices.Clone(other.all.Inputs), among(c.Inputs))...)
		for _, p := range other.premises {
			earlier = append(earlier, finding.Note{Span: p.Span, Message: "this is assumed too"})
		}
	}
	s.checkCount(len(merged.all.Inputs), s.span)
	merged.premises = append(merged.premises, logic.Assumption{Root: c.Root, Span: s.span})
	merged.all.Root = product(merged.premises)
	lowered := logic.Lower(merged.all)
	switch point, err := lowered.Witness(ctx, lowered.Expr(merged.all.Root), lowered.Open, statementWork); {
	case err != nil:
		s.fail(finding.Limit, c.Root.Outer, "cannot tell whether anything satisfies this assumption: %v", err)
	case point == nil:
		message := "nothing satisfies this assumption"
		if earlier != nil {
			message += " together with those above it"
		}
		s.report(finding.Finding{Rule: finding.Contradiction, Severity: finding.Error, Span: c.Root.Outer, Message: message, Related: earlier})
		return
	}
	for _, input := range merged.all.Inputs {
		f.clusters[input.Var] = merged
	}
}

func product(premises []logic.Assumption) *logic.Node {
	roots := make([]*logic.Node, len(premises))
	for i, p := range premises {
		roots[i] = p.Root
	}
	return logic.Gate(logic.And, roots...)
}

// among returns the test whether an atom has the variable of one of the given ones.
func among(atoms []*logic.Atom) func(*logic.Atom) bool {
	vars := map[int]bool{}
	for _, atom := range atoms {
		vars[atom.Var] = true
	}
	return func(atom *logic.Atom) bool { return vars[atom.Var] }
}

func (f *File) clustersOf(c *logic.Condition) (clusters []*cluster) {
	for _, input := range c.Inputs {
		if one := f.clusters[input.Var]; one != nil && !slices.Contains(clusters, one) {
			clusters = append(clusters, one)
		}
	}
	return clusters
}

// constrain gives a function what the assumptions so far say of its inputs. It reports whether that could be worked out.
func (s *statement) constrain(ctx context.Context, c *logic.Condition) (complete bool) {
	var premises []logic.Assumption
	var excluded []*logic.Node
	complete = true
	for _, one := range s.file.clustersOf(c) {
		some, err := one.excluded(ctx, among(c.Inputs))
		if err != nil {
			complete = false
			s.report(finding.Finding{
				Rule: finding.Limit, Severity: finding.Warning, Span: c.Root.Outer,
				Message: "the assumption " + text.Quote(text.Of(s.source, one.premises[0].Span)) + " and those linked to it are not used here: " + err.Error(),
			})
		}
		if len(some) > 0 {
			premises, excluded = append(premises, one.premises...), append(excluded, some...)
		}
	}
	if premises != nil {
		c.Design.Assumed = &logic.Assumptions{Stated: premises, Excluded: logic.Gate(logic.Or, excluded...)}
	}
	return complete
}

// excluded returns formulas over some of the variables, which are true where no values of the others satisfy the cluster.
func (k *cluster) excluded(ctx context.Context, kept func(*logic.Atom) bool) (formulas []*logic.Node, err error) {
	if !slices.ContainsFunc(k.all.Inputs, func(input *logic.Atom) bool { return !kept(input) }) {
		return []*logic.Node{logic.Gate(logic.Not, k.all.Root)}, nil
	}
	if !k.listed {
		var f *engine.Function
		if f, k.err = logic.Lower(k.all).Function(k.all.Root); k.err == nil {
			k.ruledOut, k.err = f.Primes(ctx, engine.POS, statementWork)
		}
		k.listed = true
	}
	for _, prime := range k.ruledOut {
		literals := prime.Cube.Literals()
		if slices.ContainsFunc(literals, func(l engine.Literal) bool { return !kept(k.all.Inputs[l.Input]) }) {
			continue
		}
		leaves := make([]*logic.Node, len(literals))
		for i, l := range literals {
			leaves[i] = &logic.Node{Op: logic.Leaf, Atom: &logic.Atom{Literal: logic.Literal{Var: k.all.Inputs[l.Input].Var, Value: l.Value}}}
		}
		formulas = append(formulas, logic.Gate(logic.And, leaves...))
	}
	return formulas, k.err
}
