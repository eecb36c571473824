// && and || give a primitive, which a boxed operand alone is not.

class Boxing {
    void argumentMayChooseAnotherOverload(boolean b, Boolean c) {
        use(c || c && b); // want warning redundant-term "c && b" review
    }

    boolean comparisonWouldBeByIdentity(boolean b, Boolean c) {
        return (c || c && b) == c; // want warning redundant-term "c && b" review
    }

    boolean returnTypeUnboxes(boolean b, Boolean c) {
        return c || c && b; // want warning redundant-term "c && b"
    }

    void primitiveArgument(boolean a, boolean b) {
        use(a || a && b); // want warning redundant-term "a && b"
    }
}
