// A local with the name of a standard object is not that object.

function localMath(k, o, use) {
  const Math = o;
  if (Math.abs(k) && Math.abs(k))
    use();
}
