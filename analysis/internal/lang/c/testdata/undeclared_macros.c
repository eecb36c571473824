// A name in capitals that the file does not declare may be a macro with effects.

#include "lexer.h"

void macro_may_advance(void) {
    if (NEXT == 'a' && NEXT == 'b') // want hint constant-condition "NEXT == 'a' && NEXT == 'b'" suspect review
        use();
}

void counter_advances(void) {
    if (__COUNTER__ == 0 && __COUNTER__ == 1)
        use();
}

void parameter_stays(int next) {
    if (next == 'a' && next == 'b') // want warning constant-condition "next == 'a' && next == 'b'" suspect review
        use();
}
