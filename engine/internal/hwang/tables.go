// Package hwang is Hee Yeung Hwang's Simple Table method (1979), which finds primes from the differences of minterm
// numbers, for one output or several.
//
// The paper stops its search once every minterm is covered, skips cubes that cover nothing new, and picks shared terms
// group by group. Each of these shortcuts can lose the minimum, so none is taken here.
package hwang

import (
	"errors"
	"maps"
	"math/bits"
	"slices"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

const (
	// maxOutputs is the number of bits in a tag.
	maxOutputs = 64
	// maxCubes is the most cubes that a route examines. No function of up to 12 inputs has more.
	maxCubes = 1_000_000
	// lookUpWork is the price of finding a row or a cube.
	lookUpWork = 24
)

var (
	errTooManyOutputs = errors.New("it has more than 64 outputs, the limit")
	errTooManyCubes   = errors.New("it has more than 1,000,000 cubes to examine, the limit")
)

// A row is what the tables say of a minterm that is a one or a don't-care of some output.
type row struct {
	minterm uint64
	tag     uint64 // a bit for each output that may cover it
	needs   uint64 // and for each that must
	// marks is its row of the DA table: the directions in which it has a neighbour. Those at which its own bit is 0 are
	// the circled cells of its row in the Simple Table.
	marks uint64
}

func (r row) circled() uint64 { return r.marks &^ r.minterm }

// The tables of some outputs have a row for each minterm, in ascending order.
type tables struct {
	meter   *budget.Meter
	width   minterm.Width
	outputs int
	rows    []row
	places  map[uint64]int32
	counts  []int // of the circled cells in the direction of each input
	top     int   // no cube has a higher dimension
	trace   *trace
}

func newTables(meter *budget.Meter, outputs []formula.Function, log *steps.Log) *tables {
	if len(outputs) > maxOutputs {
		budget.Abort(errTooManyOutputs)
	}
	tagged := map[uint64]row{}
	for k, f := range outputs {
		for isOn, n := range []*formula.Node{f.DontCare, f.Where(true)} {
			for _, m := range minterm.List(meter, f, n) {
				meter.Spend(2 * lookUpWork)
				tagged[m] = row{minterm: m, tag: tagged[m].tag | 1<<k, needs: tagged[m].needs | uint64(isOn)<<k}
			}
		}
		if len(tagged) > minterm.MaxListed {
			budget.Abort(minterm.ErrTooMany)
		}
	}
	t := &tables{
		meter:   meter,
		width:   minterm.Width(outputs[0].Inputs),
		outputs: len(outputs),
		places:  make(map[uint64]int32, len(tagged)),
	}
	for i, m := range slices.Sorted(maps.Keys(tagged)) {
		t.rows = append(t.rows, tagged[m])
		t.places[m] = int32(i)
	}
	// Two minterms are adjacent if their difference is a single bit that the lower one lacks.
	for base, r := range t.rows {
		meter.Spend(int(t.width) * lookUpWork)
		for direction := range minterm.Bits(t.width.All() &^ r.minterm) {
			if test, ok := t.places[r.minterm+direction]; ok {
				t.rows[base].marks |= direction
				t.rows[test].marks |= direction
			}
		}
	}
	t.bound()
	t.trace = newTrace(log, t)
	return t
}

// bound finds the top dimension, and refuses tables that leave too many cubes to examine below it.
func (t *tables) bound() {
	t.counts = make([]int, t.width)
	for _, r := range t.rows {
		for direction := range minterm.Bits(r.circled()) {
			t.counts[t.width.Input(direction)]++
		}
	}
	// A cube of dimension k has 2^(k-1) circled cells in each of its directions.
	for _, count := range t.counts {
		t.top = max(t.top, bits.Len(uint(count)))
	}
	cubes := 0
	for _, r := range t.rows {
		circled := bits.OnesCount64(r.circled())
		for k, sets := 0, 1; k <= t.top; k, sets = k+1, sets*(circled-k)/(k+1) {
			cubes += sets
			if cubes > maxCubes {
				budget.Abort(errTooManyCubes)
			}
		}
	}
}

// row returns the row of a minterm, which is blank for a zero.
func (t *tables) row(m uint64) row {
	if at, ok := t.places[m]; ok {
		return t.rows[at]
	}
	return row{}
}
