package infixtest

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"strings"
	"testing"
)

// Behaviour runs a source like those of [Random] for all values of a, b, c and x, and returns its value and its number
// of calls each time. The calls give true and false in turn. It reads the source with Go's parser, so it shares nothing
// with the code under test.
func Behaviour(t testing.TB, source string) string {
	t.Helper()
	e, err := parser.ParseExpr(source)
	if err != nil {
		t.Fatalf("%q: %v", source, err)
	}
	var outcomes strings.Builder
	for x := range int64(5) {
		for bits := range 16 {
			m := &machine{x: x - 1, nextResult: bits&8 != 0, names: map[string]bool{
				"a": bits&1 != 0, "b": bits&2 != 0, "c": bits&4 != 0, "true": true,
			}}
			value := m.evaluate(e)
			fmt.Fprint(&outcomes, value, m.calls, " ")
		}
	}
	return outcomes.String()
}

// A machine is the state of one run.
type machine struct {
	names      map[string]bool
	x          int64
	calls      int
	nextResult bool
}

func (m *machine) evaluate(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return m.names[e.Name]
	case *ast.UnaryExpr:
		return !m.evaluate(e.X)
	case *ast.BinaryExpr:
		switch e.Op {
		case token.LAND:
			return m.evaluate(e.X) && m.evaluate(e.Y)
		case token.LOR:
			return m.evaluate(e.X) || m.evaluate(e.Y)
		}
		bound := constant.MakeFromLiteral(e.Y.(*ast.BasicLit).Value, token.INT, 0)
		return constant.Compare(constant.MakeInt64(m.x), e.Op, bound)
	}
	m.calls++
	m.nextResult = !m.nextResult
	return m.nextResult
}
