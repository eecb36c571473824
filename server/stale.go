package server

import (
	"context"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// withEdits are the requests whose answers may have edits that rest on other files.
var withEdits = []string{
	protocol.MethodTextDocumentCodeAction,
	protocol.MethodCodeActionResolve,
	protocol.MethodTextDocumentInlayHint,
	protocol.MethodWorkspaceExecuteCommand,
}

// maxAttempts is how often such a request is tried while other files keep changing.
const maxAttempts = 3

// sourceKey is that of the place in a request's context for the document that its answer comes from.
type sourceKey struct{}

func noteSource(ctx context.Context, d *document) {
	if source, ok := ctx.Value(sourceKey{}).(**document); ok {
		*source = d
	}
}

// retryStale answers a request anew if another file has changed under the answer. The look before a request covers only
// the files that the document is known to use, and working out the answer may bring in more.
func (s *server) retryStale(next jsonrpc2.Handler) jsonrpc2.Handler {
	return func(ctx context.Context, request *jsonrpc2.Request) (any, error) {
		if !slices.Contains(withEdits, request.Method()) {
			return next(ctx, request)
		}
		// The connection may reuse the request once that has released the reader.
		request = request.Clone()
		var version int32
		for attempt := range maxAttempts {
			var source *document
			result, err := next(context.WithValue(ctx, sourceKey{}, &source), request)
			if err != nil || source == nil {
				return result, err
			}
			if attempt > 0 && source.version != version {
				// The positions of the request are those of an earlier text.
				break
			}
			if !s.isOpen(source.identity) || !s.outdated(source) {
				return result, nil
			}
			version = source.version
			ctx = context.WithValue(ctx, releaseKey{}, func() {})
		}
		return nil, protocol.ErrContentModified
	}
}
