// What earlier tests say about a later one.

struct T {
    int ok;
};

int pointer_survives_call(struct T *p) {
    if (!p)
        return 0;
    use(1);
    if (p == NULL) // want warning unreachable-branch "p == NULL" suspect
        use();
    return 1;
}

// What looks like a call may be a macro with a goto.
int label_may_be_jumped_to(int a) {
    check_or_retry();
    if (a)
        return 0;
again:
    use();
    if (a)
        use();
    return 1;
}

int address_is_taken(int a) {
    if (a)
        return 0;
    scanf("%d", &a);
    if (a)
        use();
    return 1;
}

int static_local_may_change_in_call(void) {
    static int once;
    if (once)
        return 0;
    use();
    if (once)
        use();
    return 1;
}

void case_label_inside_branch(int a, int x) {
    switch (x) {
    case 0:
        if (a) {
        case 1:
            if (a)
                use();
        }
    }
}
