package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// maxShown is the most primes that a summary spells out, and the most terms of a form.
const maxShown = 32

// A Summary describes the function of one condition, or the outputs of a `share` statement. All its texts but the map are
// single lines.
type Summary struct {
	Span      Span
	Name      string // of the function, or "" in a program
	Variables []Variable
	Legend    bool // the formulas use the variables' symbols in place of their texts
	Related   bool // some values of the variables cannot occur together, and count as don't-cares
	InContext bool // so do some that the branches around the condition rule out

	Primes     []Prime // the first of them, the essential ones before the others
	PrimeCount int
	PrimesErr  error // why the primes are not known

	SOP, POS Minimum
	Map      string   // a Karnaugh map with the loops of the SOP, if there are few variables
	Outputs  []string // of a `share` statement, which has no name and lists no primes
}

// A Variable is an input of a condition.
type Variable struct{ Symbol, Text string }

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

// Summary describes the condition at an offset, or returns nil if there is none. In a program it answers only on
// Boolean operators and on findings, and leaves the atoms to the language's own tools.
func (f *File) Summary(ctx context.Context, offset int) (*Summary, error) {
	if share := f.shareAt(text.At(offset)); share != nil {
		return f.summarizeShare(ctx, share)
	}
	for _, c := range slices.Backward(f.front.Touching(ctx, text.At(offset))) {
		if !c.InProgram() || onOperator(c, offset) || f.onFinding(ctx, c, offset) {
			return f.summary(ctx, c), ctx.Err()
		}
	}
	return nil, ctx.Err()
}

func (f *File) onFinding(ctx context.Context, c *logic.Condition, offset int) bool {
	r := f.diagnose(ctx, c)
	return r != nil && f.severity(ctx, *r) != config.Off && r.Span.Start <= offset && offset < r.Span.End
}

func onOperator(c *logic.Condition, offset int) bool {
	char := Span{Start: offset, End: offset + 1}
	if !text.Within(char, c.Root.Span) || strings.ContainsAny(text.Of(c.Source, char), "() \t\r\n") {
		return false
	}
	for n := range c.Root.All() {
		if len(n.Operands()) == 0 && text.Within(char, n.Span) {
			return false
		}
	}
	return !slices.ContainsFunc(text.Inside(c.Comments, c.Root.Span), func(s Span) bool { return text.Within(char, s) })
}

// summary is summarize, from the cache if the condition is large.
func (f *File) summary(ctx context.Context, c *logic.Condition) *Summary {
	if !large(c) {
		return f.summarize(ctx, c)
	}
	question := fmt.Sprint("summary", f.options.request(engine.SOP, 1))
	s := copied(recall(ctx, f.Postponing(nil), question, func(ctx context.Context) Summary { return copied(*f.summarize(ctx, c)) }, c))
	s.Span = c.Extent
	return &s
}

// copied returns a summary that shares no list with s, and has no hold on the text of a file.
func copied(s Summary) Summary {
	s.Variables, s.Primes = slices.Clone(s.Variables), slices.Clone(s.Primes)
	texts := []*string{&s.Name, &s.SOP.Text, &s.POS.Text}
	for i := range s.Variables {
		texts = append(texts, &s.Variables[i].Text)
	}
	for i := range s.Primes {
		texts = append(texts, &s.Primes[i].Text)
	}
	for _, one := range texts {
		*one = strings.Clone(*one)
	}
	return s
}

func (f *File) summarize(ctx context.Context, c *logic.Condition) *Summary {
	s := &Summary{Span: c.Extent, Name: c.Name, Variables: variables(c), Legend: needsLegend(c), Related: c.HasConstraints(), InContext: c.PathConditions() != nil}
	b := f.bench(ctx, c, requestWork)
	show := func(cover engine.Cover, form engine.Form) string {
		return text.OneLine(printer.Print("", c.Style, b.Arranged(cover, form)))
	}
	if s.Legend {
		lettered := withSymbols(c, s.Variables)
		show = func(cover engine.Cover, form engine.Form) string { return spell(lettered, cover, form) }
	}

	var primes []engine.Prime
	primes, s.PrimesErr = b.Primes()
	s.PrimeCount = len(primes)
	for _, p := range shownPrimes(primes) {
		s.Primes = append(s.Primes, Prime{show(engine.Cover{p.Cube}, engine.SOP), p.Essential})
	}
	sop, err := b.MinimizeBy(c.Root, f.options.request(engine.SOP, 1))
	if s.SOP = minimum(sop, err, engine.SOP, show); err == nil {
		s.Map = smallMap(ctx, c, s.Legend, sop.Forms[0])
	}
	pos, err := b.MinimizeBy(c.Root, f.options.request(engine.POS, 1))
	s.POS = minimum(pos, err, engine.POS, show)
	return s
}

// shownPrimes returns the first of the primes, the essential ones before the others.
func shownPrimes(primes []engine.Prime) (shown []engine.Prime) {
	for _, essential := range []bool{true, false} {
		for _, p := range primes {
			if p.Essential == essential && len(shown) < maxShown {
				shown = append(shown, p)
			}
		}
	}
	return shown
}

func (f *File) summarizeShare(ctx context.Context, share *logic.Share) (*Summary, error) {
	g, err := together(share, nil)
	if err != nil {
		return nil, err
	}
	s := &Summary{Span: g.Span, Outputs: g.Names, Variables: variables(g.spelling)}
	for form, m := range map[engine.Form]*Minimum{engine.SOP: &s.SOP, engine.POS: &s.POS} {
		result, err := g.Minimize(ctx, f.options.request(form, len(g.Names)))
		*m = minimum(result, err, form, g.Format)
	}
	return s, ctx.Err()
}

func minimum(result engine.Result, err error, form engine.Form, show func(engine.Cover, engine.Form) string) Minimum {
	if err != nil {
		return Minimum{Err: err}
	}
	best := bestOf(result, form)
	m := best.minimum()
	if m.Text = show(best.cover[:min(len(best.cover), maxShown)], form); len(best.cover) > maxShown {
		m.Text += " …"
	}
	return m
}

// minimum describes the choice, but for its text.
func (c choice) minimum() Minimum {
	m := Minimum{Cost: Cost(c.cover), Proven: c.proven}
	if c.method != engine.Exact {
		m.Method = c.method
	}
	return m
}

// caption returns what the form is called, and its cost with the method that found it.
func (m Minimum) caption(form engine.Form) (title, cost string) {
	title, cost = form.String()+", best found", m.Cost
	if m.Proven {
		title = "Minimal " + form.String()
	}
	if m.Method != "" {
		cost += ", by " + string(m.Method)
	}
	return title, cost
}
