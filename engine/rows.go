package engine

import (
	"context"
	"fmt"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/formula"
	"github.com/boolsp/boolsp/engine/internal/gap"
)

const (
	// MaxOutputs is the most outputs that rows may have.
	MaxOutputs = 1024
	// maxCells is the most values that rows may give, each counted once for every word of its cube.
	maxCells = 1 << 23
)

// A Row gives values to outputs on a cube, as in a PLA.
type Row struct {
	Inputs  string // 0, 1 or - for each
	Outputs string // 0, 1, - for a don't-care, or ~ to say nothing
}

// A ConflictError reports two rows that make an output both 1 and 0 at some point. All three count from 0.
type ConflictError struct{ One, Zero, Output int }

func (e ConflictError) Error() string {
	return fmt.Sprintf("row %d makes output %d a 1 where row %d makes it a 0", e.One, e.Output, e.Zero)
}

// NewFunctions returns the outputs that some rows describe. A point that no row gives a value has the value unlisted:
// '0', '1' or '-'. A row that repeats that value says nothing, unless it is '-'. A don't-care wins over the other
// values, but where unlisted points are don't-cares, it yields to a 0.
func NewFunctions(
	ctx context.Context, inputs, outputs int, rows []Row, unlisted byte,
) (functions []*Function, err error) {
	if err := checkShape(inputs, outputs, unlisted); err != nil {
		return nil, err
	}
	cubes, listings, err := list(inputs, outputs, rows, unlisted)
	if err != nil {
		return nil, err
	}
	meter := budget.New(ctx, 0)
	err = budget.Try(func() {
		for j := range listings {
			l := &listings[j]
			if unlisted == '-' {
				if one, zero := gap.Overlap(meter, l.Ones, l.Zeros); one != nil {
					budget.Abort(ConflictError{cubes.place(one), cubes.place(zero), j})
				}
				l.Ones = gap.Subtract(meter, l.Ones, l.Free)
				l.Free = nil
			}
			functions = append(functions, &Function{l.Function(inputs)})
		}
	})
	if err != nil {
		return nil, err
	}
	return functions, nil
}

func checkShape(inputs, outputs int, unlisted byte) error {
	switch {
	case inputs < 0 || inputs > MaxInputs || outputs < 1 || outputs > MaxOutputs:
		return fmt.Errorf("rows have from 0 to %d inputs and from 1 to %d outputs, not %d and %d",
			MaxInputs, MaxOutputs, inputs, outputs)
	case unlisted != '0' && unlisted != '1' && unlisted != '-':
		return fmt.Errorf("unlisted points are 0, 1 or -, not %q", unlisted)
	}
	return nil
}

// rowCubes holds the cube of each row.
type rowCubes []cube.Cube

func (cubes rowCubes) place(c cube.Cube) (row int) {
	for &cubes[row][0] != &c[0] {
		row++
	}
	return row
}

// A plane is the list into which a cell of a row puts the row's cube.
type plane uint8

const (
	badCell plane = iota
	onesPlane
	zerosPlane
	freePlane
	noPlane // the cell says nothing
)

// list returns the cube of each row, and the listing of each output. It counts the cells first, so that all lists fit
// in one allocation.
func list(inputs, outputs int, rows []Row, unlisted byte) (rowCubes, []formula.Listing, error) {
	planes := [256]plane{'1': onesPlane, '0': zerosPlane, '-': freePlane, '~': noPlane}
	if unlisted != '-' {
		planes[unlisted] = noPlane
	}
	sizes := make([][noPlane + 1]int, outputs)
	cells := 0
	pool := cube.Pool{Words: cube.Words(inputs)}
	for i, row := range rows {
		if len(row.Inputs) != inputs || len(row.Outputs) != outputs {
			return nil, nil, fmt.Errorf("row %d does not have %d inputs and %d outputs", i, inputs, outputs)
		}
		for j := range outputs {
			sizes[j][planes[row.Outputs[j]]]++
		}
	}
	for j, size := range sizes {
		cells += size[onesPlane] + size[zerosPlane] + size[freePlane]
		if size[badCell] > 0 {
			return nil, nil, fmt.Errorf("output %d has a value other than 0, 1, - and ~", j)
		}
	}
	if cells*pool.Words > maxCells {
		return nil, nil, fmt.Errorf("the rows give %d values, and with %d inputs the limit is %d",
			cells, inputs, maxCells/pool.Words)
	}
	lists := make([][noPlane][]cube.Cube, outputs)
	store := make([]cube.Cube, cells)
	for j, size := range sizes {
		for plane := onesPlane; plane < noPlane; plane++ {
			lists[j][plane] = store[:0:size[plane]]
			store = store[size[plane]:]
		}
	}
	cubes := make(rowCubes, len(rows))
	for i, row := range rows {
		cubes[i] = pool.New()
		if !cubes[i].Read(row.Inputs) {
			return nil, nil, fmt.Errorf("row %d has an input other than 0, 1 and -", i)
		}
		for j := range outputs {
			if plane := planes[row.Outputs[j]]; plane < noPlane {
				lists[j][plane] = append(lists[j][plane], cubes[i])
			}
		}
	}
	listings := make([]formula.Listing, outputs)
	for j, l := range lists {
		listings[j] = formula.Listing{Ones: l[onesPlane], Zeros: l[zerosPlane], Free: l[freePlane], Rest: unlisted}
	}
	return cubes, listings, nil
}
