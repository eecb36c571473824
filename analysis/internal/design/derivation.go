package design

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/printer"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

const (
	// maxTabulated is the most inputs of a function that is explained by Quine and McCluskey's method by default.
	maxTabulated = 6
	// maxExplained is the most minimal forms that a derivation lists.
	maxExplained = 16
	// maxTitled is the most outputs that the title of a derivation names.
	maxTitled = 8
	// maxResult is the most terms, of all forms together, that a derivation ends with.
	maxResult = 256
)

var methodTitles = map[engine.Method]string{
	engine.Exact:             "the exact search",
	engine.Heuristic:         "the heuristic search",
	engine.Umezawa:           "Umezawa's method",
	engine.HwangDirect:       "Hwang's direct method",
	engine.HwangIndirect:     "Hwang's indirect method",
	engine.Prasad:            "Prasad's Method I",
	engine.PrasadIrredundant: "Prasad's Methods I and II",
	engine.VEKM:              "the variable-entered map of Rushdi and Al-Yahya",
	engine.QuineMcCluskey:    "the method of Quine and McCluskey",
	Laws:                     "the laws of Boolean algebra",
}

var formTitles = map[engine.Form]string{engine.SOP: "sum of products", engine.POS: "product of sums"}

// A Derivation is the page that [Group.Explain] writes.
type Derivation struct {
	Text string
	// Maps has each map that the page draws, by the text that stands for it there. LaTeX needs none.
	Maps map[string]*kmap.Map
}

// Explain minimizes the group and returns the derivation, step by step. The method may be [Laws]. If the context or
// the budget ends first, the derivation goes as far as the method came.
func (g *Group) Explain(ctx context.Context, options engine.Options, markup Markup) (Derivation, error) {
	options.Explain = true
	options.Forms = maxExplained
	auto := options.Method == "" || options.Method == engine.Auto
	if auto && len(g.outputs) == 1 && len(g.Inputs) <= maxTabulated && !options.HazardFree {
		options.Method = engine.QuineMcCluskey
	}
	d := derivation{group: g, options: options, maps: map[string]*kmap.Map{}}
	d.layout, d.shown = g.layOut(markup)
	write := d.writeMethod
	if options.Method == Laws {
		write = d.writeLaws
	}
	if err := write(ctx); err != nil {
		return Derivation{}, err
	}
	return Derivation{d.String() + "\n", d.maps}, nil
}

// A derivation is a page that is being written.
type derivation struct {
	layout
	group   *Group
	shown   *Group // the same, in the notation of the page
	options engine.Options
	maps    map[string]*kmap.Map
}

// writeMethod writes the whole of a derivation by one of the engine's methods.
func (d derivation) writeMethod(ctx context.Context) error {
	result, err := d.group.Minimize(ctx, d.options)
	if err != nil {
		return err
	}
	d.writeOpening(result.Method, proseOf(result.Steps)+d.group.Verdict(result, d.options))
	for _, step := range result.Steps {
		d.writeStep(step)
	}
	if result.Method == engine.VEKM && result.Finished {
		d.writeLoops(ctx, result.Forms[0])
	}
	d.writeResult(ctx, result)
	return nil
}

// proseOf returns the words of the headings and paragraphs of some steps.
func proseOf(steps []engine.Step) string {
	var prose strings.Builder
	for _, step := range steps {
		prose.WriteString(step.Heading + " ")
		for _, part := range step.Text {
			if words, ok := part.(string); ok {
				prose.WriteString(words + " ")
			}
		}
	}
	return prose.String()
}

// writeOpening states the task, and defines the words that it and some further prose use.
func (d derivation) writeOpening(method engine.Method, prose string) {
	d.Heading(1, d.subject()+" by "+methodTitles[method])
	d.Block(d.given())
	if d.group.Legend != nil {
		d.Say("Letters stand for the parts of the condition. " +
			"Values that those cannot have together count as don't-cares.")
		d.List(LegendLines(d, d.group.Legend))
		prose += " don't-care"
	} else if c := d.group.Condition(); c != nil && (c.HasConstraints() || c.PathConditions() != nil) {
		d.Say("Values that the parts of the condition cannot have here count as don't-cares.")
		prose += " don't-care"
	}
	goal := d.goal(method)
	d.Heading(2, "Words and goal")
	d.List(definitionsFor(goal + " " + prose))
	d.Say("%s", goal)
}

func (d derivation) goal(method engine.Method) string {
	form := formTitles[d.options.Form]
	if !method.Proves() {
		return fmt.Sprintf("The goal is a %s from which no term and no literal can go.", form)
	}
	first, second := engine.ByTerms, engine.ByLiterals
	if d.options.Cost == engine.ByLiterals {
		first, second = second, first
	}
	return fmt.Sprintf("The goal is a %s with the fewest %s, and among those the fewest %s.", form, first, second)
}

// subject names the outputs, or counts them if they are many.
func (d derivation) subject() string {
	g := d.shown
	if len(g.Names) > maxTitled {
		return text.Count(len(g.Names), "output") + " of " + text.Count(len(g.Inputs), "input")
	}
	var headings []string
	for k := range g.Names {
		headings = append(headings, d.Math(g.brief(g.Heading(k))))
	}
	return strings.Join(headings, ", ")
}

// given returns the outputs as the user has written them, one to a line.
func (d derivation) given() string {
	if d.group.pla != nil {
		return "a PLA of " + text.Count(len(d.group.pla.Rows), "row")
	}
	var lines []string
	for _, o := range d.group.outputs {
		written := o.condition.Extent
		if o.condition.InProgram() {
			written = o.condition.Root.Span
		}
		lines = append(lines, text.Brief(printer.Excerpt(o.condition, written, nil)))
	}
	return strings.Join(lines, "\n")
}

func (d derivation) writeStep(s engine.Step) {
	switch {
	case s.Heading != "":
		d.Heading(2, d.Prose(s.Heading))
	case s.Table == nil:
		d.Say("%s", d.spell(s.Text))
	case len(s.Table) > 1:
		rows := make([][]string, len(s.Table))
		for i, row := range s.Table {
			for _, cell := range row {
				rows[i] = append(rows[i], d.spell(cell))
			}
		}
		d.Table(rows)
		if s.Omitted > 0 {
			d.Say("The table is cut short: %s left out.", text.Count(s.Omitted, "row"))
		}
	}
}

func (d derivation) spell(phrase engine.Phrase) string {
	var spelled strings.Builder
	for _, part := range phrase {
		switch part := part.(type) {
		case engine.Formula:
			spelled.WriteString(d.Math(Spell(d.shown.notation, part.Cover, part.Form)))
		case engine.InputName:
			spelled.WriteString(d.Math(d.shown.Inputs[part]))
		case engine.OutputName:
			spelled.WriteString(d.Math(d.shown.Names[part]))
		default:
			spelled.WriteString(d.Prose(fmt.Sprint(part)))
		}
	}
	return spelled.String()
}

// writeLoops draws the variable-entered map with a loop for each term of the cover.
func (d derivation) writeLoops(ctx context.Context, cover engine.Cover) {
	f := d.group.outputs[0].logic
	axes := cmp.Or(d.options.Map, f.Map((f.Inputs()+1)/2))
	d.Heading(2, "The map with its loops")
	if len(axes.Inputs) > kmap.MaxVariables {
		d.Say("A map is drawn with at most %d map variables.", kmap.MaxVariables)
		return
	}
	grids, err := d.shown.Grids(ctx, axes, d.options.Form)
	if err != nil {
		d.Say("No map is drawn, as %s.", d.Prose(err.Error()))
		return
	}
	m := grids[0].Looped(cover)
	d.Say("Each term that is left has a loop over the cells of its map variables. %s", strings.Join(m.Notes, " "))
	d.Map(m)
	d.maps[m.Figure()] = m
}

func (d derivation) writeResult(ctx context.Context, result engine.Result) {
	d.Heading(2, "Result")
	proven := result.Proof == engine.Minimal
	finished := proven || !result.Method.Proves() && result.Finished
	if !finished {
		d.Say("The time or a limit has cut the work short. " +
			"This form is correct, but the steps above do not lead all the way to it.")
	}
	d.writeForms(result.Forms)
	d.Say("%s.", d.group.Verdict(result, d.options))
	if finished && !proven {
		d.compareWithExact(ctx, result.Forms[0])
	}
}

func (d derivation) writeForms(covers []engine.Cover) {
	terms := len(covers[0])
	room := max(1, maxResult/max(1, terms))
	var forms []string
	for _, cover := range covers[:min(len(covers), room)] {
		statements := d.shown.Statements(cover[:min(terms, maxResult)], d.options.Form)
		forms = append(forms, strings.Join(statements, "\n"))
	}
	separator := "\n"
	if len(d.group.Names) > 1 {
		separator = "\n\n"
	}
	d.Formulas(strings.Join(forms, separator))
	if terms*len(covers) > maxResult {
		command := d.Code("boolsp min --all")
		d.Say("That is cut short after at most %d terms. %s prints every form whole.", maxResult, command)
	}
}

// compareWithExact says how good the result of a method is that proves nothing itself.
func (d derivation) compareWithExact(ctx context.Context, found engine.Cover) {
	options := engine.Options{Form: d.options.Form, Cost: d.options.Cost, Budget: config.RequestWork}
	exact, err := d.group.Minimize(ctx, options)
	if err != nil || exact.Proof != engine.Minimal {
		return
	}
	least := rewrite.Cost(exact.Forms[0])
	if least == rewrite.Cost(found) {
		d.Say("A separate exact search proves that this form is minimal all the same.")
	} else {
		d.Say("A separate exact search finds a minimal form of %s.", least)
	}
}
