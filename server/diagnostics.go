package server

import (
	"context"
	"regexp"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
)

var severities = map[analysis.Severity]protocol.DiagnosticSeverity{
	analysis.Hint:    protocol.DiagnosticSeverityHint,
	analysis.Info:    protocol.DiagnosticSeverityInformation,
	analysis.Warning: protocol.DiagnosticSeverityWarning,
	analysis.Error:   protocol.DiagnosticSeverityError,
}

func (s *server) diagnostic(d *document, f analysis.Finding) protocol.Diagnostic {
	diagnostic := protocol.Diagnostic{
		Range: d.mapper.Range(f.Span), Severity: severities[f.Severity], Code: protocol.String(f.Rule),
		Source: protocol.NewOptional(name), Message: protocol.String(f.Message),
	}
	if f.Unnecessary && s.can.tags {
		diagnostic.Tags = protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary)
	}
	for i := 0; i < len(f.Related) && s.can.related; i++ {
		diagnostic.RelatedInformation = append(diagnostic.RelatedInformation, protocol.DiagnosticRelatedInformation{
			Location: d.location(f.Related[i].Span), Message: f.Related[i].Message,
		})
	}
	return diagnostic
}

func (s *server) diagnostics(d *document, findings []analysis.Finding) []protocol.Diagnostic {
	diagnostics := make([]protocol.Diagnostic, 0, len(findings))
	for _, f := range findings {
		if !d.isAboutMagic(f) {
			diagnostics = append(diagnostics, s.diagnostic(d, f))
		}
	}
	return diagnostics
}

// magic matches a line of a notebook that is for IPython or the shell, as `%time`, `!ls` and `files = !ls` are.
var magic = regexp.MustCompile(`^\s*(\w+\s*=\s*)?[%!]`)

// isAboutMagic reports whether a finding only says that such a line is no Python.
func (d *document) isAboutMagic(f analysis.Finding) bool {
	if f.Rule != "unread-code" || d.home == d.path {
		return false
	}
	line := d.mapper.Line(d.mapper.Position(f.Span.Start).Line)
	return magic.MatchString(d.mapper.Text()[line.Start:line.End]) || strings.HasPrefix(d.mapper.Text(), "%%")
}

// push sends the diagnostics of a version to a client that does not ask for them.
func (s *server) push(d *document) error {
	send := func(findings []analysis.Finding) error {
		return s.publish(d, &protocol.PublishDiagnosticsParams{
			URI:         d.uri,
			Version:     protocol.NewOptional(d.version),
			Diagnostics: s.diagnostics(d, findings),
		})
	}
	findings, err := s.firstReport(d.ctx, d)
	if err == nil {
		err = send(findings)
	}
	if err != nil {
		return err
	}
	return s.completeReport(d, send)
}

// publish sends diagnostics if d, or nil for a closed document, is still what stands at their URI.
func (s *server) publish(d *document, params *protocol.PublishDiagnosticsParams) error {
	s.publishing.Lock()
	defer s.publishing.Unlock()
	if s.documentAt(params.URI) != d {
		return nil
	}
	return s.client.PublishDiagnostics(s.ctx, params)
}

// toPull returns the document whose diagnostics a client asks for, or nil. The pull that follows a key does not wait
// for a look at the disk if the client can be told to ask again. It gives no edits, and the timer looks soon enough.
func (s *server) toPull(u uri.URI) *document {
	if d := s.current(u); d != nil && d.justEdited.Swap(false) && s.can.refreshesPulls {
		return d
	}
	return s.upToDate(u)
}

func (s *server) Diagnostic(
	ctx context.Context, params *protocol.DocumentDiagnosticParams,
) (protocol.DocumentDiagnosticReport, error) {
	report := &protocol.RelatedFullDocumentDiagnosticReport{}
	report.Kind = string(protocol.DocumentDiagnosticReportKindFull)
	report.Items = []protocol.Diagnostic{}
	d := s.toPull(params.TextDocument.URI)
	release(ctx)
	if d == nil {
		return report, nil
	}
	findings, err := s.firstReport(ctx, d)
	if err != nil {
		return nil, err
	}
	report.Items = s.diagnostics(d, findings)
	s.background(func() error {
		return s.completeReport(d, func([]analysis.Finding) error {
			s.background(func() error { return s.client.DiagnosticRefresh(s.ctx) })
			return nil
		})
	})
	return report, nil
}
