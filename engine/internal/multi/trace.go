package multi

import "github.com/boolsp/boolsp/engine/internal/steps"

// A trace records the stages of the work with their sizes. Without a log it records nothing.
type trace struct {
	log    *steps.Log
	rounds *steps.Table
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
	t.say("The first cover", "As a list of products, the function has ", steps.Count(terms, "term"), ".", counted)
}

func (t *trace) charted(primes, rows, terms int) {
	t.say("The prime chart", "The truth table gives ", steps.Count(primes, "prime"),
		". Leaving out each ON point that is covered ", "whenever a neighbour is, their chart has ",
		steps.Count(rows, "row"), ". The search covers it with ", steps.Count(terms, "term"), ".")
}

func (t *trace) expanded(terms int) {
	t.say("Expanding", "Each term grows into a prime that holds as many of the others as it can, which leaves ",
		steps.Count(terms, "term"), ".")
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
	t.say(heading, "Witnesses are ON points that few terms can hold. Each round covers them with ", what,
		". The function cannot be covered more cheaply than its witnesses. "+
			"Where their cover is the cheaper one, it either ",
		"replaces a part of the function's, or misses a point, which becomes a witness.")
	t.rounds = t.log.Table("Witnesses", columns, "Terms for the witnesses", "Terms for the function")
}

func (t *trace) regrouping() {
	t.say("Regrouping",
		"The groups are too many to list. Instead, the terms take turns in shrinking to the witnesses that are ",
		"still left and taking in all others that they can, until that has long stopped saving terms.")
	if t.log != nil {
		t.rounds = t.log.Table("Witnesses", "Groups", "Terms for the witnesses", "Terms for the function")
	}
}

func (t *trace) round(witnesses, columns, chosen, terms int) {
	if t.log != nil {
		t.rounds.Add(func() []any { return []any{witnesses, columns, chosen, terms} })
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
	t.say("Last steps", thinning, check)
}
