//go:build !amd64 || purego

package vector

const hasAVX = false

var (
	descendAVX = descend
	ascendAVX  = ascend
	excessAVX  = excess
	reflectAVX = reflect
)
