# What earlier tests say about a later one.


def call_may_empty_a_container(s):
    if s:
        return
    use(s)
    if s:
        use()


def identity_survives_call(x):
    if x is None:
        return
    use(x)
    if x is None:  # want warning unreachable-branch "x is None" suspect
        use()


def rebound_by_with(x, s):
    if x is None:
        return
    with s as x:
        pass
    if x is None:
        use()


def rebound_by_for(x, s):
    if x is None:
        return
    for x in s:
        pass
    if x is None:
        use()


def rebound_by_import(x):
    if x is None:
        return
    from m import x
    if x is None:
        use()


def call_may_assign_global(x):
    global g
    g = x
    if g is None:
        return
    use()
    if g is None:
        use()


def elif_repeats_test(a, b):
    if a:
        use()
    elif b:
        use()
    elif a:  # want warning unreachable-branch "a" suspect
        use()


# `1, 2` is a sequence, not a choice, and the sign is part of -3.
def match_patterns(x):
    match x:
        case 1, 2:
            if x == 3:
                use()
        case -3:
            if x == -3:
                use()
