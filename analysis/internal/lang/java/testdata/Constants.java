// The compiler refuses code that a constant expression makes unreachable.

class Constants {
    static final boolean ON = true;

    interface I {
        boolean K = true;
    }

    void loopWouldNeverEnd(boolean a) {
        while (a || !a) // want warning constant-condition "a || !a" suspect review
            use();
        use();
    }

    void finalVariableWouldBeConstant(boolean b) {
        final boolean go = ON || ON && b; // want warning redundant-term "ON && b" review
    }

    void finalConditionalWouldBeConstant(boolean b) {
        final int n = ON || ON && b ? 1 : 2; // want warning redundant-term "ON && b" review
    }

    void loopConditionWouldBeConstant() {
        while (ON || ON && Other.flag) // want warning redundant-term "ON && Other.flag" review
            use();
    }

    void plainVariable(boolean b) {
        boolean go = ON || ON && b; // want warning redundant-term "ON && b"
    }
}
