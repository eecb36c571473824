package design

import (
	"context"
	"fmt"
	"slices"

	"github.com/boolsp/boolsp/engine"
)

// A Form is the shape that a circuit is to have.
type Form string

// The forms.
const (
	SOP       Form = "sop"
	POS       Form = "pos"
	NAND      Form = "nand" // an SOP as two levels of NAND gates
	NOR       Form = "nor"  // a POS as two levels of NOR gates
	Canonical Form = "canonical"
	ESOP      Form = "esop"
	Factored  Form = "factored"
	Gates     Form = "gates"
)

// Forms returns all forms.
func Forms() []Form { return []Form{SOP, POS, NAND, NOR, Canonical, ESOP, Factored, Gates} }

// Minimized reports whether a form is a least cover, to which the methods and the other options of the engine apply.
func (f Form) Minimized() bool { return f == SOP || f == POS || f == NAND || f == NOR }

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
	// Result has no covers if the form is Factored or Gates. The terms of an ESOP are XORed.
	engine.Result
	Group *Group
	Plan  Plan
	// Inverted tells for each output whether the covers are those of its complement. It is nil unless that was asked
	// for.
	Inverted []bool
	Verdict  string // its cost and what is proven

	netlist *engine.Netlist // nil for a form of two levels of AND and OR
}

// Build returns a circuit for the group. When the context ends, that is the best so far.
func (g *Group) Build(ctx context.Context, plan Plan) (*Circuit, error) {
	plan.Options.Form = engine.SOP
	if plan.Form == POS || plan.Form == NOR {
		plan.Options.Form = engine.POS
	}
	if plan.Form == NAND || plan.Form == NOR {
		g = g.AsGates()
	}
	c := &Circuit{Group: g, Plan: plan}
	var err error
	if plan.Form.Minimized() {
		err = c.minimize(ctx)
	} else {
		err = c.synthesize(ctx)
	}
	if err != nil {
		return nil, err
	}
	c.Verdict = c.verdict()
	return c, nil
}

// Covered returns the circuit of a cover that the caller has found.
func (g *Group) Covered(cover engine.Cover, form engine.Form, verdict string) *Circuit {
	c := &Circuit{Group: g, Plan: Plan{Form: SOP, Options: engine.Options{Form: form}}, Verdict: verdict}
	if form == engine.POS {
		c.Plan.Form = POS
	}
	c.Forms = []engine.Cover{cover}
	return c
}

func (c *Circuit) minimize(ctx context.Context) (err error) {
	functions := c.Group.functions()
	if err := c.Group.checkExplosion(ctx, c.Plan.Options.Form, c.Plan.FreePolarity); err != nil {
		return err
	}
	if c.Plan.FreePolarity {
		c.Result, c.Inverted, err = engine.MinimizePolarity(ctx, functions, c.Plan.Options)
		return err
	}
	if slices.ContainsFunc(c.Group.outputs, func(o output) bool { return o.inverted }) {
		for k, o := range c.Group.outputs {
			c.Inverted = append(c.Inverted, o.inverted)
			if o.inverted {
				functions[k] = o.logic.Complement()
			}
		}
	}
	c.Result, err = engine.MinimizeShared(ctx, functions, c.Plan.Options)
	return err
}

// synthesize makes one of the other forms, each of which the engine checks against the functions.
func (c *Circuit) synthesize(ctx context.Context) (err error) {
	functions, work := c.Group.functions(), c.Plan.Options.Budget
	c.Result = engine.Result{Method: engine.Heuristic, Proof: engine.NoProof}
	var cover engine.Cover
	switch c.Plan.Form {
	case Canonical:
		cover, err = engine.Canonical(ctx, functions)
		c.Method = engine.Exact
		c.Forms = []engine.Cover{cover}
	case ESOP:
		cover, c.Proof, err = engine.MinimizeESOP(ctx, functions, work)
		c.Forms = []engine.Cover{cover}
		c.netlist = cover.Netlist(len(c.Group.Inputs), len(functions), engine.XorGate)
	case Factored:
		c.netlist, err = engine.Factor(ctx, functions, work)
	case Gates:
		c.netlist, c.Proof, err = engine.Synthesize(ctx, functions, work)
	default:
		return fmt.Errorf("there is no form %q", c.Plan.Form)
	}
	if err == nil && c.Proof == engine.Minimal {
		c.Method = engine.Exact
		c.LowerBound = len(cover)
		if c.Plan.Form == Gates {
			c.LowerBound = len(c.netlist.Gates)
		}
	}
	return err
}

// Literals counts the uses of the inputs. A shared term counts once.
func (c *Circuit) Literals() int {
	if c.Forms == nil {
		return c.netlist.Literals()
	}
	return c.Forms[0].Literals()
}
