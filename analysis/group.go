package analysis

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/export"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Group is what is minimized as one: a single function, those of a `share` statement, or the outputs of a CSV file or a PLA.
type Group struct {
	Names  []string // of its outputs
	Inputs []string // of all of them, the most significant first
	Span   Span     // of its statement

	outputs  []output
	spelling *logic.Condition // gives covers their notation
	legend   []Variable       // if the inputs are letters that stand for atoms
	pla      *pla.File        // if it was read from one
	gates    bool
}

type output struct {
	logic     *engine.Function
	condition *logic.Condition // nil in a PLA
}

// Groups returns the groups of some functions of one file, each at the place of its first function. Without share,
// every function is a group of its own. A group has no output that is not among the given functions.
func Groups(functions []*Function, share bool) (groups []*Group, err error) {
	members := map[*Group][]*Function{}
	for _, f := range functions {
		members[f.share] = append(members[f.share], f)
	}
	for _, f := range functions {
		switch given := members[f.share]; {
		case f.share == nil || !share || len(given) == 1:
			groups = append(groups, f.alone)
		case f == given[0]:
			groups = append(groups, f.share.only(given))
		}
	}
	return groups, nil
}

// only returns the group with some of its outputs.
func (g *Group) only(functions []*Function) *Group {
	if len(functions) == len(g.Names) {
		return g
	}
	part := *g
	part.Names, part.outputs = nil, nil
	for _, f := range functions {
		part.Names = append(part.Names, f.Name)
		part.outputs = append(part.outputs, g.outputs[f.place])
	}
	return &part
}

func alone(c *logic.Condition) (*Group, error) {
	return together(&logic.Share{Extent: c.Extent, Members: []*logic.Condition{c}, Inputs: c.Inputs, Style: c.Style}, nil)
}

// together returns the group of a share. It takes over the logic of any known function that has the same inputs.
func together(s *logic.Share, known map[*logic.Condition]*Function) (*Group, error) {
	g := &Group{Inputs: []string{}, Span: s.Extent, spelling: standIn(s.Inputs, s.Style)}
	placeOf := map[int]int{}
	for i, input := range s.Inputs {
		g.Inputs, placeOf[input.Var] = append(g.Inputs, input.Text), i
	}
	for _, c := range s.Members {
		if g.Names = append(g.Names, c.Name); known[c] != nil && slices.Equal(known[c].Inputs, g.Inputs) {
			g.outputs = append(g.outputs, output{known[c].Logic, c})
			continue
		}
		places := make([]int, len(c.Inputs))
		for i, input := range c.Inputs {
			places[i] = placeOf[input.Var]
		}
		function, err := logic.LowerOnto(c, places, len(g.Inputs)).Function(c.Root)
		if err != nil {
			return nil, err
		}
		g.outputs = append(g.outputs, output{function, c})
	}
	return g, nil
}

// groupAt returns the outputs of a PLA, or the `share` statement or the condition at a span, the latter in letters if it needs them.
func (f *File) groupAt(ctx context.Context, span Span, needsLetters func(*logic.Condition) bool) (*Group, error) {
	if f.array != nil {
		return f.array.Group, nil
	}
	if share := f.shareAt(span); share != nil {
		return together(share, nil)
	}
	c := f.at(ctx, span)
	if c == nil {
		return nil, cmp.Or(ctx.Err(), f.nothingAt(ctx, span))
	}
	g, err := alone(c)
	if err != nil {
		return nil, err
	}
	if g.Names[0] = cmp.Or(c.Name, "f"); needsLetters(c) {
		g.withLetters()
	}
	return g, nil
}

// shareAt returns the `share` statement that touches a span, or nil.
func (f *File) shareAt(span Span) *logic.Share {
	if i := slices.IndexFunc(f.shares(), func(s *logic.Share) bool { return text.Touch(s.Extent, span) }); i >= 0 {
		return f.shares()[i]
	}
	return nil
}

// Minimize returns the cheapest covers of all outputs.
func (g *Group) Minimize(ctx context.Context, options engine.Options) (engine.Result, error) {
	functions := make([]*engine.Function, len(g.outputs))
	for k, o := range g.outputs {
		functions[k] = o.logic
	}
	return engine.MinimizeShared(ctx, functions, options)
}

// Format writes a cover in the notation of the group. Where there are several outputs it names each, as in "f = a; g = ab".
func (g *Group) Format(cover engine.Cover, form engine.Form) string {
	formulas := g.formulas(cover, form)
	if len(g.Names) == 1 {
		return formulas[0]
	}
	for k, name := range g.Names {
		formulas[k] = name + " = " + formulas[k]
	}
	return strings.Join(formulas, "; ")
}

func (g *Group) formulas(cover engine.Cover, form engine.Form) []string {
	formulas, speller := make([]string, len(g.Names)), rewrite.NewSpeller(g.spelling)
	gates := export.Writer{Style: g.spelling.Style, Form: form, Gates: true, Inputs: g.Inputs}
	for k := range formulas {
		switch {
		case g.gates:
			formulas[k] = gates.Formula("", cover, k)
		case len(formulas) == 1:
			formulas[k] = speller.Spell(cover, form)
		default:
			formulas[k] = speller.Spell(cover.Of(k), form)
		}
	}
	return formulas
}

// AsGates returns the group such that it writes an SOP as two levels of NAND gates, and a POS as two of NOR gates.
func (g *Group) AsGates() *Group {
	gated := *g
	gated.gates = true
	return &gated
}

// Statements writes a cover as a statement of the .bool language for each output.
func (g *Group) Statements(cover engine.Cover, form engine.Form) []string {
	statements := g.formulas(cover, form)
	for k, formula := range statements {
		statements[k] = g.heading(k) + " = " + formula
	}
	return statements
}

// heading returns the name of an output with the variables as they were read.
func (g *Group) heading(output int) string {
	if len(g.Inputs) == 0 {
		return g.Names[output]
	}
	return g.Names[output] + "(" + strings.Join(g.Inputs, ", ") + ")"
}

// Map returns the variable-entered map that the named inputs span.
func (g *Group) Map(names []string) (*engine.Map, error) {
	m := &engine.Map{}
	for _, name := range names {
		input := slices.Index(g.Inputs, name)
		switch {
		case input < 0:
			return nil, fmt.Errorf("the map variable %s is not among its variables: %s", text.Quote(name), text.Brief(strings.Join(g.Inputs, ", ")))
		case slices.Contains(m.Inputs, input):
			return nil, fmt.Errorf("the map variable %s is given twice", text.Quote(name))
		}
		m.Inputs = append(m.Inputs, input)
	}
	return m, nil
}

// Verdict states the cost of a result and what is proven of it, as in "2 terms, 4 literals: minimal SOP, proven".
func (g *Group) Verdict(result engine.Result, options engine.Options) string {
	form := options.Form.String()
	if g.gates {
		form = map[engine.Form]string{engine.SOP: "NAND-NAND form", engine.POS: "NOR-NOR form"}[options.Form]
	}
	if options.HazardFree {
		form = "hazard-free " + form
	}
	if len(g.Names) > 1 {
		form = "shared " + form
	}
	var verdict string
	switch {
	case result.Proof == engine.Minimal:
		verdict = fmt.Sprintf("minimal %s, proven", form)
	case result.Proof == engine.MinimalTerms:
		verdict = fmt.Sprintf("best %s found; the number of terms is proven minimal, that of literals is not", form)
	case result.Proof == engine.Irredundant && !result.Method.Proves() && result.LowerBound == 0:
		verdict = fmt.Sprintf("irredundant %s, not proven minimal", form)
	case result.LowerBound > 0:
		verdict = fmt.Sprintf("best %s found, not proven minimal; it takes at least %d %s", form, result.LowerBound, options.Cost)
	default:
		verdict = fmt.Sprintf("best %s found, not proven minimal", form)
	}
	switch {
	case result.AllForms && len(result.Forms) == 1:
		verdict += "; the only one"
	case result.AllForms:
		verdict += fmt.Sprintf("; all %d forms", len(result.Forms))
	case options.Forms > 0 && result.Proof == engine.Minimal:
		verdict += fmt.Sprintf("; %d listed, and there may be more", len(result.Forms))
	}
	return Cost(result.Forms[0]) + ": " + verdict
}
