// Package analyzer offers the findings of boolsp in Go files to the drivers of go/analysis, such as `go vet`.
package analyzer

import (
	"context"
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"strconv"
	"strings"
	"sync"

	goanalysis "golang.org/x/tools/go/analysis"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang/gotypes"
)

// Analyzer reports what `boolsp check` does, under the same settings and with the types of the driver.
// It suggests only the fix that `boolsp fix` would apply, since a driver may apply any without asking.
var Analyzer = &goanalysis.Analyzer{
	Name: "boolsp",
	Doc:  "report redundant, constant and needlessly long conditions",
	Run:  run,
}

var workspace = sync.OnceValue(analysis.NewWorkspace)

func run(pass *goanalysis.Pass) (any, error) {
	ctx := gotypes.WithCompiled(context.Background(), compiled(pass))
	for _, file := range pass.Files {
		at := pass.Fset.File(file.FileStart)
		if ast.IsGenerated(file) || !strings.HasSuffix(at.Name(), ".go") {
			continue
		}
		if err := check(ctx, pass, at); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// compiled returns the types that the driver has handed over.
func compiled(pass *goanalysis.Pass) *gotypes.Compiled {
	c := &gotypes.Compiled{Package: pass.Pkg, Imports: map[string]*types.Package{}}
	for _, file := range pass.Files {
		for _, spec := range file.Imports {
			path, err := strconv.Unquote(spec.Path.Value)
			if name := pass.TypesInfo.PkgNameOf(spec); name != nil && err == nil {
				c.Imports[path] = name.Imported()
			}
		}
	}
	return c
}

func check(ctx context.Context, pass *goanalysis.Pass, at *token.File) error {
	path, err := filepath.Abs(at.Name())
	if err != nil {
		return err
	}
	config, err := workspace().FindConfig(filepath.Dir(path))
	if err != nil || config.Excludes(path) {
		return err
	}
	source, err := pass.ReadFile(at.Name())
	if err != nil {
		return err
	}
	file, err := workspace().Open(ctx, path, analysis.Go, string(source), config.For(path).Options())
	if err != nil {
		return err
	}
	findings, err := file.Findings(ctx)
	if err != nil {
		return err
	}
	fixes, err := file.Fixes(ctx, analysis.FixOptions{})
	for _, f := range findings {
		if f.Severity > analysis.Hint {
			pass.Report(diagnostic(at, f, fixes[f.Context]))
		}
	}
	return err
}

func diagnostic(at *token.File, f analysis.Finding, fix analysis.Fix) goanalysis.Diagnostic {
	d := goanalysis.Diagnostic{Pos: at.Pos(f.Span.Start), End: at.Pos(f.Span.End), Category: f.Rule, Message: f.Message}
	for _, note := range f.Related {
		d.Related = append(d.Related, goanalysis.RelatedInformation{
			Pos: at.Pos(note.Span.Start), End: at.Pos(note.Span.End), Message: note.Message,
		})
	}
	suggested := goanalysis.SuggestedFix{Message: fix.Title}
	for _, e := range fix.Edits {
		suggested.TextEdits = append(suggested.TextEdits, goanalysis.TextEdit{
			Pos: at.Pos(e.Start), End: at.Pos(e.End), NewText: []byte(e.Text),
		})
	}
	if fix.Edits != nil {
		d.SuggestedFixes = []goanalysis.SuggestedFix{suggested}
	}
	return d
}
