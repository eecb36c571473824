// Operands that do more than give a value.

class Effects {
    volatile boolean stop;

    void volatileField() {
        if (stop && stop)
            use();
    }

    void eagerOperators(boolean a, boolean b) {
        if (a | a & b) // want warning redundant-term "a & b"
            use();
    }

    void droppedCallThrowsCheckedException(boolean a) {
        try {
            if (a || a && read()) // want warning redundant-term "a && read()" review
                use();
        } catch (IOException e) {
        }
    }

    void droppedPatternVariable(boolean a, Object o) {
        if (a || a && o instanceof String t) // want warning redundant-term "a && o instanceof String t" review
            use();
    }

    void libraryNameWithOtherArguments(Pool pool) {
        if (pool.size() == 0) {
            pool.size(10);
            if (pool.size() == 0)
                use();
        }
    }
}
