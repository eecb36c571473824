// A variable that a closure assigns may change in any call.

function assignedByCallback(a, use) {
  use(() => { a = 1; });
  if (a)
    return;
  use();
  if (a)
    use();
}
