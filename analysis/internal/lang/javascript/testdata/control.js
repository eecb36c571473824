// Control flow that is easy to lower wrongly.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

function assignedLaterInLoop(a) {
  if (a)
    return;
  while (next()) {
    if (a)
      use();
    a = next();
  }
}

function otherAssignedLaterInLoop(a, b) {
  if (a)
    return;
  while (next()) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    b = next();
  }
}

function breakSkipsLoopCondition(a) {
  while (a) {
    a = next();
    if (next())
      break;
  }
  if (a)
    use();
}

function continueMeetsLoopCondition(a) {
  while (a) {
    a = next();
    if (next())
      continue;
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function doRunsBeforeItsCondition(a) {
  do {
    if (a)
      use();
  } while (!a && next());
}

function whileRunsAfterItsCondition(a) {
  while (!a && next()) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function doRepeatsAfterAssignment(a) {
  if (a)
    return;
  do {
    if (a)
      use();
    a = next();
  } while (next());
}

function doRepeatsAfterOtherAssignment(a, b) {
  if (a)
    return;
  do {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    b = next();
  } while (next());
}

function continueRunsConditionOfDo(a) {
  if (a)
    return;
  do {
    if (a)
      use();
    if (next())
      continue;
    return;
  } while (a = next());
}

function returnSkipsConditionOfDo(a) {
  if (a)
    return;
  do {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    if (next())
      return;
    return;
  } while (a = next());
}

function continueRunsUpdate(a) {
  if (a)
    return;
  for (; next(); a = next()) {
    if (a)
      use();
    if (next())
      continue;
    return;
  }
}

function updateAssignsOther(a, b) {
  if (a)
    return;
  for (; next(); b = next()) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    if (next())
      continue;
    return;
  }
}

function breakLeavesInnerLoopOnly(a) {
  if (a)
    return;
  while (next()) {
    if (a)
      use();
    while (next()) {
      a = next();
      break;
    }
  }
}

function returnLeavesBothLoops(a) {
  if (a)
    return;
  while (next()) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    while (next()) {
      a = next();
      return;
    }
  }
}

function loopMayNotRun(a) {
  while (next()) {
    if (a)
      return;
  }
  if (a)
    use();
}

function loopRunsOnce(a) {
  do {
    if (a)
      return;
  } while (next());
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function continueInSwitchRepeatsLoop(a) {
  if (a)
    return;
  while (next()) {
    if (a)
      use();
    switch (pick()) {
      case 0:
        a = next();
        continue;
    }
    return;
  }
}

function breakInSwitchStaysInLoop(a) {
  if (a)
    return;
  while (next()) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    switch (pick()) {
      case 0:
        a = next();
        break;
    }
    return;
  }
}

function assignedInRightOperand(a) {
  if (a)
    return;
  if (next() && (a = next()))
    use();
  if (a)
    use();
}

function otherAssignedInRightOperand(a, b) {
  if (a)
    return;
  if (next() && (b = next()))
    use();
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function assignedInConditionalArm(a) {
  if (a)
    return;
  use(next() ? (a = next()) : next());
  if (a)
    use();
}

function otherAssignedInConditionalArm(a, b) {
  if (a)
    return;
  use(next() ? (b = next()) : next());
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function caseFallsThrough(a) {
  if (a)
    return;
  switch (pick()) {
    case 0:
      a = next();
    case 1:
      if (a)
        use();
  }
}

function caseBreaks(a) {
  if (a)
    return;
  switch (pick()) {
    case 0:
      a = next();
      break;
    case 1:
      if (a) // want warning unreachable-branch "a" suspect
        use();
  }
}

function defaultFallsThrough(a) {
  if (a)
    return;
  switch (pick()) {
    case 0:
      break;
    default:
      a = next();
    case 1:
      if (a)
        use();
  }
}

function defaultBreaks(a) {
  if (a)
    return;
  switch (pick()) {
    case 0:
      break;
    default:
      a = next();
      break;
    case 1:
      if (a) // want warning unreachable-branch "a" suspect
        use();
  }
}

function switchMayMatchNothing(a) {
  switch (pick()) {
    case 0:
      if (a)
        return;
      break;
  }
  if (a)
    use();
}

function switchHasDefault(a) {
  switch (pick()) {
    case 0:
    default:
      if (a)
        return;
      break;
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function catchSeesAssignment(a) {
  if (a)
    return;
  try {
    a = next();
    mayThrow();
  } catch {
    if (a)
      use();
  }
}

function catchSeesOtherAssignment(a, b) {
  if (a)
    return;
  try {
    b = next();
    mayThrow();
  } catch {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function throwSkipsRestoring(a) {
  if (a)
    return;
  const saved = a;
  try {
    a = next();
    mayThrow();
    a = saved;
  } catch {
    use();
  }
  if (a)
    use();
}

function catchReturns(a) {
  if (a)
    return;
  try {
    mayThrow();
  } catch {
    a = next();
    return;
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function throwSkipsTest(a) {
  try {
    mayThrow();
    if (a)
      return;
  } catch {
    use();
  }
  if (a)
    use();
}

function testPrecedesTry(a) {
  if (a)
    return;
  try {
    mayThrow();
  } catch {
    use();
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function catchAssigns(a) {
  if (a)
    return;
  try {
    mayThrow();
  } catch {
    a = next();
  }
  if (a)
    use();
}

function catchAssignsAndReturns(a) {
  if (a)
    return;
  try {
    mayThrow();
  } catch {
    a = next();
    return;
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function innerCatchRethrows(a) {
  if (a)
    return;
  try {
    try {
      mayThrow();
    } catch {
      a = next();
      throw new Error();
    }
    mayThrow();
  } catch {
    if (a)
      use();
  }
}

function innerCatchReturns(a, b) {
  if (a)
    return;
  try {
    try {
      mayThrow();
    } catch {
      b = next();
      return;
    }
    mayThrow();
  } catch {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function finallyRunsOnReturn(a) {
  if (a)
    return;
  try {
    if (next()) {
      a = next();
      return;
    }
  } finally {
    if (a)
      use();
  }
}

function finallyRunsAfterOtherAssignment(a, b) {
  if (a)
    return;
  try {
    if (next()) {
      b = next();
      return;
    }
  } finally {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function finallyRunsOnBreak(a) {
  if (a)
    return;
  while (next()) {
    try {
      break;
    } finally {
      a = next();
    }
  }
  if (a)
    use();
}

function finallyAssignsOtherOnBreak(a, b) {
  if (a)
    return;
  while (next()) {
    try {
      break;
    } finally {
      b = next();
    }
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function finallyRunsOnContinue(a) {
  if (a)
    return;
  while (next()) {
    if (a)
      use();
    try {
      continue;
    } finally {
      a = next();
    }
  }
}

function finallyAssignsOtherOnContinue(a, b) {
  if (a)
    return;
  while (next()) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    try {
      continue;
    } finally {
      b = next();
    }
  }
}

function finallyRunsBeforeOuterCatch(a) {
  if (a)
    return;
  try {
    try {
      mayThrow();
    } finally {
      a = next();
    }
  } catch {
    if (a)
      use();
  }
}

function finallyAssignsOtherBeforeOuterCatch(a, b) {
  if (a)
    return;
  try {
    try {
      mayThrow();
    } finally {
      b = next();
    }
  } catch {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function jumpRunsBothFinallyBlocks(a) {
  if (a)
    return;
  while (next()) {
    try {
      try {
        break;
      } finally {
        use();
      }
    } finally {
      a = next();
    }
  }
  if (a)
    use();
}

function bothFinallyBlocksLeaveItAlone(a, b) {
  if (a)
    return;
  while (next()) {
    try {
      try {
        break;
      } finally {
        use();
      }
    } finally {
      b = next();
    }
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function finallyRunsAfterCatchReturns(a) {
  if (a)
    return;
  try {
    mayThrow();
  } catch {
    a = next();
    return;
  } finally {
    if (a)
      use();
  }
}

function catchAssignsOtherAndReturns(a, b) {
  if (a)
    return;
  try {
    mayThrow();
  } catch {
    b = next();
    return;
  } finally {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function labelledBreakLeavesBothLoops(a) {
  if (a)
    return;
  outer: while (next()) {
    while (next()) {
      a = next();
      break outer;
    }
    return;
  }
  if (a)
    use();
}

function plainBreakLeavesOne(a) {
  if (a)
    return;
  outer: while (next()) {
    while (next()) {
      a = next();
      break;
    }
    return;
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function labelledContinueRepeatsOuterLoop(a) {
  if (a)
    return;
  outer: while (next()) {
    if (a)
      use();
    while (next()) {
      a = next();
      continue outer;
    }
    return;
  }
}

function plainContinueRepeatsInnerLoop(a) {
  if (a)
    return;
  outer: while (next()) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
    while (next()) {
      a = next();
      continue;
    }
    return;
  }
}

function breakFromBlockSkipsTest(a) {
  done: { if (next()) break done; if (a) return; } if (a) use();
}

function returnFromBlock(a) {
  done: { if (next()) return; if (a) return; } if (a) use(); // want warning unreachable-branch "a" suspect
}

function finallyCancelsReturn(a) {
  if (a)
    return;
  while (next()) {
    try {
      a = next();
      return;
    } finally {
      break;
    }
  }
  if (a)
    use();
}

function finallyLetsReturnPass(a) {
  if (a)
    return;
  while (next()) {
    try {
      a = next();
      return;
    } finally {
      use();
    }
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function catchParameterShadows(a) {
  if (a)
    return;
  try {
    mayThrow();
  } catch (a) {
    if (a)
      use();
  }
}

function catchParameterHasOtherName(a) {
  if (a)
    return;
  try {
    mayThrow();
  } catch (error) {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function caseExpressionAssigns(a) {
  if (a)
    return;
  switch (pick()) {
    case (a = pick()):
      break;
    default:
      if (a)
        use();
  }
}

function caseExpressionAssignsOther(a, b) {
  if (a)
    return;
  switch (pick()) {
    case (b = pick()):
      break;
    default:
      if (a) // want warning unreachable-branch "a" suspect
        use();
  }
}

function forOfAssigns(a) {
  if (a)
    return;
  for (a of [next()])
    use(a);
  if (a)
    use();
}

function forOfDeclares(a) {
  if (a)
    return;
  for (const a of [next()])
    use(a);
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function forInAssigns(a) {
  if (a)
    return;
  for (a in fetch())
    use(a);
  if (a)
    use();
}

function forInDeclares(a) {
  if (a)
    return;
  for (const a in fetch())
    use(a);
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function varIsHoisted(a) {
  if (a)
    return;
  {
    var a = next();
    use(a);
  }
  if (a)
    use();
}

function letStaysInBlock(a) {
  if (a)
    return;
  {
    let a = next();
    use(a);
  }
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function varInLoopIsHoisted(a) {
  if (a)
    return;
  for (var a = next(); next();)
    use(a);
  if (a)
    use();
}

function letStaysInLoop(a) {
  if (a)
    return;
  for (let a = next(); next();)
    use(a);
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function letShadows(a) {
  if (a)
    return;
  {
    let a = next();
    if (a)
      use();
  }
}

function letHasOtherName(a) {
  if (a)
    return;
  {
    let c = next();
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}

function logicalAssignment(a) {
  if (a)
    return;
  a ||= next();
  if (a)
    use();
}

function logicalAssignmentOfOther(a, b) {
  if (a)
    return;
  b ||= next();
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function arrayPatternAssigns(a) {
  if (a)
    return;
  [a] = [next()];
  if (a)
    use();
}

function arrayPatternAssignsOther(a, b) {
  if (a)
    return;
  [b] = [next()];
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function objectPatternAssignsValue(a, b) {
  if (a)
    return;
  ({ b: a } = fetch());
  if (a)
    use();
}

function objectPatternNamesKey(a, b) {
  if (a)
    return;
  ({ a: b } = fetch());
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function defaultInPatternAssigns(a) {
  if (a)
    return;
  const [c = (a = next())] = [];
  if (a)
    use();
}

function defaultInPatternAssignsOther(a, b) {
  if (a)
    return;
  const [c = (b = next())] = [];
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function hoistedFunctionAssigns(a) {
  if (a)
    return;
  change();
  if (a)
    use();
  function change() {
    a = next();
  }
}

function hoistedFunctionAssignsItsOwn(a) {
  if (a)
    return;
  change();
  if (a) // want warning unreachable-branch "a" suspect
    use();
  function change(a) {
    a = next();
  }
}

function closureFromEarlierIterationAssigns(a) {
  let change = use;
  while (next()) {
    if (a)
      return;
    change();
    if (a)
      use();
    change = () => { a = next(); };
  }
}

function closureFromEarlierIterationAssignsOther(a, b) {
  let change = use;
  while (next()) {
    if (a)
      return;
    change();
    if (a) // want warning unreachable-branch "a" suspect
      use();
    change = () => { b = next(); };
  }
}

function closureRunsAfterAssignment(a) {
  if (a)
    return;
  const later = () => {
    if (a)
      use();
  };
  a = next();
  later();
}

function testRunsBeforeAssignment(a) {
  if (a)
    return;
  if (a) // want warning unreachable-branch "a" suspect
    use();
  a = next();
  use(a);
}

function generatorAssignsWhenResumed(a) {
  function* steps() {
    yield;
    a = next();
  }
  const running = steps();
  running.next();
  if (a)
    return;
  running.next();
  if (a)
    use();
}

function generatorAssignsOther(a, b) {
  function* steps() {
    yield;
    b = next();
  }
  const running = steps();
  running.next();
  if (a)
    return;
  running.next();
  if (a) // want warning unreachable-branch "a" suspect
    use();
}
