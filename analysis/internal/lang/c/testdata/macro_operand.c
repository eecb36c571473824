// A macro that is not in brackets mixes with the operators around it.

#define EITHER a || b // want unread

void macro_without_brackets(int a, int b, int x) {
    if (x && EITHER || x) // want unread
        use();
}
