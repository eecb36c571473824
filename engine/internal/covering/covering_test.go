package covering

import (
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"github.com/boolsp/boolsp/engine/internal/budget"
)

func randomChart(rng *rand.Rand, rows, columns, longest int, dearest Cost) (chart [][]int32, costs []Cost) {
	for range rows {
		var row []int32
		for _, j := range rng.Perm(columns)[:2+rng.IntN(longest-1)] {
			row = append(row, int32(j))
		}
		slices.Sort(row)
		chart = append(chart, row)
	}
	for range columns {
		costs = append(costs, Cost{1 + rng.IntN(dearest[0]), rng.IntN(1 + dearest[1])})
	}
	return chart, costs
}

// cheapestSets tries every set of columns, and returns the least cost of a cover and how many have it.
func cheapestSets(rows [][]int32, costs []Cost) (least Cost, count int) {
	masks := make([]int, len(rows))
	for i, row := range rows {
		for _, j := range row {
			masks[i] |= 1 << j
		}
	}
	least = Cost{1 << 30}
	for set := range 1 << len(costs) {
		if slices.ContainsFunc(masks, func(mask int) bool { return mask&set == 0 }) {
			continue
		}
		var cost Cost
		for j := range costs {
			if set>>j&1 == 1 {
				cost = cost.Plus(costs[j])
			}
		}
		if cost.Less(least) {
			least, count = cost, 0
		}
		if cost == least {
			count++
		}
	}
	return least, count
}

func costOfCover(t *testing.T, rows [][]int32, costs []Cost, cover []int32) Cost {
	t.Helper()
	for _, row := range rows {
		if !slices.ContainsFunc(row, func(j int32) bool { return slices.Contains(cover, j) }) {
			t.Fatalf("%v misses the row %v", cover, row)
		}
	}
	return (&solver{costs: costs}).cost(cover)
}

func TestCoversAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(1, 0))
	for round := range 150 {
		rows, costs := randomChart(rng, []int{15, 40, 150, 600}[round%4], 15, 4+round%4,
			[]Cost{{1, 0}, {1, 5}, {6, 1}}[round%3])
		least, count := cheapestSets(rows, costs)
		aims := []Aim{{Forms: 10_000}, {Effort: First}, {Effort: Quick}, {Start: rows[0], Beat: least[0] + 1}}
		for _, aim := range aims {
			for _, work := range []int64{0, 1 << (8 + round%13)} {
				s := Solve(budget.New(t.Context(), work), rows, costs, aim)
				for _, cover := range s.Covers {
					if cost := costOfCover(t, rows, costs, cover); s.Floor > least[0] || s.Proven && cost != least {
						t.Fatalf("round %d, %+v, budget %d: cost %v in %+v, but the least is %v",
							round, aim, work, cost, s, least)
					}
				}
				if s.Complete && len(s.Covers) != count ||
					work == 0 && (aim.Forms > 0 && !s.Complete || aim.Effort == First && s.Floor != least[0]) {
					t.Fatalf("round %d, %+v, budget %d: got %+v, want %d covers of cost %v",
						round, aim, work, s, count, least)
				}
			}
		}
	}
}

// steiner returns the 117 lines of the affine space of 27 points. Its largest set without a line has 9 points, so a
// cover takes 18, while the linear program gives only 9.
func steiner() (rows [][]int32, costs []Cost) {
	for a := range int32(27) {
		for b := a + 1; b < 27; b++ {
			var c int32
			for unit := int32(1); unit < 27; unit *= 3 {
				c += (6 - a/unit%3 - b/unit%3) % 3 * unit
			}
			if c > b {
				rows = append(rows, []int32{a, b, c})
			}
		}
		costs = append(costs, Cost{1, int(a % 4)})
	}
	return rows, costs
}

// It changes the number of cores, so it does not run beside other tests.
func TestAnyNumberOfCoresGivesTheSameResult(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	hard, hardCosts := randomChart(rand.New(rand.NewPCG(2, 0)), 400, 200, 8, Cost{1, 3})
	lines, lineCosts := steiner()
	var first []any
	for _, cores := range []int{1, 2, 7} {
		runtime.GOMAXPROCS(cores)
		meter := budget.New(t.Context(), 0)
		proven := Solve(meter, lines, lineCosts, Aim{})
		cost := costOfCover(t, lines, lineCosts, proven.Covers[0])
		if cost[0] != 18 || !proven.Proven || meter.Used() < 2*soloWork {
			t.Fatalf("got %+v after %d units of work", proven, meter.Used())
		}
		cut := Solve(budget.New(t.Context(), 150_000_000), hard, hardCosts, Aim{})
		costOfCover(t, hard, hardCosts, cut.Covers[0])
		if cut.Proven {
			t.Fatal("the budget did not cut the search short")
		}
		if results := []any{proven, meter.Used(), cut}; first == nil {
			first = results
		} else if !reflect.DeepEqual(results, first) {
			t.Errorf("%d cores give %v, one gives %v", cores, results, first)
		}
	}
}

func TestAPanicInAJobReachesTheCaller(t *testing.T) {
	t.Parallel()
	defer func() {
		if cause := recover(); cause != "fault" {
			t.Errorf("got %v", cause)
		}
	}()
	runAll([]func(*space){func(*space) {}, func(*space) { panic("fault") }}, make([]space, 2))
}

// The lanes start from a poor cover here, so they have to find the best one as well as prove it.
func TestLanesAgreeWithThePlainSearch(t *testing.T) {
	t.Parallel()
	rng, rounds := rand.New(rand.NewPCG(3, 0)), 0
	for round := range 12 {
		rows, costs := randomChart(rng, 260, 70, 6, []Cost{{1, 4}, {3, 1}}[round%2])
		s := &solver{meter: budget.New(t.Context(), 0), costs: costs, space: &space{}}
		m := newMatrix(rows, len(costs))
		want, _ := s.cheapest(m, nil, Cost{1 << 20, 0})
		b := block{matrix: m, best: slices.Clone(m.names)}
		before := s.meter.Used()
		s.exhaust(&b, func() bool { return false })
		if got := costOfCover(t, rows, costs, b.best); got != s.cost(want) || !b.proven {
			t.Fatalf("round %d: got %v, proven %v; want %v", round, got, b.proven, s.cost(want))
		}
		if s.meter.Used()-before > 2*soloWork {
			rounds++
		}
	}
	if rounds < 3 {
		t.Errorf("only %d searches needed more than one lane", rounds)
	}
}
