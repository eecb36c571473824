package analysis

import (
	"errors"
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/page"
	"github.com/boolsp/boolsp/engine"
)

const (
	relatedNote = "Comparisons that cannot hold together count as don't-cares."
	contextNote = "What the branches around it rule out counts as don't-cares."
)

// Page writes the summary out, as an editor shows it on hover.
func (s *Summary) Page(markup Markup) string {
	p := &page.Page{Markdown: markup == Markdown}
	var names []string
	for _, v := range s.Variables {
		names = append(names, v.Text)
	}
	switch inputs := "(" + strings.Join(names, ", ") + ")"; {
	case s.Outputs != nil:
		p.Say("%s of %s", p.Bold("Shared terms"), p.Code(strings.Join(s.Outputs, ", ")+" "+inputs))
	case s.Name != "":
		p.Say("%s of %s", p.Bold("Prime implicants"), p.Code(s.Name+inputs))
		s.listPrimes(p)
	default:
		p.Say("%s", p.Bold("Prime implicants"))
		s.listPrimes(p)
	}
	s.sayMinimum(p, engine.SOP, s.SOP)
	s.sayMinimum(p, engine.POS, s.POS)
	if s.Legend {
		p.Say("%s", p.Bold("Legend"))
		p.List(legend(p, s.Variables))
	}
	// An editor cuts a long hover short, and the formulas need their legend more than their map.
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

func (s *Summary) listPrimes(p *page.Page) {
	var items []string
	for _, prime := range s.Primes {
		if items = append(items, p.Code(prime.Text)); prime.Essential {
			items[len(items)-1] += " (essential)"
		}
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

func (s *Summary) sayMinimum(p *page.Page, form engine.Form, m Minimum) {
	if m.Err != nil {
		p.Say("%s: not shown, as %v.", p.Bold(form.String()), advised(m.Err))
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

// advised adds to an error what the user of an editor can do about it.
func advised(err error) error {
	if errors.Is(err, engine.ErrMethodLimit) {
		return fmt.Errorf("%w; set the method to auto", err)
	}
	return err
}

func legend(p *page.Page, variables []Variable) (items []string) {
	for _, v := range variables {
		items = append(items, p.Code(v.Symbol)+" is "+p.Code(v.Text))
	}
	return items
}
