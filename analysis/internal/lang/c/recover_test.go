package c

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter/syntaxtest"
)

func TestSplitDirectives(t *testing.T) {
	syntaxtest.Run(t, SyntaxC, []syntaxtest.Case{{
		Name: "whole statements need no patch",
		Source: `void f() {
#ifdef A
if (a && b) g();
#else
h();
#endif
}`,
		Conditions: []string{"a && b"},
	}, {
		Name: "a brace in each branch",
		Source: `void f() {
#ifdef A
if (a && b) {
#else
if (c || d) {
#endif
g(); }
}`,
		Conditions: []string{"a && b", "c || d"},
		Gaps:       []string{"#ifdef A", "#else", "#endif"},
	}, {
		Name: "a head in each branch",
		Source: `void f() {
#if A
if (a && b)
#else
if (c || d)
#endif
g();
}`,
		Conditions: []string{"a && b", "c || d"},
		Gaps:       []string{"#if A", "#else", "#endif"},
	}, {
		Name: "else in each branch",
		Source: `void f() { if (a) g();
#if A
else h();
#else
else if (c || d) h();
#endif
}`,
		Conditions: []string{"c || d"},
		Gaps:       []string{"#if A", "#else", "else", "#endif"},
	}, {
		Name: "parameters",
		Source: `int f(int a
#if A
, int b
#endif
) { return a && a; }`,
		Conditions: []string{"a && a"},
		Gaps:       []string{"#if A", "#endif"},
	}, {
		Name: "operands",
		Source: `void f() { if (a
#if A
&& b
#else
|| c
#endif
) g(d || e); }`,
		Conditions: []string{"d || e"},
		Gaps:       []string{"#if A", "#else", "#endif"},
		Unread:     []string{"&& b", "|| c"},
	}, {
		Name: "include in an initializer",
		Source: `int t[] = {
#include "t.inc"
};
int x = a && b;`,
		Conditions: []string{"a && b"},
		Gaps:       []string{`#include "t.inc"`},
	}, {
		Name: "comment in a macro",
		Source: `#define A(x) x /* why */ \
 + 1
int x = a && b;`,
		Conditions: []string{"a && b"},
	}, {
		Name: "header name",
		Source: `#if __has_include(<sys/a.h>)
int x = a && b;
#endif
`,
		Conditions: []string{"a && b"},
	}})
}

func TestMacros(t *testing.T) {
	syntaxtest.Run(t, SyntaxC, []syntaxtest.Case{{
		Name:       "loop with a block",
		Source:     "void f() { LIST_FOREACH(e, list) { g(a && b); } }",
		Conditions: []string{"a && b"},
		Gaps:       []string{"LIST_FOREACH(e, list)"},
	}, {
		Name:       "loop without a block",
		Source:     "void f() { list_for_each(e, list) if (a && b) break; }",
		Conditions: []string{"a && b"},
		Gaps:       []string{"list_for_each(e, list)"},
	}, {
		Name:   "loop with a condition",
		Source: "void f() { UNTIL(a || b) { g(); } }",
		Unread: []string{"UNTIL(a || b)"},
	}, {
		Name: "statement without a semicolon",
		Source: `void f() {
CHECK(a || b)
BEGIN_THREADS
if (a && b) g();
}`,
		Conditions: []string{"a || b", "a && b"},
		Gaps:       []string{"CHECK", "BEGIN_THREADS"},
	}, {
		Name:       "attributes",
		Source:     "API int WINAPI f(int x UNUSED) NORETURN { return a && b; }",
		Conditions: []string{"a && b"},
	}, {
		Name:       "a macro that may be static",
		Source:     "void f() { LOCAL int x = a && b; }",
		Conditions: []string{"a && b"},
		Gaps:       []string{"LOCAL int x"},
	}, {
		Name: "a type that is a macro",
		Source: `BOOL
f(DWORD x) { DWORD y = x && x; }`,
		Conditions: []string{"x && x"},
	}, {
		Name:       "types as arguments",
		Source:     "void f() { if (va_arg(ap, char *) && OWNER(p, struct node)) g(); }",
		Conditions: []string{"va_arg(ap, char *) && OWNER(p, struct node)"},
	}})
}

func TestMisreadC(t *testing.T) {
	syntaxtest.Run(t, SyntaxC, []syntaxtest.Case{{
		Name:       "brackets taken for a cast",
		Source:     "int x = z || (a) && b == 1;",
		Conditions: []string{"z || «(a) && b == 1»"},
	}, {
		Name:       "a statement expression",
		Source:     "void f() { int x = ({ g(); a && b; }); }",
		Conditions: []string{"a && b"},
	}, {
		Name:   "the address of a label",
		Source: "void f() { p = (void *) &&out; }",
	}, {
		Name:       "an error costs its statement",
		Source:     "void f() { if (a && b) { x = 1 @ 2; } if (c || d) g(); }",
		Conditions: []string{"a && b", "c || d"},
		Gaps:       []string{"x = 1 @ 2;"},
	}, {
		Name:       "an error in a condition",
		Source:     "void f() { if (a @ b && c) { g(c || d); } }",
		Conditions: []string{"c || d"},
		Unread:     []string{"if (a @ b && c)"},
	}})
}

func TestMisreadCpp(t *testing.T) {
	syntaxtest.Run(t, SyntaxCpp, []syntaxtest.Case{{
		Name:       "comparisons taken for a template",
		Source:     "bool x = u < 1 && v > (w), y = a < b or c > -1;",
		Conditions: []string{"u < 1 && v > (w)", "a < b or c > -1"},
	}, {
		Name:       "a real template",
		Source:     "bool x = is<A && B>::value || c;",
		Conditions: []string{"is<A && B>::value || c"},
	}, {
		Name:       "brackets taken for a cast",
		Source:     "bool x = z and (a) or (b);",
		Conditions: []string{"«z and (a)» or (b)"},
	}, {
		Name:       "statements taken for declarations",
		Source:     "void f() { a && g(b); bool c(a && b); T&& r = g(); }",
		Conditions: []string{"a && g(b)", "a && b"},
	}, {
		Name:       "a cast that looks like a call",
		Source:     "void f() { if (unsigned(i) < n && b) g(); }",
		Conditions: []string{"unsigned(i) < n && b"},
	}, {
		Name: "Qt",
		Source: `class EXPORT Dial : public QWidget {
Q_OBJECT
Q_PROPERTY(int v READ v)
public slots:
void set() { if (a || b) emit d->moved(); foreach (int v, all) g(c && d); }
signals:
void moved();
};`,
		Conditions: []string{"a || b", "c && d"},
		Gaps:       []string{"foreach (int v, all)"},
	}})
}
