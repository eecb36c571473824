package server

import (
	"context"
	"errors"
	"fmt"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
	"github.com/boolsp/boolsp/server/internal/position"
	"github.com/boolsp/boolsp/server/internal/verbatim"
)

// A target is the argument of a command about a cursor or a selection.
type target struct {
	URI     uri.URI        `json:"uri"`
	Range   protocol.Range `json:"range"`
	Version *int32         `json:"version,omitzero"` // that the range is from, if it matters
	// Text and Language are those of a document that the client has not opened with this server.
	Text     *string `json:"text,omitzero"`
	Language string  `json:"language,omitzero"`
	Method   method  `json:"method,omitzero"` // of a derivation; by default that of the settings
	Form     string  `json:"form,omitzero"`   // "sop", the default, or "pos"; an export takes any
	Format   string  `json:"format,omitzero"` // of an export, or "latex" for a derivation
	Show     bool    `json:"show,omitzero"`   // a report is to be opened in the editor
	// These name a cell of a map, and what it is to become.
	Output string `json:"output,omitzero"`
	Point  string `json:"point,omitzero"`
	Value  string `json:"value,omitzero"`
}

// A method is one that explains.
type method engine.Method

func (m *method) UnmarshalText(text []byte) error {
	if !offers(methodMenu, string(text)) {
		return fmt.Errorf("there is no method %q", text)
	}
	*m = method(text)
	return nil
}

var forms = map[string]engine.Form{"": engine.SOP, "sop": engine.SOP, "pos": engine.POS}

// A place is a target that has been read.
type place struct {
	target
	form   engine.Form
	mapper *position.Mapper
	file   *analysis.File
	span   analysis.Span
	// isBool is set for a .bool file, in which an export without a selection takes all functions.
	isBool bool
}

// locate reads the target of a command, and lets the next message be read.
func (s *server) locate(ctx context.Context, params *protocol.ExecuteCommandParams) (*place, error) {
	at := &place{}
	err := readArguments(params, &at.target)
	form, known := forms[at.Form]
	at.form = form
	if err != nil || !known && (params.Command != exportCommand || !offers(formMenu, at.Form)) {
		return nil, badCommand(params)
	}
	d := s.upToDate(at.URI)
	switch {
	case at.Text != nil:
		s.workspace.Rescan()
		d = &document{identity: identify(at.URI, at.Language), mapper: position.New(*at.Text, s.can.encoding)}
		s.changing.Lock()
		d.config = s.configOf(d.identity)
		s.changing.Unlock()
	case d == nil:
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "boolsp has not read %s", verbatim.Unwrap(at.URI))
	case at.Version != nil && *at.Version != d.version:
		return nil, protocol.ErrContentModified
	}
	release(ctx)
	at.mapper = d.mapper
	at.isBool = d.language == analysis.Bool
	at.span = d.mapper.Span(at.Range)
	if d.language.Known() {
		at.file, err = s.analyzed(ctx, d)
		switch {
		case errors.Is(err, analysis.ErrNoGrammars):
		case err != nil:
			return nil, failure(ctx, err)
		case at.file.Explainable(ctx, at.span), reviews(ctx, params.Command, at):
			return at, nil
		case at.span.Start == at.span.End:
			at.span = d.mapper.Line(at.Range.Start.Line)
			return at, nil
		case d.language == analysis.Bool:
			return at, nil
		}
	}
	// A selection in a program that is no condition may be a formula in a comment.
	at.file, err = s.workspace.OpenExcerpt(ctx, d.language, d.mapper.Text(), at.span, d.config.Options())
	return at, failure(ctx, err)
}

// failure turns the reason why a sound request has no answer into an error whose message is for the user.
func failure(ctx context.Context, err error) error {
	if err == nil || ctx.Err() != nil {
		return ctx.Err()
	}
	return jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), err.Error())
}
