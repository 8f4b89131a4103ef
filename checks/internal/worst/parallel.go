package worst

import (
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"brakelint.dev/checks/internal/engine"
)

// inParallel makes trials on every core. A panic is raised again in the caller, who may be ready for it.
func inParallel(trials []trial, run func(trial) *engine.Run) []*engine.Run {
	if len(trials) == 1 {
		return []*engine.Run{run(trials[0])}
	}
	var group errgroup.Group
	var taken atomic.Int64
	runs := make([]*engine.Run, len(trials))
	for range min(len(trials), runtime.GOMAXPROCS(0)) { // a goroutine for each trial would grow a stack for each
		group.Go(func() (err error) {
			defer func() {
				if cause := recover(); cause != nil {
					err = fmt.Errorf("%v", cause)
				}
			}()
			for i := taken.Add(1) - 1; i < int64(len(trials)); i = taken.Add(1) - 1 {
				runs[i] = run(trials[i])
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		panic(err)
	}
	return runs
}
