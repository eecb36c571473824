# Operands that do more than give a value.


def dropped_binding(a, x, y):
    if a or a and (y := x):  # want warning redundant-term "a and (y := x)" review
        use()


def dropped_yield(a):
    if a or a and (yield):  # want warning redundant-term "a and (yield)" review
        use()


async def dropped_await(a, s):
    return (v async for v in s if a or a and await v)  # want warning redundant-term "a and await v" review


def builtin_with_other_arguments(s):
    if len(s, 1) and len(s, 1):
        use()


# This form creates a class.
def type_with_three_arguments(a, b, s):
    if type(a, b, s) and type(a, b, s):
        use()


def method_with_unknown_keyword(a, s):
    if s.startswith(a, once=True) and s.startswith(a, once=True):
        use()
