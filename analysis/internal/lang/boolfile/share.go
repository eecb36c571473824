package boolfile

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// readShares reads the `share` statements once all functions are known, so that they may stand above those.
func (f *File) readShares(statements []*statement) {
	taken := map[*name]text.Span{}
	for _, s := range statements {
		s.index = len(f.statements)
		s.vars = f.vars
		s.attempt(func() {
			if members := s.members(taken); len(members) > 1 {
				f.Shares = append(f.Shares, s.share(members))
			}
		})
		f.finish(s)
	}
	if len(statements) > 0 {
		slices.SortStableFunc(f.Problems, func(a, b finding.Finding) int { return a.Context.Start - b.Context.Start })
	}
}

// members returns the functions that the statement names, less those that have errors of their own, and notes where
// each is taken.
func (s *statement) members(taken map[*name]text.Span) (members []*name) {
	const example = "share f, g"
	named := map[*name]text.Span{}
	for t := range s.listedNames(example) {
		s.mentions = append(s.mentions, t.span)
		for _, word := range s.sharedBy(t) {
			n := s.lookUp(word)
			if n == nil || !n.defined {
				s.fail(finding.UnknownName, t.span, "%s is not a function of this file", text.Quote(word))
			}
			if n.helper {
				s.fail(finding.UnknownName, t.span, "%s is a helper, and only outputs share terms", text.Quote(word))
			}
			for _, before := range []map[*name]text.Span{taken, named} {
				if first, twice := before[n]; twice {
					s.reportDuplicate(t, "already shares terms", first, "named")
					panic(stop{})
				}
			}
			named[n] = t.span
			if n.function != nil {
				members = append(members, n)
			}
		}
	}
	if len(named) < 2 {
		s.fail(finding.Syntax, s.span, "`share` needs two functions or more, as in `%s`", example)
	}
	maps.Copy(taken, named)
	return members
}

func (s *statement) share(members []*name) *logic.Share {
	share := &logic.Share{Extent: s.span, Style: members[0].function.Style}
	var inputs []string
	atoms, ordered := map[string]*logic.Atom{}, false
	for _, n := range members {
		share.Members = append(share.Members, n.function)
		ordered = ordered || n.ordered
		for _, input := range n.function.Inputs {
			if atoms[input.Text] == nil {
				atoms[input.Text] = input
				inputs = append(inputs, input.Text)
			}
		}
		s.checkCount(len(inputs), share.Extent)
	}
	// One more letter would give every number in a list another meaning.
	for _, n := range members {
		if own := len(n.function.Inputs); n.lettered && own < len(inputs) {
			s.fail(finding.AmbiguousName, share.Extent,
				"the lists of %s may number its own %s or all %d that are shared; declare the variables",
				text.Quote(n.function.Name), text.Count(own, "variable"), len(inputs))
		}
	}
	if !ordered {
		inputs = s.ordered(inputs)
	}
	for _, input := range inputs {
		share.Inputs = append(share.Inputs, atoms[input])
	}
	if share.Style.And == "" && !s.file.mayTouch(inputs) {
		share.Style.And = " "
	}
	markShared(share.Members)
	return share
}

// markShared marks the products and the clauses that are written in more than one function.
func markShared(members []*logic.Condition) {
	type use struct {
		function *logic.Condition
		term     *logic.Node
	}
	uses := map[string][]use{}
	for _, c := range members {
		for _, term := range append(c.Root.Flat(), c.Root) {
			if key, ok := termKey(term); ok {
				uses[key] = append(uses[key], use{c, term})
			}
		}
	}
	for _, all := range uses {
		if all[0].function == all[len(all)-1].function {
			continue
		}
		for _, u := range all {
			if u.function.Design.Shared == nil {
				u.function.Design.Shared = map[*logic.Node]bool{}
			}
			u.function.Design.Shared[u.term] = true
		}
	}
}

// termKey identifies a product or a sum of literals, whatever their order.
func termKey(n *logic.Node) (key string, ok bool) {
	if !n.Junction() {
		return "", false
	}
	var literals []string
	for _, l := range n.Flat() {
		value := true
		for l.Op == logic.Not {
			l, value = l.Args[0], !value
		}
		if l.Op != logic.Leaf {
			return "", false
		}
		literals = append(literals, fmt.Sprint(l.Atom.Var, value))
	}
	slices.Sort(literals)
	return fmt.Sprint(n.Op, ":", strings.Join(literals, ",")), true
}
