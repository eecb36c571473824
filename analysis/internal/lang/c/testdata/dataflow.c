#include <stdlib.h>

struct node { int size; };

void ranges(unsigned u, unsigned char b, int n) {
    if (u < 0U) use(); // want warning constant-condition "u < 0U" suspect
    if (b == 256) use(); // want warning constant-condition "b == 256" suspect
    if ((n & 7) == 8U) use(); // want warning constant-condition "(n & 7) == 8U" suspect
    if (n < 3000000000) use();
    if (u - 1 > u) use(); // it wraps around
    if (n < 0 && n > 5U) use(); // n is converted
}

void arrays(char given[8]) {
    char name[8];
    fill(name);
    if (!name) use(); // want warning constant-condition "!name" suspect
    if (!given) use();
}

void followed(struct node *p) {
    int size = p->size;
    if (!p) use(size); // want warning unreachable-branch "!p" suspect
}

void ends(int n) {
    if (n < 0) exit(1);
    if (n == -1) use(); // want warning unreachable-branch "n == -1" suspect
}

void escapes(void) {
    int found = 0;
    search(&found);
    if (found) use();
}

void slips(int k) {
    if (k == 1 || 2) use(); // want warning constant-condition "k == 1 || 2" suspect review
}

enum colour { RED, GREEN };

void enumerators(enum colour c) {
    if (c != RED || c != GREEN) use(); // want warning constant-condition "c != RED || c != GREEN" suspect review
}

#define EITHER a || b // want unread
#define SUM a + b

void macros_regroup(int a, int b) {
    int none = EITHER && a && !a; // want unread
    if (none) use();
    int rest = SUM % 4;
    if (rest > 3) use();
}
