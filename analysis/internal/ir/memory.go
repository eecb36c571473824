package ir

import "sync"

// Values and blocks are most of what a check of many files allocates, and nearly all are dropped at once, since few
// functions have a finding. Taking them from chunks that are reused spares the collector that work.

const chunkSize = 16

var spareValues, spareBlocks sync.Pool

// An arena hands out zeroed items from the chunks of a pool.
type arena[T any] struct {
	chunks []*[chunkSize]T
	rest   []T // of the last chunk
}

func (a *arena[T]) take(pool *sync.Pool) *T {
	if len(a.rest) == 0 {
		chunk, reused := pool.Get().(*[chunkSize]T)
		if !reused {
			chunk = new([chunkSize]T)
		}
		a.chunks, a.rest = append(a.chunks, chunk), chunk[:]
	}
	item := &a.rest[0]
	a.rest = a.rest[1:]
	return item
}

func (a *arena[T]) release(pool *sync.Pool) {
	for _, chunk := range a.chunks {
		clear(chunk[:])
		pool.Put(chunk)
	}
}

// A roomyBlock is a block with room for as many values and edges as most have.
type roomyBlock struct {
	Block
	values [8]*Value
	preds  [2]*Block
	succs  [2]Edge
}

func (f *Function) allocateValue() *Value { return f.valueArena.take(&spareValues) }

func (f *Function) allocateBlock() *Block {
	b := f.blockArena.take(&spareBlocks)
	b.Values, b.Preds, b.Succs = b.values[:0], b.preds[:0], b.succs[:0]
	return &b.Block
}

// Release lets later builders reuse the memory of an outermost function and of those within it. None of them, and none
// of their blocks and values, may be used again. Calling it is optional.
func (b *Builder) Release() {
	for _, f := range *b.family {
		f.valueArena.release(&spareValues)
		f.blockArena.release(&spareBlocks)
		*f = Function{}
	}
}
