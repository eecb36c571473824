// Outside strict mode, `arguments` is another name for the parameters.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

function argumentsAliasesParameter(a) {
  if (a)
    return;
  arguments[0] = next();
  if (a)
    use();
}

function noArguments(a, b) {
  if (a)
    return;
  b = next();
  if (a) // want warning unreachable-branch "a" suspect
    use();
}
