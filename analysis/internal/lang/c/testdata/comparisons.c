// Comparisons, and operands that are tested against zero.

struct T {
    int ok;
};

#define MAX 9

void pointer_is_its_null_test(struct T *p) {
    if (p && p != NULL) // want warning redundant-literal "p != NULL" suspect
        use();
}

void integers_are_ordered(int a, int x) {
    if (x < 1 || x >= 1 && a) // want hint redundant-literal "x >= 1"
        use();
}

void macro_constant(int a, int x) {
    if (x == MAX || x == MAX && a) // want warning redundant-term "x == MAX && a"
        use();
}

void bit_test_keeps_its_brackets(int a, int b, int x) {
    if ((x & 4) && a || (x & 4) && b) // want info not-minimal "(x & 4) && a || (x & 4) && b"
        use();
}

void negative_bound_converts_to_unsigned(unsigned n) {
    if (n > 3 && n < -1)
        use();
}

void assertion_with_message(void) {
    assert(0 && "not reached");
}

void switched_off_by_zero(int a) {
    if (0 && a) // want hint constant-condition "0 && a"
        use();
}
