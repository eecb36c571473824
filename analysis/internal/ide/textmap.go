package ide

import (
	"cmp"
	"context"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/design/kmap"
	"github.com/boolsp/boolsp/analysis/internal/document"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A TextMap is the Karnaugh maps of a group as text, with what an editor needs to light and to change them.
type TextMap struct {
	Text  string `json:"text"`
	Spots []Spot `json:"spots"`
}

// A Spot is a cell of a map, or the line of the key that has the term of a loop.
type Spot struct {
	kmap.Spot
	Output string `json:"output"`
}

// KMap returns the Karnaugh map of what stands at a span, with the loops of a minimal form.
func KMap(ctx context.Context, d *document.Document, span text.Span, form engine.Form) (TextMap, error) {
	g, err := groupAt(ctx, d, span, design.CrowdsPage)
	if err != nil {
		return TextMap{}, err
	}
	maps, err := g.KMaps(ctx, d.Options.Request(form, len(g.Names)))
	drawn := TextMap{Text: legendText(g)}
	for k, m := range maps {
		if k > 0 {
			drawn.Text += "\n\n"
		}
		above := strings.Count(drawn.Text, "\n")
		for _, spot := range m.Spots() {
			spot.Line += above
			drawn.Spots = append(drawn.Spots, Spot{spot, g.Names[k]})
		}
		drawn.Text += m.Text()
	}
	return drawn, cmp.Or(ctx.Err(), withAdvice(err))
}
