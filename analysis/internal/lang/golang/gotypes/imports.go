package gotypes

import (
	"go/ast"
	"go/token"
	"path"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// An importName is an import with the name by which its file refers to it.
type importName struct {
	spec *ast.ImportSpec
	name string
	// unknown says that any code may need the import: it is a dot import, or only its package can tell its name.
	unknown bool
}

func (i importName) equal(other importName) bool {
	return i.name == other.name && i.spec.Path.Value == other.spec.Path.Value
}

var majorVersion = text.Pattern(`^v[0-9]+$`)

func importPath(spec *ast.ImportSpec) string {
	imported, _ := strconv.Unquote(spec.Path.Value) // A bad path leads to no package.
	return imported
}

// imports returns those of the file that declare a name.
func (s *Source) imports() []importName {
	var all []importName
	for _, spec := range s.File.Imports {
		if spec.Name != nil {
			if spec.Name.Name != "_" {
				all = append(all, importName{spec, spec.Name.Name, spec.Name.Name == "."})
			}
			continue
		}
		imported := importPath(spec)
		name := path.Base(imported)
		// Outside the standard library, the name of a package need not be that of its folder.
		unknown := !token.IsIdentifier(name) || majorVersion().MatchString(name) ||
			strings.Contains(imported, ".") && !qualifies(name, s.Text)
		all = append(all, importName{spec, name, unknown})
	}
	return all
}

// neededBy returns the imports that some code may need. Leaving out the others spares loading most of a program's
// dependencies.
func neededBy(code string, imports []importName) []*ast.ImportSpec {
	var needed []*ast.ImportSpec
	for _, imported := range imports {
		if imported.unknown || qualifies(imported.name, code) {
			needed = append(needed, imported.spec)
		}
	}
	return needed
}

// qualifies reports whether code may use a name as that of a package, as in `name.F`. A search of the text is much
// quicker than a walk of the tree, and a false match in a comment or a string only costs a needless import.
func qualifies(name, code string) bool {
	for from := 0; ; {
		i := strings.Index(code[from:], name)
		if i < 0 {
			return false
		}
		start := from + i
		from = start + len(name)
		if start > 0 && inName(code[start-1]) {
			continue
		}
		after := strings.TrimLeft(code[from:], " \t\r")
		if strings.HasPrefix(after, ".") || strings.HasPrefix(after, "/*") {
			return true
		}
	}
}

// fileOf returns a file with the package clause of the source, and the given declarations and imports.
func (s *Source) fileOf(decls []ast.Decl, imports []*ast.ImportSpec) *ast.File {
	file := *s.File
	file.Decls, file.Imports, file.Comments = nil, imports, nil
	if len(imports) > 0 {
		group := &ast.GenDecl{Tok: token.IMPORT, Specs: make([]ast.Spec, len(imports))}
		for i, spec := range imports {
			group.Specs[i] = spec
		}
		file.Decls = append(file.Decls, group)
	}
	file.Decls = append(file.Decls, decls...)
	return &file
}
