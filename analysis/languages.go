package analysis

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/buildcond"
	"github.com/boolsp/boolsp/analysis/internal/lang/golang"
	"github.com/boolsp/boolsp/analysis/internal/lang/infix"
	"github.com/boolsp/boolsp/analysis/internal/lang/program"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
	"github.com/boolsp/boolsp/analysis/internal/lang/verilog"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/skeleton"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Language is one that boolsp reads. Its value is the identifier that editors use for it.
type Language string

// Some of the languages. [LanguageOf] gives the others.
const (
	Bool Language = "bool"
	Go   Language = "go"
	PLA  Language = "pla"
	CSV  Language = "csv"
)

// ErrNoGrammars reports a language that a build without cgo cannot read.
var ErrNoGrammars = treesitter.ErrUnavailable

// A frontEnd is a parsed file.
type frontEnd struct {
	problems    []Finding
	syntaxError *Note
	// tangled returns the conditions in which a rule might find something, and touching those that touch a span.
	tangled  func(context.Context) []*logic.Condition
	touching func(context.Context, Span) []*logic.Condition
	// comments and parts are in order, and nil where the language has none.
	comments func(context.Context) []Span
	parts    func(context.Context) []skeleton.Part
	// inCode reports whether an offset lies outside the comments and strings. Only the languages of tree-sitter have it.
	inCode     func(context.Context, int) bool
	shares     []*logic.Share
	assertions []*logic.Condition
	array      *array         // of a PLA
	bool       *boolfile.File // of a whole .bool file
	excerpt    bool           // it has read only some places of the text
}

func withoutConditions(problems []Finding) frontEnd {
	return frontEnd{
		problems: problems,
		tangled:  func(context.Context) []*logic.Condition { return nil },
		touching: func(context.Context, Span) []*logic.Condition { return nil },
	}
}

type parseFunc func(ctx context.Context, v version) (frontEnd, error)

var languages = map[Language]struct {
	extensions string
	parse      parseFunc
}{
	Bool:              {".bool", parseBool},
	Go:                {".go", parseGo},
	PLA:               {".pla", parsePLA},
	CSV:               {".csv .tsv", parseCSV},
	"c":               {".c .h", parseProgram(program.C, buildcond.C)},
	"cpp":             {".cpp .cc .cxx .hpp .hh .hxx", parseProgram(program.Cpp, buildcond.C)},
	"csharp":          {".cs", parseProgram(program.CSharp, buildcond.CSharp)},
	"java":            {".java", parseProgram(program.Java, nil)},
	"javascript":      {".js .mjs .cjs", parseProgram(program.JavaScript, nil)},
	"javascriptreact": {".jsx", parseProgram(program.JavaScript, nil)},
	"python":          {".py .pyi .pyw", parseProgram(program.Python, nil)},
	"rust":            {".rs", parseProgram(program.Rust, buildcond.Rust)},
	"systemverilog":   {".sv .svh", parseVerilog},
	"typescript":      {".ts .mts .cts", parseProgram(program.TypeScript, nil)},
	"typescriptreact": {".tsx", parseProgram(program.TSX, nil)},
	"verilog":         {".v .vh", parseVerilog},
}

// LanguageOf returns the language of a file by its name, or false if boolsp does not read such files.
func LanguageOf(path string) (Language, bool) {
	extension := strings.ToLower(filepath.Ext(path))
	for language, entry := range languages {
		if text.Listed(entry.extensions, extension) {
			return language, true
		}
	}
	return "", false
}

// Known reports whether boolsp reads the language.
func (l Language) Known() bool { return languages[l].parse != nil }

func parseBool(ctx context.Context, v version) (frontEnd, error) {
	f := boolfile.Parse(ctx, v.source)
	boolfile.Prefer(v.options.Config.settings().Notation, f.All(ctx), f.Shares)
	front := boolFrontEnd(f)
	front.bool, front.parts = f, f.Parts
	return front, nil
}

func boolFrontEnd(f *boolfile.File) frontEnd {
	return frontEnd{problems: f.Problems, tangled: f.All, touching: f.Touching, comments: f.Comments, shares: f.Shares, assertions: f.Assertions}
}

func parseGo(_ context.Context, v version) (frontEnd, error) {
	f := golang.Parse(v.workspace.goTypes(), v.path, v.source, v.options.Config.settings().Pure)
	if v.abridged {
		f.Abridge()
	}
	front := frontEnd{problems: f.Problems, syntaxError: f.SyntaxError, tangled: f.Tangled, touching: f.Touching, comments: f.Comments, parts: f.Parts}
	return front.with(buildcond.Go(v.source)), nil
}

func parseVerilog(_ context.Context, v version) (frontEnd, error) {
	f := verilog.Parse(v.source)
	return frontEnd{problems: f.Problems, tangled: f.Tangled, touching: f.Touching, comments: func(context.Context) []Span { return f.Comments }}, nil
}

// parseProgram returns the parser of a language, given the one of its build conditions if it has any.
func parseProgram(language *program.Language, builds func(source string) *infix.File) parseFunc {
	return func(ctx context.Context, v version) (frontEnd, error) {
		parser := v.workspace.parser
		if v.abridged {
			parser = v.workspace.skeletons
		}
		f, err := program.Parse(ctx, parser, language.Of(v.path, v.source), v.path, v.source, v.options.Config.settings().Pure)
		if err != nil {
			return frontEnd{}, err
		}
		front := frontEnd{problems: f.Problems, tangled: f.Tangled, touching: f.Touching, comments: f.Comments, parts: f.Parts, inCode: f.InCode}
		if builds == nil {
			return front, nil
		}
		more := builds(v.source)
		more.InCode = f.InCode
		return front.with(more), nil
	}
}

// with adds the build conditions of the same file.
func (f frontEnd) with(more *infix.File) frontEnd {
	merge := func(some, others []*logic.Condition) []*logic.Condition {
		all := slices.Concat(some, others)
		slices.SortStableFunc(all, func(a, b *logic.Condition) int { return a.Extent.Start - b.Extent.Start })
		return all
	}
	both := f
	// The grammar sees the test of an `#if` too, and would report a second time that it is past a limit.
	own := slices.DeleteFunc(slices.Clone(f.problems), func(p Finding) bool {
		return slices.ContainsFunc(more.Problems, func(other Finding) bool { return text.Touch(p.Span, other.Span) })
	})
	both.problems = slices.Concat(own, more.Problems)
	both.tangled = func(ctx context.Context) []*logic.Condition { return merge(f.tangled(ctx), more.Tangled(ctx)) }
	both.touching = func(ctx context.Context, span Span) []*logic.Condition {
		return merge(f.touching(ctx, span), more.Touching(ctx, span))
	}
	return both
}
