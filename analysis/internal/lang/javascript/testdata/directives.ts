// A comment that expects a type error belongs to the line below it.

function errorIsInTheDroppedOperand(a: boolean, p: { ok: boolean } | null) {
  // @ts-expect-error
  if (a || a && p.missing) // want warning redundant-term "a && p.missing" review
    use();
}

function directiveInsideCondition(a: boolean, p: { ok: boolean } | null) {
  if (a ||
    // @ts-ignore
    a && p.missing) use(); // want warning redundant-term "a && p.missing" review
}

function directiveIsAboutAnotherLine(a: boolean, b: boolean) {
  // @ts-expect-error
  use(1, 2);
  if (a || a && b) // want warning redundant-term "a && b"
    use();
}
