package golang

import (
	"go/ast"
	"go/types"
	"slices"
)

// A library has some functions of the standard library, by the path of their package.
type library map[string][]string

var searches = []string{
	"Compare", "Contains", "ContainsAny", "ContainsRune", "Count", "EqualFold", "HasPrefix", "HasSuffix", "Index",
	"IndexAny", "IndexByte", "IndexRune", "LastIndex", "LastIndexAny", "LastIndexByte", "ToLower", "ToUpper", "Trim",
	"TrimLeft", "TrimPrefix", "TrimRight", "TrimSpace", "TrimSuffix",
}

// pureFunctions change nothing and never panic. Their bodies do not show it, since they end in assembly or differ
// between platforms.
var pureFunctions = library{
	"strings": searches,
	"bytes":   slices.Concat(searches, []string{"Equal"}),
	"math": {
		"Abs", "Ceil", "Copysign", "Float32bits", "Float64bits", "Floor", "Inf", "IsInf", "IsNaN", "Log", "Max", "Min",
		"Mod", "Pow", "Round", "Signbit", "Sqrt", "Trunc",
	},
	"path":          {"Base", "Clean", "Dir", "Ext", "IsAbs"},
	"path/filepath": {"Base", "Clean", "Dir", "Ext", "IsAbs"},
	"unicode": {
		"IsControl", "IsDigit", "IsGraphic", "IsLetter", "IsLower", "IsMark", "IsNumber", "IsPrint", "IsPunct",
		"IsSpace", "IsSymbol", "IsTitle", "IsUpper", "ToLower", "ToTitle", "ToUpper",
	},
	"unicode/utf8": {
		"FullRune", "RuneCount", "RuneCountInString", "RuneLen", "RuneStart", "Valid", "ValidRune", "ValidString",
	},
}

var neverReturning = library{
	"os":      {"Exit"},
	"log":     {"Fatal", "Fatalf", "Fatalln", "Panic", "Panicf", "Panicln"},
	"runtime": {"Goexit"},
}

var neverNil = library{"errors": {"New"}, "fmt": {"Errorf"}}

// A qualifiedName is that of a function in another package.
type qualifiedName struct{ path, name string }

func (q qualifiedName) in(l library) bool { return slices.Contains(l[q.path], q.name) }

// libraryFunction returns what a call such as `os.Exit(1)` calls. It works even if the package was not found.
func (l *lowerer) libraryFunction(e *ast.CallExpr) qualifiedName {
	if selector, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok {
		if imported, ok := objectOf(l.info, selector.X).(*types.PkgName); ok {
			return qualifiedName{imported.Imported().Path(), selector.Sel.Name}
		}
	}
	return qualifiedName{}
}
