// What is left of a condition must still parse as it did, in the place where it stands.

fn if_starts_statement(a: bool, b: bool, x: u8) -> bool {
    x > 1 && if a { b } else { !b } && x > 5 // want warning redundant-literal "x > 1"
}

fn block_starts_match_arm(a: bool, b: bool, x: u8, y: usize) -> bool {
    match y {
        0 => x > 1 && { b } && x > 5, // want warning redundant-literal "x > 1"
        _ => a,
    }
}

fn block_starts_initializer(b: bool, x: u8) {
    let v = x > 1 && { b } && x > 5; // want warning redundant-literal "x > 1"
}

fn struct_literal_in_condition(a: bool, b: bool, x: u8) {
    // want warning redundant-term "P { x } == P { x: 1 } && a && b"
    if (P { x } == P { x: 1 } && a) || (P { x } == P { x: 1 } && a && b) {
        g()
    }
}

// `x as usize < y` would start a list of type arguments.
fn cast_before_less_than(b: bool, x: u8, y: usize) {
    if !(x as usize >= y || b) || !(x as usize >= y || !b) { // want warning redundant-literal "!b"
        g()
    }
}

fn reference_needs_its_negations(b: bool, on: &bool) {
    if !(!on || !b) || !(!on || b) { // want warning redundant-literal "b"
        g()
    }
}
