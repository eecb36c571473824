package hwang

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/engine/internal/chart"
	"github.com/boolsp/boolsp/engine/internal/minterm"
	"github.com/boolsp/boolsp/engine/internal/steps"
)

const (
	// maxDrawn is the most minterms of a Simple Table that is drawn whole.
	maxDrawn = 16
	// maxVertices is the most vertices of a cube that are spelled out.
	maxVertices = 16
	// maxInside is the most cubes of one dimension that are shown though they are not listed.
	maxInside = 12
)

// A trace records the work on some tables. The nil trace records nothing.
type trace struct {
	*tables
	log       *steps.Log
	cubes     *steps.Table // that the route finds
	dimension int          // at which the direct route stands
	unlisted  int          // the cubes of that dimension that lie inside listed ones
}

func newTrace(log *steps.Log, of *tables) *trace {
	if log == nil {
		return nil
	}
	t := &trace{tables: of, log: log}
	log.Heading("Minterms")
	if t.outputs > 1 {
		t.intersections()
	} else {
		log.Say(t.width.Numbering(), " A star marks a don't-care.")
		log.Say("ON minterms and don't-cares: ", steps.List(t.rows, " ", func(r row) any { return label(r) }), ".")
	}
	t.simpleTable()
	log.Say("A cube is the minterms of one term, which are called its vertices: a base, and the base plus each sum of ",
		"some directions. Its dimension is the number of those directions. It is written as its vertices and then ",
		"its directions, as in 0,1,4,5 (4,1). ",
		"Its term has the literals of the base, but for the variables whose bits are the directions.")
	return t
}

// label marks a minterm that no output needs.
func label(r row) string {
	if r.needs == 0 {
		return fmt.Sprint(r.minterm, "*")
	}
	return fmt.Sprint(r.minterm)
}

func tagOf(tag uint64) steps.Phrase {
	return steps.List(slices.Collect(minterm.Bits(tag)), ", ", func(bit uint64) any {
		return steps.Output(bits.TrailingZeros64(bit))
	})
}

// tagged adds a column for the tag where there are several outputs.
func (t *trace) tagged(tag any, cells ...any) []any {
	if t.outputs == 1 {
		return cells
	}
	return slices.Insert(cells, 1, tag)
}

func (t *trace) intersections() {
	t.log.Say(t.width.Numbering(),
		" The intersection table tags each minterm with the outputs for which it is ON or a don't-care. ",
		"The tag of a term is what the tags of its minterms share: the outputs that may use it. "+
			"A star marks a minterm that no output needs.")
	table := t.log.Table("Minterm", "Tag", "Don't-care for")
	for _, r := range t.rows {
		table.Add(func() []any { return []any{label(r), tagOf(r.tag), tagOf(r.tag &^ r.needs)} })
	}
}

func (t *trace) simpleTable() {
	t.log.Heading("Simple Table")
	const rule = "The minterm of a row is its base, and that of a column its test. A cell holds test minus base. " +
		"It is circled, here in brackets, if the two minterms are adjacent, which is to differ in one " +
		"variable: their difference, the direction, is a power of two that goes into the base an even number of " +
		"whole times."
	if len(t.rows) > maxDrawn {
		t.log.Say(rule, " The table is large, so only the circled cells are shown, each after its test.")
		table := t.log.Table("Base", "Circled cells")
		for _, r := range t.rows {
			table.Add(func() []any {
				cell := func(direction uint64) any { return fmt.Sprintf("%d [%d]", r.minterm+direction, direction) }
				return []any{label(r), steps.List(slices.Collect(minterm.Bits(r.circled())), ", ", cell)}
			})
		}
		return
	}
	t.log.Say(rule)
	head := []any{"Base \\ test"}
	tests := t.rows[min(1, len(t.rows)):]
	for _, test := range tests {
		head = append(head, label(test))
	}
	table := t.log.Table(head...)
	for _, base := range t.rows {
		cells := []any{label(base)}
		for _, test := range tests {
			switch difference := test.minterm - base.minterm; {
			case test.minterm < base.minterm:
				cells = append(cells, "")
			case bits.OnesCount64(difference) == 1 && base.circled()&difference != 0:
				cells = append(cells, fmt.Sprintf("[%d]", difference))
			default:
				cells = append(cells, difference)
			}
		}
		table.Add(func() []any { return cells })
	}
}

func vertices(c minterm.Term) string {
	var listed []string
	for v := range c.Vertices() {
		if len(listed) == maxVertices {
			return fmt.Sprintf("%s,…,%d", strings.Join(listed[:maxVertices/2], ","), c.Base|c.Free)
		}
		listed = append(listed, fmt.Sprint(v))
	}
	return strings.Join(listed, ",")
}

// spell writes a cube as the paper does: its vertices, then its directions.
func spell(c minterm.Term) string {
	var directions []string
	for direction := range minterm.Bits(c.Free) {
		directions = slices.Insert(directions, 0, fmt.Sprint(direction))
	}
	if directions == nil {
		return vertices(c)
	}
	return vertices(c) + " (" + strings.Join(directions, ",") + ")"
}

// directions opens the direct route.
func (t *trace) directions() {
	if t == nil {
		return
	}
	t.log.Heading("Cubes, by the direct method")
	table := t.log.Table("Direction", "Variable", "Circled cells")
	for input, count := range slices.Backward(t.counts) {
		table.Add(func() []any { return []any{t.width.Bit(input), steps.Input(input), count} })
	}
	if t.top == 0 {
		t.log.Say("Nothing is circled, so the top dimension is 0.")
	} else {
		t.log.Say("A cube of dimension N + 1 takes 2^N circled cells in each of its directions. ",
			"The largest count is K = ", slices.Max(t.counts), ". So N = floor(log2 K) = ", t.top-1,
			", and the top dimension is N + 1 = ", t.top, ".")
	}
	t.log.Say("From that dimension down, each base is tried with each set of its circled directions. ",
		"They make a cube if every vertex is in the table. ",
		"A cube goes on the check list, the list of primes, unless a listed cube", t.sameTag(), " contains it.")
	t.cubes = t.log.Table(t.tagged("Tag", "Cube", "Dimension", "Check list")...)
}

func (t *trace) sameTag() string {
	if t.outputs == 1 {
		return ""
	}
	return " with the same tag"
}

func (t *trace) found(c entry, verdict func() string) {
	t.cubes.Add(func() []any { return t.tagged(tagOf(c.tag), spell(c.Term), c.Dimension(), verdict()) })
}

func (t *trace) listed(c entry) {
	if t != nil {
		t.found(c, func() string { return "listed" })
	}
}

// inside shows only a few such cubes of each dimension, so that they leave room for the listed ones.
func (t *trace) inside(c, holder entry) {
	if t == nil {
		return
	}
	if c.Dimension() != t.dimension {
		t.dimension = c.Dimension()
		t.unlisted = 0
	}
	t.unlisted++
	if t.unlisted > maxInside {
		t.cubes.Omitted++
		return
	}
	t.found(c, func() string { return "inside " + vertices(holder.Term) })
}

// daTable opens the indirect route.
func (t *trace) daTable() {
	if t == nil {
		return
	}
	t.log.Heading("DA table")
	t.log.Say("This table of the directions of adjacency (DA) has a column for each direction. ",
		"A circled cell marks its direction with 0 in the row of its base and with 1 in the row of its test. ",
		"The marked directions of a minterm are its RADs, or required adjacency directions.")
	head := []any{"Minterm"}
	for input := range int(t.width) {
		head = append(head, t.width.Bit(input))
	}
	table := t.log.Table(append(head, "RADs")...)
	for _, r := range t.rows {
		table.Add(func() []any {
			cells := slices.Repeat([]any{""}, len(head))
			for direction := range minterm.Bits(r.marks) {
				cells[1+t.width.Input(direction)] = min(1, r.minterm&direction)
			}
			cells[0] = label(r)
			return append(cells, bits.OnesCount64(r.marks))
		})
	}
	t.log.Heading("RAD trees")
	t.log.Say("To double a cube in a direction is to add the neighbour of each vertex in that direction. ",
		"Each minterm in turn, those with the most RADs first, is the root: a cube of one vertex. ",
		"A cube is doubled in every further direction that is marked in the rows of all its vertices. ",
		"A cube that has no doubling", t.sameTag(), " is prime. This is the first way by which each is reached.")
	t.cubes = t.log.Table(t.tagged("Tag", "Prime", "Root", "Doublings, by direction")...)
}

func (t *trace) tree(path []minterm.Term, tag uint64) {
	if t == nil {
		return
	}
	t.cubes.Add(func() []any {
		var doublings []string
		for i, c := range path[1:] {
			doublings = append(doublings, fmt.Sprintf("%d gives %s", c.Free&^path[i].Free, vertices(c)))
		}
		prime := t.width.Cube(path[len(path)-1])
		return t.tagged(tagOf(tag), prime, path[0].Base, steps.List(doublings, "; ", func(s string) any { return s }))
	})
}

// checkList shows all the primes, of which l has those that cover a need.
func (t *trace) checkList(l *checkList, all []entry) {
	if t == nil {
		return
	}
	t.log.Heading("Check list")
	t.log.Say("These are all the primes, each with its vertices and, in brackets, its directions. ",
		"A prime that covers only don't-cares is dropped.")
	table := t.log.Table(t.tagged("Tag", "Cube", "Term", "Covers", "Only cover of")...)
	for _, e := range all {
		table.Add(func() []any {
			var covered, alone []need
			for _, n := range l.needs {
				if e.Has(n.minterm) && e.tag>>n.output&1 == 1 {
					covered = append(covered, n)
					if len(n.holders) == 1 {
						alone = append(alone, n)
					}
				}
			}
			return t.tagged(tagOf(e.tag), spell(e.Term), t.width.Cube(e.Term), t.needs(covered), t.needs(alone))
		})
	}
}

// choose works the chart of the check list.
func (t *trace) choose(l *checkList, goal chart.Goal) {
	if t == nil {
		return
	}
	full := l.full
	full.Name = func(points []int) steps.Phrase {
		needs := make([]need, len(points))
		for i, point := range points {
			needs[i] = l.needs[point]
		}
		return t.needs(needs)
	}
	full.Describe(t.meter, goal, t.log)
}

// needs lists ones, and where there are several outputs says whose they are.
func (t *trace) needs(needs []need) steps.Phrase {
	byOutput := make([][]uint64, t.outputs)
	for _, n := range needs {
		byOutput[n.output] = append(byOutput[n.output], n.minterm)
	}
	if t.outputs == 1 {
		return steps.Numbers(slices.Values(byOutput[0]))
	}
	var parts []any
	for output, minterms := range byOutput {
		if minterms != nil {
			parts = append(parts, steps.P(steps.Numbers(slices.Values(minterms)), " of ", steps.Output(output)))
		}
	}
	return steps.List(parts, "; ", func(part any) any { return part })
}

func (t *trace) distribute() {
	if t != nil {
		t.log.Say("A term counts once, however many outputs use it. " +
			"Each output then takes the fewest of the chosen terms that cover its ON minterms.")
	}
}
