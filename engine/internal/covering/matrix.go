package covering

import "slices"

// A matrix is a covering problem, or what remains of one. It is never changed, apart from its prices.
type matrix struct {
	rows    [][]int32 // the columns of each row, ascending
	columns [][]int32 // the rows of each column, ascending
	names   []int32   // the number that each column has in the whole problem
	prices  []price   // for each row; a child starts its bounds from its parent's
	shares  []price   // for each column, how much of it the relaxation takes
	balance price
	entries int
}

// A price is a row's Lagrange multiplier for each part of the cost.
type price [2]float64

// Lists returns empty lists with the given capacities, in one allocation.
func Lists(capacities []int32) [][]int32 {
	total := 0
	for _, n := range capacities {
		total += int(n)
	}
	store := make([]int32, total)
	lists := make([][]int32, len(capacities))
	for i, n := range capacities {
		lists[i] = store[:0:n]
		store = store[n:]
	}
	return lists
}

func newMatrix(rows [][]int32, width int) *matrix {
	m := &matrix{rows: rows, names: make([]int32, width), prices: make([]price, len(rows))}
	for _, row := range rows {
		for _, j := range row {
			m.names[j]++
		}
		m.entries += len(row)
	}
	m.columns = Lists(m.names)
	for i, row := range rows {
		for _, j := range row {
			m.columns[j] = append(m.columns[j], int32(i))
		}
	}
	for j := range m.names {
		m.names[j] = int32(j)
	}
	if slices.ContainsFunc(m.columns, func(column []int32) bool { return len(column) == 0 }) {
		return m.without(m.noCuts())
	}
	return m
}

// cuts marks rows and columns that are to go.
type cuts struct{ rows, columns []bool }

func (m *matrix) noCuts() cuts {
	marks := make([]bool, len(m.rows)+len(m.names))
	return cuts{marks[:len(m.rows)], marks[len(m.rows):]}
}

// size returns the memory that m takes, in marks.
func (m *matrix) size() int { return m.entries + 6*(len(m.rows)+len(m.columns)) }

// column returns the number in m of a column that it has.
func (m *matrix) column(name int32) int32 {
	j, _ := slices.BinarySearch(m.names, name)
	return int32(j)
}

// without returns what the cuts leave of m. Columns that have no row left go too.
func (m *matrix) without(c cuts) *matrix {
	r := m.renumbering()
	rows := make([]int32, 0, len(m.rows))
	columns := make([]int32, 0, len(m.columns))
	for i, gone := range c.rows {
		if !gone {
			rows = append(rows, int32(i))
		}
	}
	for j, gone := range c.columns {
		if !gone {
			columns = append(columns, int32(j))
		}
	}
	return m.part(rows, columns, r)
}

// A renumbering holds the new number, plus one, of each row and column that a part keeps, and 0 for the others.
type renumbering struct{ rows, columns []int32 }

func (m *matrix) renumbering() renumbering {
	numbers := make([]int32, len(m.rows)+len(m.names))
	return renumbering{numbers[:len(m.rows)], numbers[len(m.rows):]}
}

// part returns the given rows and those of the given columns that meet them. Both lists are sorted, and it reuses the
// second.
func (m *matrix) part(rows, columns []int32, r renumbering) *matrix {
	p := &matrix{prices: make([]price, len(rows)), names: columns[:0], balance: m.balance}
	most := 0
	for n, i := range rows {
		p.prices[n] = m.prices[i]
		r.rows[i] = int32(n + 1)
		most += len(m.rows[i])
	}
	store := make([]int32, 2*most+1)
	lists := make([][]int32, len(rows)+min(most, len(columns)))
	p.rows, p.columns = lists[:len(rows)], lists[len(rows):len(rows)]
	if m.shares != nil {
		p.shares = make([]price, 0, len(columns))
	}
	for _, j := range columns {
		if n := renumber(store, m.columns[j], r.rows); n > 0 {
			p.names = append(p.names, m.names[j])
			p.columns = append(p.columns, store[:n:n])
			store = store[n:]
			r.columns[j] = int32(len(p.names))
			p.entries += n
			if m.shares != nil {
				p.shares = append(p.shares, m.shares[j])
			}
		}
	}
	for k, i := range rows {
		n := renumber(store, m.rows[i], r.columns)
		p.rows[k] = store[:n:n]
		store = store[n:]
	}
	return p
}

// renumber writes the new numbers of those of a list that have one, and returns how many. It may write one more.
func renumber(to, list, numbers []int32) (n int) {
	for _, old := range list {
		number := numbers[old]
		to[n] = number - 1
		n += int(uint32(-number) >> 31) // 1 if number > 0, without a branch
	}
	return n
}

// blocks splits m into parts that share no column, the smallest first.
func (m *matrix) blocks() []*matrix {
	var blocks []*matrix
	var r renumbering
	seen := m.noCuts()
	rows := make([]int32, 0, len(m.rows))
	columns := make([]int32, 0, len(m.columns))
	for first := range m.rows {
		if seen.rows[first] {
			continue
		}
		seen.rows[first] = true
		rows = append(rows[:0], int32(first))
		columns = columns[len(columns):]
		for next := 0; next < len(rows) && len(rows) < len(m.rows); next++ {
			for _, j := range m.rows[rows[next]] {
				if seen.columns[j] {
					continue
				}
				seen.columns[j] = true
				columns = append(columns, j)
				for _, i := range m.columns[j] {
					if !seen.rows[i] {
						seen.rows[i] = true
						rows = append(rows, i)
					}
				}
			}
		}
		if len(rows) == len(m.rows) {
			return []*matrix{m}
		}
		if r.rows == nil {
			r = m.renumbering()
		}
		slices.Sort(rows)
		slices.Sort(columns)
		blocks = append(blocks, m.part(rows, columns, r))
	}
	slices.SortStableFunc(blocks, func(a, b *matrix) int { return a.entries - b.entries })
	return blocks
}

// shortFirst returns the numbers of the lines, the shortest first, in the space of the given list.
func shortFirst(order []int32, lines [][]int32) []int32 {
	longest := 0
	for _, line := range lines {
		longest = max(longest, len(line))
	}
	order = resized(order, len(lines)+longest+2)
	order, starts := order[:len(lines)], order[len(lines):]
	for _, line := range lines {
		starts[len(line)+1]++
	}
	for n := range longest {
		starts[n+1] += starts[n]
	}
	for i, line := range lines {
		order[starts[len(line)]] = int32(i)
		starts[len(line)]++
	}
	return order
}
