package review

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// To compare two conditions of a program, both are written into the new file as `(new) || (old)`. The front end then
// relates their atoms as it does those of any condition, with the types and the values that they have at that place.
// Calls count as pure in that reading, and what became of them is worked out apart.

// A guard is what decides whether some code runs: one condition, or those of several `if` statements that could be one.
type guard struct {
	conditions []*logic.Condition
	code       string
	statement  *lang.If // the innermost of those, or nil
}

func guardOf(c *logic.Condition) *guard {
	return &guard{conditions: []*logic.Condition{c}, code: text.Of(c.Source, deciding(c))}
}

// deciding returns the part of a condition that decides something. In `open && <Menu />` the markup is what is guarded.
func deciding(c *logic.Condition) text.Span {
	if operands := c.Root.Args; c.Root.Op == logic.And && c.InProgram() && c.Program.Use == logic.Yielded {
		last := strings.Trim(c.Text(operands[len(operands)-1]), "() \t\r\n")
		if strings.HasPrefix(last, "<") && strings.HasSuffix(last, ">") {
			return text.To(operands[0].Outer, operands[len(operands)-2].Outer)
		}
	}
	return c.Root.Span
}

func (g *guard) first() *logic.Condition { return g.conditions[0] }

// shown returns its code on one line, without comments.
func (g *guard) shown() string {
	if c := g.first(); len(g.conditions) == 1 {
		return printer.Excerpt(c, deciding(c), nil)
	}
	return text.OneLine(g.code)
}

func (g *guard) atoms() (atoms []*logic.Atom) {
	for _, c := range g.conditions {
		atoms = append(atoms, c.Root.Atoms()...)
	}
	return atoms
}

// comparing returns its code with comparisons for each pattern of literals, so that they are related to the others.
func (g *guard) comparing(book *lang.Phrasebook) string {
	if book == nil || book.Pattern == nil {
		return g.code
	}
	var replacements []string
	// `x is 1` must not be taken for the start of `x is 1 or 2`.
	longestFirst := func(a, b *logic.Atom) int { return len(b.Text) - len(a.Text) }
	for _, atom := range slices.SortedFunc(slices.Values(g.atoms()), longestFirst) {
		written := atom.Text
		if operand, literals := book.Pattern(atom.Text); literals != nil {
			written = "(" + operand + " == " + strings.Join(literals, g.first().Style.Or+operand+" == ") + ")"
		}
		replacements = append(replacements, atom.Text, written)
	}
	return strings.NewReplacer(replacements...).Replace(g.code)
}

// CompareConditions compares a condition with one of a document.
func CompareConditions(ctx context.Context, old, now *logic.Condition, in *document.Document) (*Change, error) {
	return compareGuards(ctx, guardOf(old), guardOf(now), in, false)
}

// compareGuards compares a guard, or its opposite, with one of a document.
func compareGuards(ctx context.Context, old, now *guard, in *document.Document, negated bool) (*Change, error) {
	joint := splice(ctx, old, now, in)
	if joint == nil {
		return compareByText(ctx, old, now, negated)
	}
	c := &Change{Span: now.first().Root.Span, Old: old.shown(), New: now.shown(), Negated: negated}
	merge := mergerOf(joint)
	f := pairing{old: merge.node(joint.Root.Args[1]), now: merge.node(joint.Root.Args[0])}
	if negated {
		f.old = not(f.old)
	}
	problems := merge.problems(joint)
	if err := c.judge(ctx, f, problems...); err != nil {
		return nil, err
	}
	b := behaviour{ctx: ctx, problem: problems[len(problems)-1], change: c}
	b.old, b.now = stepsOf(f.old, old.atoms()), stepsOf(f.now, now.atoms())
	b.compareEffects()
	b.compareGuards()
	b.compareValues(joint, now.first())
	return c, ctx.Err()
}

// splice returns the condition `(new) || (old)`, or nil if that cannot be read.
func splice(ctx context.Context, old, now *guard, in *document.Document) *logic.Condition {
	c := now.first()
	if !c.From(logic.SourceCode) || !old.first().From(logic.SourceCode) || lang.ProgramOf(in.File) == nil {
		return nil
	}
	book := in.Language.Phrasebook
	both := "((" + now.comparing(book) + ")" + c.Style.Or + "(" + old.comparing(book) + "))"
	version := in.Trying(text.Edit{Span: c.Root.Span, Text: both})
	version.AllPure = true
	place := text.Span{Start: c.Root.Span.Start, End: c.Root.Span.Start + len(both)}
	spliced, err := version.OpenAround(ctx, place)
	if err != nil || lang.ProgramOf(spliced.File) == nil {
		return nil
	}
	joint := conditionIn(ctx, lang.ProgramOf(spliced.File), place)
	if joint == nil || joint.Root.Op != logic.Or || len(joint.Root.Args) != 2 ||
		joint.Root.Span.Start != place.Start+1 {
		return nil
	}
	return joint
}

// compareByText takes two atoms to be related only if they are spelled alike.
func compareByText(ctx context.Context, old, now *guard, negated bool) (*Change, error) {
	if len(old.conditions) > 1 || len(now.conditions) > 1 {
		return nil, errors.New("the old and the new condition cannot be read together")
	}
	was, is := *old.first(), *now.first()
	if negated {
		was.Root = not(was.Root)
	}
	var functions []*design.Function
	for _, c := range []*logic.Condition{&was, &is} {
		// What is known around one of them need not hold around the other.
		if c.InProgram() {
			c.Program = &logic.Program{}
		}
		f, err := design.FunctionOf(c)
		if err != nil {
			return nil, err
		}
		functions = append(functions, f)
	}
	c, err := CompareFunctions(ctx, functions[0], functions[1])
	if err != nil {
		return nil, err
	}
	c.Span, c.Old, c.New, c.Negated = is.Root.Span, old.shown(), now.shown(), negated
	for _, atom := range slices.Concat(old.atoms(), now.atoms()) {
		if atom.Effect != "" {
			c.assume(text.Quote(atom.Effect) + " has no side effects")
		}
	}
	return c, nil
}

// A merger makes one input of two that are spelled alike on the two sides of a splice, but are not known to be the
// same, as `await next()` is not.
type merger struct {
	inputs []*logic.Atom
	of     []logic.Literal // for each variable of the splice
}

func mergerOf(joint *logic.Condition) *merger {
	m := &merger{}
	onlyNew := joint.Root.Args[0].Inputs()
	last := len(onlyNew)
	onlyNew = slices.DeleteFunc(onlyNew, func(a *logic.Atom) bool {
		return slices.ContainsFunc(joint.Root.Args[1].Atoms(), func(b *logic.Atom) bool { return a.Var == b.Var })
	})
	for v, input := range joint.Inputs {
		twin := slices.IndexFunc(onlyNew, func(a *logic.Atom) bool { return squeezed(a.Text) == squeezed(input.Text) })
		if v >= last && twin >= 0 {
			m.of = append(m.of, m.of[onlyNew[twin].Var])
			onlyNew = slices.Delete(onlyNew, twin, twin+1)
			continue
		}
		own := *input
		own.Var = len(m.inputs)
		own.Pinned, own.Effect = false, "" // so that comparisons of one operand are related across the sides
		m.of, m.inputs = append(m.of, own.Literal), append(m.inputs, &own)
	}
	return m
}

func (m *merger) literal(l logic.Literal) logic.Literal {
	return logic.Literal{Var: m.of[l.Var].Var, Value: l.Value}
}

func (m *merger) node(n *logic.Node) *logic.Node {
	merged := &logic.Node{Op: n.Op, Value: n.Value}
	if n.Atom != nil {
		merged.Atom = new(*n.Atom)
		merged.Atom.Literal = m.literal(n.Atom.Literal)
	}
	for _, arg := range n.Args {
		merged.Args = append(merged.Args, m.node(arg))
	}
	return merged
}

// constraints leaves out those that speak of both inputs of a merged pair.
func (m *merger) constraints(constraints []logic.Constraint) (merged []logic.Constraint) {
	for _, constraint := range constraints {
		var cube []logic.Literal
		for _, l := range constraint.Cube {
			if own := m.literal(l); !slices.Contains(cube, own) && !slices.Contains(cube, own.Not()) {
				cube = append(cube, own)
			}
		}
		if len(cube) == len(constraint.Cube) {
			merged = append(merged, logic.Constraint{Cube: cube})
		}
	}
	return merged
}

// problems returns what is known of a splice, in steps that each take more on trust.
func (m *merger) problems(joint *logic.Condition) []*problem {
	plain := newProblem(nil, m.inputs, joint.Style, m.constraints(joint.Constraints))
	if presumed := joint.Program.Presumption; presumed != "" {
		plain.assumes = []string{strings.TrimPrefix(presumed, "assumes ")}
	}
	// That a flag is always false today does not make all edits behind it harmless.
	related := slices.DeleteFunc(slices.Clone(joint.Program.Inferred), func(k logic.Constraint) bool {
		return len(k.Cube) < 2
	})
	var caveats []string
	for _, constraint := range related {
		for _, reason := range constraint.Reasons {
			if caveat := strings.TrimPrefix(reason.Caveat, "assumes "); caveat != "" &&
				!slices.Contains(caveats, caveat) {
				caveats = append(caveats, caveat)
			}
		}
	}
	informed := plain.with(m.constraints(related), caveats...)
	ordered := informed.ordered()
	placed := ordered.with(m.constraints(joint.Excluded()), testsBefore(joint)...)
	problems := []*problem{plain, plain.ordered(), informed, ordered, placed}
	return slices.DeleteFunc(problems, func(p *problem) bool {
		return p != plain && logic.NewWalk(len(p.Inputs), p.Constraints) == nil
	})
}

// testsBefore tells how the earlier tests that bear on a condition have come out.
func testsBefore(c *logic.Condition) (outcomes []string) {
	for _, p := range c.PathConditions() {
		quoted := text.Quote(text.Of(c.Source, p.Span))
		if p.Case {
			outcomes = append(outcomes, logic.CaseOutcome(quoted, p.Outcome))
		} else {
			outcomes = append(outcomes, quoted+map[bool]string{false: " was false", true: " was true"}[p.Outcome])
		}
	}
	return outcomes
}
