// Fixes keep the author's spacing. Do not format this file.

fn no_space_after_if(a: bool) {
    if!(!a||!a) { g() } // want warning redundant-literal "!a" suspect
}

fn no_space_after_return(a: bool) -> bool {
    return!a&&!a; // want warning redundant-literal "!a" suspect
}
