// Operands that can go, wherever the condition stands.

function absorbedTerm(a, b, use) {
  if (a || a && b) // want warning redundant-term "a && b"
    use();
}

function loopCondition(a, b, use) {
  for (; a && b || a;) // want warning redundant-term "a && b"
    use();
}

function argumentOfBoolean(a, b, use) {
  use(Boolean(a && b || a)); // want warning redundant-term "a && b"
}

function returnedValueIsKept(a, b) {
  return a || a && b; // want warning redundant-term "a && b"
}

// If both are truthy, this returns b and not a.
function returnedValueWouldChange(a, b) {
  return a && b || a;
}

function returnedValueStaysBoolean(a) {
  return !(!a || !a); // want warning redundant-literal "!a" suspect
}

function nullishOperandKeepsItsBrackets(a, b, c, x, use) {
  if ((a ?? b) && c || (a ?? b) && x) // want info not-minimal "(a ?? b) && c || (a ?? b) && x"
    use();
}

function repeatedNullishOperand(a, b, c, use) {
  if (c || ((a ?? b) && (a ?? b))) // want warning redundant-literal "a ?? b" suspect
    use();
}

// `p.f()` would be called with p as `this`.
function calleeWouldGainAReceiver(p) {
  (p.f || p.f)();
}
