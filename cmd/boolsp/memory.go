package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// collectLess suits a command that ends soon: its heap may grow to 440 MiB without much collecting. A memory limit
// would do the same, but would have the collector run without end once the live heap is near it.
var collectLess = sync.OnceFunc(func() { pace(func(live int) int { return 440<<20 - live }) })

// stayLean suits the server. It collects after every 10 MiB, which keeps a small heap close to its size. It waits
// longer while much of what is allocated stays, as when the types of imports are loaded, and with a heap so large that
// collecting it would hold up every few keys.
func stayLean() {
	const small = 32 << 20
	before := 0
	pace(func(live int) int {
		growth := live - before
		before = live
		return max(10<<20, min(4*growth, 2*small), min(live, 4*(live-small)))
	})
}

// pace lets the heap grow by some room before each collection, but by 30% to 400%, unless the user has set the
// collector up.
func pace(room func(live int) int) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := max(1<<20, int(sample[0].Value.Uint64()))
	debug.SetGCPercent(min(400, max(30, room(live)/(live/100))))
	runtime.AddCleanup(new([64]byte), pace, room)
}
