//go:build !purego

package vector

import "golang.org/x/sys/cpu"

var hasAVX = cpu.X86.HasAVX

//go:noescape
func descendAVX(next, ahead, shares, costs, charges, paces, lengths []float64, pace float64, sums *[2]partial)

//go:noescape
func ascendAVX(next, prices, covered, paces []float64, pace float64, sums *[3]partial)

//go:noescape
func excessAVX(charges, costs []float64, sum *partial)

//go:noescape
func reflectAVX(now, next, anchor []float64, keep, pull float64)
