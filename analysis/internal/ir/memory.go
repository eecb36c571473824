package ir

import "sync"

// A chunk is room for several values. Values are most of what a check of many files allocates, and nearly all are
// dropped at once, since few functions have a finding. Reusing chunks spares the collector that work.
type chunk [32]Value

var spareChunks = sync.Pool{New: func() any { return new(chunk) }}

func (f *Function) newChunk() []Value {
	c := spareChunks.Get().(*chunk)
	f.chunks = append(f.chunks, c)
	return c[:]
}

// Release lets later builders reuse the memory of an outermost function and of those within it. None of them, and none
// of their values, may be used again. Calling it is optional.
func (b *Builder) Release() {
	for _, f := range *b.family {
		for _, c := range f.chunks {
			*c = chunk{}
			spareChunks.Put(c)
		}
		*f = Function{}
	}
}
