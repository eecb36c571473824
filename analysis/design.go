package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/design/latex"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/engine"
)

// A Function is one that a .bool file, a CSV file or a PLA defines, or a condition of a program.
type Function struct {
	Name   string
	Inputs []string // as read, the most significant first
	Span   Span     // of its statement
	Logic  *engine.Function

	function *design.Function
	// These are set by [File.FunctionAt].
	file      *File
	condition *logic.Condition
}

func wrapFunction(f *design.Function) *Function {
	return &Function{Name: f.Name, Inputs: f.Inputs, Span: f.Alone.Span, Logic: f.Logic, function: f}
}

// Functions returns the functions of a .bool file, a CSV file or a PLA in order, and the problems with it. A statement
// with an error gives no function. Files of other languages have neither.
func (f *File) Functions(ctx context.Context) (functions []*Function, problems []Finding, err error) {
	if f.language != Bool && !f.language.isTable() {
		return nil, nil, nil
	}
	defined, err := design.Functions(f.doc.File)
	if err != nil {
		return nil, nil, err
	}
	return convertAll(defined, wrapFunction), f.doc.Problems(ctx), ctx.Err()
}

// ReadPLA returns the outputs of a Berkeley PLA, which share their terms, and the problems with it. A PLA with an error
// gives no function.
func ReadPLA(ctx context.Context, source string) (functions []*Function, problems []Finding, err error) {
	file, err := NewWorkspace().Open(ctx, "", PLA, source, Options{})
	if err != nil {
		return nil, nil, err
	}
	return file.Functions(ctx)
}

// Shared reports whether the function shares terms with others, by a `share` statement, in a CSV file or in a PLA.
func (f *Function) Shared() bool { return f.function.Shared() }

// Format writes a cover of the function in the notation of its statement.
func (f *Function) Format(cover engine.Cover, form engine.Form) string {
	return f.function.Alone.Format(cover, form)
}

// Table returns the function's truth table as text, with - for a don't-care.
func (f *Function) Table(ctx context.Context) (string, error) { return f.function.Alone.Table(ctx) }

// TableFormats returns the formats that [Tabulate] writes.
func TableFormats() []string { return design.TableFormats() }

// Tabulate writes functions of one file as one truth table over all their inputs, with their don't-cares.
func Tabulate(ctx context.Context, format string, functions []*Function) (string, error) {
	return design.Tabulate(ctx, format, unwrapFunctions(functions))
}

func unwrapFunctions(functions []*Function) []*design.Function {
	return convertAll(functions, func(f *Function) *design.Function { return f.function })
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
	difference, err := f.function.Compare(ctx, g.function)
	return (*Difference)(difference), err
}

// Gap is like [Function.Compare], but returns a point at which g is specified and f is not. First is the value of g.
func (f *Function) Gap(ctx context.Context, g *Function) (*Difference, error) {
	gap, err := f.function.Gap(ctx, g.function)
	return (*Difference)(gap), err
}

// A Group is what is minimized as one: a single function, those of a `share` statement, or the outputs of a CSV file or
// a PLA.
type Group struct {
	Names  []string // of its outputs
	Inputs []string // of all of them, the most significant first
	Span   Span     // of its statement

	group *design.Group
}

func wrapGroup(g *design.Group) *Group {
	return &Group{Names: g.Names, Inputs: g.Inputs, Span: g.Span, group: g}
}

// Groups returns the groups of some functions of one file, each at the place of its first function. Without share,
// every function is a group of its own. A group has no output that is not among the given functions.
func Groups(functions []*Function, share bool) (groups []*Group, err error) {
	return convertAll(design.Groups(unwrapFunctions(functions), share), wrapGroup), nil
}

// FromPLA reports whether the group was read from a PLA.
func (g *Group) FromPLA() bool { return g.group.FromPLA() }

// AsGates returns the group such that it writes an SOP as two levels of NAND gates, and a POS as two of NOR gates.
func (g *Group) AsGates() *Group { return wrapGroup(g.group.AsGates()) }

// Minimize returns the cheapest covers of all outputs.
func (g *Group) Minimize(ctx context.Context, options engine.Options) (engine.Result, error) {
	return g.group.Minimize(ctx, options)
}

// Oversized reports in a moment whether an output multiplies out to more than [engine.MaxTerms] terms in a form. It
// reports false if it cannot tell.
func (g *Group) Oversized(ctx context.Context, form engine.Form) bool {
	return g.group.Oversized(ctx, form)
}

// Format writes a cover in the notation of the group. It names each of several outputs, as in "f = a; g = ab".
func (g *Group) Format(cover engine.Cover, form engine.Form) string {
	return g.group.Format(cover, form)
}

// Statements writes a cover as a statement of the .bool language for each output.
func (g *Group) Statements(cover engine.Cover, form engine.Form) []string {
	return g.group.Statements(cover, form)
}

// Verdict states the cost of a result and what is proven of it, as in "2 terms, 4 literals: minimal SOP, proven".
func (g *Group) Verdict(result engine.Result, options engine.Options) string {
	return g.group.Verdict(result, options)
}

// Cost spells out the size of a cover, as in "2 terms, 4 literals".
func Cost(cover engine.Cover) string { return rewrite.Cost(cover) }

// Laws is the method that simplifies a formula by the laws of Boolean algebra. Only derivations take it, and one output
// at a time.
const Laws = design.Laws

// Explain minimizes the group and returns the derivation, step by step. If the context or the budget ends first, that
// goes as far as the method came.
func (g *Group) Explain(ctx context.Context, options engine.Options, markup Markup) (string, error) {
	derivation, err := g.group.Explain(ctx, options, design.Markup(markup))
	return derivation.Text, err
}

// LawSteps returns the derivation by [Laws] as values whose JSON has the law and the text of each step.
func (g *Group) LawSteps(ctx context.Context, options engine.Options) ([]any, error) {
	steps, err := g.group.LawSteps(ctx, options)
	return convertAll(steps, func(step design.LawStep) any { return step }), err
}

// LaTeXDocument returns a whole document with some derivations or maps.
func LaTeXDocument(parts []string) string { return latex.Document(parts) }

// Map returns the variable-entered map that the named inputs span.
func (g *Group) Map(names []string) (*engine.Map, error) { return g.group.Map(names) }

// A KMap is the Karnaugh map of one output, with a loop for each term of its cover.
type KMap struct{ drawn *kmap.Map }

// KMaps minimizes the group and returns the map of each output. A term has the same label in all of them. With more
// than six inputs, or with the options' map, the cells hold formulas in the other inputs.
func (g *Group) KMaps(ctx context.Context, options engine.Options) ([]KMap, error) {
	maps, err := g.group.KMaps(ctx, options)
	return convertAll(maps, func(m *kmap.Map) KMap { return KMap{m} }), err
}

// KMapsInLaTeX is [Group.KMaps] for a [LaTeXDocument].
func (g *Group) KMapsInLaTeX(ctx context.Context, options engine.Options) ([]string, error) {
	maps, err := g.group.Typeset().KMaps(ctx, options)
	return convertAll(maps, (*kmap.Map).LaTeX), err
}

// Text returns the map for a terminal.
func (m KMap) Text() string { return m.drawn.Text() }

// SVG returns one picture of all the maps.
func SVG(maps []KMap) string {
	return kmap.SVG(convertAll(maps, func(m KMap) *kmap.Map { return m.drawn }))
}

// An Outcome is a cover of a group, with the verdict on it.
type Outcome struct {
	Group   *Group
	Cover   engine.Cover
	Verdict string
}

// ExportFormats returns the formats that [Export] writes.
func ExportFormats() (formats []string) { return design.ExportFormats() }

// Export writes covers as one file of another language, in which all names are legal. The name is for the module, the
// package, or a function with several outputs.
func Export(format, name string, outcomes []Outcome, form engine.Form) (string, error) {
	circuits := convertAll(outcomes, func(o Outcome) *design.Circuit {
		return o.Group.group.Covered(o.Cover, form, o.Verdict)
	})
	return design.Export(context.Background(), format, name, circuits)
}

// WritePLA returns one Berkeley PLA with a cover of each group. Inputs of the same name are one, and so are equal
// terms. A POS becomes a PLA of type r, whose rows are the zeros. It has labels unless the groups came from a PLA
// without them.
func WritePLA(groups []*Group, covers []engine.Cover, form engine.Form) string {
	circuits := make([]*design.Circuit, len(groups))
	for i, g := range groups {
		circuits[i] = g.group.Covered(covers[i], form, "")
	}
	return design.WritePLA(circuits)
}
