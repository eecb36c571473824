// What earlier tests say about a later one.

fn let_chain_shadows(a: bool) {
    if a && let Some(a) = flag()
        && a
    {
        g()
    }
}

fn after_panic(x: u8) {
    if x > 1 {
        panic!("no")
    }
    g();
    if x == 2 { // want warning unreachable-branch "x == 2" suspect
        g()
    }
}

fn earlier_test_may_be_compiled_out(a: bool, x: u8) -> bool {
    #[cfg(unix)]
    if x > 1 {
        return a;
    }
    if x == 2 {
        g()
    }
    false
}

fn let_shadows(a: bool, x: u8) -> bool {
    if x > 1 {
        return a;
    }
    let x = g();
    if x == 2 {
        g()
    }
    false
}
