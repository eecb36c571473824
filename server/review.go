package server

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
)

// A wireReport is the answer to the commands for tests and cases.
type wireReport struct {
	*analysis.Report
	Text string  `json:"text"`
	Code string  `json:"code,omitzero"` // a table-driven test
	URI  uri.URI `json:"uri,omitzero"`  // of the page, if one was asked for
}

// reporting returns the query for one kind of report.
func (s *server) reporting(
	kind string, ask func(*analysis.File, context.Context, analysis.Span) (*analysis.Report, error),
) func(context.Context, *place) (any, error) {
	return func(ctx context.Context, at *place) (any, error) {
		report, err := ask(at.file, ctx, at.span)
		if err != nil {
			return nil, err
		}
		answer := wireReport{Report: report, Text: strings.TrimSpace(report.Page(analysis.Plain))}
		answer.Code, _ = report.Code() // Not every report has any.
		if !at.Show {
			return answer, nil
		}
		page := report.Page(analysis.Markdown)
		if answer.Code != "" {
			page += "\n    " + strings.ReplaceAll(strings.TrimSpace(answer.Code), "\n", "\n    ") + "\n"
		}
		path, err := s.derivations.write(kind, page)
		if err != nil {
			return nil, err
		}
		answer.URI = uri.File(path)
		return answer, s.show(ctx, kind, path)
	}
}

// reviews reports whether a command is for tests or cases, and has something to answer for at its place.
func reviews(ctx context.Context, command string, at *place) bool {
	if command != testsCommand && command != casesCommand {
		return false
	}
	condition, chain := at.file.Reviewable(ctx, at.span)
	return condition || chain
}

// addReviews offers the refactorings, the tests and the cases. They are for a user who asks, and light no bulb.
func (r *actionRequest) addReviews(ctx context.Context, span analysis.Span) error {
	if r.context.TriggerKind == protocol.CodeActionTriggerKindAutomatic {
		return nil
	}
	if r.wants(rewrite) {
		fixes, err := r.file.Refactorings(ctx, span)
		if err != nil {
			return err
		}
		for _, fix := range fixes {
			r.add(rewrite, fix.Title, fix.Edits)
		}
	}
	if !r.wants(testsCommand) && !r.wants(casesCommand) {
		return nil
	}
	condition, chain := r.file.Reviewable(ctx, span)
	argument, err := protocol.Marshal(target{
		URI: r.document.uri, Range: r.document.mapper.Range(span), Version: &r.document.version, Show: true,
	})
	offer := func(command, title string, applies bool) {
		if kind := protocol.CodeActionKind(command); applies && r.wants(kind) {
			run := protocol.Command{Title: title, Command: command, Arguments: []protocol.LSPAny{argument}}
			r.actions = append(r.actions, &protocol.CodeAction{Title: title, Kind: &kind, Command: run})
		}
	}
	offer(testsCommand, "Show the MC/DC tests", condition)
	offer(casesCommand, "Show the cases", chain)
	return err
}
