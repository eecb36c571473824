package ir

import "github.com/boolsp/boolsp/analysis/internal/text"

// A Summary says what running some code involves, apart from the variables that belong to it.
type Summary struct {
	HasEffect   bool
	Effect      text.Span // the first, if it has a place
	ReadsMemory bool
	MayTrap     bool
}

// Summary sums up the code that has been emitted.
func (b *Builder) Summary() (s Summary) {
	for _, v := range b.function.values[1:] {
		shared := v.Variable != nil && !v.Variable.trackedIn(b.function)
		if v.HasEffect() && (v.Op != Write || shared) && s.Effect == (text.Span{}) {
			s.HasEffect, s.Effect = true, v.Span
		}
		s.ReadsMemory = s.ReadsMemory || v.readsMemory || shared
		s.MayTrap = s.MayTrap || v.Op == Check
	}
	return s
}
