package multi

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

// A trace records the passes of the work, and the cover after each. Without a log it records nothing.
type trace struct {
	*problem
	log    *steps.Log
	rounds *steps.Table
}

// show records some terms with their minterms, and with their outputs if there are several.
func (t *trace) show(title string, terms []cube.Cube) {
	head := []any{title, "Minterms", "Outputs"}
	if len(t.outputs) == 1 {
		head = head[:2]
	}
	table := t.log.Table(head...)
	for _, term := range slices.SortedFunc(slices.Values(terms), cube.Compare) {
		table.Add(func() []any {
			product := slices.Clone(term[:t.in])
			served := steps.List(t.serving(nil, term), ", ", func(k int32) any { return steps.Output(k) })
			return []any{product, steps.Minterms(product), served}[:len(head)]
		})
	}
}

// pass records a pass with the cover that it leaves.
func (t *trace) pass(heading string, parts ...any) {
	if t.log != nil {
		t.say(heading, parts...)
		t.show("Term", t.terms())
	}
}

func (t *trace) say(heading string, parts ...any) {
	if t.log != nil {
		t.log.Heading(heading)
		t.log.Say(parts...)
	}
}

func (t *trace) opening(terms, outputs int) {
	counted := ""
	if outputs > 1 {
		counted = " A term that several outputs have counts once."
	}
	t.pass("The first cover", "The search starts from any terms that cover all ON minterms and no OFF one. ",
		"Here it has ", steps.Count(terms, "term"), ".", counted)
}

func (t *trace) charted(g *grid, chosen []cube.Cube) {
	if t.log == nil {
		return
	}
	t.say("Primes", "The function is small enough for a truth table, which gives all its ",
		steps.Count(len(g.primes), "prime"), " at once. The method quine-mccluskey finds them step by step.")
	pool := cube.Pool{Words: g.words}
	primes := make([]cube.Cube, len(g.primes))
	for j, b := range g.primes {
		primes[j] = g.termOf(&pool, b)
	}
	t.show("Prime", primes)
	t.say("Choosing among the primes", "The search picks primes until all ON minterms are covered, ",
		"and then looks for cheaper choices. The best that it finds has ", steps.Count(len(chosen), "term"), ".")
	t.show("Term", chosen)
}

func (t *trace) expanded(terms int) {
	t.pass("Expanding", "Each term loses literals until it is a prime that holds as many of the others as it can. ",
		"Those go, which leaves ", steps.Count(terms, "term"), ".")
}

func (t *trace) sampling(ofPrimes bool) {
	if t.log == nil {
		return
	}
	heading, columns := "Fewer terms", "Groups"
	what := "the groups, the largest sets of witnesses that one term can hold"
	if ofPrimes {
		heading = "Fewer literals"
		columns = "Primes"
		what = "the primes that hold them"
	}
	t.say(heading, "Witnesses are ON minterms that few terms can hold. Each round covers them with ", what,
		". The function cannot be covered more cheaply than its witnesses. "+
			"Where their cover is the cheaper one, it either ",
		"replaces a part of the function's, or misses a minterm, which becomes a witness.")
	t.rounds = t.log.Table("Witnesses", columns, "Terms for the witnesses", "Terms for the function", "Cover")
}

func (t *trace) regrouping() {
	t.say("Regrouping",
		"The groups are too many to list. Instead, the terms take turns in shrinking to the witnesses that are ",
		"still left and taking in all others that they can, until that has long stopped saving terms.")
	if t.log != nil {
		t.rounds = t.log.Table("Witnesses", "Groups", "Terms for the witnesses", "Terms for the function", "Cover")
	}
}

func (t *trace) round(witnesses, columns, chosen, terms int) {
	if t.log != nil {
		t.rounds.Add(func() []any {
			var products []cube.Cube
			for _, term := range t.terms() {
				products = append(products, slices.Clone(term[:t.in]))
			}
			slices.SortFunc(products, cube.Compare)
			return []any{witnesses, columns, chosen, terms, steps.Sum(products)}
		})
	}
}

func (t *trace) closing(outputs int, checked bool) {
	thinning := ""
	if outputs > 1 {
		thinning = "Each output gives up the terms that it can do without, " +
			"and each term the literals that only those outputs asked for. "
	}
	check := "The cover is checked against the function."
	if !checked {
		check = "There was no time left to check the cover against the function."
	}
	t.pass("Last steps", thinning, check)
}
