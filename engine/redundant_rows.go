package engine

import (
	"context"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/gap"
)

// RedundantRows returns the numbers of rows that can all be deleted without a change to what [NewFunctions] makes of
// them, since other rows give the same values. It keeps earlier rows in favour of later ones, and every row that has a
// don't-care or says nothing. If the budget ends it returns those found so far, with the error.
func RedundantRows(
	ctx context.Context, inputs, outputs int, rows []Row, unlisted byte, work int64,
) (redundant []int, err error) {
	if err := checkShape(inputs, outputs, unlisted); err != nil {
		return nil, err
	}
	cubes, listings, err := list(inputs, outputs, rows, unlisted)
	if err != nil {
		return nil, err
	}
	meter := budget.New(ctx, work)
	words := cube.Words(inputs)
	err = budget.Try(func() {
		// A plane holds the rows that give one output one value, and the number of the next of them to be looked at.
		type plane struct {
			*cube.Index
			next int
		}
		planes := make([][2]plane, outputs)
		free := make([]*cube.Index, outputs)
		for j, l := range listings {
			meter.Spend(8 * words * (len(l.Zeros) + len(l.Ones) + len(l.Free)))
			planes[j][0] = plane{cube.NewIndex(words, l.Zeros), len(l.Zeros)}
			planes[j][1] = plane{cube.NewIndex(words, l.Ones), len(l.Ones)}
			free[j] = cube.NewIndex(words, nil)
			if unlisted != '-' {
				free[j] = cube.NewIndex(words, l.Free)
			}
		}
		finder := gap.NewFinder(meter, words)
		var against []int32
		for i, row := range slices.Backward(rows) {
			var marked []*plane
			covered := !strings.Contains(row.Outputs, "-")
			against = cubes[i].AppendOpposites(against[:0])
			for j, value := range []byte(row.Outputs) {
				if value == unlisted || value != '0' && value != '1' {
					continue
				}
				p := &planes[j][value-'0']
				p.next--
				marked = append(marked, p)
				if covered {
					p.Drop(p.next)
					finder.Begin(cubes[i])
					finder.Gather(p.Index, against)
					finder.Gather(free[j], against)
					covered = finder.Holds()
					p.Restore(p.next)
				}
			}
			if covered && marked != nil {
				redundant = append(redundant, i)
				for _, p := range marked {
					p.Drop(p.next)
				}
			}
		}
	})
	slices.Reverse(redundant)
	return redundant, err
}
