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
	assumptions []logic.Assumption
	all         *logic.Condition // their product
	// ruledOut holds the prime implicates of the product, once they are needed. Those that mention only some of the
	// variables are all that the cluster says about these variables.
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
		merged.assumptions = append(merged.assumptions, other.assumptions...)
		added := slices.DeleteFunc(slices.Clone(other.all.Inputs), among(c.Inputs))
		merged.all.Inputs = append(merged.all.Inputs, added...)
		for _, p := range other.assumptions {
			earlier = append(earlier, finding.Note{Span: p.Span, Message: "this is assumed too"})
		}
	}
	s.checkCount(len(merged.all.Inputs), s.span)
	merged.assumptions = append(merged.assumptions, logic.Assumption{Root: c.Root, Span: s.span})
	merged.all.Root = product(merged.assumptions)
	lowered := logic.Lower(merged.all)
	switch point, err := lowered.Witness(ctx, lowered.Expr(merged.all.Root), lowered.Open, statementWork); {
	case err != nil:
		s.fail(finding.Limit, c.Root.Outer, "cannot tell whether anything satisfies this assumption: %v", err)
	case point == nil:
		message := "nothing satisfies this assumption"
		if earlier != nil {
			message += " together with those above it"
		}
		s.report(finding.Finding{
			Rule:     finding.Contradiction,
			Severity: finding.Error,
			Span:     c.Root.Outer,
			Message:  message,
			Related:  earlier,
		})
		return
	}
	for _, input := range merged.all.Inputs {
		f.clusters[input.Var] = merged
	}
}

func product(assumptions []logic.Assumption) *logic.Node {
	roots := make([]*logic.Node, len(assumptions))
	for i, p := range assumptions {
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

// constrain gives a function what the assumptions so far say of its inputs. It reports whether that could be worked
// out.
func (s *statement) constrain(ctx context.Context, c *logic.Condition) (complete bool) {
	var assumptions []logic.Assumption
	var excluded []*logic.Node
	complete = true
	for _, one := range s.file.clustersOf(c) {
		some, err := one.excluded(ctx, among(c.Inputs))
		if err != nil {
			complete = false
			first := text.Quote(text.Of(s.source, one.assumptions[0].Span))
			s.report(finding.Finding{
				Rule:     finding.Limit,
				Severity: finding.Warning,
				Span:     c.Root.Outer,
				Message:  "the assumption " + first + " and those linked to it are not used here: " + err.Error(),
			})
		}
		if len(some) > 0 {
			assumptions = append(assumptions, one.assumptions...)
			excluded = append(excluded, some...)
		}
	}
	if assumptions != nil {
		c.Design.Assumed = &logic.Assumptions{Stated: assumptions, Excluded: logic.Gate(logic.Or, excluded...)}
	}
	return complete
}

// excluded projects the cluster onto the kept variables. It returns formulas over those, which are true where no values
// of the other variables satisfy the cluster. From `a → b` and `b → c`, keeping a and c gives `a c'`.
func (k *cluster) excluded(ctx context.Context, kept func(*logic.Atom) bool) (formulas []*logic.Node, err error) {
	if !slices.ContainsFunc(k.all.Inputs, func(input *logic.Atom) bool { return !kept(input) }) {
		return []*logic.Node{logic.Gate(logic.Not, k.all.Root)}, nil
	}
	if !k.listed {
		var f *engine.Function
		f, k.err = logic.Lower(k.all).Function(k.all.Root)
		if k.err == nil {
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
			leaves[i] = &logic.Node{
				Op:   logic.Leaf,
				Atom: &logic.Atom{Literal: logic.Literal{Var: k.all.Inputs[l.Input].Var, Value: l.Value}},
			}
		}
		formulas = append(formulas, logic.Gate(logic.And, leaves...))
	}
	return formulas, k.err
}
