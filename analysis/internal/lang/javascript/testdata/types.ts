// What annotations say about operands.

function booleansHaveOneTrueValue(a: boolean, b: boolean) {
  return a && b || a; // want warning redundant-term "a && b"
}

function stringsAreOrdered(a: boolean, s: string, t: string) {
  if (s < t || s >= t && a) // want hint redundant-literal "s >= t"
    use();
}

function optionalStringMayBeUndefined(a: boolean, s: string, u?: string) {
  if (s < u || s >= u && a)
    use();
}

function numberMayBeNaN(a: boolean, n: number) {
  if (n < 1 || n >= 1 && a)
    use();
}

function assertedElement(a: boolean, b: boolean, q: Q) {
  if (a && b || a && q[0]!) // want info not-minimal "a && b || a && q[0]!"
    use();
}

function assertedReceiver(a: boolean, b: boolean, q: Q) {
  if (a && b || a && q!.ok) // want info not-minimal "a && b || a && q!.ok"
    use();
}

function nullComplement(a: boolean, o: string | number | null) {
  if (o === null || o !== null && a) // want hint redundant-literal "o !== null"
    use();
}

// `act.f()` would be called with act as `this`.
function calleeWouldGainAReceiver(act: Act) {
  ((act.f || act.f) as any)();
}

function returnedBoolean(a: boolean, b: boolean) {
  return a && b || a && !b; // want warning redundant-literal "!b"
}
