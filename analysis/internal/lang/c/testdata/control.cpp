// Control flow that is easy to lower wrongly.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

#include <initializer_list>

bool next();
int pick();
void use(int = 0), mayThrow();

bool shared;

struct Refresh {
    bool &flag;
    Refresh(bool &flag) : flag(flag) {
    }
    ~Refresh() {
        flag = next();
    }
};

struct RefreshShared {
    ~RefreshShared() {
        shared = next();
    }
};

struct RefreshNow {
    RefreshNow() {
        shared = next();
    }
};

void catch_sees_assignment(bool a) {
    if (a)
        return;
    try {
        a = next();
        mayThrow();
    } catch (...) {
        if (a)
            use();
    }
}

void catch_sees_other_assignment(bool a, bool b) {
    if (a)
        return;
    try {
        b = next();
        mayThrow();
    } catch (...) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void throw_skips_restoring(bool a) {
    if (a)
        return;
    bool saved = a;
    try {
        a = next();
        mayThrow();
        a = saved;
    } catch (...) {
        use();
    }
    if (a)
        use();
}

void catch_returns(bool a) {
    if (a)
        return;
    try {
        mayThrow();
    } catch (...) {
        a = next();
        return;
    }
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void throw_skips_test(bool a) {
    try {
        mayThrow();
        if (a)
            return;
    } catch (...) {
        use();
    }
    if (a)
        use();
}

void test_precedes_try(bool a) {
    if (a)
        return;
    try {
        mayThrow();
    } catch (...) {
        use();
    }
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void catch_assigns(bool a) {
    if (a)
        return;
    try {
        mayThrow();
    } catch (...) {
        a = next();
    }
    if (a)
        use();
}

void catch_assigns_and_returns(bool a) {
    if (a)
        return;
    try {
        mayThrow();
    } catch (...) {
        a = next();
        return;
    }
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void inner_catch_rethrows(bool a) {
    if (a)
        return;
    try {
        try {
            mayThrow();
        } catch (...) {
            a = next();
            throw;
        }
        mayThrow();
    } catch (...) {
        if (a)
            use();
    }
}

void inner_catch_returns(bool a, bool b) {
    if (a)
        return;
    try {
        try {
            mayThrow();
        } catch (...) {
            b = next();
            return;
        }
        mayThrow();
    } catch (...) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void condition_declaration_shadows(bool a, bool b) {
    if (a)
        return;
    if (bool a = next(); b) {
        if (a)
            use();
    }
}

void condition_declaration_has_other_name(bool a, bool b) {
    if (a)
        return;
    if (bool c = next(); b) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void range_for_shadows(bool a) {
    if (a)
        return;
    for (bool a : {next(), next()}) {
        if (a)
            use();
    }
}

void range_for_has_other_name(bool a) {
    if (a)
        return;
    for (bool c : {next(), next()}) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void destructor_assigns_at_end_of_scope(bool a) {
    {
        Refresh refresh(a);
        if (a)
            return;
    }
    if (a)
        use();
}

void destructor_assigns_other(bool a, bool b) {
    {
        Refresh refresh(b);
        if (a)
            return;
    }
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void destructor_changes_global(bool a) {
    shared = a;
    {
        RefreshShared refresh;
        if (shared)
            return;
    }
    if (shared)
        use();
}

void test_precedes_destructor(bool a) {
    shared = a;
    {
        RefreshShared refresh;
        if (shared)
            return;
        if (shared) // want warning unreachable-branch "shared" suspect
            use();
    }
}

void destructor_runs_on_break(bool a) {
    shared = a;
    for (;;) {
        RefreshShared refresh;
        if (shared)
            return;
        break;
    }
    if (shared)
        use();
}

void test_precedes_break(bool a) {
    shared = a;
    for (;;) {
        RefreshShared refresh;
        if (shared)
            return;
        if (shared) // want warning unreachable-branch "shared" suspect
            use();
        break;
    }
}

void delete_runs_destructor(bool a) {
    auto *refresh = new RefreshShared;
    shared = a;
    if (shared)
        return;
    delete refresh;
    if (shared)
        use();
}

void test_precedes_delete(bool a) {
    auto *refresh = new RefreshShared;
    shared = a;
    if (shared)
        return;
    if (shared) // want warning unreachable-branch "shared" suspect
        use();
    delete refresh;
}

void declaration_runs_constructor(bool a) {
    shared = a;
    if (shared)
        return;
    RefreshNow local;
    if (shared)
        use();
}

void declaration_of_integer(bool a) {
    shared = a;
    if (shared)
        return;
    int local;
    if (shared) // want warning unreachable-branch "shared" suspect
        use();
}
