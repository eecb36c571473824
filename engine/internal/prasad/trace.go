package prasad

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// The products are shown one by one for at most maxDetailed clauses, and only while there are at most maxProducts.
const maxDetailed, maxProducts = 12, 120

// A trace records a run. The nil trace records nothing.
type trace struct {
	*run
	log     *steps.Log
	clauses int  // that have been multiplied
	brief   bool // their products are no longer shown
	summary *steps.Table
	trials  *steps.Table
}

func sorted(cubes []cube.Cube) []cube.Cube {
	return slices.SortedFunc(slices.Values(cubes), cube.Compare)
}

// asClauses shows sets of literals as a product of sums.
func asClauses(sets ...cube.Cube) steps.Phrase { return steps.Clauses(opposites(sets)) }

func (t *trace) start(clauses []cube.Cube, from origin) {
	if t == nil {
		return
	}
	t.log.Heading("The product of sums")
	t.log.Say("A clause is a sum of literals. That of a minterm is 0 there and nowhere else.")
	source := "the formula, with each NOT pushed down to the variables and the rest brought to two levels"
	switch {
	case t.dual && from.tabled:
		source = "the truth table, with a term for each ON minterm"
	case from.tabled:
		source = "the truth table, with a clause for each OFF minterm"
	}
	if t.dual {
		t.log.Say("The prime implicates, the clauses that can lose no literal, "+
			"come from a sum of products, in which any don't-cares count as 0. "+
			"This one is from ", source, ": ", steps.Sum(clauses), ".")
		t.log.Say("Its dual, in which AND and OR change places, is ", asClauses(clauses...), ". ",
			"The steps below work on the dual. "+
				"In the result each of their terms is read as the clause of the same literals.")
	} else {
		t.log.Say("Method I starts from any product of sums, in which any don't-cares count as 1. This one is from ",
			source, ": ", asClauses(clauses...), ".")
	}
	if from.always > 0 {
		t.log.Say("Deleted for being always 1: ", steps.Count(from.always, "factor"), ".")
	}
	if len(clauses) == 0 {
		return
	}
	t.log.Heading("Method I: multiplying out")
	t.log.Say("The product starts as 1 and takes one clause after the other, "+
		"those that bring the fewest new variables first. ",
		"A term that holds a variable and its complement is 0, "+
			"and a term that has all literals of another is absorbed. ",
		"Nothing else is simplified.")
	t.summary = t.log.Table("Clause", "After multiplying and absorbing")
}

func (t *trace) multiplied(before []cube.Cube, clause cube.Cube, after []cube.Cube) {
	if t == nil {
		return
	}
	t.summary.Add(func() []any { return []any{asClauses(clause), steps.Sum(sorted(after))} })
	// The first product is the clause itself.
	t.clauses++
	if t.clauses == 1 || t.brief {
		return
	}
	t.brief = t.clauses > maxDetailed || t.clauses > 2 && len(before)*clause.Size() > maxProducts
	if t.brief {
		t.log.Say("From clause ", t.clauses, " on, the single products are left out.")
		return
	}
	t.log.Say("Clause ", t.clauses, ", ", asClauses(clause), ":")
	table := t.log.Table("Term", "Products that survive", "Zero with", "Absorbed")
	for _, term := range sorted(before) {
		table.Add(func() []any { return t.products(term, clause, after) })
	}
}

// products tells the fate of each product of a term with a literal of the clause.
func (t *trace) products(term, clause cube.Cube, after []cube.Cube) []any {
	var kept, clashing []cube.Cube
	var absorbed [][2]cube.Cube
	for l := range clause.Literals() {
		literal := t.pool.New()
		literal.Add(l)
		product := t.pool.Meet(term, literal)
		t.meter.Spend(len(after))
		switch by := slices.IndexFunc(after, func(c cube.Cube) bool { return c.Contains(product) }); {
		case term.Has(l.Not()):
			clashing = append(clashing, literal)
		case !slices.Equal(after[by], product):
			absorbed = append(absorbed, [2]cube.Cube{product, after[by]})
		case len(kept) == 0 || !slices.Equal(kept[0], product):
			kept = append(kept, product)
		}
	}
	absorption := func(pair [2]cube.Cube) any { return steps.P(pair[0], " by ", pair[1]) }
	return []any{term, steps.Terms(kept), steps.Terms(clashing), steps.List(absorbed, ", ", absorption)}
}

// completeSum shows all the primes, of which the run has kept those that cover a one.
func (t *trace) completeSum(all []cube.Cube) {
	if t == nil {
		return
	}
	t.log.Heading("All primes")
	t.log.Say("What is left is the complete sum, which has every prime and nothing else. It is a sum of ",
		steps.Count(len(all), "prime"), ".")
	head := []any{"Prime", "Minterms", "Covers"}
	if t.dual {
		head[1] = "Minterms of the dual"
		head = append(head, "As a prime implicate")
	}
	table := t.log.Table(head...)
	for _, prime := range all {
		table.Add(func() []any {
			covers := "an ON minterm"
			if _, kept := slices.BinarySearchFunc(t.primes, prime, cube.Compare); !kept {
				covers = "only don't-cares, so it is dropped"
			}
			return []any{prime, steps.Minterms(prime), covers, asClauses(prime)}[:len(head)]
		})
	}
}

// choose works the chart of the primes. On the dual it first turns them into those of the complement, whose minterms
// have the numbers that the reader knows.
func (t *trace) choose(c chart.Chart, f formula.Function, goal chart.Goal) {
	if t.dual {
		t.log.Say("A product of sums needs a clause that is 0 at each OFF minterm. So the chart is that of the ",
			"complement, in which ON and OFF change places, and each clause stands there as the product of its ",
			"complemented literals.")
		c.Primes = opposites(c.Primes)
		f = f.Complement()
	}
	c.Describe(t.meter, f, goal, t.log)
}

func (t *trace) methodTwo() {
	if t == nil {
		return
	}
	t.log.Heading("Method II: one irredundant cover")
	others := "the other primes that are still there"
	if len(t.dontCare) > 0 {
		others += ", and in the don't-cares"
	}
	t.log.Say("Each prime in turn, the longest first, has its literals set to 1 in ", others, ". ",
		"What is left of them is the cofactor. If that is a tautology, or always 1, ",
		"the prime adds nothing and is deleted. Another order may give another cover.")
	t.trials = t.log.Table("Prime", "Values set", "Cofactor of the other terms", "Tautology", "Action")
}

func (t *trace) tried(prime cube.Cube, cofactor []cube.Cube, tautology bool) {
	if t == nil {
		return
	}
	t.trials.Add(func() []any {
		values := steps.List(slices.Collect(prime.Literals()), ", ", func(l cube.Literal) any {
			return steps.P(steps.Input(l.Input()), " = ", int(l&1))
		})
		if tautology {
			return []any{prime, values, steps.Sum(cofactor), "yes", "delete"}
		}
		return []any{prime, values, steps.Sum(cofactor), "no", "keep"}
	})
}
