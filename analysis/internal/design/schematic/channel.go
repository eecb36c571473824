package schematic

import "slices"

// detourCrossings is the number of crossings that are as bad as one detour.
const detourCrossings = 6

// A channel is the space between two columns. A net that does not run straight through it has a trunk there: an upright
// wire on a track of its own, which its source joins from the left and its sinks from the right.
type channel struct {
	straight []int // the heights of the nets without a trunk
	trunks   []*trunk
	tracks   int
}

// The heights of a trunk are in half units.
type trunk struct {
	left  int
	right []int
	track int
	// feeder is set on the second trunk of a net that needs two, and then stands for its source.
	feeder *trunk
	feeds  bool
}

func (t *trunk) span() (top, bottom int) {
	return min(t.left, slices.Min(t.right)), max(t.left, slices.Max(t.right))
}

func (t *trunk) passes(y int) bool {
	top, bottom := t.span()
	return top < y && y < bottom
}

// mustPrecede reports whether t has to lie left of another. Otherwise the wire from its source would run into one that
// leads to a sink of the other.
func (t *trunk) mustPrecede(other *trunk) bool {
	if t.feeder != nil {
		return false
	}
	return other.feeder == t || t != other && !other.feeds && slices.Contains(other.right, t.left)
}

// crossings counts those of t with a trunk to its right.
func (t *trunk) crossings(other *trunk) (count int) {
	if t.passes(other.left) && other.feeder == nil {
		count++
	}
	for _, y := range t.right {
		if other.passes(y) && !t.feeds {
			count++
		}
	}
	return count
}

func (c channel) crossings() (count int) {
	for i, t := range c.trunks {
		for _, other := range c.trunks[i+1:] {
			count += t.crossings(other)
		}
		for _, y := range c.straight {
			if t.passes(y) {
				count++
			}
		}
		if t.feeds {
			count += detourCrossings
		}
	}
	return count
}

// route lays the wires from the parts of a column to the next.
func route(layer []*part) (c channel) {
	var open []*trunk
	for _, p := range layer {
		t := &trunk{left: 2 * p.y}
		for _, sink := range p.sinks {
			for i, source := range sink.sources {
				if source == p && !slices.Contains(t.right, 2*sink.pin(i)) {
					t.right = append(t.right, 2*sink.pin(i))
				}
			}
		}
		if len(t.right) == 1 && t.right[0] == t.left {
			c.straight = append(c.straight, t.left)
		} else {
			open = append(open, t)
		}
	}
	for len(open) > 0 {
		i := leftmost(open)
		if i < 0 {
			c.trunks = append(c.trunks, detour(open))
			continue
		}
		c.trunks = append(c.trunks, open[i])
		open = slices.Delete(open, i, i+1)
	}
	c.assignTracks()
	return c
}

// leftmost returns the trunk that gains most by lying left of all others, among those that may, or -1.
func leftmost(open []*trunk) int {
	best, least := -1, 0
	for i, t := range open {
		if slices.ContainsFunc(open, func(other *trunk) bool { return other.mustPrecede(t) }) {
			continue
		}
		loss := 0
		for _, other := range open {
			loss += max(0, t.crossings(other)-other.crossings(t))
		}
		if best < 0 || loss < least {
			best, least = i, loss
		}
	}
	return best
}

// detour breaks a ring of trunks that must each precede the next. One net steps aside by half a unit, where no other
// wire runs, and it returns the short trunk that takes it there.
func detour(open []*trunk) *trunk {
	t := open[slices.IndexFunc(open, func(t *trunk) bool { return slices.ContainsFunc(open, t.mustPrecede) })]
	feeder := &trunk{left: t.left, right: []int{t.left + 1}, feeds: true}
	t.left++
	t.feeder = feeder
	return feeder
}

// assignTracks keeps the order of the trunks that come near each other, and lets the others share a track.
func (c *channel) assignTracks() {
	for i, t := range c.trunks {
		top, bottom := t.span()
		for _, earlier := range c.trunks[:i] {
			if from, to := earlier.span(); from <= bottom+2 && top <= to+2 {
				t.track = max(t.track, earlier.track+1)
			}
		}
		c.tracks = max(c.tracks, t.track+1)
	}
}
