// Operands that can go.

fn option_is_some_or_none(a: bool, o: Option<u8>) -> bool {
    o.is_none() || o.is_some() && a // want hint redundant-literal "o.is_some()"
}

fn length_is_unsigned(s: &[u8]) -> bool {
    s.len() > 0 && s.len() != 0 // want warning redundant-literal "s.len() != 0" suspect
}

fn cfg_macro_is_pure(a: bool) -> bool {
    cfg!(unix) || cfg!(unix) && a // want warning redundant-term "cfg!(unix) && a"
}

fn let_chain(a: bool, o: Option<u8>) {
    if let Some(v) = o
        && a
        && a // want warning redundant-literal "a" suspect
    {
        g()
    }
}

fn closure_inside_loop(x: u8) {
    for it in x.iter() {
        if !it.ok || it.ok && it.big { // want hint redundant-literal "it.ok"
            g(it.iter().any(|i| i.ok && i.ok)) // want warning redundant-literal "i.ok" suspect
        }
    }
}
