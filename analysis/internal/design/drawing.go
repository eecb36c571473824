package design

import (
	"errors"
	"fmt"

	"github.com/boolsp/boolsp/analysis/internal/design/gates"
	"github.com/boolsp/boolsp/analysis/internal/design/schematic"
	"github.com/boolsp/boolsp/engine"
)

// A Library says which gates a drawing may have.
type Library struct {
	FanIn int  // the most inputs of a gate, or 0 for any number
	Only  Form // NAND or NOR for no other gates, or empty
}

// Draw lays out circuits of one form as one. A gate that several of them have is drawn once.
func Draw(circuits []*Circuit, library Library) (*schematic.Drawing, error) {
	if len(circuits) == 0 {
		return nil, errors.New("there is no circuit to draw")
	}
	if library.FanIn < 0 || library.FanIn == 1 {
		return nil, fmt.Errorf("a gate has two inputs or more, so the fan-in cannot be %d", library.FanIn)
	}
	if form := circuits[0].Plan.Form; library.Only == "" && (form == NAND || form == NOR) {
		library.Only = form
	}
	var c schematic.Circuit
	c.Netlist, c.Inputs, c.Outputs = assemble("", circuits).Netlist()
	c.Netlist = gates.Narrow(c.Netlist, library.FanIn)
	if library.Only != "" {
		c.Inverting = true
		if library.Only == NOR {
			c.Kind = engine.OrGate
		}
		c.Netlist = gates.Only(c.Netlist, c.Kind)
	}
	return schematic.New(c)
}
