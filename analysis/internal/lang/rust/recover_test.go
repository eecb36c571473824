package rust

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/syntaxtest"
)

func TestNewerSyntax(t *testing.T) {
	syntaxtest.Run(t, Syntax, []syntaxtest.Case{{
		Name:       "async closure",
		Source:     "fn f() { let job = async move || a && b; }",
		Conditions: []string{"a && b"},
	}, {
		Name:       "raw pointer",
		Source:     "fn f() { g(&raw const x, a && b); }",
		Conditions: []string{"a && b"},
	}})
}

func TestMacros(t *testing.T) {
	syntaxtest.Run(t, Syntax, []syntaxtest.Case{{
		Name:       "format",
		Source:     `fn f() { println!("{} {x}", a || b, x = c && d); }`,
		Conditions: []string{"a || b", "c && d"},
	}, {
		Name:       "vec",
		Source:     "fn f() { let v = vec![a && b; 3]; }",
		Conditions: []string{"a && b"},
	}, {
		Name:       "guard of matches",
		Source:     "fn f() { g(matches!(a || b, Some(n) | Ok(n) if n && c)); }",
		Conditions: []string{"a || b", "n && c"},
	}, {
		Name:       "arguments that are no expressions",
		Source:     "fn f() { info!(?a, b && c); assert!(c || d); }",
		Conditions: []string{"c || d"},
		Unread:     []string{"(?a, b && c)"},
	}, {
		Name: "a macro of the file",
		Source: `macro_rules! assert { () => {} }
fn f() { assert!(a && b); }`,
		Unread: []string{"(a && b)"},
	}, {
		Name:   "unknown macro",
		Source: "fn f() { ensure!(a && b); run!(x, || g()); }",
		Unread: []string{"(a && b)"},
	}, {
		Name:       "closure in an unknown macro",
		Source:     "test!(name, |a| { g(a && b) });",
		Conditions: []string{"a && b"},
		Gaps:       []string{"test!(name, |a|", ")"},
	}, {
		Name:       "items",
		Source:     "cfg_rt! { fn f() { g(a && b); } }",
		Conditions: []string{"a && b"},
		Gaps:       []string{"cfg_rt!"},
	}, {
		Name:   "quoted items",
		Source: "fn f() { quote! { fn f() { g(a && b); } }; }",
		Unread: []string{"{ fn f() { g(a && b); } }"},
	}, {
		Name:       "select",
		Source:     "fn f() { select! { v = rx.recv(), if a && b => { g(c || d) } else => h() } }",
		Conditions: []string{"a && b", "c || d"},
		Gaps:       []string{"select!", "= rx.recv(),"},
	}, {
		Name:       "rules",
		Source:     "macro_rules! m { ($($x:expr),*) => { $( if $x && a { g() } )* }; () => {} }",
		Conditions: []string{"$x && a"},
		Gaps:       []string{"($($x:expr),*) =>", "$(", ")*"},
	}})
}
