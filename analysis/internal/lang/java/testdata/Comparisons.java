// Comparisons of primitives, boxes and strings.

class Comparisons {
    int size;

    void fieldIsOrdered(boolean a, int x) {
        if (size < x || size >= x && a) // want hint redundant-literal "size >= x"
            use();
    }

    void noIntegerBetween() {
        if (this.size > 3 && this.size < 4) // want warning constant-condition "this.size > 3 && this.size < 4" suspect
            use();
    }

    void boxesCompareByIdentity(Integer m, Integer n) {
        if (m <= n && m >= n && m != n)
            use();
    }

    void equalsIsPure(boolean b, String s) {
        if (s.equals("a") || s.equals("a") && b) // want warning redundant-term `s.equals("a") && b`
            use();
    }
}
