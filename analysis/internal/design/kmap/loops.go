package kmap

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Lengths are in pixels.
const (
	firstInset = 4.5  // from the grid line to the outermost loop
	insetStep  = 5.0  // between loops that follow the same line
	overhang   = 9.0  // how far a loop that wraps around reaches past the edge
	rounding   = 13.0 // of a loop's corners
	tagRadius  = 7.5
)

// A run is the positions from first to last along an axis. It may go on past either edge, to come back at the other.
type run struct {
	first, last       int
	openLow, openHigh bool
}

// runs returns the one run that a loop has along an axis, or the two if it wraps around.
func (a axis) runs(loop Loop) []run {
	var held []int
	for position := range a.size() {
		if a.holds(loop, position) {
			held = append(held, position)
		}
	}
	first, last := held[0], held[len(held)-1]
	if last-first < len(held) {
		return []run{{first: first, last: last}}
	}
	return []run{{first, first, true, false}, {last, last, false, true}}
}

// The sides of a rectangle, clockwise.
const (
	top = iota
	right
	bottom
	left
)

// A piece is the part of a loop that hangs together on paper.
type piece struct {
	loop          int
	panel         place
	rows, columns run
}

func (p piece) open() [4]bool {
	return [4]bool{top: p.rows.openLow, right: p.columns.openHigh, bottom: p.rows.openHigh, left: p.columns.openLow}
}

// follows reports whether the outlines of two pieces would run along the same stretch of a grid line, on the same side.
func (p piece) follows(q piece) bool {
	overlap := func(a, b run) bool { return a.first <= b.last && b.first <= a.last }
	flush := func(a, b run) bool {
		return a.first == b.first && !a.openLow && !b.openLow || a.last == b.last && !a.openHigh && !b.openHigh
	}
	meet := p.panel == q.panel && overlap(p.rows, q.rows) && overlap(p.columns, q.columns)
	return meet && (flush(p.rows, q.rows) || flush(p.columns, q.columns))
}

// pieces cuts the loops up, and gives each loop an inset at which its outline hides no other. Larger loops lie further
// out.
func (l layout) pieces() (all []piece, insets []float64) {
	order := make([]int, len(l.Loops))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return strings.Count(l.Loops[j].Cells, "-") - strings.Count(l.Loops[i].Cells, "-")
	})
	insets = make([]float64, len(l.Loops))
	for _, i := range order {
		var own []piece
		for panel := range l.panels() {
			for _, rows := range l.rows.runs(l.Loops[i]) {
				for _, columns := range l.columns.runs(l.Loops[i]) {
					if l.inPanel(l.Loops[i], panel) {
						own = append(own, piece{i, panel, rows, columns})
					}
				}
			}
		}
		hides := func(q piece) bool { return insets[q.loop] == insets[i] && slices.ContainsFunc(own, q.follows) }
		for insets[i] = firstInset; slices.ContainsFunc(all, hides); {
			insets[i] += insetStep
		}
		all = append(all, own...)
	}
	return all, insets
}

type point struct{ x, y float64 }

func (p point) String() string { return fmt.Sprintf("%g %g", p.x, p.y) }

func (p point) towards(q point, length float64) point {
	share := length / p.distance(q)
	return point{math.Round(10*(p.x+(q.x-p.x)*share)) / 10, math.Round(10*(p.y+(q.y-p.y)*share)) / 10}
}

func (p point) distance(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

// A box is a rectangle from its top left corner to its bottom right one.
type box struct{ from, to point }

// distance returns how far a point outside b is from it, or 0 for one inside.
func (b box) distance(p point) float64 {
	return math.Hypot(max(b.from.x-p.x, 0, p.x-b.to.x), max(b.from.y-p.y, 0, p.y-b.to.y))
}

// A shape is a piece as it is drawn: a box with round corners, which lacks its open sides.
type shape struct {
	box
	loop int
	open [4]bool
}

// corner returns the corner at which a side starts.
func (s shape) corner(i int) point {
	return [4]point{s.from, {s.to.x, s.from.y}, s.to, {s.from.x, s.to.y}}[i%4]
}

// onlyCorner returns the round corner of a shape that has two open sides.
func (s shape) onlyCorner() (point, bool) {
	for i := range s.open {
		if s.open[(i+2)%4] && s.open[(i+3)%4] {
			return s.corner(i + 1), true
		}
	}
	return point{}, false
}

// side returns the ends of the straight part of a side, clockwise.
func (s shape) side(i int) (from, to point) {
	from, to = s.corner(i), s.corner(i+1)
	if s.round(i + 3) {
		from = from.towards(to, rounding)
	}
	if s.round(i) {
		to = to.towards(s.corner(i), rounding)
	}
	return from, to
}

// round reports whether a side ends in a round corner.
func (s shape) round(i int) bool { return !s.open[i%4] && !s.open[(i+1)%4] }

// path returns the outline, or with whole the area.
func (s shape) path(whole bool) string {
	start := 0
	for i, open := range s.open {
		if open && !s.open[(i+1)%4] {
			start = i + 1
		}
	}
	from, _ := s.side(start)
	path := fmt.Sprint("M", from)
	for i := start; i < start+4 && (whole || !s.open[i%4]); i++ {
		_, to := s.side(i)
		path += fmt.Sprint("L", to)
		if s.round(i) {
			next, _ := s.side(i + 1)
			path += fmt.Sprintf("A%g %[1]g 0 0 1 %v", rounding, next)
		}
	}
	return path
}

// outline returns points along the straight parts that are drawn, and the middle of each round corner.
func (s shape) outline() (points []point) {
	const spacing = 4
	for i, open := range s.open {
		from, to := s.side(i)
		for along := 0.0; !open && along <= from.distance(to); along += spacing {
			points = append(points, from.towards(to, along))
		}
		if s.round(i) {
			next, _ := s.side(i + 1)
			chord := point{(to.x + next.x) / 2, (to.y + next.y) / 2}
			points = append(points, s.corner(i+1).towards(chord, rounding*(math.Sqrt2-1)))
		}
	}
	return points
}

// tags finds for each shape of a panel the point of its outline at which its label hides the least: no other label,
// none of the cells' texts, and if it can be helped no other outline and no line of the grid.
func tags(shapes []shape, texts, lines []box, grid box) (spots []point) {
	outlines := make([][]point, len(shapes))
	for i, s := range shapes {
		outlines[i] = s.outline()
	}
	for i := range shapes {
		harm := func(p point) (sum float64) {
			crowding := func(distance, wanted float64) float64 { return max(0, wanted-distance) }
			for _, spot := range spots {
				sum += 20 * crowding(p.distance(spot), 2*tagRadius+3)
			}
			for _, text := range texts {
				sum += 10 * crowding(text.distance(p), tagRadius+1)
			}
			for _, line := range lines {
				sum += 0.1 * crowding(line.distance(p), tagRadius)
			}
			for k, outline := range outlines {
				if k != i && shapes[k].distance(p) < 2*tagRadius {
					nearest := math.Inf(1)
					for _, q := range outline {
						nearest = min(nearest, p.distance(q))
					}
					sum += crowding(nearest, tagRadius+4)
				}
			}
			// The only corner of a shape stays in sight, or it would look like two lines that cross.
			if corner, ok := shapes[i].onlyCorner(); ok {
				sum += crowding(p.distance(corner), rounding+tagRadius)
			}
			// An open end stays free, to show that the loop goes on.
			toEdge := min(p.x-grid.from.x, grid.to.x-p.x, p.y-grid.from.y, grid.to.y-p.y)
			return sum + 2*crowding(toEdge, firstInset+tagRadius)
		}
		best := point{}
		least := math.Inf(1)
		for _, p := range outlines[i] {
			if h := harm(p); h < least {
				best, least = p, h
			}
		}
		spots = append(spots, best)
	}
	return spots
}
