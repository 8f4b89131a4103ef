// Package progress shows on a terminal how far long work has come.
package progress

import (
	"fmt"
	"io"
	"sync/atomic"
	"time"
)

// A Meter counts work. It stays silent until the work has taken long enough to wonder about.
type Meter struct {
	done, total atomic.Int64
	stop, ended chan struct{}
}

// Start starts a meter that writes to a terminal. With a nil writer it only counts.
func Start(terminal io.Writer, verb string) *Meter {
	m := &Meter{stop: make(chan struct{}), ended: make(chan struct{})}
	go func() {
		defer close(m.ended)
		const eraseLine = "\r\x1b[K"
		erase, tick := "", time.NewTicker(250*time.Millisecond)
		defer tick.Stop()
		for terminal != nil {
			select {
			case <-tick.C:
				fmt.Fprintf(terminal, "%s%s %d of %d", eraseLine, verb, m.done.Load(), m.total.Load())
				erase = eraseLine
			case <-m.stop:
				fmt.Fprint(terminal, erase)
				return
			}
		}
	}()
	return m
}

// Expect adds to the work.
func (m *Meter) Expect(n int) { m.total.Add(int64(n)) }

// Step counts one piece as done.
func (m *Meter) Step() { m.done.Add(1) }

// Stop clears the meter from the terminal.
func (m *Meter) Stop() {
	close(m.stop)
	<-m.ended
}
