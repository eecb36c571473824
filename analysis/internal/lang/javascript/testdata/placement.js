// What is left of a condition must still parse as it did, in the place where it stands.

function objectAsArrowBody(use) {
  use((k) => (k === 1 || k !== 1) && { v: k }); // want warning constant-condition "k === 1 || k !== 1" suspect
}

function objectStartsArrowBody(b, use) {
  use((k) => (k === 1 || k !== 1) && { v: k }.v && b); // want warning constant-condition "k === 1 || k !== 1" suspect
}

function objectStartsConditionalArrowBody(use) {
  // want warning constant-condition "k === 1 || k !== 1" suspect
  use((k) => (k === 1 || k !== 1) && { v: k }.v ? 1 : 2);
}

function functionStartsStatement(a, use) {
  if (a) {
    a && function () { use(); }(); // want warning redundant-literal "a"
  }
}

function inOperatorInForInitializer(b, o, use) {
  for (let v = ("k" in o) || ("k" in o) && b; v;) // want warning redundant-term `("k" in o) && b`
    use();
}

function inOperatorInCallInForInitializer(b, o, use) {
  for (let v = use(("k" in o) || ("k" in o) && b); v;) // want warning redundant-term `("k" in o) && b`
    use();
}

function anonymousFunctionWouldGetAName(a, use) {
  if (a) {
    const g = a && function () {}; // want warning redundant-literal "a" review
    use(g.name);
  }
}
