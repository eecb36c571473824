// Template arguments look like comparisons, and their commas split the arguments of a macro.

void argument_of_type() {
    Pick<A || A> pick;
}

void argument_of_scope() {
    Pick<(A || A && B)>::run();
}

void comma_in_macro_argument(bool a, bool b) {
    // want warning redundant-term "is_same<A, B>::value && a && b" review
    CHECK((is_same<A, B>::value && a) || (is_same<A, B>::value && a && b));
}
