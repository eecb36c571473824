package covering

import "slices"

// A side is the rows or the columns of a matrix while it is being reduced. Its space is kept from one matrix to the
// next.
type side struct {
	lines []line
	store []int32
	gone  []bool
	queue []int32 // the lines that have lost a member since they were last looked at
}

// A line is a row or a column. While it is in the queue, its members may include some that are gone.
type line struct {
	start, length int32
	signature     uint64 // a one-word Bloom filter of its members, which rules out most subset tests
}

// load copies some lists.
func (s *side) load(lists [][]int32, entries int) {
	s.lines = slices.Grow(s.lines[:0], len(lists))
	s.store = slices.Grow(s.store[:0], entries)
	s.queue = s.queue[:0]
	s.gone = resized(s.gone, len(lists))
	for _, list := range lists {
		s.lines = append(s.lines, line{int32(len(s.store)), int32(len(list)), signature(list)})
		s.store = append(s.store, list...)
	}
}

func signature(list []int32) (word uint64) {
	for _, n := range list {
		word |= 1 << (uint32(n) * 0x9E3779B1 >> 26)
	}
	return word
}

func (s *side) members(i int32) []int32 { return s.store[s.lines[i].start:][:s.lines[i].length] }

// enqueue notes that a line has to be looked at. A signature of 0 marks it.
func (s *side) enqueue(i int32) {
	if s.lines[i].signature != 0 && !s.gone[i] {
		s.lines[i].signature = 0
		s.queue = append(s.queue, i)
	}
}

// cut removes a line, and queues those of the other side that it crosses.
func (s *side) cut(i int32, other *side) {
	if !s.gone[i] {
		s.gone[i] = true
		for _, k := range s.members(i) {
			other.enqueue(k)
		}
	}
}

// refresh takes the members that are gone out of the queued lines, and returns those lines. The list lasts until a line
// is queued again.
func (s *side) refresh(other *side) (changed []int32, work int) {
	changed = s.queue[:0]
	for _, i := range s.queue {
		if s.gone[i] {
			continue
		}
		members := s.members(i)
		n := int32(0)
		for _, k := range members {
			members[n] = k
			if !other.gone[k] {
				n++
			}
		}
		s.lines[i].length = n
		s.lines[i].signature = signature(members[:n])
		changed = append(changed, i)
		work += 8 + 3*len(members)
	}
	s.queue = s.queue[:0]
	return changed, work
}

// shortest returns the members of the shortest of the chosen lines.
func (s *side) shortest(chosen []int32) []int32 {
	best := chosen[0]
	for _, i := range chosen[1:] {
		if s.lines[i].length < s.lines[best].length {
			best = i
		}
	}
	return s.members(best)
}

// A change is what a branch does to a matrix that has been reduced.
type change struct{ taken, barred []int32 }

// reduce makes a change, if there is one. It then takes the columns that are forced and cuts dominated rows and
// columns, until the cyclic core is left or the meter refuses. It returns nil if some row cannot be covered. With
// keepTies no cheapest cover is lost; without, at least one stays.
func (s *solver) reduce(m *matrix, c *change, keepTies bool) (core *matrix, forced []int32) {
	rows, columns := &s.rows, &s.columns
	rows.load(m.rows, m.entries)
	columns.load(m.columns, m.entries)
	take := func(j int32) {
		forced = append(forced, m.names[j])
		for _, i := range columns.members(j) {
			rows.cut(i, columns)
		}
	}
	if c == nil {
		for i := range m.rows {
			rows.enqueue(int32(i))
		}
		for j := range m.columns {
			columns.enqueue(int32(j))
		}
	} else {
		for _, j := range c.taken {
			take(j)
		}
		for _, j := range c.barred {
			columns.cut(j, rows)
		}
	}
	s.meter.Allow(nodeWork)
	for len(rows.queue)+len(columns.queue) > 0 {
		changed, work := rows.refresh(columns)
		for _, i := range changed {
			switch row := rows.members(i); {
			case len(row) == 0:
				return nil, nil
			case len(row) == 1 && !rows.gone[i]:
				take(row[0])
			}
		}
		if !s.meter.Allow(work) {
			break
		}
		s.cutRows(changed)
		changed, work = columns.refresh(rows)
		s.meter.Allow(work)
		s.cutColumns(m, changed, keepTies)
	}
	s.meter.Allow(8 * m.entries)
	if !slices.Contains(rows.gone, true) && !slices.Contains(columns.gone, true) {
		return m, nil
	}
	return m.without(cuts{rows.gone, columns.gone}), forced
}

// cutRows cuts each row that is covered whenever one of the changed rows is.
func (s *solver) cutRows(changed []int32) {
	rows := &s.rows
	for _, i := range changed {
		if rows.gone[i] {
			continue
		}
		row, own := rows.members(i), rows.lines[i].signature
		rivals := s.columns.shortest(row)
		if !s.meter.Allow(3*len(rivals) + 2*len(row)) {
			return
		}
		for _, k := range rivals {
			if own&^rows.lines[k].signature == 0 && k != i && !rows.gone[k] && subset(row, rows.members(k)) {
				rows.cut(k, &s.columns)
			}
		}
	}
}

// cutColumns cuts each of the changed columns for which another covers as much at no greater cost.
func (s *solver) cutColumns(m *matrix, changed []int32, keepTies bool) {
	columns := &s.columns
	for _, j := range slices.Backward(changed) {
		column := columns.members(j)
		own := columns.lines[j].signature
		cost := s.costs[m.names[j]]
		if len(column) == 0 {
			columns.gone[j] = true
			continue
		}
		rivals := s.rows.shortest(column)
		if !s.meter.Allow(3*len(rivals) + 2*len(column)) {
			return
		}
		for _, k := range rivals {
			if own&^columns.lines[k].signature != 0 || k == j || columns.gone[k] {
				continue
			}
			other := s.costs[m.names[k]]
			cheapEnough := other.Less(cost) || other == cost && !keepTies
			if cheapEnough && subset(column, columns.members(k)) {
				columns.cut(j, &s.rows)
				if s.dominators != nil {
					s.dominators[m.names[j]] = m.names[k] + 1
				}
				break
			}
		}
	}
}

// subset reports whether every element of a is in b. Both are sorted.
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
