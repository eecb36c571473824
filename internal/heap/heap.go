// Package heap paces the garbage collector for the two lives of the program, unless the user has set it up.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"sync/atomic"
)

// CollectLess suits a command that ends soon: its heap may grow to 440 MiB without much collecting. A memory limit
// would do the same, but would have the collector run without end once the live heap is near it.
var CollectLess = sync.OnceFunc(func() { pace(func(live int) int { return min(4*live, 440<<20-live) }) })

const longText = 64 << 10

var (
	lean   atomic.Bool
	typing atomic.Int64 // the room that suits the text at hand
)

// StayLean suits the server. It collects after every 10 MiB, which keeps the heap close to its size, unless a long text
// is being worked on.
func StayLean() {
	lean.Store(true)
	pace(leanRoom)
}

func leanRoom(int) int { return max(10<<20, int(typing.Load())) }

// Typing tells a lean heap the length of the text that has just been opened or changed. A key allocates about ten times
// that, and one that meets a collection takes several times as long. So a long text gets room for 40 keys, up to
// 256 MiB.
func Typing(length int) {
	var room int64
	if length > longText {
		room = int64(min(256<<20, 400*length))
	}
	if before := typing.Swap(room); room > max(10<<20, 2*before) && lean.Load() {
		allow(leanRoom)
	}
}

// pace calls allow now and after each collection.
func pace(room func(live int) int) {
	allow(room)
	runtime.AddCleanup(new([64]byte), pace, room)
}

// allow lets the heap grow by some room before the next collection, but by at least 30%.
func allow(room func(live int) int) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	// The runtime takes a smaller heap for one of this size.
	live := max(4<<20, int(sample[0].Value.Uint64()))
	debug.SetGCPercent(max(30, room(live)/(live/100)))
}
