// A method of the standard library is pure only with the arguments that it is known to take.

function tooManyArguments(k, x, use) {
  if (x.includes(k, 1, 2) && x.includes(k, 1, 2))
    use();
}

function knownArguments(k, x, use) {
  if (x.includes(k) && x.includes(k)) // want warning redundant-literal "x.includes(k)" suspect
    use();
}
