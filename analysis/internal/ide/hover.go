package ide

import (
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/engine"
)

const (
	relatedNote = "Comparisons that cannot hold together count as don't-cares."
	contextNote = "What the branches around it rule out counts as don't-cares."
)

// shortFormula is the length of one that fits on a line of a hover.
const shortFormula = 60

// Hover writes the summary out, as plain text or as Markdown.
func (s *Summary) Hover(markdown bool) string {
	p := &page.Page{Markdown: markdown}
	var names []string
	for _, v := range s.Variables {
		names = append(names, v.Text)
	}
	inputs := "(" + strings.Join(names, ", ") + ")"
	legend := func() {
		p.Say("%s", p.Bold("Legend"))
		p.List(design.LegendLines(p, s.Variables))
	}
	meaning := s.Meaning[0]
	if markdown {
		meaning = s.Meaning[1]
	}
	if meaning != "" {
		p.Say("%s", meaning)
	}
	if s.Legend {
		legend()
	}
	switch {
	case s.Outputs != nil:
		p.Say("%s of %s", p.Bold("Shared terms"), p.Code(strings.Join(s.Outputs, ", ")+" "+inputs))
	case s.Name != "":
		p.Say("%s of %s", p.Bold("Prime implicants"), p.Code(s.Name+inputs))
		s.writePrimes(p)
	default:
		p.Say("%s", p.Bold("Prime implicants"))
		s.writePrimes(p)
	}
	// The meaning has said the same as a long formula would.
	if meaning == "" || len(s.SOP.Text)+len(s.POS.Text) <= 2*shortFormula {
		s.writeMinimum(p, engine.SOP, s.SOP)
		s.writeMinimum(p, engine.POS, s.POS)
	}
	if s.Map != "" && s.Lettered && !s.Legend {
		legend()
	}
	if s.Map != "" {
		p.Block(s.Map)
	}
	if s.Related {
		p.Say("%s", relatedNote)
	}
	if s.InContext {
		p.Say("%s", contextNote)
	}
	return p.String()
}

func (s *Summary) writePrimes(p *page.Page) {
	var items []string
	for _, prime := range s.Primes {
		item := p.Code(prime.Text)
		if prime.Essential {
			item += " (essential)"
		}
		items = append(items, item)
	}
	switch {
	case s.PrimesErr != nil:
		p.Say("Not listed: %v.", s.PrimesErr)
	case s.PrimeCount == 0:
		p.Say("None: it is never true.")
	case s.PrimeCount > len(s.Primes):
		items = append(items, fmt.Sprintf("and %d more", s.PrimeCount-len(s.Primes)))
	}
	p.List(items)
}

func (s *Summary) writeMinimum(p *page.Page, form engine.Form, m Minimum) {
	if m.Err != nil {
		p.Say("%s: not shown, as %v.", p.Bold(form.String()), withAdvice(m.Err))
		return
	}
	title, cost := m.caption(form)
	if s.Outputs == nil {
		p.Say("%s (%s): %s", p.Bold(title), cost, p.Code(m.Text))
		return
	}
	p.Say("%s (%s):", p.Bold(title), cost)
	p.Block(strings.ReplaceAll(m.Text, "; ", "\n"))
}
