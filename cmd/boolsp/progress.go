package main

import (
	"os"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progressAfter is how long work goes on before it shows its progress.
const progressAfter = time.Second

// A progress shows on a terminal how many steps of some work are done, or with a single step a spinner and the time.
// Its methods may be called from any goroutine.
type progress struct {
	done              atomic.Int64
	remark            atomic.Pointer[string]
	stopping, stopped chan struct{} // nil without a terminal
}

func showProgress(what string, steps int) *progress {
	p := &progress{}
	if term.IsTerminal(int(os.Stderr.Fd())) {
		p.stopping, p.stopped = make(chan struct{}), make(chan struct{})
		go p.show(what, steps)
	}
	return p
}

// step counts a step as done.
func (p *progress) step() {
	p.done.Add(1)
	p.remark.Store(nil)
}

// say adds a remark on the step at hand.
func (p *progress) say(remark string) { p.remark.Store(&remark) }

// stop clears the line.
func (p *progress) stop() {
	if p.stopping != nil {
		close(p.stopping)
		<-p.stopped
	}
}

func (p *progress) show(what string, steps int) {
	defer close(p.stopped)
	if steps <= 1 {
		steps = -1
	}
	var bar *progressbar.ProgressBar
	for wait := progressAfter; ; wait = progressAfter / 10 {
		select {
		case <-p.stopping:
			if bar != nil {
				_ = bar.Clear()
			}
			return
		case <-time.After(wait):
		}
		if bar == nil {
			bar = progressbar.NewOptions(steps,
				progressbar.OptionSetWriter(os.Stderr),
				progressbar.OptionSetPredictTime(false),
				progressbar.OptionSetSpinnerChangeInterval(0))
		}
		if remark := p.remark.Load(); remark != nil {
			bar.Describe(what + ": " + *remark)
		} else {
			bar.Describe(what)
		}
		if steps < 0 {
			_ = bar.Add(1)
		} else {
			_ = bar.Set64(p.done.Load())
		}
	}
}
