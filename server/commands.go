package server

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/engine"
)

const (
	// applyCommand carries an edit for a client that knows code actions only as commands.
	applyCommand = name + ".apply"
	// explainCommand opens a derivation.
	explainCommand = name + ".explain"
)

func (s *server) ExecuteCommand(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	switch params.Command {
	case applyCommand:
		return s.apply(ctx, params)
	case explainCommand:
		return s.explain(ctx, params)
	}
	return nil, badCommand(params)
}

func badCommand(params *protocol.ExecuteCommandParams) error {
	return jsonrpc2.Errorf(jsonrpc2.InvalidParams, "%q with these arguments is no command of boolsp", params.Command)
}

func readArguments(params *protocol.ExecuteCommandParams, arguments ...any) error {
	for i, argument := range arguments {
		if i >= len(params.Arguments) || protocol.Unmarshal(params.Arguments[i], argument) != nil {
			return badCommand(params)
		}
	}
	return nil
}

// apply applies an edit, unless its document has changed since.
func (s *server) apply(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	var edit protocol.WorkspaceEdit
	var u uri.URI
	var version int32
	if err := readArguments(params, &edit, &u, &version); err != nil {
		return nil, err
	}
	if d := s.current(u); d == nil || d.version != version {
		return nil, protocol.ErrContentModified
	}
	release(ctx)
	_, err := s.client.ApplyEdit(ctx, &protocol.ApplyWorkspaceEditParams{Edit: edit})
	return protocol.LSPAny("null"), err
}

// An explainArgument says what to explain, and how.
type explainArgument struct {
	URI     uri.URI        `json:"uri"`
	Range   protocol.Range `json:"range"`
	Version *int32         `json:"version,omitzero"` // that the range is from, if it matters
	Method  method         `json:"method,omitzero"`  // by default that of the settings
	Form    string         `json:"form,omitzero"`    // "sop", the default, or "pos"
}

// explain writes a derivation to a file, has the client show that, and returns its URI.
func (s *server) explain(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	var a explainArgument
	if err := readArguments(params, &a); err != nil || !slices.Contains([]string{"", "sop", "pos"}, a.Form) {
		return nil, badCommand(params)
	}
	d, file, err := s.snapshot(ctx, a.URI)
	switch {
	case err != nil:
		return nil, err
	case file == nil:
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "boolsp has not read %s", a.URI)
	case a.Version != nil && *a.Version != d.version:
		return nil, protocol.ErrContentModified
	}
	form := engine.SOP
	if a.Form == "pos" {
		form = engine.POS
	}
	derivation, err := file.Explain(ctx, d.mapper.Span(a.Range), engine.Method(a.Method), form)
	var path string
	if err == nil {
		path, err = s.derivations.write(derivation)
	}
	if errors.Is(err, engine.ErrMethodLimit) {
		err = fmt.Errorf("%w; set the method to auto", err)
	}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		// Not every client shows a command's error.
		return protocol.LSPAny("null"), s.tell(ctx, protocol.MessageTypeError, "boolsp cannot explain this: "+err.Error())
	}
	if err := s.show(ctx, path); err != nil {
		return nil, err
	}
	return protocol.Marshal(map[string]uri.URI{"uri": uri.File(path)})
}

func (s *server) tell(ctx context.Context, kind protocol.MessageType, message string) error {
	return s.client.ShowMessage(ctx, &protocol.ShowMessageParams{Type: kind, Message: message})
}

// show opens a derivation in the best way that the client has.
func (s *server) show(ctx context.Context, path string) error {
	u := uri.File(path)
	if s.can.showsDocuments {
		if shown, err := s.client.ShowDocument(ctx, &protocol.ShowDocumentParams{URI: u, TakeFocus: new(true)}); err == nil && given(shown).Success {
			return nil
		}
	}
	if s.can.appliesEdits {
		// To apply an edit a client opens the file. This one writes the mark of the first heading anew.
		same := protocol.TextEdit{Range: protocol.Range{End: protocol.Position{Character: 1}}, NewText: "#"}
		_, _ = s.client.ApplyEdit(ctx, &protocol.ApplyWorkspaceEditParams{Edit: protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{u: {same}}}})
	}
	return s.tell(ctx, protocol.MessageTypeInfo, "boolsp has written the derivation to "+path)
}
