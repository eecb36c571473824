// A name in brackets may be a value or a type.

void bracketed_name_after_not(int a, int b, int x) {
    if (b && !(!(a) && 3 != x) || b) // want warning redundant-term "b && !(!(a) && 3 != x)"
        use();
}

int bracketed_name_before_minus(int x) {
    if ((x) - 1 > 0)
        return 0;
    x++;
    if ((x) - 1 > 0)
        use();
    return 1;
}

void bracketed_callee(int x) {
    if ((next)(x) && (next)(x))
        use();
}
