// && and || give 0 or 1, which an operand alone may not.

int repeated_integer(int a) {
    return a && a; // want warning redundant-literal "a" suspect review
}

int repeated_comparison(int x) {
    return x > 1 && x > 1; // want warning redundant-literal "x > 1" suspect
}

int absorbed_into_integer(int a, int b) {
    return a || (a && b); // want warning redundant-term "a && b" review
}

int absorbed_into_comparison(int b, int x) {
    return x > 1 || (x > 1 && b); // want warning redundant-term "x > 1 && b"
}
