package server

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

// A feature is one that only .bool files have. Where the client allows, it is registered for those alone, so that
// boolsp is never taken for a second formatter or renamer of a program.
type feature struct {
	method  string
	dynamic *bool
	declare func(*protocol.ServerCapabilities)
	options map[string]any
}

func boolFeatures(client protocol.TextDocumentClientCapabilities) []feature {
	type capabilities = protocol.ServerCapabilities
	const yes = protocol.Boolean(true)
	prepares := given(given(client.Rename).PrepareSupport)
	return []feature{
		{"completion", given(client.Completion).DynamicRegistration, func(c *capabilities) {
			c.CompletionProvider = &protocol.CompletionOptions{}
		}, nil},
		{"definition", given(client.Definition).DynamicRegistration, func(c *capabilities) {
			c.DefinitionProvider = yes
		}, nil},
		{"references", given(client.References).DynamicRegistration, func(c *capabilities) {
			c.ReferencesProvider = yes
		}, nil},
		{"documentHighlight", given(client.DocumentHighlight).DynamicRegistration, func(c *capabilities) {
			c.DocumentHighlightProvider = yes
		}, nil},
		{"documentSymbol", given(client.DocumentSymbol).DynamicRegistration, func(c *capabilities) {
			c.DocumentSymbolProvider = yes
		}, nil},
		{"foldingRange", given(client.FoldingRange).DynamicRegistration, func(c *capabilities) {
			c.FoldingRangeProvider = yes
		}, nil},
		{"formatting", given(client.Formatting).DynamicRegistration, func(c *capabilities) {
			c.DocumentFormattingProvider = yes
		}, nil},
		{"codeLens", given(client.CodeLens).DynamicRegistration, func(c *capabilities) {
			c.CodeLensProvider = &protocol.CodeLensOptions{}
		}, nil},
		{"rename", given(client.Rename).DynamicRegistration, func(c *capabilities) {
			c.RenameProvider = yes
			if prepares {
				c.RenameProvider = &protocol.RenameOptions{PrepareProvider: &prepares}
			}
		}, map[string]any{"prepareProvider": prepares}},
		{"semanticTokens", client.SemanticTokens.DynamicRegistration, func(c *capabilities) {
			c.SemanticTokensProvider = &protocol.SemanticTokensOptions{Legend: tokenLegend(), Full: yes}
		}, map[string]any{"legend": tokenLegend(), "full": true}},
	}
}

// declareFeatures adds those that the client cannot register, and keeps the others for Initialized.
func (s *server) declareFeatures(
	client protocol.TextDocumentClientCapabilities, capabilities *protocol.ServerCapabilities,
) error {
	for _, f := range boolFeatures(client) {
		if !given(f.dynamic) {
			f.declare(capabilities)
			continue
		}
		if f.options == nil {
			f.options = map[string]any{}
		}
		f.options["documentSelector"] = []map[string]string{{"language": "bool"}, {"pattern": "**/*.bool"}}
		options, err := protocol.Marshal(f.options)
		if err != nil {
			return err
		}
		s.registrations = append(s.registrations, protocol.Registration{
			ID:              f.method,
			Method:          "textDocument/" + f.method,
			RegisterOptions: options,
		})
	}
	if s.can.watchesFiles {
		s.registrations = append(s.registrations, protocol.Registration{
			ID: "settings", Method: protocol.MethodWorkspaceDidChangeWatchedFiles,
			RegisterOptions: protocol.LSPAny(`{"watchers": [{"globPattern": "**/` + analysis.ConfigFile + `"}]}`),
		})
	}
	return nil
}

func (s *server) Initialized(context.Context, *protocol.InitializedParams) error {
	if registrations := s.registrations; registrations != nil {
		s.registrations = nil
		s.background(func() error {
			return s.client.RegisterCapability(s.ctx, &protocol.RegistrationParams{Registrations: registrations})
		})
	}
	return nil
}
