package server

import (
	"context"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// explain writes a derivation to a file, has the client show that, and returns its URI.
func (s *server) explain(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	at, err := s.locate(ctx, params)
	if err != nil {
		return nil, err
	}
	derivation, err := at.file.Derive(ctx, at.span, engine.Method(at.Method), at.form, analysis.Markdown)
	var path string
	if err == nil {
		path, err = s.derivations.write(derivation.Name, derivation.Text)
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		// Not every client shows a command's error.
		message := "boolsp cannot explain this: " + err.Error()
		return protocol.LSPAny("null"), s.tell(ctx, protocol.MessageTypeError, message)
	}
	if err := s.show(ctx, "derivation", path); err != nil {
		return nil, err
	}
	return protocol.Marshal(map[string]uri.URI{"uri": uri.File(path)})
}

// show opens a page in the best way that the client has.
func (s *server) show(ctx context.Context, kind, path string) error {
	u := uri.File(path)
	if s.can.showsDocuments {
		shown, err := s.client.ShowDocument(ctx, &protocol.ShowDocumentParams{URI: u, TakeFocus: new(true)})
		if err == nil && given(shown).Success {
			return nil
		}
	}
	if s.can.appliesEdits {
		// To apply an edit a client opens the file. This one writes the mark of the first heading anew.
		same := protocol.TextEdit{Range: protocol.Range{End: protocol.Position{Character: 1}}, NewText: "#"}
		_, _ = s.client.ApplyEdit(ctx, &protocol.ApplyWorkspaceEditParams{
			Edit: protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{u: {same}}},
		})
	}
	return s.tell(ctx, protocol.MessageTypeInfo, "boolsp has written the "+kind+" to "+path)
}
