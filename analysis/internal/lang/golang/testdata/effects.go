// Effects, and what they may change.

package p

import (
	"sync/atomic"
	"time"
)

type T struct {
	ok   bool
	n    int
	next *T
}

var global bool

func next() bool {
	global = !global
	return global
}

func (t *T) bump() bool {
	t.n++
	return t.ok
}

func use(...any) {}

func repeatedCall() {
	if next() || next() {
		use()
	}
}

func repeatedMethodCall(p *T) {
	if p.bump() && p.bump() {
		use()
	}
}

func callMayChangeField(p *T) {
	if p.ok && next() && p.ok {
		use()
	}
}

func callMayChangeGlobal() {
	if global && next() && global {
		use()
	}
}

func boundsAroundCall(x int) {
	if x > 3 && next() && x > 5 { // want hint not-minimal "x > 3 && next() && x > 5" review
		use()
	}
}

func clock() {
	if time.Now().IsZero() || time.Now().IsZero() {
		use()
	}
}

func atomicLoad() {
	var z atomic.Bool
	use(z.Load() && z.Load())
}

func channel() {
	z := make(chan bool)
	use(<-z && <-z, len(z) > 0 && len(z) > 0)
}

func addressIsTaken(a bool) {
	z := &a
	use(z, a && next() && a)
}

func closureAssigns(a, b bool) {
	z := func() bool { a = !a; return b }
	use(a && z() && a)
}

func methodTakesAddress() {
	var z T
	use(z.n > 0 && z.bump() && z.n > 0)
}

func eachAllocationDiffers(p *T) {
	use(&T{} == p || &T{} == p)
}

func localSurvivesCall(a bool) {
	if a && next() && a { // want warning redundant-literal "a" suspect
		use()
	}
}

func callIsNeverReached(a bool) {
	if a || a && next() { // want warning redundant-term "a && next()"
		use()
	}
}

func callsKeepTheirOrder(a bool, p *T) {
	if a && next() || a && p.bump() { // want info not-minimal "a && next() || a && p.bump()"
		use()
	}
}

func callWouldBeDropped(a bool) {
	if next() && a || a { // want hint redundant-term "next() && a" review
		use()
	}
}

// Go does not say whether global is read before or after the call.
func callInOtherArgument(a bool) {
	use(global || global && a, next()) // want hint redundant-term "global && a" review
}
