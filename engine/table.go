package engine

import (
	"context"
	"fmt"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/table"
)

// MaxTableInputs is the most inputs of a function whose truth table can be listed.
const MaxTableInputs = table.MaxInputs

// Table returns the value of f at every minterm, in order, as '0', '1' or '-' for a don't-care. The first input is the
// highest digit of a minterm's number.
func (f *Function) Table(ctx context.Context) ([]byte, error) {
	if f.Inputs() > MaxTableInputs {
		return nil,
			fmt.Errorf("a truth table has at most %d inputs, and this function has %d", MaxTableInputs, f.Inputs())
	}
	var values []byte
	err := budget.Try(func() {
		s := table.Numbered(budget.New(ctx, 0), f.logic)
		ones := s.Where(f.logic.Value, true)
		open := s.Where(f.logic.DontCare, true)
		values = make([]byte, 1<<f.Inputs())
		for m := range values {
			switch {
			case open.Has(m):
				values[m] = '-'
			case ones.Has(m):
				values[m] = '1'
			default:
				values[m] = '0'
			}
		}
	})
	return values, err
}

// At returns the value that the formula of f has at a point, which has a value for each input. It takes no notice of
// the don't-cares.
func (f *Function) At(point []bool) bool { return f.logic.Value.At(point, map[*formula.Node]bool{}) }
