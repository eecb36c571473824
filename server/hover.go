package server

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

func (s *server) Hover(ctx context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	d, file, err := s.snapshot(ctx, params.TextDocument.URI)
	if file == nil {
		return nil, err
	}
	summary, err := file.Summary(ctx, d.mapper.Offset(params.Position))
	if summary == nil || err != nil {
		return nil, err
	}
	p := page{markdown: s.can.markdown}
	p.summary(summary)
	content := &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: strings.TrimSpace(p.String())}
	if p.markdown {
		content.Kind = protocol.MarkupKindMarkdown
	}
	return &protocol.Hover{Contents: content, Range: new(d.mapper.Range(summary.Span))}, nil
}

// A page is text in Markdown or plain. A user's text goes through code, and nowhere else.
type page struct {
	strings.Builder
	markdown bool
}

func (p *page) line(format string, args ...any) { p.WriteString(fmt.Sprintf(format, args...) + "\n") }

func (p *page) bold(s string) string {
	if p.markdown {
		return "**" + s + "**"
	}
	return s
}

// code returns a line of text as a code span, which Markdown shows as it is.
func (p *page) code(s string) string {
	if !p.markdown {
		return s
	}
	fence := "`"
	for strings.Contains(s, fence) {
		fence += "`"
	}
	if len(fence) > 1 {
		s = " " + s + " "
	}
	return fence + s + fence
}

func (p *page) summary(s *analysis.Summary) {
	title := p.bold("Prime implicants")
	if s.Name != "" {
		var names []string
		for _, v := range s.Variables {
			names = append(names, v.Text)
		}
		title += " of " + p.code(s.Name+"("+strings.Join(names, ", ")+")")
	}
	p.line("%s\n", title)
	for _, prime := range s.Primes {
		if prime.Essential {
			p.line("- %s (essential)", p.code(prime.Text))
		} else {
			p.line("- %s", p.code(prime.Text))
		}
	}
	switch {
	case s.PrimesErr != nil:
		p.line("Not listed: %v.", s.PrimesErr)
	case s.PrimeCount == 0:
		p.line("None: it is never true.")
	case s.PrimeCount > len(s.Primes):
		p.line("- and %d more", s.PrimeCount-len(s.Primes))
	}
	p.minimum("SOP", s.SOP)
	p.minimum("POS", s.POS)
	if s.Legend {
		p.line("\n%s\n", p.bold("Legend"))
		for _, v := range s.Variables {
			p.line("- %s is %s", p.code(v.Symbol), p.code(v.Text))
		}
	}
	if s.Related {
		p.line("\nComparisons that cannot hold together count as don't-cares.")
	}
}

func (p *page) minimum(form string, m analysis.Minimum) {
	switch {
	case m.Err != nil:
		p.line("\n%s: not shown, as %v.", p.bold(form), m.Err)
	case m.Proven:
		p.line("\n%s (%s): %s", p.bold("Minimal "+form), m.Cost, p.code(m.Text))
	default:
		p.line("\n%s (%s): %s", p.bold(form+", best found"), m.Cost, p.code(m.Text))
	}
}
