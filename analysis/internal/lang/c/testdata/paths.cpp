// What earlier tests say about a later one.

bool local_survives_call(bool a, int x) {
    if (x > 1)
        return a;
    use();
    if (x > 2) // want warning unreachable-branch "x > 2" suspect
        use();
    return false;
}

bool call_may_take_a_reference(bool a, int x) {
    if (x > 1)
        return a;
    use(x);
    if (x > 2)
        use();
    return false;
}

bool constructor_may_take_a_reference(bool a, int x) {
    if (x > 1)
        return a;
    Guard g(x);
    if (x > 2)
        use();
    return false;
}

bool method_may_change_object(bool a, Big p) {
    if (p)
        return a;
    p.reset();
    if (p)
        use();
    return false;
}
