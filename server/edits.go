package server

import (
	"github.com/aymanbagabas/go-udiff"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
)

// workspaceEdit returns edits of a document, with its version if the client takes one.
func (s *server) workspaceEdit(d *document, edits []analysis.Edit) *protocol.WorkspaceEdit {
	if !s.can.versionedEdits {
		return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{d.uri: d.mapper.Edits(edits)}}
	}
	change := &protocol.TextDocumentEdit{Edits: []protocol.TextDocumentEditElement{}}
	change.TextDocument.URI = d.uri
	change.TextDocument.Version = new(d.version)
	for _, e := range d.mapper.Edits(edits) {
		change.Edits = append(change.Edits, &e)
	}
	return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{change}}
}

// changesTo returns the edits that give the document another text, and leave the lines alone that stay.
func (d *document) changesTo(text string) (edits []analysis.Edit) {
	for _, e := range udiff.Lines(d.mapper.Text(), text) {
		edits = append(edits, analysis.Edit{Span: analysis.Span{Start: e.Start, End: e.End}, Text: e.New})
	}
	return edits
}
