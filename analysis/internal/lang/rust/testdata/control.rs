// Control flow that is easy to lower wrongly.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

struct Pair {
    a: bool,
    b: bool,
}

fn assigned_later_in_loop(mut a: bool) {
    if a {
        return;
    }
    while next() {
        if a {
            work();
        }
        a = next();
    }
}

fn other_assigned_later_in_loop(a: bool, mut b: bool) {
    if a {
        return;
    }
    while next() {
        if a { // want warning unreachable-branch "a" suspect
            work();
        }
        b = next();
    }
}

fn break_skips_loop_condition(mut a: bool) {
    while a {
        a = next();
        if next() {
            break;
        }
    }
    if a {
        work();
    }
}

fn continue_meets_loop_condition(mut a: bool) {
    while a {
        a = next();
        if next() {
            continue;
        }
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn loop_breaks_with_value(mut a: bool) {
    if a {
        return;
    }
    let n = loop {
        if next() {
            a = next();
            break 1;
        }
    };
    if a {
        work();
    }
}

fn loop_breaks_after_other_assignment(a: bool, mut b: bool) {
    if a {
        return;
    }
    let n = loop {
        if next() {
            b = next();
            break 1;
        }
    };
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn labelled_break_leaves_both_loops(mut a: bool) {
    if a {
        return;
    }
    'outer: while next() {
        while next() {
            a = next();
            break 'outer;
        }
        return;
    }
    if a {
        work();
    }
}

fn plain_break_leaves_one(mut a: bool) {
    if a {
        return;
    }
    'outer: while next() {
        while next() {
            a = next();
            break;
        }
        return;
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn labelled_continue_repeats_outer_loop(mut a: bool) {
    if a {
        return;
    }
    'outer: while next() {
        if a {
            work();
        }
        while next() {
            a = next();
            continue 'outer;
        }
        return;
    }
}

fn plain_continue_repeats_inner_loop(mut a: bool) {
    if a {
        return;
    }
    'outer: while next() {
        if a { // want warning unreachable-branch "a" suspect
            work();
        }
        while next() {
            a = next();
            continue;
        }
        return;
    }
}

fn break_from_block_skips_test(a: bool) {
    'done: {
        if next() {
            break 'done;
        }
        if a {
            return;
        }
    }
    if a {
        work();
    }
}

fn return_from_block(a: bool) {
    'done: {
        if next() {
            return;
        }
        if a {
            return;
        }
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn let_shadows_in_block(a: bool) {
    if a {
        return;
    }
    {
        let a = next();
        if a {
            work();
        }
    }
}

fn shadow_ends_with_block(a: bool) {
    if a {
        return;
    }
    {
        let a = next();
        consume(a);
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn let_else_shadows(a: bool) {
    if a {
        return;
    }
    let Some(a) = fetch() else {
        return;
    };
    if a {
        work();
    }
}

fn else_of_let_sees_outer_variable(a: bool) {
    if a {
        return;
    }
    let Some(a) = fetch() else {
        if a { // want warning unreachable-branch "a" suspect
            work();
        }
        return;
    };
}

fn let_else_breaks_after_assignment(mut a: bool) {
    if a {
        return;
    }
    while next() {
        let Some(_) = fetch() else {
            a = next();
            break;
        };
    }
    if a {
        work();
    }
}

fn let_else_returns_after_assignment(mut a: bool) {
    if a {
        return;
    }
    while next() {
        let Some(_) = fetch() else {
            a = next();
            return;
        };
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn if_let_shadows(a: bool) {
    if a {
        return;
    }
    if let Some(a) = fetch() {
        if a {
            work();
        }
    }
}

fn else_of_if_let_sees_outer_variable(a: bool) {
    if a {
        return;
    }
    if let Some(a) = fetch() {
        consume(a);
    } else {
        if a { // want warning unreachable-branch "a" suspect
            work();
        }
    }
}

fn while_let_shadows(a: bool) {
    if a {
        return;
    }
    while let Some(a) = fetch() {
        if a {
            work();
        }
    }
}

fn while_let_has_other_name(a: bool) {
    if a {
        return;
    }
    while let Some(c) = fetch() {
        if a { // want warning unreachable-branch "a" suspect
            work();
        }
    }
}

fn for_shadows(a: bool) {
    if a {
        return;
    }
    for a in [next()] {
        if a {
            work();
        }
    }
}

fn for_has_other_name(a: bool) {
    if a {
        return;
    }
    for c in [next()] {
        if a { // want warning unreachable-branch "a" suspect
            work();
        }
    }
}

fn match_arm_shadows(a: bool) {
    if a {
        return;
    }
    match fetch() {
        Some(a) => {
            if a {
                work();
            }
        }
        None => {
            work();
        }
    }
}

fn other_arm_sees_outer_variable(a: bool) {
    if a {
        return;
    }
    match fetch() {
        Some(a) => {
            consume(a);
        }
        None => {
            if a { // want warning unreachable-branch "a" suspect
                work();
            }
        }
    }
}

fn field_shorthand_shadows(a: bool, b: bool) {
    if a {
        return;
    }
    let Pair { a, .. } = Pair { a: next(), b };
    if a {
        work();
    }
}

fn field_pattern_renames(a: bool, b: bool) {
    if a {
        return;
    }
    let Pair { a: c, .. } = Pair { a: next(), b };
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn failed_guard_assigns(mut a: bool) {
    if a {
        return;
    }
    match fetch() {
        Some(_)
            if {
                a = next();
                next()
            } => {}
        _ => {
            if a {
                work();
            }
        }
    }
}

fn failed_guard_assigns_other(a: bool, mut b: bool) {
    if a {
        return;
    }
    match fetch() {
        Some(_)
            if {
                b = next();
                next()
            } => {}
        _ => {
            if a { // want warning unreachable-branch "a" suspect
                work();
            }
        }
    }
}

fn question_mark_may_go_on(a: bool) -> Option<()> {
    if a {
        fetch()?;
    }
    if a {
        work();
    }
    Some(())
}

fn return_does_not_go_on(a: bool) -> Option<()> {
    if a {
        return None;
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
    Some(())
}

fn return_leaves_closure_only(a: bool) {
    if a {
        (|| return)();
    }
    if a {
        work();
    }
}

fn return_leaves_function(a: bool) {
    if a {
        return;
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn closure_parameter_shadows(a: bool) {
    if a {
        return;
    }
    let check = |a: bool| {
        if a {
            work();
        }
    };
    check(next());
}

fn closure_parameter_ends(a: bool) {
    if a {
        return;
    }
    let check = |a: bool| consume(a);
    check(next());
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn destructuring_assignment(mut a: bool) {
    if a {
        return;
    }
    (a, _) = (next(), 0);
    if a {
        work();
    }
}

fn destructuring_assignment_of_other(a: bool, mut b: bool) {
    if a {
        return;
    }
    (b, _) = (next(), 0);
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}
