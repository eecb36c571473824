package covering

import "slices"

// A matrix is a covering problem, or what remains of one. It is never changed, apart from its prices.
type matrix struct {
	rows    [][]int32 // the columns of each row, rising
	columns [][]int32 // the rows of each column, rising
	names   []int32   // the number that each column has in the whole problem
	prices  []price   // for each row; a child starts its bounds from its parent's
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
	store, lists := make([]int32, total), make([][]int32, len(capacities))
	for i, n := range capacities {
		lists[i], store = store[:0:n], store[n:]
	}
	return lists
}

func newMatrix(rows [][]int32, width int) *matrix {
	whole := matrix{rows: rows, names: make([]int32, width), prices: make([]price, len(rows))}
	for j := range whole.names {
		whole.names[j] = int32(j)
	}
	return whole.without(whole.noCuts())
}

// cuts marks rows and columns that are to go.
type cuts struct{ rows, columns []bool }

func (m *matrix) noCuts() cuts {
	marks := make([]bool, len(m.rows)+len(m.names))
	return cuts{marks[:len(m.rows)], marks[len(m.rows):]}
}

// cover marks the rows of a column that has been taken.
func (m *matrix) cover(c cuts, column int32) {
	for _, i := range m.columns[column] {
		c.rows[i] = true
	}
}

// after returns what is left once a column is taken and others are ruled out.
func (m *matrix) after(taken int32, barred []int32) *matrix {
	c := m.noCuts()
	m.cover(c, taken)
	for _, j := range barred {
		c.columns[j] = true
	}
	return m.without(c)
}

// column returns the number in m of a column that it has.
func (m *matrix) column(name int32) int32 {
	j, _ := slices.BinarySearch(m.names, name)
	return int32(j)
}

// without returns what the cuts leave of m. Columns that have no row left go too.
func (m *matrix) without(c cuts) *matrix {
	kept := make([]int32, 0, len(m.rows))
	for i, gone := range c.rows {
		if !gone {
			kept = append(kept, int32(i))
		}
	}
	return m.part(kept, c.columns, make([]int32, len(m.names)))
}

// part returns the given rows without the marked columns. The scratch holds a zero for each column of those rows.
func (m *matrix) part(rows []int32, gone []bool, scratch []int32) *matrix {
	p := &matrix{prices: make([]price, len(rows)), names: make([]int32, 0, min(len(m.names), 4*len(rows)))}
	lengths := make([]int32, len(rows))
	for n, i := range rows {
		p.prices[n] = m.prices[i]
		for _, j := range m.rows[i] {
			if gone[j] {
				continue
			}
			if scratch[j] == 0 {
				p.names = append(p.names, j)
			}
			scratch[j]++
			lengths[n]++
			p.entries++
		}
	}
	slices.Sort(p.names)
	heights := make([]int32, len(p.names))
	for n, j := range p.names {
		heights[n], scratch[j], p.names[n] = scratch[j], int32(n), m.names[j]
	}
	p.rows, p.columns = Lists(lengths), Lists(heights)
	for n, i := range rows {
		for _, j := range m.rows[i] {
			if !gone[j] {
				p.rows[n] = append(p.rows[n], scratch[j])
				p.columns[scratch[j]] = append(p.columns[scratch[j]], int32(n))
			}
		}
	}
	return p
}

// blocks splits m into parts that share no column, the smallest first.
func (m *matrix) blocks() []*matrix {
	var blocks []*matrix
	var gone []bool
	var scratch []int32
	seen := m.noCuts()
	queue := make([]int32, 0, len(m.rows))
	for first := range m.rows {
		if seen.rows[first] {
			continue
		}
		seen.rows[first] = true
		queue = append(queue[:0], int32(first))
		for next := 0; next < len(queue); next++ {
			for _, j := range m.rows[queue[next]] {
				if seen.columns[j] {
					continue
				}
				seen.columns[j] = true
				for _, i := range m.columns[j] {
					if !seen.rows[i] {
						seen.rows[i] = true
						queue = append(queue, i)
					}
				}
			}
		}
		if len(queue) == len(m.rows) {
			return []*matrix{m}
		}
		if gone == nil {
			gone, scratch = make([]bool, len(m.names)), make([]int32, len(m.names))
		}
		blocks = append(blocks, m.part(queue, gone, scratch))
	}
	slices.SortStableFunc(blocks, func(a, b *matrix) int { return a.entries - b.entries })
	return blocks
}

// shortFirst returns the numbers of the rows, those with the fewest columns first.
func (m *matrix) shortFirst() []int32 {
	order := make([]int32, len(m.rows))
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortFunc(order, func(a, b int32) int {
		if byLength := len(m.rows[a]) - len(m.rows[b]); byLength != 0 {
			return byLength
		}
		return int(a - b)
	})
	return order
}
