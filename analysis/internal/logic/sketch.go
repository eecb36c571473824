package logic

import "slices"

// A Sketch looks at the text of a condition for an operand that stands twice. Without one, no atoms can be related.
type Sketch struct {
	Tangled bool
	Excess  string // how the condition is past a limit, if it is

	operands []string
	atoms    int
}

// Add notes an atom or a constant at a depth, with the texts of its operands. It reports whether the condition is still
// within the limits.
func (s *Sketch) Add(depth int, constant bool, operands ...string) bool {
	if s.atoms++; s.Excess == "" {
		s.Excess = Excess(depth, s.atoms)
	}
	s.Tangled = s.Tangled || constant
	for _, operand := range operands {
		if s.Tangled = s.Tangled || slices.Contains(s.operands, operand); !s.Tangled && s.Excess == "" {
			s.operands = append(s.operands, operand)
		}
	}
	return s.Excess == ""
}
