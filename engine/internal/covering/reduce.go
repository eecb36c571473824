package covering

const largeEntries = 100_000

// reduce takes the columns that are forced and cuts dominated rows and columns, until the cyclic core is left or the
// meter refuses. It returns nil if some row cannot be covered. With keepTies no cheapest cover is lost; without, at
// least one stays.
func (s *solver) reduce(m *matrix, keepTies bool) (core *matrix, forced []int32) {
	for len(m.rows) > 0 && s.meter.Allow(nodeWork+8*m.entries) {
		c, before := m.noCuts(), len(forced)
		for i, row := range m.rows {
			switch {
			case len(row) == 0:
				return nil, nil
			case len(row) == 1 && !c.rows[i]:
				forced = append(forced, m.names[row[0]])
				m.cover(c, row[0])
			}
		}
		if len(forced) == before {
			rowsCut := s.cutRows(m, c)
			if !s.cutColumns(m, c, keepTies) && !rowsCut {
				break
			}
		}
		// On a large matrix, a pass that gains next to nothing is the last.
		larger := m.entries
		if m = m.without(c); larger > largeEntries && m.entries > larger-larger/32 && len(forced) == before {
			break
		}
	}
	return m, forced
}

// cutRows marks each row that is covered whenever some other row is.
func (s *solver) cutRows(m *matrix, c cuts) (cut bool) {
	sketches := sketch(m.rows)
	for i, row := range m.rows {
		if c.rows[i] {
			continue
		}
		rivals := shortest(m.columns, row)
		if !s.meter.Allow(2*len(rivals) + len(row)) {
			break
		}
		for _, k := range rivals {
			if sketches[i]&^sketches[k] == 0 && int(k) != i && !c.rows[k] && subset(row, m.rows[k]) {
				c.rows[k], cut = true, true
			}
		}
	}
	return cut
}

// cutColumns marks each column for which another covers as much at no greater cost.
func (s *solver) cutColumns(m *matrix, c cuts, keepTies bool) (cut bool) {
	sketches := sketch(m.columns)
	for j := len(m.columns) - 1; j >= 0; j-- {
		column, cost := m.columns[j], s.costs[m.names[j]]
		rivals := shortest(m.rows, column)
		if !s.meter.Allow(2*len(rivals) + len(column)) {
			break
		}
		for _, k := range rivals {
			if sketches[j]&^sketches[k] != 0 {
				continue
			}
			other := s.costs[m.names[k]]
			cheap := other.Less(cost) || other == cost && !keepTies
			if cheap && int(k) != j && !c.columns[k] && subset(column, m.columns[k]) {
				if c.columns[j], cut = true, true; s.heirs != nil {
					s.heirs[m.names[j]] = m.names[k] + 1
				}
				break
			}
		}
	}
	return cut
}

// sketch folds each list into a word, such that the word of a subset is a subset.
func sketch(lists [][]int32) []uint64 {
	words := make([]uint64, len(lists))
	for i, list := range lists {
		for _, n := range list {
			words[i] |= 1 << (uint32(n) * 0x9E3779B1 >> 26)
		}
	}
	return words
}

// shortest returns the shortest of the chosen lists.
func shortest(lists [][]int32, chosen []int32) []int32 {
	best := lists[chosen[0]]
	for _, i := range chosen[1:] {
		if len(lists[i]) < len(best) {
			best = lists[i]
		}
	}
	return best
}

// subset reports whether every element of a is in b. Both rise.
func subset(a, b []int32) bool {
	for len(a) > 0 {
		if len(b) < len(a) || b[0] > a[0] {
			return false
		}
		if a[0] == b[0] {
			a = a[1:]
		}
		b = b[1:]
	}
	return true
}
