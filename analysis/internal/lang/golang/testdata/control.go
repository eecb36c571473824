// Control flow that is easy to lower wrongly.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

package p

var (
	next     func() bool
	pick     func() int
	use      func(...any)
	values   func() chan bool
	sequence func(yield func(bool) bool)
)

func assignedLaterInLoop(a bool) {
	if a {
		return
	}
	for next() {
		if a {
			use()
		}
		a = next()
	}
}

func otherAssignedLaterInLoop(a, b bool) {
	if a {
		return
	}
	for next() {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
		b = next()
	}
}

func breakSkipsLoopCondition(a bool) {
	for a {
		a = next()
		if next() {
			break
		}
	}
	if a {
		use()
	}
}

func continueMeetsLoopCondition(a bool) {
	for a {
		a = next()
		if next() {
			continue
		}
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func continueRunsPostStatement(a bool) {
	if a {
		return
	}
	for ; next(); a = next() {
		if a {
			use()
		}
		if next() {
			continue
		}
		return
	}
}

func postStatementAssignsOther(a, b bool) {
	if a {
		return
	}
	for ; next(); b = next() {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
		if next() {
			continue
		}
		return
	}
}

func labelledBreakLeavesBothLoops(a bool) {
	if a {
		return
	}
outer:
	for next() {
		for next() {
			a = next()
			break outer
		}
		return
	}
	if a {
		use()
	}
}

func labelledBreakPrecedesAssignment(a bool) {
	if a {
		return
	}
outer:
	for next() {
		for next() {
			if next() {
				break outer
			}
			a = next()
			return
		}
		return
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func labelledContinueRepeatsOuterLoop(a bool) {
	if a {
		return
	}
outer:
	for next() {
		if a {
			use()
		}
		for next() {
			a = next()
			continue outer
		}
		return
	}
}

func plainContinueRepeatsInnerLoop(a bool) {
	if a {
		return
	}
	for next() {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
		for next() {
			a = next()
			continue
		}
		return
	}
}

func breakLeavesSwitchOnly(a bool) {
	if a {
		return
	}
	for next() {
		if a {
			use()
		}
		switch pick() {
		case 0:
			a = next()
			break
		}
	}
}

func returnLeavesLoop(a bool) {
	if a {
		return
	}
	for next() {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
		switch pick() {
		case 0:
			a = next()
			return
		}
	}
}

func breakLeavesSelectOnly(a bool) {
	if a {
		return
	}
	for next() {
		if a {
			use()
		}
		select {
		case <-values():
			a = next()
			break
		}
	}
}

func returnLeavesSelect(a bool) {
	if a {
		return
	}
	for next() {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
		select {
		case <-values():
			a = next()
			return
		}
	}
}

func caseFallsThrough(a bool) {
	if a {
		return
	}
	switch pick() {
	case 0:
		a = next()
		fallthrough
	case 1:
		if a {
			use()
		}
	}
}

func caseEnds(a bool) {
	if a {
		return
	}
	switch pick() {
	case 0:
		a = next()
	case 1:
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
	}
}

func defaultFallsThrough(a bool) {
	if a {
		return
	}
	switch pick() {
	default:
		a = next()
		fallthrough
	case 1:
		if a {
			use()
		}
	}
}

func defaultEnds(a bool) {
	if a {
		return
	}
	switch pick() {
	default:
		a = next()
	case 1:
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
	}
}

func jumpSkipsTest(a bool) {
	if next() {
		goto done
	}
	if a {
		return
	}
	use()
done:
	if a {
		use()
	}
}

func jumpFollowsTest(a bool) {
	if a {
		return
	}
	if next() {
		goto done
	}
	use()
done:
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func jumpBackAfterAssignment(a bool) {
	if a {
		return
	}
again:
	if a {
		use()
	}
	a = next()
	if next() {
		goto again
	}
}

func jumpBackAfterOtherAssignment(a, b bool) {
	if a {
		return
	}
again:
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
	b = next()
	if next() {
		goto again
	}
}

func selectAssigns(a bool) {
	if a {
		return
	}
	select {
	case a = <-values():
		use(a)
	}
	if a {
		use()
	}
}

func selectDeclares(a bool) {
	if a {
		return
	}
	select {
	case a := <-values():
		use(a)
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func rangeAssigns(a bool) {
	if a {
		return
	}
	for _, a = range []bool{next()} {
		use(a)
	}
	if a {
		use()
	}
}

func rangeDeclares(a bool) {
	if a {
		return
	}
	for _, a := range []bool{next()} {
		use(a)
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func rangeOverFunctionAssigns(a bool) {
	if a {
		return
	}
	for a = range sequence {
		use(a)
	}
	if a {
		use()
	}
}

func rangeOverFunctionDeclares(a bool) {
	if a {
		return
	}
	for a := range sequence {
		use(a)
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func bodyOfRangeOverFunctionRepeats(a bool) {
	if a {
		return
	}
	for range sequence {
		if a {
			use()
		}
		a = next()
	}
}

func bodyOfRangeOverFunctionAssignsOther(a, b bool) {
	if a {
		return
	}
	for range sequence {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
		b = next()
	}
}

func iteratorAssignsBetweenIterations(a bool) {
	steps := func(yield func() bool) {
		a = next()
		yield()
	}
	if a {
		return
	}
	for range steps {
		if a {
			use()
		}
	}
}

func iteratorAssignsOther(a, b bool) {
	steps := func(yield func() bool) {
		b = next()
		yield()
	}
	if a {
		return
	}
	for range steps {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
	}
}

func shortDeclarationReusesVariable(a bool) {
	if a {
		return
	}
	a, n := next(), pick()
	use(a, n)
	if a {
		use()
	}
}

func shortDeclarationInBlock(a bool) {
	if a {
		return
	}
	{
		a, n := next(), pick()
		use(a, n)
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func headerShadowsInElse(a, b bool) {
	if a {
		return
	}
	if a := next(); b {
		use(a)
	} else {
		if a {
			use()
		}
	}
}

func headerHasOtherName(a, b bool) {
	if a {
		return
	}
	if c := next(); b {
		use(c)
	} else {
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
	}
}

func typeSwitchShadows(a bool) {
	if a {
		return
	}
	switch a := any(next()).(type) {
	case bool:
		use(a)
		if a {
			use()
		}
	}
}

func typeSwitchHasOtherName(a bool) {
	if a {
		return
	}
	switch c := any(next()).(type) {
	case bool:
		use(c)
		if a { // want warning unreachable-branch "a" suspect
			use()
		}
	}
}

func deferredClosureRunsLast(a bool) {
	if a {
		return
	}
	defer func() {
		if a {
			use()
		}
	}()
	a = next()
}

func testRunsBeforeAssignment(a bool) {
	if a {
		return
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
	a = next()
}

func innerDeferAssigns(a bool) {
	if a {
		return
	}
	func() {
		defer func() { a = next() }()
	}()
	if a {
		use()
	}
}

func innerDeferAssignsOther(a, b bool) {
	if a {
		return
	}
	func() {
		defer func() { b = next() }()
	}()
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func recoveredPanicGoesOn(a bool) {
	if a {
		func() {
			defer func() { use(recover()) }()
			panic("stop")
		}()
	}
	if a {
		use()
	}
}

func panicEndsFunction(a bool) {
	if a {
		panic("stop")
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func shadowedPanicReturns(a bool) {
	panic := use
	if a {
		panic("stop")
	}
	if a {
		use()
	}
}

func builtinPanicDoesNotReturn(a bool) {
	if a {
		panic("stop")
	}
	if a { // want warning unreachable-branch "a" suspect
		use()
	}
}

func returnAssignsNamedResult(a bool) (result bool) {
	result = a
	if result {
		return
	}
	defer func() {
		if result {
			use()
		}
	}()
	return next()
}

func namedResultIsTestedBeforeReturn(a bool) (result bool) {
	result = a
	if result {
		return
	}
	if result { // want warning unreachable-branch "result" suspect
		use()
	}
	return next()
}
