package lang_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/c"
	"github.com/boolsp/boolsp/analysis/internal/lang/csharp"
	"github.com/boolsp/boolsp/analysis/internal/lang/java"
	"github.com/boolsp/boolsp/analysis/internal/lang/javascript"
	"github.com/boolsp/boolsp/analysis/internal/lang/php"
	"github.com/boolsp/boolsp/analysis/internal/lang/python"
	"github.com/boolsp/boolsp/analysis/internal/lang/rust"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

var syntaxes = map[string][]*treesitter.Syntax{
	"c":          {c.SyntaxC, c.SyntaxCpp},
	"csharp":     {csharp.Syntax},
	"java":       {java.Syntax},
	"javascript": {javascript.Syntax, javascript.SyntaxTypeScript, javascript.SyntaxTSX},
	"php":        {php.Syntax},
	"python":     {python.Syntax},
	"rust":       {rust.Syntax},
}

var sharedLayers = []string{
	"../ir", "../flow", "../logic", "../rules", "../rewrite", "../rewrite/verify", "../rewrite/printer",
	"driver", "lower",
}

// languageNames has those of the languages and of their own syntax trees, in lower case.
var languageNames = []string{
	"golang", "ast", "cpp", "csharp", "java", "javascript", "js", "typescript", "ts", "tsx", "python", "py", "rust",
	"rs", "verilog", "php", "vue", "svelte",
}

var (
	// compoundKind matches a kind of more than one word. Those of one word, such as "call", are plain English too.
	compoundKind = regexp.MustCompile(`^[a-z]+(_[a-z]+)+$`)
	camelWord    = regexp.MustCompile(`[A-Z]?[a-z]+|[A-Z]+`)
)

// eachWord visits the names and the strings in the code of a package, apart from its tests.
func eachWord(t *testing.T, folder string, visit func(word string, isString bool, at token.Position)) {
	t.Helper()
	paths, _ := filepath.Glob(folder + "/*.go")
	if len(paths) == 0 {
		t.Fatalf("%s has no code", folder)
	}
	for _, path := range slices.DeleteFunc(paths, func(p string) bool { return strings.HasSuffix(p, "_test.go") }) {
		fset := token.NewFileSet()
		file, err := parser.ParseFile(fset, path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		ast.Inspect(file, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.KeyValueExpr:
				// The example in a rule's documentation has to be in some language.
				key, _ := n.Key.(*ast.Ident)
				return key == nil || key.Name != "Extension"
			case *ast.Ident:
				visit(n.Name, false, fset.Position(n.Pos()))
			case *ast.BasicLit:
				if word, err := strconv.Unquote(n.Value); err == nil && n.Kind == token.STRING {
					visit(word, true, fset.Position(n.Pos()))
				}
			}
			return true
		})
	}
}

func kindsOf(syntaxes ...*treesitter.Syntax) map[string]bool {
	kinds := map[string]bool{}
	for _, syntax := range syntaxes {
		for _, kind := range syntax.Kinds() {
			kinds[kind] = true
		}
	}
	return kinds
}

func TestTheSharedLayersKnowNoLanguage(t *testing.T) {
	var all []*treesitter.Syntax
	for _, some := range syntaxes {
		all = append(all, some...)
	}
	kinds := kindsOf(all...)
	for _, layer := range sharedLayers {
		eachWord(t, layer, func(word string, isString bool, at token.Position) {
			if isString && kinds[word] && (compoundKind.MatchString(word) || word == "identifier") {
				t.Errorf("%s: %q is a kind of node", at, word)
			}
			if isString && strings.HasSuffix(word, "/lang/c") {
				t.Errorf("%s: %q is a language", at, word)
			}
			for _, part := range camelWord.FindAllString(word, -1) {
				if slices.Contains(languageNames, strings.ToLower(part)) {
					t.Errorf("%s: %q names a language", at, word)
				}
			}
		})
	}
}

// A kind that is misspelled would be unknown, which loses findings without a sign.
func TestEveryKindIsInItsGrammar(t *testing.T) {
	endings := regexp.MustCompile(
		`_(expression|statement|declaration|declarator|literal|pattern|clause|item|list|type)$`)
	fields := []string{"return_type", "return_expression"}
	for folder, own := range syntaxes {
		kinds, checked := kindsOf(own...), 0
		eachWord(t, folder, func(word string, isString bool, at token.Position) {
			if !isString || !compoundKind.MatchString(word) || !endings.MatchString(word) ||
				slices.Contains(fields, word) {
				return
			}
			checked++
			if !kinds[word] {
				t.Errorf("%s: no grammar of %s has %q", at, folder, word)
			}
		})
		if checked == 0 {
			t.Errorf("%s names no kind", folder)
		}
	}
}
