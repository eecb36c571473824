// The preprocessor may change what a condition means, or assign a variable.

void directive_inside_condition(int a, int b, int x) {
    if (a || // want unread
#ifdef B
        a && b ||
#endif
        x)
        use();
}

int macro_in_capitals_may_assign(int a) {
    if (a)
        return 0;
    READ_FLAGS();
    if (a)
        use();
    return 1;
}

int swap_may_be_a_macro(int a, int b) {
    if (a)
        return 0;
    swap(a, b);
    if (a)
        use();
    return 1;
}

int earlier_test_may_be_compiled_out(int a) {
#ifdef B
    if (a)
        return 0;
#endif
    if (a)
        use();
    return 1;
}
