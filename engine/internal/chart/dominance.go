package chart

import (
	"slices"

	"github.com/boolsp/boolsp/engine/internal/steps"
)

// The most primes and minterms that the essential primes may leave of a chart that is worked on. A product of Petrick's
// method has a bit for each of those primes.
const maxWorkedPrimes, maxWorkedMinterms = 64, 128

func (w *working) small() bool {
	primes, _ := w.rows()
	return len(primes) <= maxWorkedPrimes && len(w.open) <= maxWorkedMinterms
}

func (w *working) stateDominance() {
	w.log.Say("Two rules of dominance may shrink the chart. A minterm that has all the primes of another is struck ",
		"out, since whatever covers the other covers it too. A prime is struck out if one with fewer literals covers ",
		"all the minterms that it has left. If that one has as many literals, both stay, so that no minimal form is ",
		"lost. A prime that is then the only one left for some minterm is taken.")
}

// subset reports whether the ascending list b has all of a.
func subset[T int | int32](a, b []T) bool {
	return !slices.ContainsFunc(a, func(x T) bool {
		_, found := slices.BinarySearch(b, x)
		return !found
	})
}

// strikeMinterms strikes out each minterm that is covered whenever another one is, and reports whether there are any.
// Of two that have the same primes, the first stays.
func (w *working) strikeMinterms() bool {
	holders := map[int][]int32{}
	for _, point := range w.open {
		holders[point] = w.holders(point)
	}
	var table *steps.Table
	for _, point := range slices.Clone(w.open) {
		at := slices.IndexFunc(w.open, func(other int) bool {
			first := other < point || len(holders[other]) < len(holders[point])
			return first && subset(holders[other], holders[point])
		})
		if at < 0 {
			continue
		}
		if table == nil {
			table = w.log.Table("Minterm struck out", "Its primes", "Dominates", "Whose primes are")
		}
		other := w.open[at]
		table.Add(func() []any {
			return []any{
				w.Name([]int{point}), labels(holders[point], " "), w.Name([]int{other}), labels(holders[other], " "),
			}
		})
		w.open = slices.DeleteFunc(w.open, func(p int) bool { return p == point })
	}
	return table != nil
}

// strikePrimes strikes out each prime that another dominates, and reports whether there are any.
func (w *working) strikePrimes() bool {
	primes, covered := w.rows()
	var table *steps.Table
	for _, j := range primes {
		at := slices.IndexFunc(primes, func(k int32) bool {
			saved := w.Primes[j].Size() - w.Primes[k].Size()
			return k != j && !w.gone[k] && (saved > 0 || saved == 0 && w.strikesTies) && subset(covered[j], covered[k])
		})
		if at < 0 {
			continue
		}
		if table == nil {
			table = w.log.Table("Prime struck out", "Its minterms", "Dominated by", "Whose minterms are")
		}
		k := primes[at]
		table.Add(func() []any { return []any{label(j), w.Name(covered[j]), label(k), w.Name(covered[k])} })
		w.gone[j] = true
	}
	return table != nil
}
