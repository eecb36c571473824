// Package refactor changes the shape of a condition, or of the `if` statements around it, and not what the code does.
//
// A refactoring is offered only once the edited file has been read again. One that regroups tests must also be found
// equal by the verifier or by package review. What that takes on trust becomes the caveat of a fix graded review.
package refactor

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/review"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A site is the condition that the refactorings are for.
type site struct {
	*rewrite.RuleContext
	ctx       context.Context
	document  *document.Document
	book      *lang.Phrasebook
	program   lang.Program
	outline   *lang.Outline
	statement *lang.If // whose test it is, or nil
	selection text.Span
	fixes     []finding.Fix
}

// maxAtoms is the size of the largest condition that gets refactorings.
const maxAtoms = 64

// At returns the refactorings of the condition at a span, or of the `if` whose head is there.
func At(ctx context.Context, d *document.Document, span text.Span) ([]finding.Fix, error) {
	s := &site{ctx: ctx, document: d, program: lang.ProgramOf(d.File), selection: span}
	if s.program == nil {
		return nil, nil
	}
	s.book, s.outline = d.Language.Phrasebook, s.program.Outline(ctx, span)
	c, _ := review.ConditionAt(ctx, d, span)
	for _, statement := range s.outline.Ifs {
		if statement.Heads(span) && statement.Plain {
			if test := review.TestOf(ctx, s.program, statement); test != nil && test.Root.Span == statement.Test {
				c, s.statement = test, statement
			}
			break
		}
	}
	if c == nil || !c.From(logic.SourceCode) || c.Root.Size() > maxAtoms || d.File.SyntaxError() != nil {
		return nil, ctx.Err()
	}
	s.RuleContext = d.RuleContext(ctx, c, config.RuleWork)
	s.pushNegations()
	s.pullNegation()
	s.useMembership()
	s.useChain()
	if s.statement != nil {
		s.invert()
		s.leaveEarly()
		s.merge()
		s.split()
		s.extract()
		s.addMissingBranch()
	}
	return s.fixes, ctx.Err()
}

func (s *site) text(span text.Span) string { return text.Of(s.Source, span) }

// tried returns the file after some edits and what they have changed, or nils unless all of that can be read.
func (s *site) tried(edits []text.Edit) (*document.Document, *review.Diff) {
	version := s.document.Trying(edits...)
	_, changed := text.Changed(s.Source, version.Text)
	edited, err := version.OpenAround(s.ctx, changed)
	if err != nil {
		return nil, nil
	}
	diff, err := review.Compare(s.ctx, s.document, edited, review.Everything)
	if err != nil || diff.Unread != nil {
		return nil, nil
	}
	return edited, diff
}

func (s *site) reads(edits []text.Edit) bool {
	edited, _ := s.tried(edits)
	return edited != nil
}

// offer adds a refactoring if the file still reads, and each condition that it changes is proven equal.
func (s *site) offer(title string, edits []text.Edit, caveats ...string) {
	edits = text.Tidy(edits)
	edited, diff := s.tried(edits)
	if edited == nil || diff.Removed != nil || len(diff.Changes) == 0 {
		return
	}
	for _, change := range diff.Changes {
		if change.Verdict != review.Equal {
			return
		}
		for _, assumed := range change.Assumes {
			caveats = append(caveats, "assumes "+assumed)
		}
	}
	if !s.losesComment(edited) {
		s.add(title, edits, append(caveats, s.Caveat, s.Program.Fragile)...)
	}
}

// losesComment reports whether a file that has been tried has fewer comments around the change.
func (s *site) losesComment(edited *document.Document) bool {
	_, changed := text.Changed(s.Source, edited.Text)
	was, is := s.document.FocusOf(edited, changed)
	return len(text.Inside(edited.File.Comments(), is)) < len(text.Inside(s.document.File.Comments(), was))
}

// add adds a fix, which is safe unless it has a caveat.
func (s *site) add(title string, edits []text.Edit, caveats ...string) {
	fix := finding.Fix{Title: title, Safety: finding.Safe, Edits: edits}
	caveats = slices.Compact(slices.DeleteFunc(caveats, func(c string) bool { return c == "" }))
	if len(caveats) > 0 {
		fix.Title, fix.Safety = title+" ("+strings.Join(caveats, "; ")+")", finding.Review
	}
	s.fixes = append(s.fixes, fix)
}
