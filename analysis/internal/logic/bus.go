package logic

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Bus is a row of signals that make a number. The bus op[2:0] has the bits op[2], op[1] and op[0]. The first is the
// most significant, also where the indexes rise.
type Bus struct {
	Name        string
	First, Last int
}

var (
	busPattern = text.Pattern(`^([^\[\]]+)\[ *([0-9]{1,9}) *(?::|\.\.) *([0-9]{1,9}) *\]$`)
	bitPattern = text.Pattern(`^([^\[\]]+)\[(0|[1-9][0-9]{0,8})\]$`)
)

// ParseBus reads `op[6:0]` or `op[6..0]`.
func ParseBus(written string) (bus Bus, ok bool) {
	match := busPattern().FindStringSubmatch(written)
	if match == nil {
		return bus, false
	}
	bus.Name = match[1]
	bus.First, _ = strconv.Atoi(match[2])
	bus.Last, _ = strconv.Atoi(match[3])
	return bus, true
}

// ParseBit reads `op[3]`.
func ParseBit(written string) (bus string, index int, ok bool) {
	if len(written) == 0 || written[len(written)-1] != ']' {
		return "", 0, false
	}
	match := bitPattern().FindStringSubmatch(written)
	if match == nil {
		return "", 0, false
	}
	index, _ = strconv.Atoi(match[2])
	return match[1], index, true
}

// Width returns the number of bits.
func (b Bus) Width() int { return max(b.First-b.Last, b.Last-b.First) + 1 }

// Has reports whether the bus has a bit with the index.
func (b Bus) Has(index int) bool {
	return min(b.First, b.Last) <= index && index <= max(b.First, b.Last)
}

// Rises reports whether the most significant bit has the lowest index, as in `a[0:7]`.
func (b Bus) Rises() bool { return b.First < b.Last }

// Bits returns the names of the bits, the most significant first.
func (b Bus) Bits() []string {
	step := -1
	if b.Rises() {
		step = 1
	}
	bits := make([]string, b.Width())
	for i := range bits {
		bits[i] = fmt.Sprintf("%s[%d]", b.Name, b.First+i*step)
	}
	return bits
}

func (b Bus) String() string { return fmt.Sprintf("%s[%d:%d]", b.Name, b.First, b.Last) }

// BusesOf returns a bus for each name that has bits among some signals, from its highest index to its lowest.
func BusesOf(signals []string) (buses []Bus) {
	places := map[string]int{}
	for _, signal := range signals {
		name, index, isBit := ParseBit(signal)
		place, known := places[name]
		switch {
		case !isBit:
		case known:
			buses[place].First = max(buses[place].First, index)
			buses[place].Last = min(buses[place].Last, index)
		default:
			places[name] = len(buses)
			buses = append(buses, Bus{Name: name, First: index, Last: index})
		}
	}
	return buses
}

// Abridge returns signals with the bits of each bus as one name, such as op[2:0]. That takes all its bits to stand
// together and in order.
func Abridge(signals []string) (names []string) {
	buses := map[string]Bus{}
	for _, bus := range BusesOf(signals) {
		buses[bus.Name] = bus
	}
	for len(signals) > 0 {
		name, index, _ := ParseBit(signals[0])
		bus := buses[name]
		if index == bus.Last {
			bus.First, bus.Last = bus.Last, bus.First
		}
		if width := bus.Width(); width > 1 && width <= len(signals) && slices.Equal(signals[:width], bus.Bits()) {
			names = append(names, bus.String())
			signals = signals[width:]
			continue
		}
		names = append(names, signals[0])
		signals = signals[1:]
	}
	return names
}
