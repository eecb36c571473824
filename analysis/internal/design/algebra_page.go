package design

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design/laws"
	"github.com/boolsp/boolsp/analysis/internal/rewrite"
	"github.com/boolsp/boolsp/engine"
)

// A LawStep is one line of a derivation by laws.
type LawStep struct {
	Output string `json:"output"`
	Law    string `json:"law"`
	Rule   string `json:"rule,omitzero"` // the identity that is used, if any
	Marked string `json:"marked"`        // the line before, with « and » around the place
	Text   string `json:"text"`
}

// LawSteps returns the way from the group's only output as it is written to a minimal form.
func (g *Group) LawSteps(ctx context.Context, options engine.Options) ([]LawStep, error) {
	s, err := g.simplify(ctx, options)
	if err != nil {
		return nil, err
	}
	formulas, rules := g.printers()
	steps := make([]LawStep, len(s.steps))
	for i, step := range s.steps {
		steps[i] = LawStep{
			Output: g.Names[0], Law: string(step.Law), Rule: rules.Rule(step.Rule),
			Marked: formulas.Marked(step), Text: formulas.Print(step.After),
		}
	}
	return steps, nil
}

// printers returns one for the formulas of the group, and one for rules, whose letters are none of its inputs.
func (g *Group) printers() (formulas, rules laws.Printer) {
	formulas = laws.Printer{Style: g.notation.Style, Inputs: g.bracketedInputs()}
	formulas.Mark = func(s string) string { return "«" + s + "»" }
	switch {
	case g.typeset:
		formulas.Dot = ` \cdot `
		formulas.Mark = func(s string) string { return `\underline{` + s + "}" }
	case strings.TrimSpace(formulas.Style.And) == "":
		formulas.Dot = " · "
	}
	rules = formulas
	taken := func(letter string) bool { return slices.Contains(g.Inputs, letter) }
	for _, letters := range []string{"X Y Z", "P Q R", "U V W", "X_0 Y_0 Z_0"} {
		rules.Inputs = strings.Fields(letters)
		if !slices.ContainsFunc(rules.Inputs, taken) {
			break
		}
	}
	return formulas, rules
}

// writeLaws writes the whole of a derivation by laws.
func (d derivation) writeLaws(ctx context.Context) error {
	s, err := d.shown.simplify(ctx, d.options)
	if err != nil {
		return err
	}
	formulas, rules := d.shown.printers()
	used := ""
	if s.listed {
		used += " minterm"
	}
	if s.settling >= 0 {
		used += " don't-care"
	}
	d.writeOpening(Laws, used)
	d.Heading(2, "Steps")
	d.introduceLaws(s, rules)
	rows := [][]string{{"Line", "Formula, and the law for its marked place"}}
	for i, step := range s.steps {
		law := "by " + string(step.Law)
		switch {
		case i == s.settling:
			law += " of the don't-cares"
		case step.Left != nil:
			law += ": " + d.Math(rules.Rule(step.Rule)) + d.bindings(step, formulas, rules)
		}
		rows = append(rows, []string{fmt.Sprint(i + 1), d.Math(formulas.Marked(step))}, []string{"", law})
	}
	if len(s.steps) > 0 {
		d.Table(append(rows, []string{fmt.Sprint(len(s.steps) + 1), d.Math(formulas.Print(s.end()))}))
	}
	d.Heading(2, "Result")
	d.Formulas(d.shown.Heading(0) + " = " + formulas.Print(s.end().InOrder()))
	d.Say("%s: minimal %s, proven by a separate exact search.", rewrite.Cost(s.cover), d.options.Form)
	return nil
}

func (d derivation) introduceLaws(s *simplification, rules laws.Printer) {
	if len(s.steps) == 0 {
		d.Say("The formula has that form already, so it needs no step.")
		return
	}
	letters := d.Math(rules.Inputs[0]) + ", " + d.Math(rules.Inputs[1]) + " and " + d.Math(rules.Inputs[2])
	d.Say("Each line marks one place, and states the law that turns it into the next line. In a law, %s stand for any "+
		"formulas. The order and the grouping of a sum or a product do not matter, and need no step.", letters)
	switch {
	case s.listed && d.options.Form == engine.POS:
		d.Say("By definition, a list or a table has a clause for each OFF minterm, which is 0 there and nowhere else.")
	case s.listed:
		d.Say("By definition, a list or a table has a term for each ON minterm, which is 1 there and nowhere else.")
	}
	if s.settling >= 0 {
		d.Say("Laws keep every value, so the step after line %d first gives the don't-cares the values that allow a "+
			"minimal form. A term that it adds is 1, and a factor that it adds is 0, only at don't-cares.",
			s.settling+1)
	}
}

// bindings says what the letters of a rule stand for.
func (d derivation) bindings(step laws.Step, formulas, rules laws.Printer) string {
	if step.With == nil {
		return ", and likewise for more operands"
	}
	if len(step.With) == 0 {
		return ""
	}
	bindings := make([]string, len(step.With))
	for i, f := range step.With {
		bindings[i] = d.Math(rules.Inputs[i] + " = " + formulas.Print(f))
	}
	return ", with " + strings.Join(bindings, ", ")
}
