// A direct eval may assign any variable.

function assignedByEval(a, b, use) {
  if (a)
    return;
  eval(b);
  if (a)
    use();
}
