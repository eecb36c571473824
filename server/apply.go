package server

import (
	"context"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/server/internal/verbatim"
)

// applyArguments returns those of the command that carries an edit: the edit, and what tells the document's snapshot.
func (d *document) applyArguments(edit *protocol.WorkspaceEdit) ([]protocol.LSPAny, error) {
	var arguments []protocol.LSPAny
	for _, value := range []any{edit, d.uri, d.version, d.renewals} {
		argument, err := protocol.Marshal(value)
		if err != nil {
			return nil, err
		}
		arguments = append(arguments, argument)
	}
	return arguments, nil
}

// apply applies an edit, unless its document, or what that rests on, has changed since.
func (s *server) apply(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	// Decoding the edit or the URI as such would respell the URI.
	var (
		edit     protocol.LSPAny
		address  string
		version  int32
		renewals *int // may be left out
	)
	arguments := []any{&edit, &address, &version}
	if len(params.Arguments) > len(arguments) {
		arguments = append(arguments, &renewals)
	}
	if err := readArguments(params, arguments...); err != nil {
		return nil, err
	}
	if edit.Kind() != '{' {
		return nil, badCommand(params)
	}
	d := s.upToDate(uri.URI(verbatim.Wrap(address)))
	if d == nil || d.version != version || renewals != nil && *renewals != d.renewals {
		return nil, protocol.ErrContentModified
	}
	release(ctx)
	request := map[string]protocol.LSPAny{"edit": edit}
	var result protocol.ApplyWorkspaceEditResult
	return protocol.LSPAny("null"), protocol.Call(ctx, s.conn, protocol.MethodWorkspaceApplyEdit, request, &result)
}
