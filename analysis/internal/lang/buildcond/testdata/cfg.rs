// The predicates of cfg, cfg_attr and cfg!.

#[cfg_attr(all(feature = "a", any(test, feature="a")), inline)] // want warning redundant-term `any(test, feature="a")`
fn spacing_does_not_matter() {}

#[cfg(any(unix, test, all(unix, miri),))] // want warning redundant-term "all(unix, miri)"
fn trailing_comma() {}

#[cfg(any(all(a, b), all(a, c)))] // want hint not-minimal "any(all(a, b), all(a, c))"
fn common_factor() {}

fn macro_form() -> bool {
    cfg!(not(any(unix, unix))) // want warning redundant-literal "unix" suspect
}

fn in_string_and_comment() {
    let t = "#[cfg(any(unix, unix))]"; // #[cfg(any(unix, unix))]
}
