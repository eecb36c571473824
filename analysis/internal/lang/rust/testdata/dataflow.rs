fn ranges(u: u8, n: i32) {
    if u > 255 { g() } // want warning constant-condition "u > 255" suspect
    if n & 1 == 2 { g() } // want warning constant-condition "n & 1 == 2" suspect
}

fn emptiness(v: &[u8]) {
    if v.is_empty() && v.len() > 2 { g() } // want warning constant-condition "v.is_empty() && v.len() > 2" suspect review
}

fn ladder(n: i32) -> bool {
    if n > 1 { // want hint needless-boolean "if n > 1 {\n        return true;\n    }\n    false"
        return true;
    }
    false
}

fn only_the_if_gives_the_type() {
    let yes = Default::default();
    let v;
    if yes { v = false } else { v = true }
    g(v)
}
