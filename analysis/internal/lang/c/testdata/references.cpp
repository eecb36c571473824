// Where a value may be bound to a reference or converted, an operand is not the same as the result of && or ||.

bool object_converts_explicitly(Big p) {
    return p && p; // want warning redundant-literal "p" suspect review
}

void bound_to_reference(bool a, bool b) {
    const bool &was = a || (a && b); // want warning redundant-term "a && b" review
}

void bound_by_decltype_auto(bool a, bool b) {
    decltype(auto) was = a || (a && b); // want warning redundant-term "a && b" review
}

void returned_by_decltype_auto(bool a, bool b) {
    auto g = [&]() -> decltype(auto) { return a || (a && b); }; // want warning redundant-term "a && b" review
}

void argument_may_be_a_reference(bool a, bool b) {
    use(a || (a && b)); // want warning redundant-term "a && b" review
}

void integer_keeps_its_value(bool b, int x) {
    int n = x || (x && b); // want warning redundant-term "x && b" review
}

void double_negation_bound_to_reference(bool a) {
    const bool &was = !(!a || !a); // want warning redundant-literal "!a" suspect review
}

void copied_by_auto(bool a, bool b) {
    auto was = a || (a && b); // want warning redundant-term "a && b"
}

bool converted_by_return_type(bool b, int x) {
    return x || (x && b); // want warning redundant-term "x && b"
}
