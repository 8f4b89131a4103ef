// Package sandbox evaluates CUE in child processes, because an evaluation cannot be cancelled
// and a runaway one can exhaust memory or kill its process outright.
package sandbox

import (
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"

	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

// The limits on evaluating one file or package.
const (
	timeLimit   = 7 * time.Second
	memoryLimit = 640 << 20
)

// marker is the environment variable that makes a process a worker.
const marker = "BRAKELINT_EVALUATOR"

// A Pool starts workers as they are needed, and reuses them. The zero value is ready.
type Pool struct {
	mu   sync.Mutex
	idle []*worker
}

type worker struct {
	process *exec.Cmd
	jobs    *gob.Encoder
	results *gob.Decoder
}

// Run runs a job in a worker, which is this same executable: its main must call Serve first.
func (p *Pool) Run(job *tree.Job) tree.Result {
	refuse := func(cause, remedy string) tree.Result {
		return tree.Result{Faults: []tree.Fault{{At: source.Span{File: job.Files[0].Name}, Cause: cause, Remedy: remedy}}}
	}
	w, err := p.take()
	if err != nil {
		return refuse("cannot start the process that evaluates CUE: "+err.Error(), "allow brakelint to run its own executable")
	}
	var result tree.Result
	stop := afterRunning(timeLimit, func() { _ = w.process.Process.Kill() })
	if err = w.jobs.Encode(job); err == nil {
		err = w.results.Decode(&result)
	}
	const remedy = "look for a runaway comprehension, range or repetition, or split the spec into several files"
	switch inTime := stop(); {
	case !inTime:
		w.stop()
		return refuse(fmt.Sprintf("evaluating this spec took longer than the time limit of %v", timeLimit), remedy)
	case err != nil:
		w.stop()
		return refuse(fmt.Sprintf("evaluating this spec broke down, most likely at the memory limit of %d MB", memoryLimit>>20), remedy)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.idle = append(p.idle, w)
	return result
}

func (p *Pool) take() (*worker, error) {
	p.mu.Lock()
	if last := len(p.idle) - 1; last >= 0 {
		defer p.mu.Unlock()
		w := p.idle[last]
		p.idle = p.idle[:last]
		return w, nil
	}
	p.mu.Unlock()
	return start()
}

func start() (*worker, error) {
	if os.Getenv(marker) != "" {
		return nil, errors.New("this worker did not call Serve") // or it would start workers without end
	}
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	process := exec.Command(self)
	process.Env = append(os.Environ(), marker+"=1", "CUE_DEBUG=", "CUE_EXPERIMENT=")
	in, inErr := process.StdinPipe()
	out, outErr := process.StdoutPipe()
	if err := errors.Join(inErr, outErr); err != nil {
		return nil, err
	}
	return &worker{process: process, jobs: gob.NewEncoder(in), results: gob.NewDecoder(out)}, process.Start()
}

func (w *worker) stop() {
	_ = w.process.Process.Kill()
	_ = w.process.Wait()
}

// Close stops the workers.
func (p *Pool) Close() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, w := range p.idle {
		w.stop()
	}
	p.idle = nil
}

// Serve returns at once unless this process is a worker. A worker runs jobs, then exits.
func Serve() {
	if os.Getenv(marker) == "" {
		return
	}
	runtime.GOMAXPROCS(2) // one to evaluate, and one so that the watchdog always runs
	debug.SetGCPercent(800)
	debug.SetMemoryLimit(memoryLimit * 3 / 4)
	debug.SetMaxStack(memoryLimit / 4)
	go watchMemory()
	jobs, results := gob.NewDecoder(os.Stdin), gob.NewEncoder(os.Stdout)
	for {
		var job tree.Job
		err := jobs.Decode(&job)
		if errors.Is(err, io.EOF) {
			os.Exit(0)
		}
		// The parent enforces the time limit; this ends a runaway whose parent has died.
		stop := afterRunning(2*timeLimit, func() { os.Exit(1) })
		if err != nil || results.Encode(job.Run()) != nil {
			os.Exit(1)
		}
		stop()
	}
}

func watchMemory() {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	for range time.Tick(10 * time.Millisecond) {
		metrics.Read(samples)
		if samples[0].Value.Uint64()-samples[1].Value.Uint64() > memoryLimit {
			os.Exit(1)
		}
	}
}
