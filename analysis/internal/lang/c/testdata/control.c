// Control flow that is easy to lower wrongly.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

int next(void), pick(void);
void use();

void assigned_later_in_loop(int a) {
    if (a)
        return;
    while (next()) {
        if (a)
            use();
        a = next();
    }
}

void other_assigned_later_in_loop(int a, int b) {
    if (a)
        return;
    while (next()) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
        b = next();
    }
}

void break_skips_loop_condition(int a) {
    while (a) {
        a = next();
        if (next())
            break;
    }
    if (a)
        use();
}

void continue_meets_loop_condition(int a) {
    while (a) {
        a = next();
        if (next())
            continue;
    }
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void do_runs_before_its_condition(int a) {
    do {
        if (a)
            use();
    } while (!a && next());
}

void while_runs_after_its_condition(int a) {
    while (!a && next()) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void do_repeats_after_assignment(int a) {
    if (a)
        return;
    do {
        if (a)
            use();
        a = next();
    } while (next());
}

void do_repeats_after_other_assignment(int a, int b) {
    if (a)
        return;
    do {
        if (a) // want warning unreachable-branch "a" suspect
            use();
        b = next();
    } while (next());
}

void continue_runs_condition_of_do(int a) {
    if (a)
        return;
    do {
        if (a)
            use();
        if (next())
            continue;
        return;
    } while (a = next());
}

void return_skips_condition_of_do(int a) {
    if (a)
        return;
    do {
        if (a) // want warning unreachable-branch "a" suspect
            use();
        if (next())
            return;
        return;
    } while (a = next());
}

void continue_runs_update(int a) {
    if (a)
        return;
    for (; next(); a = next()) {
        if (a)
            use();
        if (next())
            continue;
        return;
    }
}

void update_assigns_other(int a, int b) {
    if (a)
        return;
    for (; next(); b = next()) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
        if (next())
            continue;
        return;
    }
}

void break_leaves_inner_loop_only(int a) {
    if (a)
        return;
    while (next()) {
        if (a)
            use();
        while (next()) {
            a = next();
            break;
        }
    }
}

void return_leaves_both_loops(int a) {
    if (a)
        return;
    while (next()) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
        while (next()) {
            a = next();
            return;
        }
    }
}

void loop_may_not_run(int a) {
    while (next()) {
        if (a)
            return;
    }
    if (a)
        use();
}

void loop_runs_once(int a) {
    do {
        if (a)
            return;
    } while (next());
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void continue_in_switch_repeats_loop(int a) {
    if (a)
        return;
    while (next()) {
        if (a)
            use();
        switch (pick()) {
        case 0:
            a = next();
            continue;
        }
        return;
    }
}

void break_in_switch_stays_in_loop(int a) {
    if (a)
        return;
    while (next()) {
        if (a) // want warning unreachable-branch "a" suspect
            use();
        switch (pick()) {
        case 0:
            a = next();
            break;
        }
        return;
    }
}

void assigned_in_right_operand(int a) {
    if (a)
        return;
    if (next() && (a = next()))
        use();
    if (a)
        use();
}

void other_assigned_in_right_operand(int a, int b) {
    if (a)
        return;
    if (next() && (b = next()))
        use();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void assigned_in_conditional_arm(int a) {
    if (a)
        return;
    use(next() ? (a = next()) : next());
    if (a)
        use();
}

void other_assigned_in_conditional_arm(int a, int b) {
    if (a)
        return;
    use(next() ? (b = next()) : next());
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void case_falls_through(int a) {
    if (a)
        return;
    switch (pick()) {
    case 0:
        a = next();
    case 1:
        if (a)
            use();
    }
}

void case_breaks(int a) {
    if (a)
        return;
    switch (pick()) {
    case 0:
        a = next();
        break;
    case 1:
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void default_falls_through(int a) {
    if (a)
        return;
    switch (pick()) {
    case 0:
        break;
    default:
        a = next();
    case 1:
        if (a)
            use();
    }
}

void default_breaks(int a) {
    if (a)
        return;
    switch (pick()) {
    case 0:
        break;
    default:
        a = next();
        break;
    case 1:
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void switch_may_match_nothing(int a) {
    switch (pick()) {
    case 0:
        if (a)
            return;
        break;
    }
    if (a)
        use();
}

void switch_has_default(int a) {
    switch (pick()) {
    case 0:
    default:
        if (a)
            return;
        break;
    }
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void jump_skips_test(int a) {
    if (next())
        goto done;
    if (a)
        return;
    use();
done:
    if (a)
        use();
}

void jump_follows_test(int a) {
    if (a)
        return;
    if (next())
        goto done;
    use();
done:
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void jump_back_after_assignment(int a) {
    if (a)
        return;
again:
    if (a)
        use();
    a = next();
    if (next())
        goto again;
}

void jump_back_after_other_assignment(int a, int b) {
    if (a)
        return;
again:
    if (a) // want warning unreachable-branch "a" suspect
        use();
    b = next();
    if (next())
        goto again;
}

void jump_out_of_loop(int a) {
    if (a)
        return;
    while (next()) {
        if (next())
            goto done;
        a = next();
        goto done;
    }
    use();
done:
    if (a)
        use();
}

void return_out_of_loop(int a) {
    if (a)
        return;
    while (next()) {
        if (next())
            goto done;
        a = next();
        return;
    }
    use();
done:
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void jump_into_loop(int a) {
    if (next())
        goto inside;
    if (a)
        return;
    while (next()) {
        use();
    inside:
        if (a)
            use();
    }
}

void jump_into_loop_after_test(int a) {
    if (a)
        return;
    if (next())
        goto inside;
    while (next()) {
        use();
    inside:
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
}

void jump_into_branch(int a) {
    if (next())
        goto target;
    if (!a) {
        use();
    target:
        if (a)
            use();
    }
}

void jump_past_branch(int a) {
    if (next())
        goto target;
    if (!a) {
        use();
        if (a) // want warning unreachable-branch "a" suspect
            use();
    }
target:
    use();
}

void case_label_inside_loop(int a) {
    switch (pick()) {
    case 0:
        if (a)
            return;
        do {
            use();
        case 1:
            if (a)
                use();
        } while (next());
    }
}

void case_label_before_test(int a) {
    switch (pick()) {
    case 0:
    case 1:
        if (a)
            return;
        do {
            use();
            if (a) // want warning unreachable-branch "a" suspect
                use();
        } while (next());
    }
}

void inner_declaration_shadows(int a) {
    if (a)
        return;
    {
        int a = next();
        if (a)
            use();
    }
}

void inner_declaration_ends(int a) {
    if (a)
        return;
    {
        int a = next();
        use(a);
    }
    if (a) // want warning unreachable-branch "a" suspect
        use();
}
