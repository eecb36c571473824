package server

import (
	"context"
	_ "embed"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
)

const (
	// applyCommand carries an edit for a client that knows code actions only as commands.
	applyCommand = name + ".apply"
	// explainCommand opens a derivation.
	explainCommand = name + ".explain"
	// The others answer the plugins, which show or apply the result themselves.
	minimizeCommand = name + ".minimize"
	inspectCommand  = name + ".inspect"
	kmapCommand     = name + ".kmap"
	tableCommand    = name + ".table"
	deriveCommand   = name + ".derive"
	exportCommand   = name + ".export"
	cellCommand     = name + ".setCell"
	// These answer with a report, or open it if the target says so.
	testsCommand = name + ".tests"
	casesCommand = name + ".cases"
	// configureCommand creates or changes a file of settings.
	configureCommand = name + ".configure"
	// sampleCommand answers with the text for a new .bool file.
	sampleCommand = name + ".sample"
)

// offeredCommands are those that every client is told of.
var offeredCommands = []string{
	explainCommand, minimizeCommand, inspectCommand, kmapCommand, tableCommand, testsCommand, casesCommand,
	deriveCommand, exportCommand, cellCommand, configureCommand, sampleCommand,
}

//go:embed sample.bool
var sample string

func (s *server) ExecuteCommand(ctx context.Context, params *protocol.ExecuteCommandParams) (protocol.LSPAny, error) {
	switch params.Command {
	case applyCommand:
		return s.apply(ctx, params)
	case explainCommand:
		return s.explain(ctx, params)
	case minimizeCommand:
		return s.query(ctx, params, minimize)
	case inspectCommand:
		return s.query(ctx, params, inspect)
	case kmapCommand:
		return s.query(ctx, params, drawMap)
	case tableCommand:
		return s.query(ctx, params, drawTable)
	case deriveCommand:
		return s.query(ctx, params, derive)
	case exportCommand:
		return s.query(ctx, params, export)
	case cellCommand:
		return s.query(ctx, params, setCell)
	case configureCommand:
		return s.configureProject(ctx, params)
	case sampleCommand:
		return protocol.Marshal(map[string]string{"text": sample})
	case testsCommand:
		return s.query(ctx, params, s.reporting("tests", (*analysis.File).Tests))
	case casesCommand:
		return s.query(ctx, params, s.reporting("cases", (*analysis.File).Cases))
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

func (s *server) tell(ctx context.Context, kind protocol.MessageType, message string) error {
	return s.client.ShowMessage(ctx, &protocol.ShowMessageParams{Type: kind, Message: message})
}
