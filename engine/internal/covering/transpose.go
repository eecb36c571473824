package covering

import "github.com/boolsp/boolsp/engine/internal/budget"

// Transpose turns a chart that is given by columns into its rows: for each point, the columns that hold it. It calls
// holds twice for every column, and aborts if the chart has more than MaxEntries marks.
func Transpose(points, columns int, holds func(column int, visit func(point int))) [][]int32 {
	lengths, total := make([]int32, points), 0
	count := func(point int) {
		lengths[point]++
		total++
	}
	for j := range columns {
		holds(j, count)
		if total > MaxEntries {
			budget.Abort(ErrTooLarge)
		}
	}
	rows := Lists(lengths)
	column := int32(0)
	add := func(point int) { rows[point] = append(rows[point], column) }
	for ; int(column) < columns; column++ {
		holds(int(column), add)
	}
	return rows
}
