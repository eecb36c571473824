package review

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// Cases are the decision table of a chain. The exported fields are its JSON.
type Cases struct {
	Atoms []string `json:"atoms"`
	Rows  []Case   `json:"rows"`
	// Ordered is set if a row holds only where no row above it does. Otherwise each holds by itself.
	Ordered bool `json:"ordered"`
	// Missing is the condition under which no branch is taken, or "" if one always is. In an ordered table it is only
	// an example of that.
	Missing string `json:"missing"`
	// Unreached has the lines of the branches that are never taken.
	Unreached []int    `json:"unreached"`
	Assumes   []string `json:"assumes"`

	*chain `json:"-"`
}

// A Case is a row of [Cases].
type Case struct {
	// When has 0 or 1 for each atom, or - for either value.
	When string `json:"when"`
	// Line is that of the branch, or nil if none is taken.
	Line *int `json:"line"`
	// Condition takes the place of When in an ordered table, for a test that would need many rows.
	Condition string `json:"condition,omitzero"`
}

const (
	// maxMinimized is the most inputs of a chain whose rows come from the minimizer. A wider one is walked.
	maxMinimized = 12
	// maxRows is the most rows of a table.
	maxRows = 128
	// maxOwnRows is the most rows of one branch in an ordered table.
	maxOwnRows = 8
)

// CasesAt returns the decision table of the chain at a span.
func CasesAt(ctx context.Context, d *document.Document, span text.Span) (*Cases, error) {
	c, err := chainAt(ctx, d, span)
	if err != nil {
		return nil, err
	}
	if len(c.Inputs) > maxInputs {
		return nil, errTooLarge
	}
	c.problem = c.ordered()
	cases := &Cases{chain: c, Atoms: c.atoms(), Unreached: []int{}, Assumes: append([]string{}, c.assumes...)}
	products, fits := c.disjointRows(ctx)
	cases.Ordered = !fits
	w := c.walker()
	for k, b := range c.branches {
		if fits {
			cases.add(b, products[k], products[k])
		} else {
			cases.addInOrder(ctx, w, k)
		}
	}
	return cases, ctx.Err()
}

// add adds the rows of a branch, given them and some products under which it is taken.
func (c *Cases) add(b branch, rows, taken [][]logic.Literal) {
	for _, product := range rows {
		c.Rows = append(c.Rows, Case{When: string(rowOf(len(c.Inputs), product)), Line: b.number()})
	}
	if b.line != 0 && len(taken) == 0 {
		c.Unreached = append(c.Unreached, b.line)
	} else if b.line == 0 && len(taken) > 0 {
		c.Missing = c.spell(c.sum(taken...))
	}
}

// addInOrder adds a branch by its own test, without those before it.
func (c *Cases) addInOrder(ctx context.Context, w *walker, k int) {
	b := c.branches[k]
	w.steps = maxSteps / 16
	example := w.path(c.taking(k), true, blankRow(len(c.Inputs))).literals()
	if w.steps < 0 {
		point, _ := c.witness(ctx, c.taking(k))
		example = literalsAt(point)
	}
	if example == nil {
		c.add(b, nil, nil)
		return
	}
	w.steps = maxSteps / 16
	rows, fits := w.products(b.test, maxOwnRows)
	c.add(b, rows, [][]logic.Literal{w.essential(example)})
	if !fits {
		c.Rows = append(c.Rows, Case{When: string(blankRow(len(c.Inputs))), Line: b.number(),
			Condition: c.copied(b.test)})
	}
}

// number returns the line of a branch, or nil for none.
func (b branch) number() *int {
	if b.line == 0 {
		return nil
	}
	return &b.line
}

// taking returns the formula that holds where a branch is taken.
func (c *chain) taking(k int) *logic.Node {
	var factors []*logic.Node
	for _, earlier := range c.branches[:k] {
		factors = append(factors, not(earlier.test))
	}
	return and(append(factors, c.branches[k].test)...)
}

// disjointRows returns for each branch the products under which it is taken, unless those are too many.
func (c *chain) disjointRows(ctx context.Context) (products [][][]logic.Literal, fits bool) {
	w, room := c.walker(), maxRows
	for k := range c.branches {
		var own [][]logic.Literal
		if len(c.Inputs) <= maxMinimized {
			var err error
			own, err = c.cover(ctx, c.taking(k))
			fits = err == nil && len(own) <= room
		} else {
			own, fits = w.products(c.taking(k), room)
		}
		if !fits {
			return nil, false
		}
		products, room = append(products, own), room-len(own)
	}
	return products, true
}

// products returns an SOP of a formula, unless that takes more than so many evaluations.
func (w *walker) products(n *logic.Node, limit int) (products [][]logic.Literal, fits bool) {
	var rows []row
	fits = w.paths(n, true, blankRow(len(w.Inputs)), func(r row) bool {
		rows = append(rows, r)
		return len(rows) <= limit
	})
	if !fits {
		return nil, false
	}
	for _, r := range rows {
		product := w.essential(r.literals())
		// One row has no other that it could merge with.
		if len(rows) > 1 {
			product = w.widened(n, product)
		}
		if !slices.ContainsFunc(products, func(other []logic.Literal) bool { return slices.Equal(other, product) }) {
			products = append(products, product)
		}
	}
	return products, true
}

// widened returns a product of a formula without the literals that it is seen not to need.
func (w *walker) widened(n *logic.Node, product []logic.Literal) []logic.Literal {
	for i := len(product) - 1; i >= 0; i-- {
		fewer := slices.Delete(slices.Clone(product), i, i+1)
		w.walk.With(fewer, func() {
			if value, decided := evaluate(n, w.walk.Value); value && decided {
				product = fewer
			}
		})
	}
	return product
}

// Gap returns the last `if` of the chain, and the condition of a further branch that takes all that is left. It returns
// nil if nothing is, or if no branch can be added.
func (c *Cases) Gap() (*lang.If, string) {
	repeatsEffect := slices.ContainsFunc(c.Inputs, func(input *logic.Atom) bool { return input.Effect != "" })
	if c.Missing == "" || c.Ordered || repeatsEffect {
		return nil, ""
	}
	return c.last, c.Missing
}
