// Operands that may differ on each evaluation, or whose temporaries matter.

fn unknown_macro() -> bool {
    next!() || next!()
}

fn library_name_with_other_arguments(on: &bool) -> bool {
    on.len(1) > 0 && on.len(1) > 0
}

// The reference is to a temporary now.
fn would_borrow_the_variable(a: bool, b: bool) {
    g(&mut (a || a && b)); // want warning redundant-term "a && b" review
}

// && drops the temporaries of its operands, but a match keeps them to its end.
fn borrow_would_outlive_scrutinee(a: bool) {
    if a {
        match a && *cell.borrow() { // want warning redundant-literal "a" review
            true => g(),
            _ => (),
        }
    }
}

fn negated_borrow_would_outlive_scrutinee(a: bool) {
    if a {
        match a && !*cell.borrow() { // want warning redundant-literal "a" review
            true => g(),
            _ => (),
        }
    }
}
