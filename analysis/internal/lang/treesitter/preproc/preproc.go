// Package preproc patches the conditional groups of C, C++ and C# that their grammars cannot read.
//
// A grammar takes `#if … #endif` for a statement or a declaration, whose branches hold more of those. A group that
// splits one is flattened: its directives are blanked and become gaps, and its branches are read one after the other.
// What a branch leaves open is closed in the place of the next directive:
//
//	#ifdef FAST
//	if (x) {         if (x) {
//	#else            }
//	if (y) {         if (y) {
//	#endif
//
// Where branches cannot follow each other, as within an expression, all but the first are blanked.
package preproc

import (
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

const reasonSplit = "a preprocessor directive splits this code"

// maxNesting bounds the work, which for each group grows with its length. Deeper groups are left to the grammar.
const maxNesting = 32

// A branch is a part of a group, from one of its directives to the next.
type branch struct {
	directive scan.Token
	first     int // its first token in flattener.code
}

type flattener struct {
	*treesitter.Patcher
	code scan.Tokens // what the grammar will see so far, without directives
}

// Flatten patches the groups among the tokens of a text. It returns the tokens that are left, without any directives.
func Flatten(p *treesitter.Patcher, tokens scan.Tokens) scan.Tokens {
	f := flattener{p, make(scan.Tokens, 0, len(tokens))}
	var open [][]branch
	next := 0 // the next token that is no directive
	for i, token := range tokens {
		if token.Kind != scan.Directive {
			f.code = append(f.code, token)
			continue
		}
		for next <= i || tokens.At(next).Kind == scan.Directive {
			next++
		}
		here, last := branch{token, len(f.code)}, len(open)-1
		switch name := Name(token); {
		case strings.HasPrefix(name, "if"):
			open = append(open, []branch{here})
		case last < 0:
		case strings.HasPrefix(name, "el"):
			open[last] = append(open[last], here)
		case name == "endif":
			if last < maxNesting {
				f.group(append(open[last], here), tokens.At(next))
			}
			open = open[:last]
		}
	}
	f.code.Pair()
	return f.code
}

// Name returns the word that follows the # of a directive.
func Name(directive scan.Token) string {
	rest := strings.TrimLeft(directive.Text[1:], " \t")
	return rest[:len(rest)-len(strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyz"))]
}

// group patches one group if it needs that. Its last branch is the #endif.
func (f *flattener) group(branches []branch, after scan.Token) {
	before := f.code[:branches[0].first]
	bodies := make([]scan.Tokens, len(branches)-1)
	whole := BetweenStatements(before, after)
	for i := range bodies {
		bodies[i] = f.code[branches[i].first:branches[i+1].first]
		whole = whole && holdsWholeStatements(bodies[i])
	}
	if whole {
		return
	}
	for _, b := range branches {
		f.Blank(b.directive.Span())
		f.Gap(b.directive.Span(), "")
	}

	var kept scan.Tokens
	hid := false
	previous := scan.Tokens(nil)
	for i, body := range bodies {
		glue, ok := join(before.At(len(before)-1), previous, body)
		if !ok || len(glue) > len(branches[i].directive.Text) {
			for _, token := range body {
				f.Blank(token.Span())
			}
			hid = true
			continue
		}
		if len(previous) > 0 && body.At(0).Is("else") && previous[0].Is("else") {
			// The branch before may have ended the chain.
			f.Blank(body[0].Span())
			f.Gap(body[0].Span(), "")
			body = body[1:]
		}
		at := branches[i].directive.Start
		f.Write(at, glue)
		for j := range len(glue) {
			kept = append(kept, scan.Token{Text: glue[j : j+1], Start: at + j, Kind: scan.Symbol})
		}
		kept = append(kept, body...)
		if len(body) > 0 {
			previous = body
		}
	}
	if hid {
		// What is kept stands for all the branches, so it is no more to be trusted than they are.
		f.hide(branches)
	}
	f.code = append(f.code[:len(before)], kept...)
}

// hide makes a gap of each branch.
func (f *flattener) hide(branches []branch) {
	for i, b := range branches[1:] {
		f.Gap(text.Span{Start: branches[i].directive.End(), End: b.directive.Start}, reasonSplit)
	}
}

// BetweenStatements reports whether a whole statement or declaration may stand between some code and the next token.
func BetweenStatements(before scan.Tokens, after scan.Token) bool {
	last := len(before) - 1
	if before.At(last).Is(":") {
		return before.At(last-1).Is("public", "protected", "private")
	}
	return (last < 0 || before[last].Is(";", "{", "}")) && !continues(after)
}

// continues reports whether a token goes on with a statement or a list that has begun.
func continues(t scan.Token) bool {
	return t.Is("else", "catch", "finally", ",", ")", ".")
}

func holdsWholeStatements(body scan.Tokens) bool {
	if len(body) == 0 {
		return true
	}
	closed, opened := unpaired(body)
	return closed == "" && opened == "" && body[len(body)-1].Is(";", "}") &&
		!continues(body[0]) && !body[0].Is("case", "default", "get", "set")
}

// unpaired returns the brackets of a branch that close what it did not open, and those that it leaves open.
func unpaired(body scan.Tokens) (closed, opened string) {
	var closers, openers []byte
	for _, token := range body {
		switch {
		case token.Opens():
			openers = append(openers, token.Text[0])
		case !token.Closes():
		case len(openers) > 0:
			openers = openers[:len(openers)-1]
		default:
			closers = append(closers, token.Text[0])
		}
	}
	return string(closers), string(openers)
}

// join returns what to write between two branches so that the second can follow the first. Before is the token before
// their group.
func join(before scan.Token, first, second scan.Tokens) (glue string, ok bool) {
	if len(first) == 0 || len(second) == 0 {
		return "", true
	}
	closed, opened := unpaired(first)
	if strings.Trim(closed+opened, "{}") != "" {
		return "", false
	}
	excess := len(opened) - len(closed)
	balance := strings.Repeat("}", max(0, excess)) + strings.Repeat("{", max(0, -excess))
	last := first[len(first)-1]
	startsStatement := before.Kind == scan.None || before.Is(";", "{", "}", ":", "else")
	switch {
	case last.Is(",") || first[0].Is(",") && second[0].Is(",") || first[0].Is("[") && last.Is("]"):
		return "", closed+opened == "" // items of a list, or attributes
	case last.Is(";", "{", "}", ":") && (startsStatement || before.Is(")", "]", ">") && first[0].Kind == scan.Word):
		return balance, true
	case last.Is("else"):
		return balance, true
	case last.Is(")") && (startsStatement || before.Is(")") && first[0].Is("if")):
		return "{}" + balance, true // the head of a statement or of a function
	}
	return "", false
}
