package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// roomy is the size up to which a command's heap may grow without much collecting.
const roomy = 440 << 20

// collectLess lets a small heap grow fivefold between collections, unless the user has set the collector up. A fixed limit would
// do the same, but would have the collector run without end once the live heap is near it.
var collectLess = sync.OnceFunc(func() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		pace(0)
	}
})

// pace sets when the next collection is due, and has itself called after that.
func pace(int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(min(400, max(40, int(100*roomy/max(1<<20, live[0].Value.Uint64()))-100)))
	runtime.AddCleanup(new([64]byte), pace, 0)
}
