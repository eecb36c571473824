package gap

import (
	"github.com/boolsp/boolsp/engine/internal/budget"
	"github.com/boolsp/boolsp/engine/internal/cube"
)

// A sweep lists the gaps of a cover.
type sweep struct {
	*Finder
	cover    []*cube.Index
	blocks   int // of the cover
	most     int
	gaps     *cube.Index
	support  cube.Cube // the literals that the gaps may have
	literals []int32
	thinner  cube.Thinner
}

// Complement adds to gaps the cubes, each as large as can be, that together hold all points of a region outside the
// cover. It aborts if they are more than most.
func (f *Finder) Complement(region cube.Cube, most int, gaps *cube.Index, cover ...*cube.Index) {
	s := sweep{Finder: f, cover: cover, gaps: gaps, most: most, support: make(cube.Cube, f.words)}
	f.Begin(region)
	for _, x := range cover {
		f.Gather(x, region.AppendOpposites(nil))
		s.blocks += x.Blocks()
	}
	if !f.full {
		s.split(0)
	}
}

func (s *sweep) split(frame int) {
	for !s.known(s.stack[frame : frame+s.words]) {
		if len(s.stack) == frame+s.words {
			s.record(s.stack[frame:])
			return
		}
		if !s.forced(frame, false) {
			l := s.busiest(frame)
			top := s.push(frame, l.Not())
			if s.narrow(top) {
				s.split(top)
			}
			s.stack = s.stack[:top]
			s.only(l)
		}
		if !s.narrow(frame) {
			return
		}
	}
}

// recentBlocks is how far known looks back, which keeps a long sweep from taking quadratic time.
const recentBlocks = 64

// known reports whether a recent gap holds the region.
func (s *sweep) known(region cube.Cube) bool {
	s.literals = s.literals[:0]
	for k, w := range region {
		s.literals = cube.AppendBits(s.literals, k, s.support[k]&^w)
	}
	oldest := max(0, s.gaps.Blocks()-recentBlocks)
	s.Meter.Spend(len(s.literals) + 16*(s.gaps.Blocks()-oldest))
	for b := s.gaps.Blocks() - 1; b >= oldest; b-- {
		if s.gaps.Lacking(b, s.literals) != 0 {
			return true
		}
	}
	return false
}

func (s *sweep) record(region cube.Cube) {
	if s.gaps.Len() >= s.most {
		budget.Abort(cube.ErrTooMany)
	}
	s.literals = region.AppendOpposites(s.literals[:0])
	s.Meter.Spend(len(s.literals) * (8 + 3*s.blocks))
	s.found.SetOpposites(s.thinner.Thin(s.literals, s.cover...))
	s.support.Merge(s.found)
	s.gaps.Add(s.found)
}
