package design

import (
	"bytes"

	"github.com/boolsp/boolsp/engine"
)

// A CircuitJSON is one result of `boolsp min --format json`.
type CircuitJSON struct {
	Inputs     []string      `json:"inputs"`
	Outputs    []string      `json:"outputs"`
	Form       Form          `json:"form"`
	Method     engine.Method `json:"method"`
	Terms      int           `json:"terms"`
	Literals   int           `json:"literals"`
	Proof      engine.Proof  `json:"proof"`
	LowerBound int           `json:"lower_bound"`
	AllForms   bool          `json:"all_forms"`
	Forms      [][]string    `json:"forms"`
	Text       []string      `json:"text"`
	HazardFree bool          `json:"hazard_free,omitzero"`
	Inverted   []string      `json:"inverted,omitzero"`
	Netlist    any           `json:"netlist,omitzero"`
}

// JSON returns the circuit's result.
func (c *Circuit) JSON() CircuitJSON {
	r := CircuitJSON{
		Inputs:     c.Group.Inputs,
		Outputs:    c.Group.Names,
		Form:       c.Plan.Form,
		Method:     c.Method,
		Literals:   c.Literals(),
		Proof:      c.Proof,
		LowerBound: c.LowerBound,
		AllForms:   c.AllForms,
		Forms:      [][]string{},
		Text:       c.Texts(),
		HazardFree: c.Plan.Options.HazardFree,
		Inverted:   c.InvertedNames(),
	}
	if list := c.GateList(); list != nil {
		r.Netlist = list
	}
	for _, cover := range c.Forms {
		rows := make([]string, len(cover))
		for i, cube := range cover {
			outputs := bytes.Repeat([]byte{'0'}, len(r.Outputs))
			for k := range outputs {
				if cube.Serves(k) {
					outputs[k] = '1'
				}
			}
			rows[i] = cube.String() + " " + string(outputs)
		}
		r.Forms = append(r.Forms, rows)
		r.Terms = len(cover)
	}
	return r
}
