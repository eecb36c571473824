// What earlier tests say about a later one.

function afterEarlyReturn(a, b, use) {
  if (a)
    return;
  if (a && b) // want warning unreachable-branch "a && b" suspect
    use();
}

function elseOfRepeatedTest(a, use) {
  if (a) {
    use();
    if (a) // want warning unreachable-branch "a" suspect
      use();
    else
      use();
  }
}

function localSurvivesCall(a, b, use) {
  if (a) {
    use();
    if (a && b) // want warning redundant-literal "a"
      use();
  }
}

function callMayChangeProperty(b, p, use) {
  if (p.ok) {
    use();
    if (p.ok && b)
      use();
  }
}

async function awaitMayChangeProperty(a, b, p, use) {
  if (p.ok) {
    await a;
    if (p.ok && b)
      use();
  }
}

function closureIsReadAlone(a, b, use) {
  if (a) {
    use(() => {
      if (a && b)
        use();
    });
  }
}

function callMayChangeOrderOfObjects(x, y, use) {
  if (x < y)
    return;
  use();
  if (x < y)
    use();
}

function assertionMayRestate(a, b, c, use) {
  if (a) {
    use();
    console.assert(a ? b : c);
  }
}

function returnedValueIsNotOnlyTested(a, b, use) {
  if (a) {
    use();
    return b || a;
  }
}

function elseIfRepeatsTest(a, x, use) {
  if (x < 0)
    use();
  else if (x < 0 || a) // want hint redundant-term "x < 0"
    use();
}

function switchListsValues(x, use) {
  switch (x) {
    case 1:
    case 2:
      if (x === 3) // want warning unreachable-branch "x === 3" suspect
        use();
  }
}

function switchFallsThrough(x, use) {
  switch (x) {
    case 3:
      use();
    case 2:
      if (x === 3)
        use();
  }
}

function defaultComesFirst(x, use) {
  switch (x) {
    default:
      if (x === 3) // want warning unreachable-branch "x === 3" suspect
        use();
      break;
    case 3:
      use();
  }
}
