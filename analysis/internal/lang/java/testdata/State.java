// A value changes between two tests, in a way that is easy to overlook.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

class State extends Library {
    static boolean shared;

    static class Box {
        boolean on;

        Box(boolean on) {
            this.on = on;
        }
    }

    static class Noisy {
        public String toString() {
            shared = next();
            return "";
        }
    }

    static void storeThroughAlias(boolean a, boolean b) {
        Box p = new Box(a), q = p;
        if (p.on)
            return;
        q.on = b;
        if (p.on)
            use();
    }

    static void storeToLocal(boolean a, boolean b) {
        Box p = new Box(a), q = p;
        if (p.on)
            return;
        b = a;
        if (p.on) // want warning unreachable-branch "p.on" suspect
            use();
    }

    static void storeThroughArrayAlias(boolean a, boolean b) {
        boolean[] p = {a}, q = p;
        if (p[0])
            return;
        q[0] = b;
        if (p[0])
            use();
    }

    static void storeToLocalBesideArray(boolean a, boolean b) {
        boolean[] p = {a}, q = p;
        if (p[0])
            return;
        b = a;
        if (p[0]) // want warning unreachable-branch "p[0]" suspect
            use();
    }

    static void lambdaAssignsField(boolean a) {
        shared = a;
        Runnable change = () -> shared = next();
        if (shared)
            return;
        change.run();
        if (shared)
            use();
    }

    static void lambdaIsNotRun(boolean a) {
        shared = a;
        Runnable change = () -> shared = next();
        if (shared)
            return;
        if (shared) // want warning unreachable-branch "shared" suspect
            use();
    }

    static void concatenationCallsToString(boolean a) {
        Object noisy = new Noisy();
        shared = a;
        if (shared)
            return;
        String text = "" + noisy;
        if (shared)
            use();
    }

    static void noConcatenation(boolean a) {
        Object noisy = new Noisy();
        shared = a;
        if (shared)
            return;
        if (shared) // want warning unreachable-branch "shared" suspect
            use();
    }

    static void qualifiedNameIsSameField(boolean a, boolean b) {
        shared = a;
        if (shared)
            return;
        State.shared = b;
        if (shared)
            use();
    }

    static void qualifiedNameIsNotAssigned(boolean a, boolean b) {
        shared = a;
        if (shared)
            return;
        b = a;
        if (shared) // want warning unreachable-branch "shared" suspect
            use();
    }
}
