package review

import (
	"cmp"
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Change is what an edit has done to the meaning of a condition.
type Change struct {
	Span     text.Span // in the new text
	Old, New string
	Verdict  Verdict
	// Witness has values of some atoms at which the two differ, whatever the others are.
	Witness map[string]bool
	// Gained and Lost are the conditions under which it is now true and no longer true, or "". If Examples is set,
	// they cover only a part of that.
	Gained, Lost string
	Examples     bool
	// Assumes is what the verdict rests on, and Notes what else has changed, such as the order of calls.
	Assumes, Notes []string
	// Negated is set if the branches have changed places, so that the new condition is held against the opposite of
	// the old one.
	Negated bool
}

// A Verdict compares the cases in which two conditions hold.
type Verdict string

// The verdicts.
const (
	Equal     Verdict = "equal"
	Stricter  Verdict = "stricter"
	Looser    Verdict = "looser"
	Different Verdict = "different"
)

func verdictOf(gains, loses bool) Verdict {
	switch {
	case gains && loses:
		return Different
	case gains:
		return Looser
	case loses:
		return Stricter
	}
	return Equal
}

// Sentence says the change in full.
func (c *Change) Sentence() Prose {
	when := map[bool]string{false: " when ", true: " when, for example, "}[c.Examples]
	var parts []Prose
	if c.Gained != "" {
		parts = append(parts, words("now also true"+when).then(code(c.Gained)))
	}
	if c.Lost != "" {
		parts = append(parts, words("no longer true"+when).then(code(c.Lost)))
	}
	sentence := words(string(c.Verdict))
	if c.Negated {
		sentence = sentence.then(words(", with the branches exchanged"))
	}
	if parts != nil {
		sentence = sentence.then(words(": "), joinProse(parts, ", and "))
	}
	if len(c.Assumes) > 0 {
		sentence = sentence.then(words(", assuming that "), Assumed(c.Assumes))
	}
	for _, note := range c.Notes {
		sentence = sentence.then(words("; "), Message(note))
	}
	return sentence
}

// A pairing is an old and a new formula over the same inputs.
type pairing struct{ old, now *logic.Node }

func (f pairing) gained() *logic.Node { return and(f.now, not(f.old)) }

func (f pairing) lost() *logic.Node { return and(f.old, not(f.now)) }

// judge gives a change its verdict. The problems know ever more, and it assumes no more than the verdict needs.
func (c *Change) judge(ctx context.Context, f pairing, problems ...*problem) error {
	fullest := problems[len(problems)-1]
	gain, loss, err := fullest.differences(ctx, f)
	if err != nil {
		return err
	}
	c.Verdict = verdictOf(gain != nil, loss != nil)
	if c.Verdict == Different {
		// What is assumed only rules cases out, so a gain and a loss stand without it.
		problems = nil
	}
	for _, p := range problems {
		if g, l, err := p.differences(ctx, f); err == nil && verdictOf(g != nil, l != nil) == c.Verdict {
			c.Assumes = p.assumes
			break
		}
	}
	c.Lost = c.describe(ctx, fullest, f.lost(), loss)
	c.Gained = c.describe(ctx, fullest, f.gained(), gain)
	return nil
}

func (p *problem) differences(ctx context.Context, f pairing) (gain, loss []bool, err error) {
	gain, err = p.witness(ctx, f.gained())
	if err == nil {
		loss, err = p.witness(ctx, f.lost())
	}
	return gain, loss, err
}

// maxDescribed is the most products that a sentence spells out.
const maxDescribed = 4

// describe spells a difference, given a point of it or nil, and makes that point the witness.
func (c *Change) describe(ctx context.Context, p *problem, difference *logic.Node, point []bool) string {
	if point == nil {
		return ""
	}
	w := p.walker()
	products := [][]logic.Literal{w.widened(difference, literalsAt(point))}
	c.Witness = p.assignment(products[0])
	if len(p.Inputs) <= 2*maxMinimized {
		if all, err := p.cover(ctx, difference); err == nil && len(all) <= maxDescribed {
			return p.spell(p.sum(all...))
		}
	}
	c.Examples = true
	return p.spell(p.sum(products...))
}

func literalsAt(point []bool) (literals []logic.Literal) {
	for v, value := range point {
		literals = append(literals, logic.Literal{Var: v, Value: value})
	}
	return literals
}

func (p *problem) assignment(literals []logic.Literal) map[string]bool {
	values := map[string]bool{}
	for _, l := range literals {
		values[text.OneLine(p.Inputs[l.Var].Text)] = l.Value
	}
	return values
}

// CompareFunctions compares two functions wherever both are specified. It matches their inputs by name.
func CompareFunctions(ctx context.Context, old, now *design.Function) (*Change, error) {
	inputs, first, second, err := old.Beside(now)
	if err != nil {
		return nil, err
	}
	c := &Change{Span: now.Alone.Span, Old: old.Name, New: now.Name}
	p := newProblem(nil, logic.Numbered(inputs), logic.Symbols, nil)
	if was, is := old.Alone.Condition(), now.Alone.Condition(); was != nil && is != nil {
		c.Old, c.New = formulaOf(was), formulaOf(is)
		p.Style, p.Inputs = is.Style, inputsNamed(inputs, slices.Concat(was.Inputs, is.Inputs))
	}
	was, oldOpen := first.Formulas()
	is, newOpen := second.Formulas()
	open := engine.Or(oldOpen, newOpen)
	c.Lost, err = c.describeExpr(ctx, p, engine.And(was, engine.Not(is)), open)
	if err == nil {
		c.Gained, err = c.describeExpr(ctx, p, engine.And(is, engine.Not(was)), open)
	}
	c.Verdict = verdictOf(c.Gained != "", c.Lost != "")
	return c, err
}

func formulaOf(c *logic.Condition) string {
	return cmp.Or(text.OneLine(c.Text(c.Root)), c.Name)
}

// inputsNamed returns an input for each name, which is spelled as the atom of that name is.
func inputsNamed(names []string, atoms []*logic.Atom) []*logic.Atom {
	inputs := logic.Numbered(names)
	for _, input := range inputs {
		if i := slices.IndexFunc(atoms, func(a *logic.Atom) bool { return a.Text == input.Text }); i >= 0 {
			input.Opposite, input.Precedence = atoms[i].Opposite, atoms[i].Precedence
		}
	}
	return inputs
}

// describeExpr is describe for a difference that only the engine has.
func (c *Change) describeExpr(ctx context.Context, p *problem, difference, open engine.Expr) (string, error) {
	point, err := logic.Lower(p.Condition).Witness(ctx, difference, open, config.RequestWork)
	if point == nil {
		return "", err
	}
	products := [][]logic.Literal{literalsAt(point)}
	c.Witness = p.assignment(products[0])
	if cover, err := coverOf(ctx, len(p.Inputs), difference, open); err == nil && len(cover) <= maxDescribed {
		products = nil
		for _, cube := range cover {
			products = append(products, literalsOf(cube))
		}
	} else {
		c.Examples = true
	}
	return p.spell(p.sum(products...)), nil
}
