package multi

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

const testInputs = 6

// randomOutputs returns outputs whose inputs lie a stride apart, so that they can span several words.
func randomOutputs(rng *rand.Rand, stride int) []Output {
	outputs := make([]Output, 1+rng.IntN(4))
	for range 5 + rng.IntN(30) {
		c := make(cube.Cube, cube.Words(testInputs*stride))
		for input := range testInputs {
			if rng.IntN(4) > 0 {
				c.Add(cube.Lit(input*stride, rng.IntN(2) == 0))
			}
		}
		for j := range outputs {
			switch o := &outputs[j]; rng.IntN(8) {
			case 0:
				o.Free = append(o.Free, c)
			case 1, 2, 3:
				o.On = append(o.On, c)
			}
		}
	}
	return outputs
}

// correct tries every point.
func correct(p *problem, stride int) bool {
	for m := range 1 << testInputs {
		point := make(cube.Cube, p.in)
		for input := range testInputs {
			point.Add(cube.Lit(input*stride, m>>input&1 == 1))
		}
		holds := func(c cube.Cube) bool { return c[:p.in].Contains(point) }
		for j, o := range p.outputs {
			covered := slices.ContainsFunc(p.terms(), func(t cube.Cube) bool {
				return !t.Has(p.without(j)) && holds(t)
			})
			if covered != slices.ContainsFunc(o.On, holds) && !slices.ContainsFunc(o.Free, holds) {
				return false
			}
		}
	}
	return true
}

// The size of a function decides which of these ways it takes, so small ones are led down each.
func TestEveryWayAgreesWithTheWholeChart(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(1, 0))
	for round := range 200 {
		stride := []int{1, 13}[round%2]
		outputs := randomOutputs(rng, stride)
		goal := chart.Goal{ByLiterals: round%8 > 5}
		pose := func(work int64) *problem {
			p := newProblem(budget.New(t.Context(), work), outputs, cube.Words(testInputs*stride), goal)
			p.seed()
			p.index()
			return p
		}
		whole := pose(0)
		forms, _ := whole.grid().solve()
		least := whole.cost(forms[0])
		for name, way := range map[string]func(*problem){
			"with OFF-sets": func(p *problem) { p.complement(); p.search() },
			"without":       func(p *problem) { p.search() },
			"regrouping": func(p *problem) {
				p.expander().expandAll()
				r := p.refiner(false)
				r.saturate()
				r.shuffle(quickPatience)
			},
		} {
			for _, work := range []int64{0, 1 << (10 + round%12)} {
				p := pose(work)
				_ = budget.Try(func() { way(p) })
				cost := p.cost(p.terms())
				if !correct(p, stride) || p.floor > least[0] || p.proven && cost != least ||
					work == 0 && name != "regrouping" && !p.proven {
					t.Fatalf("round %d %s, budget %d: cost %v, floor %d, proven %v; the least is %v",
						round, name, work, cost, p.floor, p.proven, least)
				}
			}
		}
	}
}

func TestTheCheckCatchesWrongCovers(t *testing.T) {
	t.Parallel()
	rng, caught := rand.New(rand.NewPCG(2, 0)), 0
	for round := range 300 {
		p := newProblem(budget.New(t.Context(), 0), randomOutputs(rng, 1), 1, chart.Goal{})
		p.seed()
		p.index()
		if p.cover.Len() == 0 {
			continue
		}
		i := rng.IntN(p.cover.Len())
		term := slices.Clone(p.cover.At(i))
		switch round % 3 {
		case 0:
			p.cover.Drop(i)
		case 1:
			term[0] &= term[0] - 1
		default:
			term.Remove(p.without(0))
		}
		p.cover.Replace(i, term)
		if err := budget.Try(p.verify); (err == nil) != correct(p, 1) {
			t.Fatalf("round %d: the check says %v", round, err)
		} else if err != nil {
			caught++
		}
	}
	if caught < 100 {
		t.Errorf("only %d of the covers were wrong", caught)
	}
}
