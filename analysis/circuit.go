package analysis

import (
	"context"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/engine"
)

// A Form is the shape of a circuit: one of [Forms].
type Form string

// Forms returns sop, pos, nand and nor, which are least covers, and then canonical, esop, factored and gates.
func Forms() []Form { return convertAll(design.Forms(), func(f design.Form) Form { return Form(f) }) }

// Minimized reports whether a form is a least cover, to which the methods and the other options of the engine apply.
func (f Form) Minimized() bool { return design.Form(f).Minimized() }

// A Plan says which circuit is wanted.
type Plan struct {
	Form Form
	// Options steer the forms that are minimized, and their own Form is not looked at. The others take only the Budget.
	Options engine.Options
	// FreePolarity lets a minimized form cover the complement of any output. Otherwise only a PLA's phase inverts one.
	FreePolarity bool
}

// A Circuit is a group in some form.
type Circuit struct {
	// Result has no covers for the forms factored and gates. The terms of an ESOP are XORed.
	Result engine.Result

	circuit *design.Circuit
}

// Build returns a circuit for the group. When the context ends, that is the best so far.
func (g *Group) Build(ctx context.Context, plan Plan) (*Circuit, error) {
	c, err := g.group.Build(ctx, design.Plan{
		Form: design.Form(plan.Form), Options: plan.Options, FreePolarity: plan.FreePolarity,
	})
	if err != nil {
		return nil, err
	}
	return &Circuit{c.Result, c}, nil
}

// Complement returns the group such that [Group.Build] covers the complement of each output.
func (g *Group) Complement() *Group { return wrapGroup(g.group.Complement()) }

// A CircuitJSON encodes as one result of `boolsp min --format json`.
type CircuitJSON = design.CircuitJSON

// JSON returns the result that the circuit is.
func (c *Circuit) JSON() CircuitJSON { return c.circuit.JSON() }

func unwrapCircuits(circuits []*Circuit) []*design.Circuit {
	return convertAll(circuits, func(c *Circuit) *design.Circuit { return c.circuit })
}

// WriteCircuits writes circuits of one form. The format is text, as `boolsp min` prints it, or one of the
// [ExportFormats]. The name is for the module, the package, or a function with several outputs.
func WriteCircuits(ctx context.Context, format, name string, circuits []*Circuit) (string, error) {
	if format == "text" {
		return design.Text(unwrapCircuits(circuits)), nil
	}
	return design.Export(ctx, format, name, unwrapCircuits(circuits))
}

// WriteAsEspresso writes SOPs in one of Espresso's output types: f, fd, fr, fdr or eqntott.
func WriteAsEspresso(ctx context.Context, outputType string, circuits []*Circuit) (string, error) {
	return design.WriteAsEspresso(ctx, outputType, unwrapCircuits(circuits))
}

// A Library says which gates a drawing may have.
type Library struct {
	FanIn int  // the most inputs of a gate, or 0 for any number
	Only  Form // nand or nor for no other gates, or empty
}

// DrawCircuits returns one SVG picture of the gates of circuits of one form.
func DrawCircuits(circuits []*Circuit, library Library) (string, error) {
	drawing, err := design.Draw(unwrapCircuits(circuits), design.Library{
		FanIn: library.FanIn, Only: design.Form(library.Only),
	})
	if err != nil {
		return "", err
	}
	return drawing.SVG(), nil
}
