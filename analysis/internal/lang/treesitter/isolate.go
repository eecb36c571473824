package treesitter

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/scan"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An Isolation is the last resort of a language with braces and semicolons.
//
// The parser often gets over an error by giving up the blocks around it, and the tree does not tell which token was at
// fault. So each statement near an error is parsed alone, and those that fail are blanked.
type Isolation struct {
	Lexicon *scan.Lexicon
	// Frames are programs with a %s in a place where a statement or a declaration may stand.
	Frames []string
}

// These bound the cost of a text that is broken throughout.
const (
	maxIsolated      = 300  // statements
	maxIsolatedBytes = 8000 // of one statement, without its blocks
	maxBlockDepth    = 100
)

type isolator struct {
	*Patcher
	syntax  *Syntax
	text    string
	damaged []text.Span
	budget  int
}

// isolate blanks the statements that the grammar cannot read, if an error has spread beyond its own or would undo an
// attempt.
func (s *Syntax) isolate(ctx context.Context, p *Patcher, tree *Tree) {
	if s.Isolation == nil || p.isolated || len(tree.Errors) == 0 || tree.Deep != nil {
		return
	}
	damaged := damagedStretches(nil, tree.Root())
	spreads := func(stretch text.Span) bool {
		return strings.ContainsAny(strings.TrimSuffix(text.Of(p.Source, stretch), ";"), ";{}")
	}
	if !slices.ContainsFunc(damaged, spreads) && len(p.attempts) == 0 {
		return
	}
	p.isolated = true
	x := isolator{p, s, p.Text(), damaged, maxIsolated}
	code := s.Isolation.Lexicon.Scan(x.text, text.Span{End: len(x.text)})
	code = slices.DeleteFunc(code, func(t scan.Token) bool { return t.Kind == scan.Directive })
	code.Pair()
	x.block(ctx, code, 0)
}

func (x *isolator) block(ctx context.Context, code scan.Tokens, depth int) {
	for len(code) > 0 && depth < maxBlockDepth && x.budget > 0 && ctx.Err() == nil {
		if code[0].Is("case", "default", "public", "protected", "private") {
			if colon := code[:statementLength(code)].Index(":"); code.At(colon).Is(":") {
				code = code[colon+1:]
				continue
			}
		}
		length := statementLength(code)
		statement := code[:length]
		code = code[length:]
		if len(touchingSpans(x.damaged, statement.Span())) > 0 {
			x.statement(ctx, statement, depth)
		}
	}
}

// statementLength returns the number of tokens in the statement that some code starts with.
func statementLength(code scan.Tokens) int {
	for i := 0; i < len(code); {
		token := code[i]
		i = code.Skip(i)
		next := code.At(i)
		goesOn := next.Is("else", "catch", "finally") || next.Is("while") && code[0].Is("do")
		if !goesOn && (token.Is(";") || token.Is("{") && (next.Kind == scan.Word || next.Is("{", "#", "[", "@"))) {
			return i
		}
	}
	return len(code)
}

func (x *isolator) statement(ctx context.Context, statement scan.Tokens, depth int) {
	// The outline has the statement's own tokens, and its blocks empty.
	var outline strings.Builder
	var own, blocks []scan.Tokens
	from := 0
	for i := 0; i < len(statement); i++ {
		if closer := statement.Partner(i); statement[i].Is("{") && closer > i {
			own, blocks = append(own, statement[from:i]), append(blocks, statement.Inside(i))
			outline.WriteString(x.text[statement[from].Start:statement[i].End()] + "}")
			from, i = closer+1, closer
		}
	}
	if from < len(statement) {
		own = append(own, statement[from:])
		outline.WriteString(text.Of(x.text, statement[from:].Span()))
	}

	branches := statement[0].Is("if", "while", "for", "foreach")
	simple := statement[len(statement)-1].Is(";") && len(blocks) == 0
	if (simple || branches) && outline.Len() <= maxIsolatedBytes && !x.parses(ctx, outline.String()) {
		for _, tokens := range own {
			for _, token := range tokens {
				x.Blank(token.Span())
			}
			if len(tokens) > 0 {
				x.Gap(tokens.Span(), reasonSyntax)
			}
		}
	}
	for _, block := range blocks {
		x.block(ctx, block, depth+1)
	}
}

// parses reports whether the grammar reads a statement in any of the frames.
func (x *isolator) parses(ctx context.Context, statement string) bool {
	x.budget--
	return slices.ContainsFunc(x.syntax.Isolation.Frames, func(frame string) bool {
		program := fmt.Sprintf(frame, statement+"\n")
		parsed, err := parse(ctx, x.syntax.Grammar, program, native{})
		defer parsed.free()
		// After a cancellation nothing is blanked.
		return err != nil || len(parsed.tree(program, x.syntax.vocabulary()).Errors) == 0
	})
}
