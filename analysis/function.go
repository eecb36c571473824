package analysis

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/engine"
)

// A Function is one that a .bool file, a CSV file or a PLA defines.
type Function struct {
	Name   string
	Inputs []string // as read, the most significant first
	Span   Span     // of its statement
	Logic  *engine.Function

	alone *Group // of which it is the only output
	share *Group // in which it shares terms, or nil
	place int    // among the outputs of that
	// onto returns the function with its inputs moved to the given places among more.
	onto func(places []int, inputs int) (*engine.Function, error)
}

// Functions returns the functions of a .bool file, a CSV file or a PLA in order, and the problems with it. A statement with an
// error gives no function. Files of other languages have neither.
func (f *File) Functions(ctx context.Context) (functions []*Function, problems []Finding, err error) {
	if f.language == PLA {
		return ReadPLA(ctx, f.source)
	} else if f.language != Bool && f.language != CSV {
		return nil, nil, nil
	}
	scan := f.scan(ctx)
	design := f.front.(lang.DesignFile)
	defined := map[*logic.Condition]*Function{}
	for _, c := range design.Definitions() {
		g, err := alone(c)
		if err != nil {
			return nil, nil, err
		}
		defined[c] = &Function{
			Name: c.Name, Inputs: slices.Clone(g.Inputs), Span: c.Extent, Logic: g.outputs[0].logic, alone: g,
			onto: func(places []int, inputs int) (*engine.Function, error) {
				return logic.LowerOnto(c, places, inputs).Function(c.Root)
			},
		}
		functions = append(functions, defined[c])
	}
	for _, share := range f.shares() {
		g, err := together(share, defined)
		if err != nil {
			return nil, nil, err
		}
		for k, c := range share.Members {
			defined[c].share, defined[c].place = g, k
		}
	}
	problems = numbered(scan.Problems, f.lines)
	for _, c := range scan.Candidates {
		if c.Design.Sides == nil {
			continue
		}
		if r := f.report(ctx, c); r != nil {
			problems = append(problems, r.Finding)
		}
	}
	slices.SortStableFunc(problems, func(a, b Finding) int { return a.Context.Start - b.Context.Start })
	return functions, problems, ctx.Err()
}

// Shared reports whether the function shares terms with others, by a `share` statement, in a CSV file or in a PLA.
func (f *Function) Shared() bool { return f.share != nil }

// over returns the function over other inputs, among which are its own.
func (f *Function) over(inputs []string) (*engine.Function, error) {
	places := make([]int, len(f.Inputs))
	for i, name := range f.Inputs {
		places[i] = slices.Index(inputs, name)
	}
	return f.onto(places, len(inputs))
}

// Format writes a cover of the function in the notation of its statement.
func (f *Function) Format(cover engine.Cover, form engine.Form) string {
	return f.alone.Format(cover, form)
}

// A Difference is a point at which two functions disagree.
type Difference struct {
	Inputs []string // of both
	Values []bool
	First  bool // the value of the first function there
}

// Compare matches the inputs of two functions by name, and returns a point at which both are specified and differ, or
// nil if there is none.
func (f *Function) Compare(ctx context.Context, g *Function) (*Difference, error) {
	d := &Difference{Inputs: slices.Clone(f.Inputs)}
	for _, name := range g.Inputs {
		if !slices.Contains(d.Inputs, name) {
			d.Inputs = append(d.Inputs, name)
		}
	}
	first, err := f.over(d.Inputs)
	if err != nil {
		return nil, err
	}
	second, err := g.over(d.Inputs)
	if err != nil {
		return nil, err
	}
	if d.Values, err = first.Difference(ctx, second, 0); d.Values == nil {
		return nil, err
	}
	d.First = first.At(d.Values)
	return d, nil
}
