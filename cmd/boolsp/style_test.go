package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// effectsInHeaders returns the places at which the header of an if or a switch does more than declare variables, as in
// `if n++; n > 1`. A reader who scans the left margin misses such a write.
func effectsInHeaders(file *ast.File) (places []token.Pos) {
	for node := range ast.Preorder(file) {
		var init ast.Stmt
		switch node := node.(type) {
		case *ast.IfStmt:
			init = node.Init
		case *ast.SwitchStmt:
			init = node.Init
		case *ast.TypeSwitchStmt:
			init = node.Init
		}
		assignment, assigns := init.(*ast.AssignStmt)
		declares := assigns && assignment.Tok == token.DEFINE
		if init != nil && !declares {
			places = append(places, init.Pos())
		}
	}
	return places
}

func TestEffectsInHeaders(t *testing.T) {
	for statement, want := range map[string]int{
		"if x {}":                       0,
		"if x := f(); x {}":             0,
		"switch y := x.(type) {}":       0,
		"if x = f(); x {}":              1,
		"if x {} else if n++; n > 1 {}": 1,
		"switch f(); x {}":              1,
		"switch n += 1; x.(type) {}":    1,
	} {
		file, err := parser.ParseFile(token.NewFileSet(), "", "package p; func _() { "+statement+" }", 0)
		if err != nil {
			t.Fatal(err)
		}
		if got := len(effectsInHeaders(file)); got != want {
			t.Errorf("%s: found %d effects, want %d", statement, got, want)
		}
	}
}

// No linter has this rule, so a test applies it to the whole module.
func TestHeadersOfTheModuleHaveNoEffects(t *testing.T) {
	const root = "../.."
	files := token.NewFileSet()
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == root {
			return err
		}
		name := entry.Name()
		if entry.IsDir() && (strings.HasPrefix(name, ".") || name == "testdata" || name == "node_modules") {
			return filepath.SkipDir
		}
		if filepath.Ext(name) != ".go" {
			return nil
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, place := range effectsInHeaders(file) {
			t.Errorf("%s: move this statement out of the header, to a line of its own", files.Position(place))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
