package flow

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/ir"
)

// A premise is one thing that a refutation may rest on, and that its user would want to be told of. To find out which
// it needs, it is tried again on a graph that admits only some.
type premise struct {
	kind     premiseKind
	value    *ir.Value
	block    *ir.Block
	variable *ir.Variable
}

type premiseKind uint8

// The kinds, from the one that is best to rest on.
const (
	assigned  premiseKind = iota // value is a write
	tested                       // block has the outcome
	followed                     // value follows a pointer
	named                        // value is a constant
	annotated                    // value, or else variable, has a presumed type
	ordinary                     // value compares something with itself, which is taken not to be NaN
	presumed                     // value has a [ir.Presumption]
)

// premises says which of them a graph may use. The zero value admits all, and keeps no record.
type premises struct {
	// only has all that are admitted, unless it is nil.
	only map[premise]bool
	// asked gets each premise that is used, unless it is nil.
	asked *[]premise
}

func (p premises) admits(one premise) bool {
	if p.asked != nil && !slices.Contains(*p.asked, one) {
		*p.asked = append(*p.asked, one)
	}
	return p.only == nil || p.only[one]
}
