// What earlier tests say about a later one.

class Paths {
    int size;

    void lockShowsOtherThreads() {
        if (size == 0) {
            synchronized (this) {
                if (size == 0)
                    use();
            }
        }
    }

    void afterThrow(boolean a, Object o) {
        if (o == null)
            throw new E();
        use(o);
        if (o != null && a) // want warning redundant-literal "o != null"
            use();
    }

    void rangeOfCharacters(int x) {
        if (x < 'a')
            return;
        use();
        if (x >= '0' && x <= 'z') // want hint redundant-literal "x >= '0'"
            use();
    }

    void switchComparesStringsByEquals(String s) {
        switch (s) {
            case "a":
                if (s == "a")
                    use();
        }
    }

    void arrowCase(int x) {
        switch (x) {
            case 1 -> {
                if (x > 1) // want warning unreachable-branch "x > 1" suspect
                    use();
            }
        }
    }

    void assertionMayRestate(boolean a, boolean b) {
        if (a) {
            use();
            assert a && b;
        }
    }
}
