package server

import (
	"cmp"
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/server/internal/process"
)

// abilities are what the client has declared. The zero value is a client that declares nothing.
type abilities struct {
	encoding        protocol.PositionEncodingKind
	pulls           bool // it asks for diagnostics
	related, tags   bool // in diagnostics
	markdown        bool // in hovers
	actionLiterals  bool
	resolvesEdits   bool // of code actions
	versionedEdits  bool
	appliesEdits    bool
	showsDocuments  bool
	refreshesPulls  bool
	refreshesInlays bool
	refreshesLenses bool
	nestedSymbols   bool
	progress        bool
	watchesFiles    bool
}

// given returns what p points at, or the zero value.
func given[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}

func abilitiesOf(c protocol.ClientCapabilities) abilities {
	document, workspace := given(c.TextDocument), given(c.Workspace)
	can := abilities{
		encoding:        protocol.PositionEncodingKindUTF16,
		pulls:           document.Diagnostic != nil,
		markdown:        slices.Contains(given(document.Hover).ContentFormat, protocol.MarkupKindMarkdown),
		actionLiterals:  given(document.CodeAction).CodeActionLiteralSupport.CodeActionKind.ValueSet != nil,
		versionedEdits:  given(given(workspace.WorkspaceEdit).DocumentChanges),
		appliesEdits:    given(workspace.ApplyEdit),
		showsDocuments:  given(given(c.Window).ShowDocument).Support,
		refreshesPulls:  given(given(workspace.Diagnostics).RefreshSupport),
		refreshesInlays: given(given(workspace.InlayHint).RefreshSupport),
		refreshesLenses: given(given(workspace.CodeLens).RefreshSupport),
		progress:        given(given(c.Window).WorkDoneProgress),
		watchesFiles:    given(given(workspace.DidChangeWatchedFiles).DynamicRegistration),
		nestedSymbols:   given(given(document.DocumentSymbol).HierarchicalDocumentSymbolSupport),
	}
	actions := given(document.CodeAction)
	can.resolvesEdits = can.actionLiterals && given(actions.DataSupport) &&
		slices.Contains(actions.ResolveSupport.Properties, "edit")
	for _, d := range []protocol.DiagnosticsCapabilities{
		given(document.PublishDiagnostics).DiagnosticsCapabilities, given(document.Diagnostic).DiagnosticsCapabilities,
	} {
		can.related = can.related || given(d.RelatedInformation)
		can.tags = can.tags || slices.Contains(d.TagSupport.ValueSet, protocol.DiagnosticTagUnnecessary)
	}
	for _, encoding := range slices.Backward(given(c.General).PositionEncodings) {
		if encoding == protocol.PositionEncodingKindUTF8 || encoding == protocol.PositionEncodingKindUTF16 {
			can.encoding = encoding
		}
	}
	return can
}

func (s *server) Initialize(_ context.Context, params *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	s.phase = running
	s.can = abilitiesOf(params.Capabilities)
	s.folders = foldersOf(params)
	s.configure(params.InitializationOptions)
	s.endWith(process.ByID(int(given(params.ProcessID))))
	s.background(func() error {
		repeat(s.working, s.revalidateAll)
		return nil
	})
	capabilities := protocol.ServerCapabilities{
		PositionEncoding: s.can.encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true),
			Change:    new(protocol.TextDocumentSyncKindIncremental),
			Save:      protocol.Boolean(true),
		},
		HoverProvider:     protocol.Boolean(true),
		InlayHintProvider: protocol.Boolean(true),
		Workspace: &protocol.WorkspaceOptions{WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{
			Supported:           new(true),
			ChangeNotifications: protocol.Boolean(true),
		}},
	}
	capabilities.ExecuteCommandProvider.Commands = offeredCommands
	if s.can.actionLiterals {
		options := &protocol.CodeActionOptions{
			CodeActionKinds: []protocol.CodeActionKind{quickFix, rewrite, fixAll, explain, testsCommand, casesCommand},
		}
		if s.can.resolvesEdits {
			options.ResolveProvider = new(true)
		}
		capabilities.CodeActionProvider = options
	} else {
		capabilities.CodeActionProvider = protocol.Boolean(true)
		capabilities.ExecuteCommandProvider.Commands = append([]string{applyCommand}, offeredCommands...)
	}
	if s.can.pulls {
		capabilities.DiagnosticProvider = &protocol.DiagnosticOptions{
			Identifier:            new(name),
			InterFileDependencies: true,
		}
	}
	menus, err := protocol.Marshal(map[string]any{name: pickerMenus()})
	capabilities.Experimental = menus
	err = cmp.Or(err, s.declareFeatures(given(params.Capabilities.TextDocument), &capabilities))
	return &protocol.InitializeResult{
		Capabilities: capabilities,
		ServerInfo:   protocol.ServerInfo{Name: name, Version: protocol.NewOptional(s.Version)},
	}, err
}

func (s *server) Shutdown(context.Context) error {
	s.phase = shutDown
	s.stopWork()
	return nil
}

// Exit ends the input. Closing the connection here would wait for this very handler.
func (s *server) Exit(context.Context) error {
	if s.phase != shutDown {
		s.phase = abandoned
	}
	return s.stream.Close()
}
