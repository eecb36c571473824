// What earlier tests say about a later one.

package p

type T struct {
	ok   bool
	n    int
	next *T
}

func use(...any) {}

func afterEarlyReturn(a bool) {
	if a {
		return
	}
	use()
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func weakerBoundInside(x int) {
	if x > 3 {
		use()
		if x > 1 { // want warning constant-condition "x > 1" suspect
			use()
		}
	}
}

func weakerBoundInProduct(b bool, x int) {
	if x > 3 {
		use()
		if x > 1 && b { // want warning redundant-literal "x > 1"
			use()
		}
	}
}

func elseIfNegatesTest(a bool) {
	if a {
		use()
	} else if !a { // want hint constant-condition "!a" suspect
		use()
	}
}

func switchListsValues(x int) {
	switch x {
	case 1, 2:
		if x == 3 { // want warning unreachable-branch "x == 3" suspect
			use()
		}
	}
}

func earlierCaseCovers(a, b bool) {
	switch {
	case a || b:
		use()
	case b: // want warning unreachable-branch "b" suspect
		use()
	}
}

func switchFallsThrough(x int) {
	switch x {
	case 3:
		fallthrough
	case 2:
		if x == 3 {
			use()
		}
	}
}

func callMayChangeField(p *T) {
	if p.ok {
		return
	}
	use()
	if p.ok {
		use()
	}
}

func receiveShowsOtherGoroutines(p *T, ch chan int) {
	if p.ok {
		return
	}
	<-ch
	if p.ok {
		use()
	}
}

func addressIsTaken(a bool) {
	use(&a)
	if a {
		return
	}
	use()
	if a {
		use()
	}
}

func jumpBackAfterAssignment(a, b bool) {
	if a {
		return
	}
again:
	if a {
		use()
	}
	a = b
	goto again
}

func deferredClosure(a bool) {
	if a {
		return
	}
	defer func() {
		if a {
			use()
		}
	}()
}
