function nullish(b) {
  if (b !== null || b !== undefined) use(); // want warning constant-condition "b !== null || b !== undefined" suspect review
  if (b != null && b !== undefined) use(); // want hint redundant-literal "b !== undefined"
}

function slips(y, box) {
  const x = y || true; // want warning constant-condition "y || true" suspect review
  if (typeof y === undefined) use(x); // want warning constant-condition "typeof y === undefined" suspect
  if (box.isOpen() && box.isOpen()) use(); // want warning redundant-literal "box.isOpen()" suspect review
  if (box.next() && box.next()) use();
}

function numbers(n) {
  if (n !== n) use(); // it may be NaN
  const k = 2147483647 + 2;
  if ((k | 1) < 0) use(); // the operator wraps around
}

function spelled(a, n) {
  if (!!a) use(); // want hint needless-boolean "!!a"
  if (Boolean(a)) use(!!a); // want hint needless-boolean "Boolean(a)"
  use(n > 1 ? true : false, a === true); // want hint needless-boolean "n > 1 ? true : false"
}
