package esop

import (
	"sync"

	"github.com/boolsp/boolsp/engine/internal/cube"
	"github.com/boolsp/boolsp/engine/internal/small"
)

// termCost outweighs the literals of any least form, so one number orders forms by terms and then by literals.
const termCost = 32

// A product is one of the 81 terms over four inputs.
type product struct {
	table    small.Table
	literals []cube.Literal
}

// A catalogue has for every function the cost of its least form, and one term of that form.
type catalogue struct {
	cost [1 << 16]uint8
	term [1 << 16]uint8

	products []product
}

// least searches breadth first from the constant 0. A step XORs one term on.
var least = sync.OnceValue(func() *catalogue {
	c := &catalogue{products: []product{{table: ^small.Table(0)}}}
	for input := range small.Inputs {
		for _, p := range c.products {
			held := p.literals[:len(p.literals):len(p.literals)]
			c.products = append(c.products,
				product{p.table & small.Input(input), append(held, cube.Lit(input, true))},
				product{p.table &^ small.Input(input), append(held, cube.Lit(input, false))})
		}
	}
	queue := []small.Table{0}
	for next := 0; next < len(queue); next++ {
		f := queue[next]
		for i, p := range c.products {
			g := f ^ p.table
			cost := int(c.cost[f]) + termCost + len(p.literals)
			unseen := g != 0 && c.cost[g] == 0
			if unseen {
				queue = append(queue, g)
			}
			if unseen || cost < int(c.cost[g]) {
				c.cost[g] = uint8(cost)
				c.term[g] = uint8(i)
			}
		}
	}
	return c
})

// Exact returns the form with the fewest terms, and then the fewest literals, in cubes of the given length.
func Exact(f small.Function, words int) (cubes []cube.Cube) {
	c := least()
	for rest := f.Cheapest(func(t small.Table) int { return int(c.cost[t]) }); rest != 0; {
		p := c.products[c.term[rest]]
		term := make(cube.Cube, words)
		for _, l := range p.literals {
			term.Add(cube.Lit(f.Support[l.Input()], l.Value()))
		}
		cubes = append(cubes, term)
		rest ^= p.table
	}
	return cubes
}
