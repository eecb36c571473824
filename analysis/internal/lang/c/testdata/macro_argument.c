// A macro that does not bracket its parameter mixes the argument with its own operators.

#define GATED(test, gate) (test && gate) // want unread

// This is `a && b || (a && c && gate)`, which `a && (b || c)` in its place would not be.
int argument_of_macro(int a, int b, int c, int gate) {
    return GATED(a && b || a && c, gate); // want unread
}

int bracketed_operand(int a, int b, int c, int gate) {
    return (a && b || a && c) && gate; // want info not-minimal "a && b || a && c"
}
