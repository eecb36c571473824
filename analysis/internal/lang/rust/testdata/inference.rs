// A fix needs review if it drops the use from which the type of a variable is inferred.

fn only_use_gives_type(a: bool) {
    let n = "true".parse().unwrap();
    if a || a && n { // want warning redundant-term "a && n" review
        g()
    }
}

fn suffix_gives_type() {
    let mut n = 200;
    while g(0) { n -= 1 }
    if n > 3u8 && n > 5 { // want warning redundant-literal "n > 3u8" review
        g(!n)
    }
}

fn no_suffix() {
    let mut n = 200;
    while g(0) { n -= 1 }
    if n > 3 && n > 5 { // want warning redundant-literal "n > 3"
        g(!n)
    }
}

fn initializer_gives_type(x: u8) {
    let n = x + 1;
    if n > 3u8 && n > 5 { // want warning redundant-literal "n > 3u8"
        g(!n)
    }
}

fn another_use_gives_type(a: bool) {
    let n = get();
    if n || n && a { // want warning redundant-term "n && a"
        g()
    }
}

fn method_call_gives_no_type(a: bool) {
    let s = get();
    if a || a && s.is_empty() { // want warning redundant-term "a && s.is_empty()"
        g()
    }
}
