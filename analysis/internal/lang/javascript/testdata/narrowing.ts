// A fix needs review if the compiler would narrow a type otherwise after it, and so refuse later code.

function narrowingStaysInOuterTest(a: boolean, o: string | number | null) {
  if (a && typeof o === "string") {
    use();
    if (a && o.length > 1) // want warning redundant-literal "a"
      use();
  }
}

function onlyInnerTestNarrows(a: boolean, o: string | number | null) {
  if (a || o !== null) {
    use();
    if (!a && o !== null) // want hint redundant-literal "o !== null" review
      use(o.length);
  }
}

function newNarrowingBreaksComparison(a: boolean, k: "a" | "b" | "c") {
  if ((a || k === "b") && (k === "b" || !a)) // want warning redundant-literal "!a" review
    return k === "a"; // want warning constant-condition "k === \"a\"" suspect
}

function newNarrowingIsUnused(a: boolean, k: "a" | "b" | "c") {
  if ((a || k === "b") && (k === "b" || !a)) // want warning redundant-literal "!a"
    return 1;
}

function narrowingOutlivesReturn(a: boolean, b: boolean) {
  if (!a || a && b) // want hint redundant-literal "a" review
    return;
  if (b === true) // want hint needless-boolean "b === true"
    use();
}

function narrowingEndsWithBranch(a: boolean, b: boolean) {
  if (!a || a && b) // want hint redundant-literal "a"
    use();
  if (b)
    use();
}

function narrowingReachesNextIteration(a: boolean, b: boolean) {
  while (use()) {
    use(b === true); // want hint needless-boolean "b === true"
    if (!a || a && b) // want hint redundant-literal "a" review
      return;
  }
}

function aliasedCondition(a: boolean, p: { ok: boolean } | null) {
  const ok = p !== null;
  if (!a || a && ok) // want hint redundant-literal "a" review
    return;
  use(p?.ok);
}

function destructuredDiscriminant(a: boolean, act: Act) {
  const { done, data } = act;
  if (!a || a && done) // want hint redundant-literal "a" review
    return;
  use(data.length);
}

function sameNarrowing(a: boolean, k: "a" | "b" | "c") {
  if (a && k === "a" || a && k === "b") // want info not-minimal `a && k === "a" || a && k === "b"`
    use(k);
}

function inferredTypeOfLet(s: string, n: number) {
  let v = s || s && n; // want warning redundant-term "s && n" review
  v = 3;
}

function inferredTypeOfConst(a: boolean) {
  const v = a || !a; // want warning constant-condition "a || !a" suspect review
  if (v === false)
    use();
}

function eachInOperatorNarrows(act: Act) {
  // want warning redundant-term `!("n" in act)` suspect review
  if (!("n" in act) || !("n" in act) || act.kind === "dot")
    use();
}

function optionalFunction(act: Act) {
  const g: (() => void) | undefined = act.g;
  if ((g !== undefined || !g) && g || g === undefined) // want hint redundant-term "g !== undefined || !g" review want warning constant-condition "g !== undefined || !g" suspect review
    use();
}

function deadLoop(a: boolean, b: boolean, p: { ok: boolean } | null) {
  if (p) {
    use();
    while (use()) {
      if (p) // want warning constant-condition "p" suspect
        continue;
      while (a && (b || !a)) // want hint redundant-literal "!a" review
        use(p.ok);
    }
  }
}

function narrowedOperandDecidesType(a: boolean, b: boolean) {
  if (b !== true) // want hint needless-boolean "b !== true"
    return;
  const v = !a || a && b; // want hint redundant-literal "a" review
  if (v === false)
    use();
}

function fieldIsNotComparedLater() {
  class K {
    f() {
      if (!this.a || this.a && this.b) // want hint redundant-literal "this.a"
        this.g();
    }
  }
}

function fieldIsComparedLater() {
  class K {
    f() {
      if (!this.a || this.a && this.b) // want hint redundant-literal "this.a" review
        return;
      use(this.b === true); // want hint constant-condition "this.b === true"
    }
  }
}
