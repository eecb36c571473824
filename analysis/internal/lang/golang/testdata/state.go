// A value changes between two tests, in a way that is easy to overlook.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

package p

var (
	next func() bool
	pick func() int
	use  func(...any)
)

type box struct{ on bool }

type flag bool

func (f *flag) refresh() { *f = flag(next()) }

func methodValueHoldsAddress(a, b bool) {
	on, other := flag(a), flag(b)
	change := on.refresh
	if on {
		return
	}
	change()
	if on {
		use(other)
	}
}

func methodValueHoldsAddressOfOther(a, b bool) {
	on, other := flag(a), flag(b)
	change := other.refresh
	if on {
		return
	}
	change()
	if on { // want warning unreachable-branch "on" suspect
		use(other)
	}
}

func pointerTakenLaterInLoop(a bool) {
	p := new(bool)
	for next() {
		if a {
			return
		}
		*p = next()
		if a {
			use()
		}
		p = &a
	}
}

func pointerToOtherTakenLaterInLoop(a, b bool) {
	p := new(bool)
	for next() {
		if a {
			return
		}
		*p = next()
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
		p = &b
	}
}

func pointerToFieldSeesStructCopy(a, b bool) {
	one, two := box{a}, box{b}
	p := &one.on
	if *p {
		return
	}
	one = two
	if *p {
		use(two)
	}
}

func pointerToFieldReadTwice(a, b bool) {
	one, two := box{a}, box{b}
	p := &one.on
	if *p {
		return
	}
	b = a
	if *p { // want warning unreachable-branch "*p" suspect
		use(two)
	}
}

func sliceAliasesArray(a, b bool) {
	array := [1]bool{a}
	slice := array[:]
	if array[0] {
		return
	}
	slice[0] = b
	if array[0] {
		use(slice)
	}
}

func arrayReadTwice(a, b bool) {
	array := [1]bool{a}
	slice := array[:]
	if array[0] {
		return
	}
	b = a
	if array[0] { // want warning unreachable-branch "array[0]" suspect
		use(slice)
	}
}

func appendOverwritesSharedElement(a, b bool) {
	all := []bool{a}
	if all[0] {
		return
	}
	_ = append(all[:0], b)
	if all[0] {
		use()
	}
}

func sharedElementReadTwice(a, b bool) {
	all := []bool{a}
	if all[0] {
		return
	}
	b = a
	if all[0] { // want warning unreachable-branch "all[0]" suspect
		use()
	}
}

func storeGrowsMap(a, b bool) {
	seen := map[int]bool{0: a}
	if len(seen) > 1 {
		return
	}
	seen[pick()] = b
	if len(seen) > 1 {
		use()
	}
}

func lengthOfSliceSurvivesStore(b bool) {
	seen := make([]bool, 1+pick())
	if len(seen) > 1 {
		return
	}
	seen[0] = b
	if len(seen) > 1 { // want warning unreachable-branch "len(seen) > 1" suspect
		use()
	}
}

func goroutineAssigns(a bool) {
	start, done := make(chan int, 1), make(chan int)
	go func() {
		<-start
		a = next()
		close(done)
	}()
	if a {
		return
	}
	start <- 1
	<-done
	if a {
		use()
	}
}

func goroutineAssignsOther(a, b bool) {
	start, done := make(chan int, 1), make(chan int)
	go func() {
		<-start
		b = next()
		close(done)
	}()
	if a {
		return
	}
	start <- 1
	<-done
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}
