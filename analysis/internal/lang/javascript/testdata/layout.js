// Fixes keep the author's spacing, line breaks and comments. Do not format this file.

function noSpaces(a, use) {
  if(!(a&&a))use(); // want warning redundant-literal "a" suspect
}

function commentInside(a, b, use) {
  if (a || // why
    a && b) use(); // want warning redundant-term "a && b"
}

function leadingOperators(a, b, c, k, use) {
  if (a && k > 5
    || b && k > 5
    || c && k > 5 && k > 3 // want warning redundant-literal "k > 3"
    || k < 0) use();
}

function oneOperandOnEachLine(a, b, c, k, use) {
  if (a
    || b
    || a && c // want warning redundant-term "a && c"
    || k) use();
}

function longResultKeepsABreak(k, use) {
  // want hint not-minimal "k.isOpenForBusiness && k.hasSomeCustomers\n    || k.isOpenForBusiness && k.hasSomeOrders\n    || k.isUnderInspection"
  if (k.isOpenForBusiness && k.hasSomeCustomers
    || k.isOpenForBusiness && k.hasSomeOrders
    || k.isUnderInspection) use();
}
