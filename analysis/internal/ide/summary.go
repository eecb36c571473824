package ide

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/review"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A Summary is what a hover shows. Package analysis has a type with the same fields, and documents them.
type Summary struct {
	Span       text.Span
	Name       string
	Variables  []design.Variable
	Legend     bool
	Related    bool
	InContext  bool
	Primes     []Prime
	PrimeCount int
	PrimesErr  error
	SOP, POS   Minimum
	Map        string
	Outputs    []string
	Meaning    [2]string // as plain text and as Markdown
	// Lettered is set if the map has letters in place of the atoms.
	Lettered bool
}

// A Prime is a prime implicant.
type Prime struct {
	Text      string
	Essential bool
}

// A Minimum is the best form of one kind that was found.
type Minimum struct {
	Text, Cost string
	Proven     bool
	Err        error         // why there is none
	Method     engine.Method // that found it, if that is one of the published ones
}

// Summarize describes the condition at an offset, or returns nil if there is none. In a program it answers only on
// Boolean operators and on findings, and leaves the atoms to the language's own tools.
func Summarize(ctx context.Context, d *document.Document, offset int) (*Summary, error) {
	if share := d.ShareAt(text.At(offset)); share != nil {
		return summarizeShare(ctx, d, share)
	}
	for _, c := range slices.Backward(d.File.Touching(ctx, text.At(offset))) {
		if !c.InProgram() || onOperator(c, offset) || onFinding(ctx, d, c, offset) {
			s := cachedSummary(ctx, d, review.Informed(c))
			if meaning := review.MeaningOf(ctx, c); meaning != nil {
				s.Meaning = [2]string{meaning.Page(false), meaning.Page(true)}
			}
			return s, ctx.Err()
		}
	}
	return nil, ctx.Err()
}

func onFinding(ctx context.Context, d *document.Document, c *logic.Condition, offset int) bool {
	f := d.Diagnose(ctx, c)
	return f != nil && d.Severity(*f) != config.Off && f.Span.Start <= offset && offset < f.Span.End
}

// onOperator reports whether a character of a condition is no bracket, no blank, and no part of an atom or a comment.
func onOperator(c *logic.Condition, offset int) bool {
	char := text.Span{Start: offset, End: offset + 1}
	if !text.Within(char, c.Root.Span) || strings.ContainsAny(text.Of(c.Source, char), "() \t\r\n") {
		return false
	}
	for n := range c.Root.All() {
		if len(n.Operands()) == 0 && text.Within(char, n.Span) {
			return false
		}
	}
	comments := text.Inside(c.Comments, c.Root.Span)
	return !slices.ContainsFunc(comments, func(comment text.Span) bool { return text.Within(char, comment) })
}

// cachedSummary goes through the cache only if the condition is large. The user is waiting, so it postpones nothing.
func cachedSummary(ctx context.Context, d *document.Document, c *logic.Condition) *Summary {
	if !document.Large(c) {
		return summarize(ctx, d, c)
	}
	question := fmt.Sprint("summary", d.Options.Request(engine.SOP, 1))
	work := func(ctx context.Context) Summary { return deepCopy(*summarize(ctx, d, c)) }
	s := deepCopy(document.Cached(ctx, d.Postponing(nil), question, work, c))
	s.Span = c.Extent
	return &s
}

// deepCopy returns a summary that shares no list with s, and does not point into the text of a file.
func deepCopy(s Summary) Summary {
	s.Name = strings.Clone(s.Name)
	s.SOP.Text = strings.Clone(s.SOP.Text)
	s.POS.Text = strings.Clone(s.POS.Text)
	s.Variables = slices.Clone(s.Variables)
	for i, v := range s.Variables {
		s.Variables[i].Text = strings.Clone(v.Text)
	}
	s.Primes = slices.Clone(s.Primes)
	for i, p := range s.Primes {
		s.Primes[i].Text = strings.Clone(p.Text)
	}
	return s
}

// A spelling writes a cover as a formula.
type spelling func(engine.Cover, engine.Form) string

func summarize(ctx context.Context, d *document.Document, c *logic.Condition) *Summary {
	s := &Summary{
		Span:      c.Extent,
		Name:      c.Name,
		Variables: design.Variables(c.Inputs),
		Legend:    design.CannotSpell(c),
		Lettered:  design.NeedsLegend(c),
		Related:   c.HasConstraints(),
		InContext: c.PathConditions() != nil,
	}
	rc := d.RuleContext(ctx, c, config.RequestWork)
	spell := func(cover engine.Cover, form engine.Form) string {
		return text.OneLine(printer.Print("", c.Style, rc.Arranged(cover, form)))
	}
	if s.Legend {
		letters := design.InLetters(c)
		spell = func(cover engine.Cover, form engine.Form) string { return design.Spell(letters, cover, form) }
	}

	primes, err := rc.Primes()
	s.PrimeCount, s.PrimesErr = len(primes), err
	for _, p := range shownPrimes(primes) {
		s.Primes = append(s.Primes, Prime{Text: spell(engine.Cover{p.Cube}, engine.SOP), Essential: p.Essential})
	}

	sop, err := rc.MinimizeBy(c.Root, d.Options.Request(engine.SOP, 1))
	s.SOP = minimumOf(sop, err, engine.SOP, spell)
	if err == nil {
		s.Map = smallMap(ctx, c, sop.Forms[0])
	}
	pos, err := rc.MinimizeBy(c.Root, d.Options.Request(engine.POS, 1))
	s.POS = minimumOf(pos, err, engine.POS, spell)
	return s
}

func summarizeShare(ctx context.Context, d *document.Document, share *logic.Share) (*Summary, error) {
	g, err := design.OfShare(share)
	if err != nil {
		return nil, err
	}
	minimum := func(form engine.Form) Minimum {
		result, err := g.Minimize(ctx, d.Options.Request(form, len(g.Names)))
		return minimumOf(result, err, form, g.Format)
	}
	s := &Summary{Span: g.Span, Outputs: g.Names, Variables: design.Variables(share.Inputs)}
	s.SOP = minimum(engine.SOP)
	s.POS = minimum(engine.POS)
	return s, ctx.Err()
}

// shownPrimes returns the first of the primes, the essential ones before the others.
func shownPrimes(primes []engine.Prime) (shown []engine.Prime) {
	for _, essential := range []bool{true, false} {
		for _, p := range primes {
			if p.Essential == essential && len(shown) < design.MaxShown {
				shown = append(shown, p)
			}
		}
	}
	return shown
}

func minimumOf(result engine.Result, err error, form engine.Form, spell spelling) Minimum {
	if err != nil {
		return Minimum{Err: err}
	}
	best := firstChoice(result, form)
	m := best.minimum()
	m.Text = spell(best.cover[:min(len(best.cover), design.MaxShown)], form)
	if len(best.cover) > design.MaxShown {
		m.Text += " …"
	}
	return m
}

// caption returns what the form is called, and its cost with the method that found it.
func (m Minimum) caption(form engine.Form) (title, cost string) {
	title = form.String() + ", best found"
	if m.Proven {
		title = "Minimal " + form.String()
	}
	cost = m.Cost
	if m.Method != "" {
		cost += ", by " + string(m.Method)
	}
	return title, cost
}

// maxHoverMap is the most variables of a condition whose summary has a map.
const maxHoverMap = 4

// smallMap returns the figure of a condition's map with the loops of an SOP, or "" if it is too large or a single row.
func smallMap(ctx context.Context, c *logic.Condition, cover engine.Cover) string {
	if len(c.Inputs) < 2 || len(c.Inputs) > maxHoverMap {
		return ""
	}
	g, err := design.OfCondition(c)
	if err != nil {
		return ""
	}
	if design.NeedsLegend(c) {
		g.UseLetters()
	}
	grids, err := g.Grids(ctx, nil, engine.SOP)
	if err != nil {
		return ""
	}
	return grids[0].Looped(cover).Figure()
}
