// Inside `with`, a name may be a property of the object.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

function withShadows(a) {
  if (a)
    return;
  with(fetch()) {
    if (a)
      use();
  }
}

function withIsAbsent(a) {
  if (a)
    return;
  {
    if (a) // want warning unreachable-branch "a" suspect
      use();
  }
}
