// Package component is the front end of the single-file components of Vue and Svelte.
//
// A component is markup with scripts and expressions in it. Source patches blank the markup and put brackets around
// each piece of code, which makes one JavaScript program with the offsets of the file:
//
//	<p v-if="a || b" :title="t">    the source
//	;       (a || b);       (t)     what the grammar reads
//
// The template's own branches and scopes are kept beside that program, and are lowered with it. So a `v-else-if` knows
// that the `v-if` before it was false.
package component

import (
	"cmp"
	"context"

	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/lang/javascript"
	"github.com/boolsp/boolsp/analysis/internal/lang/lower"
	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

func init() {
	register("vue", readVue)
	register("svelte", readSvelte)
}

func register(id string, read func(source string) *component) {
	host := javascript.Host{
		Prepare: func(p *treesitter.Patcher) { read(p.Source).patch(p) },
		Open: func(e *lower.Emitter, script lower.Dialect) lower.Dialect {
			return &dialect{Dialect: script, e: e, component: read(e.Source.Text)}
		},
	}
	lang.Register(lang.Language{
		ID: id, Extensions: []string{"." + id}, LineComment: "//", InMarkup: true,
		Frontend: frontend{read, host.Languages()}, Phrasebook: host.Phrasebook(),
	})
}

// A frontend chooses the grammar by what the scripts of a file say that they are written in.
type frontend struct {
	read      func(source string) *component
	languages map[string]*lower.Language
}

// Parse implements [lang.Frontend].
func (f frontend) Parse(ctx context.Context, source lang.Source) (lang.File, error) {
	return f.languages[cmp.Or(f.read(source.Text).language, "js")].Parse(ctx, source)
}
