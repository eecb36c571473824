package csvtable

import (
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

const (
	// maxTitles is the most records that may stand above the header.
	maxTitles = 100
	// maxBusWidth bounds the names that one cell can stand for. A table that wide is refused later, by its limit.
	maxBusWidth = 10_000
)

// A header is the record that names the columns.
type header struct {
	names []string // empty for a column without one
	span  text.Span
}

// findHeader returns the header and the records after it, the first of them at hand, with the separator that makes most
// columns of the header. It returns nil if there is none.
func findHeader(source string) (best header, rest *records) {
	for _, separator := range separators {
		r := newRecords(source, separator)
		var above header
		for titles := 0; titles <= maxTitles && r.next(); titles++ {
			if !isRow(r.cells, above) {
				above = header{slices.Clone(r.cells), r.line()}
				continue
			}
			if named(above.names) > named(best.names) && len(above.names) > 1 {
				best, rest = above, r
			}
			break
		}
	}
	for i, name := range best.names {
		best.names[i] = grid.CleanName(name)
	}
	return best, rest
}

func named(cells []string) (count int) {
	for _, cell := range cells {
		if !grid.IsBar(cell) {
			count++
		}
	}
	return count
}

// isRow reports whether most cells of a record are values. Letters such as x and F are names too, so a record of those
// is a row only below a header of its width.
func isRow(cells []string, above header) bool {
	if named(above.names) > 1 && cells[0] == "else" {
		return true
	}
	values, letters := 0, 0
	for _, cell := range cells {
		if grid.Meaning(cell) == 0 {
			continue
		}
		values++
		if len(cell) == 1 && cell[0] >= 'A' {
			letters++
		}
	}
	if named(above.names) == named(cells) && len(cells) > 1 {
		return 2*values > named(cells) || values > letters && values > 1
	}
	return 2*values > named(cells) && values > letters && len(cells) > 1
}

// spreadBuses gives each bit of a bus its name. Logisim writes A[3..0] over the first of four columns.
func (h *header) spreadBuses() (buses []logic.Bus) {
	for i := 0; i < len(h.names) && len(h.names) <= engine.MaxInputs+engine.MaxOutputs; i++ {
		bus, isBus := logic.ParseBus(h.names[i])
		end := i + bus.Width()
		if !isBus || bus.Rises() || bus.Width() > maxBusWidth || named(h.names[i:min(len(h.names), end)]) > 1 {
			continue
		}
		h.names = append(h.names, make([]string, max(0, end-len(h.names)))...)
		copy(h.names[i:], bus.Bits())
		buses = append(buses, bus)
	}
	return buses
}
