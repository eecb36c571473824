// Operators that are words, or that a class may overload.

bool word_operators(bool a, bool b) {
    return a and (a or b); // want warning redundant-term "a or b"
}

void order_may_be_partial(bool a, Big p, Big q) {
    if (p < q || p >= q && a)
        use();
}

void equality_has_a_complement(bool a, Big p, Big q) {
    if (p == q || p != q && a) // want hint redundant-literal "p != q"
        use();
}

void container_is_empty_or_not(bool a, std::vector<int> v) {
    if (!v.empty() || v.empty() && a) // want hint redundant-literal "v.empty()"
        use();
}

void object_has_only_not(bool b, Shy shy) {
    if (!(!shy || !b) || !(!shy || b)) // want warning redundant-literal "b"
        use();
}

void library_name_with_other_arguments(Rope &s) {
    if (s.length(5) && s.length(5))
        use();
}

// The grammar takes `not` for a type here, until a source patch blanks the brackets.
void not_after_bracket(bool a, bool b, int x) {
    if ((not a or a or x < 1 and x >= 1) and b) // want warning constant-condition "not a or a or x < 1 and x >= 1" suspect
        use();
}

// The grammar takes `not (a)` for a call.
bool not_before_bracket(bool a, bool b) {
    if (a)
        return b;
    if (not (a) or (b) and a) // want hint constant-condition "not (a) or (b) and a" suspect
        use();
    return false;
}
