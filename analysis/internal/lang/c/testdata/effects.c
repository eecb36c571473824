// Operands that may differ on each evaluation.

struct T {
    volatile int busy;
    int ok;
};

typedef volatile int port;

void volatile_operands(struct T *p, port in) {
    if (p->busy && p->busy || in && in)
        use();
}

void library_name_with_other_arguments(int a, int b) {
    if (strlen(a, b) && strlen(a, b))
        use();
}
