package covering

import "slices"

// greedy returns an irredundant cover of m in time that is linear in its size, so it is not metered. It takes the
// marked columns, and then for each open row, short ones first, the column that covers the most open rows for its cost.
func (s *solver) greedy(m *matrix, marked []bool) []int32 {
	gain := make([]int, len(m.columns))
	for j, column := range m.columns {
		gain[j] = len(column)
	}
	covered := make([]bool, len(m.rows))
	var cover []int32
	take := func(column int32) {
		cover = append(cover, m.names[column])
		for _, k := range m.columns[column] {
			if !covered[k] {
				covered[k] = true
				for _, j := range m.rows[k] {
					gain[j]--
				}
			}
		}
	}
	for j := 0; j < len(m.names) && marked != nil; j++ {
		if marked[m.names[j]] {
			take(int32(j))
		}
	}
	for _, i := range shortFirst(nil, m.rows) {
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
		take(best)
	}
	return m.trim(cover)
}

// named returns the irredundant cover within some columns, which are given by their places in m.
func (m *matrix) named(columns []int32) []int32 {
	names := make([]int32, len(columns))
	for i, j := range columns {
		names[i] = m.names[j]
	}
	return m.trim(names)
}

// trim drops the columns of a cover that the others make needless. It reuses the slice.
func (m *matrix) trim(cover []int32) []int32 {
	times := m.times(cover)
	kept := cover[:0]
	for _, name := range cover {
		rows := m.columns[m.column(name)]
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

// times returns how often some columns of m cover each row.
func (m *matrix) times(cover []int32) []int32 {
	times := make([]int32, len(m.rows))
	for _, name := range cover {
		for _, i := range m.columns[m.column(name)] {
			times[i]++
		}
	}
	return times
}

// coveredBy reports whether some columns of m cover it.
func (m *matrix) coveredBy(columns []int32) bool { return !slices.Contains(m.times(columns), 0) }

// cheapen replaces each column of a cover with the cheapest one that covers the rows which it alone covers. It reuses
// the slice.
func (s *solver) cheapen(m *matrix, cover []int32) []int32 {
	times := m.times(cover)
	var own []int32
	for k, name := range cover {
		best := m.column(name)
		own = own[:0]
		for _, i := range m.columns[best] {
			times[i]--
			if times[i] == 0 {
				own = append(own, i)
			}
		}
		if len(own) > 0 {
			for _, j := range m.rows[own[0]] {
				if s.costs[m.names[j]].Less(s.costs[m.names[best]]) && subset(own, m.columns[j]) {
					best = j
				}
			}
		}
		cover[k] = m.names[best]
		for _, i := range m.columns[best] {
			times[i]++
		}
	}
	return m.trim(cover)
}
