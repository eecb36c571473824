package covering

import "slices"

// greedy returns an irredundant cover of m in time that is linear in its size, so it is not metered. For each open row,
// short ones first, it takes the column that covers the most open rows for its cost.
func (s *solver) greedy(m *matrix) []int32 {
	gain := make([]int, len(m.columns))
	for j, column := range m.columns {
		gain[j] = len(column)
	}
	covered := make([]bool, len(m.rows))
	var cover []int32
	for _, i := range m.shortFirst() {
		if covered[i] {
			continue
		}
		best := slices.MinFunc(m.rows[i], func(a, b int32) int {
			costA, costB := s.costs[m.names[a]], s.costs[m.names[b]]
			if byYield := costA[0]*gain[b] - costB[0]*gain[a]; byYield != 0 {
				return byYield
			}
			return costA[1] - costB[1]
		})
		cover = append(cover, m.names[best])
		for _, k := range m.columns[best] {
			if !covered[k] {
				covered[k] = true
				for _, j := range m.rows[k] {
					gain[j]--
				}
			}
		}
	}
	return m.trim(cover)
}

// trim drops the columns of a cover that the others make needless. It reuses the slice.
func (m *matrix) trim(cover []int32) []int32 {
	rowsOf := func(name int32) []int32 {
		j, _ := slices.BinarySearch(m.names, name)
		return m.columns[j]
	}
	times := make([]int32, len(m.rows))
	for _, name := range cover {
		for _, i := range rowsOf(name) {
			times[i]++
		}
	}
	kept := cover[:0]
	for _, name := range cover {
		rows := rowsOf(name)
		if slices.ContainsFunc(rows, func(i int32) bool { return times[i] == 1 }) {
			kept = append(kept, name)
			continue
		}
		for _, i := range rows {
			times[i]--
		}
	}
	return kept
}
