// A value changes between two tests, in a way that is easy to overlook.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

use std::cell::Cell;

struct Refresh<'a>(&'a Cell<bool>);

impl Drop for Refresh<'_> {
    fn drop(&mut self) {
        self.0.set(next());
    }
}

struct Reset<'a>(&'a mut bool);

impl Drop for Reset<'_> {
    fn drop(&mut self) {
        *self.0 = next();
    }
}

fn mutable_string_changes_in_call(a: bool) {
    let text: &mut String = &mut name(a);
    if text == "x" {
        return;
    }
    rename(text);
    if text == "x" {
        work();
    }
}

fn string_is_compared_twice(a: bool, mut b: bool) {
    let text: &mut String = &mut name(a);
    if text == "x" {
        return;
    }
    b = a;
    if text == "x" { // want warning unreachable-branch `text == "x"` suspect
        work();
    }
}

fn mutable_slice_changes_by_store(a: bool, b: bool) {
    let bytes: &mut [u8] = &mut [a as u8];
    if bytes == b"\x01" {
        return;
    }
    bytes[0] = b as u8;
    if bytes == b"\x01" {
        work();
    }
}

fn slice_is_compared_twice(a: bool, mut b: bool) {
    let bytes: &mut [u8] = &mut [a as u8];
    if bytes == b"\x01" {
        return;
    }
    b = a;
    if bytes == b"\x01" { // want warning unreachable-branch `bytes == b"\x01"` suspect
        work();
    }
}

fn method_borrows_receiver(mut a: bool) {
    if a {
        return;
    }
    a.clone_from(&next());
    if a {
        work();
    }
}

fn method_borrows_other(a: bool, mut b: bool) {
    if a {
        return;
    }
    b.clone_from(&next());
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn ref_mut_pattern_borrows(mut a: bool) {
    if a {
        return;
    }
    let ref mut other = a;
    *other = next();
    if a {
        work();
    }
}

fn ref_mut_pattern_borrows_other(a: bool, mut b: bool) {
    if a {
        return;
    }
    let ref mut other = b;
    *other = next();
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn closure_assigns(mut a: bool) {
    if a {
        return;
    }
    let mut change = || a = next();
    change();
    if a {
        work();
    }
}

fn closure_assigns_other(a: bool, mut b: bool) {
    if a {
        return;
    }
    let mut change = || b = next();
    change();
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn drop_changes_cell(a: bool) {
    let cell = Cell::new(a);
    {
        let _refresh = Refresh(&cell);
        if cell.get() {
            return;
        }
    }
    if cell.get() {
        work();
    }
}

fn test_precedes_drop(a: bool) {
    let cell = Cell::new(a);
    {
        let _refresh = Refresh(&cell);
        if a {
            return;
        }
        if a { // want warning unreachable-branch "a" suspect
            work();
        }
    }
}

fn drop_assigns_at_end_of_scope(mut a: bool) {
    if a {
        return;
    }
    {
        let _reset = Reset(&mut a);
    }
    if a {
        work();
    }
}

fn drop_assigns_other(a: bool, mut b: bool) {
    if a {
        return;
    }
    {
        let _reset = Reset(&mut b);
    }
    if a { // want warning unreachable-branch "a" suspect
        work();
    }
}

fn mutable_parameter_changes_in_call(text: &mut String) {
    if text == "x" {
        return;
    }
    rename(text);
    if text == "x" {
        work();
    }
}

fn parameter_is_compared_twice(text: &mut String) {
    if text == "x" {
        return;
    }
    if text == "x" { // want warning unreachable-branch `text == "x"` suspect
        work();
    }
}

fn mutable_parameter_changes_by_store(count: &mut u8, other: u8) {
    if *count == 1 {
        return;
    }
    *count = other;
    if *count == 1 {
        work();
    }
}

fn parameter_is_read_twice(count: &mut u8) {
    if *count == 1 {
        return;
    }
    if *count == 1 { // want warning unreachable-branch "*count == 1" suspect
        work();
    }
}
