// A value changes between two tests, in a way that is easy to overlook.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

int next(void), pick(void);
void use();

typedef long word;
typedef void *handle;
void scan(word);

struct pair {
    int first, second;
};

struct text {
    char bytes[4];
};

union either {
    int whole;
    char low;
};

struct pair *head;
struct pair *volatile shared_head;

void address_cast_to_typedef(int a) {
    if (a)
        return;
    scan((word)&a);
    if (a)
        use();
}

void value_cast_to_typedef(int a) {
    if (a)
        return;
    use((word)a);
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void address_cast_before_test(int a) {
    handle h = (handle)&a;
    if (a)
        return;
    scan((word)h);
    if (a)
        use();
}

void address_of_other_cast_before_test(int a, int b) {
    handle h = (handle)&b;
    if (a)
        return;
    scan((word)h);
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void pointer_to_member_sees_struct_copy(int a, int b) {
    struct pair one = {a}, two = {b};
    int *first = &one.first;
    if (*first)
        return;
    one = two;
    if (*first)
        use();
}

void pointer_to_member_read_twice(int a, int b) {
    struct pair one = {a}, two = {b};
    int *first = &one.first;
    if (*first)
        return;
    b = a;
    if (*first) // want warning unreachable-branch "*first" suspect
        use();
}

void array_member_sees_struct_copy(int a, int b) {
    struct text one = {{a}}, two = {{b}};
    char *s = one.bytes;
    if (*s)
        return;
    one = two;
    if (*s)
        use();
}

void array_member_read_twice(int a, int b) {
    struct text one = {{a}}, two = {{b}};
    char *s = one.bytes;
    if (*s)
        return;
    b = a;
    if (*s) // want warning unreachable-branch "*s" suspect
        use();
}

void union_members_overlap(int a, int b) {
    union either u = {a};
    if (u.whole)
        return;
    u.low = b;
    if (u.whole)
        use();
}

void union_member_read_twice(int a, int b) {
    union either u = {a};
    if (u.whole)
        return;
    b = a;
    if (u.whole) // want warning unreachable-branch "u.whole" suspect
        use();
}

void store_through_pointer_taken_later_in_loop(int a) {
    int spare;
    int *p = &spare;
    while (next()) {
        if (a)
            return;
        *p = next();
        if (a)
            use();
        p = &a;
    }
}

void pointer_to_other_taken_later_in_loop(int a, int b) {
    int spare;
    int *p = &spare;
    while (next()) {
        if (a)
            return;
        *p = next();
        if (a) // want warning unreachable-branch "a" suspect
            use();
        p = &b;
    }
}

void volatile_pointer(int b) {
    if (shared_head)
        return;
    for (int i = 0; i < 9; i++)
        b += i;
    if (shared_head)
        use();
}

void plain_pointer(int b) {
    if (head)
        return;
    for (int i = 0; i < 9; i++)
        b += i;
    if (head) // want warning unreachable-branch "head" suspect
        use();
}

void statement_expression_assigns(int a) {
    if (a)
        return;
    int ignored = ({
        a = next();
        0;
    });
    if (a)
        use();
}

void statement_expression_assigns_other(int a, int b) {
    if (a)
        return;
    int ignored = ({
        b = next();
        0;
    });
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void assembly_writes_output(int a, int b) {
    if (a)
        return;
    __asm__("" : "=r"(a) : "0"(b));
    if (a)
        use();
}

void assembly_is_absent(int a, int b) {
    if (a)
        return;
    use(b);
    if (a) // want warning unreachable-branch "a" suspect
        use();
}
