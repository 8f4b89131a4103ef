package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// tuneCollector trades memory for speed, since nearly all that an evaluation allocates dies with it.
func tuneCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	// A small heap may grow fivefold between collections, and a large one only double.
	const headroom = 96 << 20
	var retune func(struct{})
	retune = func(struct{}) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		debug.SetGCPercent(int(min(max(100*headroom/(live[0].Value.Uint64()+1), 100), 400)))
		runtime.AddCleanup(new([32]byte), retune, struct{}{}) // runs after the next collection
	}
	debug.SetGCPercent(400)
	runtime.AddCleanup(new([32]byte), retune, struct{}{})
}
