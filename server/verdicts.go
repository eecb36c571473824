package server

import (
	"context"
	"sync/atomic"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// maxCompared is the length of the longest text whose edits get verdicts. Each takes a reading of the whole text.
const maxCompared = 256 << 10

// A savedText is a document as it was opened or last saved.
type savedText struct {
	text string
	file atomic.Pointer[analysis.File] // once an edit has been held against it
}

func (s *server) openSaved(ctx context.Context, d *document, saved *savedText) (*analysis.File, error) {
	if file := saved.file.Load(); file != nil {
		return file, nil
	}
	file, err := s.workspace.Open(ctx, d.path, d.language, saved.text, d.config.Options())
	if err == nil {
		saved.file.Store(file)
	}
	return file, err
}

// verdicts returns a hint for each condition in a span that has been edited since the document was opened or saved.
func (s *server) verdicts(
	ctx context.Context, d *document, file *analysis.File, span analysis.Span,
) (hints []protocol.InlayHint) {
	saved, text := d.saved.Load(), d.mapper.Text()
	if saved == nil || saved.text == text || len(text) > maxCompared || !d.config.ShowsChanges() {
		return nil
	}
	// While the user types, the text is often broken. A hint that cannot be given is no error.
	old, err := s.openSaved(ctx, d, saved)
	if err != nil {
		return nil
	}
	changes, err := file.ChangesAt(ctx, old, span)
	if err != nil {
		return nil
	}
	for _, change := range changes.Changed {
		hints = append(hints, protocol.InlayHint{
			Position: d.mapper.Position(change.Span.End),
			Label:    protocol.String(labelOf(change)),
			Tooltip: protocol.String("Against the saved `" + change.Old + "` it is " +
				change.Sentence(analysis.Plain)),
			PaddingLeft: new(true),
		})
	}
	return hints
}

func labelOf(change analysis.Change) string {
	if len(change.Assumes)+len(change.Notes) > 0 {
		return "Δ " + change.Verdict + "*"
	}
	return "Δ " + change.Verdict
}

func (s *server) DidSave(_ context.Context, params *protocol.DidSaveTextDocumentParams) error {
	d := s.current(params.TextDocument.URI)
	if d == nil {
		return nil
	}
	before := d.saved.Swap(&savedText{text: d.mapper.Text()})
	if s.can.refreshesInlays && before.text != d.mapper.Text() {
		s.background(func() error { return s.client.InlayHintRefresh(s.ctx) })
	}
	return nil
}
