package javascript

import (
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

// A Host is a format that has scripts within markup.
type Host struct {
	// Prepare patches a file into one program.
	Prepare func(*treesitter.Patcher)
	// Open returns the dialect for that program, given the usual one.
	Open func(*lower.Emitter, lower.Dialect) lower.Dialect
}

// Languages returns the front ends for the host's files, by the extension that their scripts would have alone.
func (h Host) Languages() map[string]*lower.Language {
	all := map[string]*lower.Language{}
	for name, alone := range map[string]*treesitter.Syntax{"js": Syntax, "ts": SyntaxTypeScript, "tsx": SyntaxTSX} {
		syntax := &treesitter.Syntax{Grammar: alone.Grammar, Statements: statements, Inspect: alone.Inspect}
		syntax.Prepare = func(p *treesitter.Patcher) {
			if alone.Prepare != nil {
				alone.Prepare(p)
			}
			h.Prepare(p)
		}
		language := newLanguage(syntax, alone != Syntax)
		usual := language.Open
		language.Open = func(e *lower.Emitter) lower.Dialect { return h.Open(e, usual(e)) }
		all[name] = language
	}
	all["jsx"] = all["js"]
	return all
}

// Phrasebook returns that of the host's scripts.
func (Host) Phrasebook() *lang.Phrasebook {
	book := phrasebook(false)
	book.Frame = "<script>\n" + book.Frame + "</script>\n"
	return book
}
