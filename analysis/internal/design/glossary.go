package design

import (
	"regexp"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An entry defines a word of the field.
type entry struct {
	use        func() *regexp.Regexp // finds the word in a text
	definition string
}

// glossary has each word after those that its definition uses.
var glossary = []entry{
	{
		text.Pattern(`(?i)\bliteral`),
		"A literal is a variable or its complement.",
	},
	{
		text.Pattern(`(?i)\b(terms?|sop|sum of products)\b`),
		"A term is a product (AND) of literals, and a sum of products (SOP) is an OR of terms.",
	},
	{
		text.Pattern(`\b([Cc]lauses?|POS|product of sums)\b`),
		"A clause is a sum (OR) of literals, and a product of sums (POS) is an AND of clauses. " +
			"In a cost, clauses count as terms.",
	},
	{
		text.Pattern(`\b([Mm]interms?|ON|OFF)\b`),
		"A minterm is a row of the truth table, named by its values read as a binary number. " +
			"It is ON if the function is 1 there, and OFF if it is 0.",
	},
	{
		text.Pattern(`(?i)\bdon't-care`),
		"A don't-care is a row of the truth table at which the function may have either value.",
	},
	{
		text.Pattern(`(?i)\bcover`),
		"A term covers the minterms at which it is 1. A cover is a set of terms that cover every ON minterm and no " +
			"OFF one.",
	},
	{
		text.Pattern(`(?i)\b(primes?|implicants?)\b`),
		"An implicant is a term that covers no OFF minterm. It is a prime if it would cover one without any one of " +
			"its literals.",
	},
	{
		text.Pattern(`(?i)\birredundant`),
		"A form is irredundant if no term and no literal can go.",
	},
}

// definitionsFor returns those of the words that a text uses, and of the words that they use in turn.
func definitionsFor(text string) (definitions []string) {
	for i := len(glossary) - 1; i >= 0; i-- {
		if e := glossary[i]; e.use().MatchString(text) {
			definitions = append([]string{e.definition}, definitions...)
			text = e.definition + " " + text
		}
	}
	return definitions
}
