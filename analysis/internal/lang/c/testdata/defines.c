// The body of a macro is read as tokens, so each fix needs review.

#define EITHER(x, y) if ((x) || (x) && (y)) use() // want hint redundant-term "(x) && (y)" review

#define ONE_AND_TWO(x) ((x) == 1 && (x) == 2) // want warning constant-condition "(x) == 1 && (x) == 2" suspect review

#define PARAMETER_IS_ANY_EXPRESSION(x, y) (x || x && y) // want unread

#define BODY_IS_ANY_OPERAND a || a && b // want unread

#define CALLS(x) (next(x) && next(x))

#define INCREMENTS(x) (a && (x)++ && a)
