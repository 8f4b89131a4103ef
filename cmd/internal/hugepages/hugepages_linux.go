package hugepages

import (
	"runtime"
	"syscall"
)

func init() {
	advise(make([]byte, 128<<20))
	runtime.GC() // frees the block untouched, for all that follows to be allocated from
}

// advise may fail, as on a kernel without huge pages. That costs only the speed.
func advise(block []byte) { _ = syscall.Madvise(block, syscall.MADV_HUGEPAGE) }
