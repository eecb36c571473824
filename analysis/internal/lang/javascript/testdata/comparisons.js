// Comparisons of one operand with several constants.

// The number 1 equals both strings.
function looseEqualityConverts(x, use) {
  if (x == "1" && x == "01")
    use();
}

function strictEqualityExcludes(x, use) {
  if (x === "1" && x === "01") // want warning constant-condition `x === "1" && x === "01"` suspect review
    use();
}

// The string "1" passes all three.
function orderConverts(x, use) {
  if (x >= 1 && x <= 1 && x !== 1)
    use();
}

function weakerBound(x, use) {
  if (x > 5 && x > 3) // want warning redundant-literal "x > 3"
    use();
}

function complementBeforeOptionalChain(x, p, use) {
  if (x === 1 || x !== 1 && p?.ok) // want hint redundant-literal "x !== 1"
    use();
}
