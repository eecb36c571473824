// A value changes between two tests, in a way that is easy to overlook.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

function storeAddsKey(b) {
  const p = fetch();
  if ("id" in p)
    return;
  if (b)
    p.id = 1;
  if ("id" in p)
    use();
}

function keyStaysAbsent(a, b) {
  const p = fetch();
  if ("id" in p)
    return;
  b = a;
  if ("id" in p) // want warning unreachable-branch `"id" in p` suspect
    use();
}

function callAddsKey() {
  const p = fetch();
  if ("id" in p)
    return;
  change(p);
  if ("id" in p)
    use();
}

function noCallAddsKey(a, b) {
  const p = fetch();
  if ("id" in p)
    return;
  b = a;
  if ("id" in p) // want warning unreachable-branch `"id" in p` suspect
    use();
}

function deleteRemovesKey(b) {
  const p = fetch();
  if (!("a" in p))
    return;
  if (b)
    delete p.a;
  if (!("a" in p))
    use();
}

function keyStaysPresent(a, b) {
  const p = fetch();
  if (!("a" in p))
    return;
  b = a;
  if (!("a" in p)) // want warning unreachable-branch `!("a" in p)` suspect
    use();
}

function dateChangesInCall() {
  const due = new Date(pick());
  if (due > 1)
    return;
  due.setTime(pick());
  if (due > 1)
    use();
}

function dateIsComparedTwiceInARow(a, b) {
  const due = new Date(pick());
  if (due > 1)
    return;
  b = a;
  if (due > 1) // want warning unreachable-branch "due > 1" suspect
    use();
}

function arrayConvertsToOtherString(b) {
  const list = fetchList();
  if (list != "")
    return;
  list.push(b ? "x" : "");
  if (list != "")
    use();
}

function identitySurvivesPush(b) {
  const list = fetchList();
  if (list === null)
    return;
  list.push(b ? "x" : "");
  if (list === null) // want warning unreachable-branch "list === null" suspect
    use();
}

function fieldInitializerAssigns(a) {
  class Counter {
    n = (a = next());
  }
  if (a)
    return;
  new Counter();
  if (a)
    use();
}

function fieldInitializerAssignsOther(a, b) {
  class Counter {
    n = (b = next());
  }
  if (a)
    return;
  new Counter();
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function storeThroughAlias(b) {
  const p = fetch(), q = p;
  if (p.a)
    return;
  q.a = b;
  if (p.a)
    use();
}

function storeToLocal(a, b) {
  const p = fetch(), q = p;
  if (p.a)
    return;
  b = a;
  if (p.a) // want warning unreachable-branch "p.a" suspect
    use();
}

function implicitConversionAssigns(a) {
  const text = {
    toString() {
      a = next();
      return "";
    }
  };
  if (a)
    return;
  use(`${text}`);
  if (a)
    use();
}

function implicitConversionAssignsOther(a, b) {
  const text = {
    toString() {
      b = next();
      return "";
    }
  };
  if (a)
    return;
  use(`${text}`);
  if (a) // want warning unreachable-branch "a" suspect
    use();
}

function variableNamedMatchIsAssigned() {
  let match = next();
  if (match)
    return;
  match = next();
  if (match)
    use();
}

function variableNamedMatch(b) {
  let match = next();
  if (match)
    return;
  b = next();
  if (match) // want warning unreachable-branch "match" suspect
    use();
}

function variableNamedWhenIsAssigned() {
  let when = next();
  if (when)
    return;
  when = next();
  if (when)
    use();
}

function variableNamedWhen(b) {
  let when = next();
  if (when)
    return;
  b = next();
  if (when) // want warning unreachable-branch "when" suspect
    use();
}

function callInsideConditionAddsKey(p) {
  if (!("id" in p) && change(p) && "id" in p)
    use();
}

function keyIsTestedTwiceInCondition(p) {
  if (!("id" in p) && "id" in p) // want warning constant-condition `!("id" in p) && "id" in p` suspect
    use();
}
