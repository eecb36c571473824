// A macro that is defined in a function can assign a local that it is not given.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

fn local_macro_assigns(mut a: bool) {
    macro_rules! refresh {
        () => {
            a = next()
        };
    }
    if a {
        return;
    }
    refresh!();
    if a {
        work();
    }
}

fn function_does_not_assign(a: bool) {
    if a {
        return;
    }
    work();
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}
