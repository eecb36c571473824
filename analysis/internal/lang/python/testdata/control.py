# Control flow that is easy to lower wrongly.
# The cases come in pairs: the last test can go either way in the first, and is decided in the second.

from contextlib import suppress


def assigned_later_in_loop(a):
    if a is None:
        return
    while more():
        if a is None:
            use()
        a = fetch()


def other_assigned_later_in_loop(a, b):
    if a is None:
        return
    while more():
        if a is None:  # want warning unreachable-branch "a is None" suspect
            use()
        b = fetch()


def break_skips_else_of_for(a):
    for item in items():
        if more():
            break
    else:
        if a is None:
            return
    if a is None:
        use()


def for_has_no_break(a):
    for item in items():
        if more():
            continue
    else:
        if a is None:
            return
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def break_skips_else_of_while(a):
    while more():
        if more():
            break
    else:
        if a is None:
            return
    if a is None:
        use()


def while_has_no_break(a):
    while more():
        if more():
            continue
    else:
        if a is None:
            return
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def else_follows_continue(a):
    if a is None:
        return
    for item in items():
        a = fetch()
        continue
    else:
        if a is None:
            use()


def else_does_not_follow_break(a):
    if a is None:
        return
    for item in items():
        a = fetch()
        break
    else:
        if a is None:  # want warning unreachable-branch "a is None" suspect
            use()


def break_in_else_leaves_outer_loop(a):
    if a is None:
        return
    while more():
        for item in items():
            use(item)
        else:
            a = fetch()
            break
        return
    if a is None:
        use()


def return_in_else(a):
    if a is None:
        return
    while more():
        for item in items():
            use(item)
        else:
            a = fetch()
            return
        return
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def break_skips_loop_condition(a):
    while a is None:
        a = fetch()
        if more():
            break
    if a is None:
        use()


def continue_meets_loop_condition(a):
    while a is None:
        a = fetch()
        if more():
            continue
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def except_sees_assignment(a):
    if a is None:
        return
    try:
        a = fetch()
        may_raise()
    except ValueError:
        if a is None:
            use()


def except_sees_other_assignment(a, b):
    if a is None:
        return
    try:
        b = fetch()
        may_raise()
    except ValueError:
        if a is None:  # want warning unreachable-branch "a is None" suspect
            use()


def raise_skips_test(a):
    try:
        may_raise()
        if a is None:
            return
    except ValueError:
        use()
    if a is None:
        use()


def else_follows_test(a):
    try:
        may_raise()
        if a is None:
            return
    except ValueError:
        use()
    else:
        if a is None:  # want warning unreachable-branch "a is None" suspect
            use()


def finally_runs_on_return(a):
    if a is None:
        return
    try:
        if more():
            a = fetch()
            return
    finally:
        if a is None:
            use()


def finally_runs_after_other_assignment(a, b):
    if a is None:
        return
    try:
        if more():
            b = fetch()
            return
    finally:
        if a is None:  # want warning unreachable-branch "a is None" suspect
            use()


def finally_runs_on_break(a):
    if a is None:
        return
    while more():
        try:
            break
        finally:
            a = fetch()
    if a is None:
        use()


def finally_assigns_other_on_break(a, b):
    if a is None:
        return
    while more():
        try:
            break
        finally:
            b = fetch()
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def finally_runs_on_continue(a):
    if a is None:
        return
    while more():
        if a is None:
            use()
        try:
            continue
        finally:
            a = fetch()


def finally_assigns_other_on_continue(a, b):
    if a is None:
        return
    while more():
        if a is None:  # want warning unreachable-branch "a is None" suspect
            use()
        try:
            continue
        finally:
            b = fetch()


def finally_runs_after_else(a):
    if a is None:
        return
    try:
        may_raise()
    except ValueError:
        use()
    else:
        a = fetch()
    finally:
        if a is None:
            use()


def else_assigns_other(a, b):
    if a is None:
        return
    try:
        may_raise()
    except ValueError:
        use()
    else:
        b = fetch()
    finally:
        if a is None:  # want warning unreachable-branch "a is None" suspect
            use()


def with_may_swallow_raise(a):
    if a is None:
        with suppress(ValueError):
            raise ValueError
    if a is None:
        use()


def raise_is_not_swallowed(a):
    if a is None:
        raise ValueError
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def with_may_skip_test(a):
    with suppress(ValueError):
        may_raise()
        if a is None:
            return
    if a is None:
        use()


def test_precedes_with(a):
    if a is None:
        return
    with suppress(ValueError):
        may_raise()
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def with_may_skip_restoring(a):
    if a is None:
        return
    saved = a
    with suppress(ValueError):
        a = fetch()
        may_raise()
        a = saved
    if a is None:
        use()


def with_assigns_other(a, b):
    if a is None:
        return
    saved = a
    with suppress(ValueError):
        b = fetch()
        may_raise()
        b = saved
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def walrus_in_comprehension_assigns(a):
    if a is None:
        return
    use([(a := item) for item in items()])
    if a is None:
        use()


def comprehension_variable_is_its_own(a):
    if a is None:
        return
    use([a for a in items()])
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def comprehension_variable_shadows(a):
    if a is None:
        return
    use([1 for a in items() if a is None])


def test_follows_comprehension(a):
    if a is None:
        return
    use([1 for a in items()])
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def pattern_captures(a):
    if a is None:
        return
    match items():
        case [a, *_]:
            use()
    if a is None:
        use()


def pattern_captures_other(a, b):
    if a is None:
        return
    match items():
        case [b, *_]:
            use()
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def failed_guard_keeps_capture(a):
    if a is None:
        return
    match fetch():
        case a if more():
            return
    if a is None:
        use()


def failed_guard_keeps_other_capture(a, b):
    if a is None:
        return
    match fetch():
        case b if more():
            return
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def starred_target_assigns(a):
    if a is None:
        return
    a, *rest = fetch(), 1
    if a is None:
        use()


def starred_target_assigns_other(a, b):
    if a is None:
        return
    b, *rest = fetch(), 1
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def nonlocal_assigns(a):
    def change():
        nonlocal a
        a = fetch()

    if a is None:
        return
    change()
    if a is None:
        use()


def inner_function_has_its_own(a):
    def change():
        a = fetch()

    if a is None:
        return
    change()
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def generator_assigns_when_resumed(a):
    def steps():
        nonlocal a
        yield
        a = fetch()
        yield

    running = steps()
    next(running)
    if a is None:
        return
    next(running)
    if a is None:
        use()


def generator_assigns_other(a, b):
    def steps():
        nonlocal b
        yield
        b = fetch()
        yield

    running = steps()
    next(running)
    if a is None:
        return
    next(running)
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def lazy_generator_assigns(a):
    lazy = ((a := item) for item in items())
    if a is None:
        return
    use(*lazy)
    if a is None:
        use()


def lazy_generator_assigns_other(a, b):
    lazy = ((b := item) for item in items())
    if a is None:
        return
    use(*lazy)
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()


def closure_runs_after_assignment(a):
    if a is None:
        return

    def later():
        if a is None:
            use()

    a = fetch()
    later()


def test_runs_before_assignment(a):
    if a is None:
        return
    if a is None:  # want warning unreachable-branch "a is None" suspect
        use()
    a = fetch()
