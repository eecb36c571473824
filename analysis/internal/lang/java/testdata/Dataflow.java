class Dataflow {
    void lengths(String t, byte b) {
        if (t.length() < 2200 || t.length() > 120) use(); // want warning constant-condition "t.length() < 2200 || t.length() > 120" suspect review
        if (b == 200) use(); // want warning constant-condition "b == 200" suspect
    }

    void literals(String k) {
        if (k.equals("a") && k.equals("b")) use(); // want warning constant-condition "k.equals(\"a\") && k.equals(\"b\")" suspect review
    }

    void wraps(int n) {
        if (n + 1 < n) use();
        if (n == 0xFFFFFFFF) use();
    }

    void guards(Dataflow p) {
        if (p == null && p.ready) use(); // want warning wrong-guard "p == null && p.ready" suspect review
    }

    boolean spelled(boolean a, boolean b) {
        return a ? b : false; // want hint needless-boolean "a ? b : false"
    }
}
