package table

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A primeFinder lists prime implicants by splitting on one input x at a time. The primes without x are those of
// f0·f1. The primes with a literal of x are those of that cofactor which are not also primes of f0·f1.
type primeFinder struct {
	meter   *budget.Meter
	found   []term   // a stack of sorted lists
	scratch []uint64 // a stack of tables
}

func findPrimes(meter *budget.Meter, t Table, inputs int) []term {
	p := primeFinder{meter: meter, found: make([]term, 0, 64), scratch: make([]uint64, len(t)+3*wordInputs)}
	p.push(t, inputs, p.scratch)
	return p.found
}

// push appends the primes of t, which depends on its first n inputs only, in ascending order.
func (p *primeFinder) push(t Table, n int, scratch []uint64) {
	p.meter.Spend(8 + len(t))
	if t.is(0) {
		return
	}
	if t.is(^uint64(0)) {
		p.found = append(p.found, 0)
		return
	}
	n--
	var halves [2]Table
	if n >= wordInputs {
		halves[0], halves[1] = t[:len(t)/2], t[len(t)/2:]
	} else {
		low, high := t[0]&^columns[n], t[0]&columns[n]
		scratch[0], scratch[1] = low|low<<(1<<n), high|high>>(1<<n)
		halves[0], halves[1], scratch = scratch[0:1], scratch[1:2], scratch[2:]
	}
	both, scratch := Table(scratch[:len(halves[0])]), scratch[len(halves[0]):]
	for i := range both {
		both[i] = halves[0][i] & halves[1][i]
	}
	start := len(p.found)
	p.push(both, n, scratch)
	end := len(p.found)
	for value, half := range halves {
		if !slices.Equal(half, both) {
			top := len(p.found)
			p.push(half, n, scratch)
			p.keepNew(p.found[start:end], top, 1<<(2*n+value))
		}
	}
	if len(p.found)-start > cube.MaxList {
		budget.Abort(cube.ErrTooMany)
	}
}

// keepNew drops the terms of old from the list at top, and adds the literal to those that stay.
func (p *primeFinder) keepNew(old []term, top int, literal term) {
	p.meter.Spend(len(old) + len(p.found) - top)
	kept := p.found[:top]
	for _, c := range p.found[top:] {
		for len(old) > 0 && old[0] < c {
			old = old[1:]
		}
		if len(old) == 0 || old[0] != c {
			kept = append(kept, c|literal)
		}
	}
	p.found = kept
}
