// A header with a namespace is C++.

namespace n {
template <class T> bool absorbed_term(bool a, bool b) {
    return a || a && b; // want warning redundant-term "a && b"
}
} // namespace n
