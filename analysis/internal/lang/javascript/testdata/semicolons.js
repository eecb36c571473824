// Without semicolons, a line that starts with a bracket continues the one before. Do not format this file.

function classAfterCall(a, use) {
  if (a) {
    use()
    a && class {}.name && use() // want warning redundant-literal "a"
  }
}

function bracketAfterArray(a, b, use) {
  if (!a) return
  const t = [1]
  a && (b || t).ok && use() // want warning redundant-literal "a"
}

function bracketAfterSemicolon(a, b, o, use) {
  if (!a) return;
  a && (b || o).ok && use() // want hint redundant-literal "a"
}

function arrayAfterBlock(a, b, use) {
  if (!a) { return }
  a && [b].some(use) // want hint redundant-literal "a"
}

function arrayAsBodyOfIf(a, b, use) {
  if (a) if (b) a && [b].some(use) // want warning redundant-literal "a"
}
