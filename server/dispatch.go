package server

import (
	"context"
	"errors"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

// guard keeps the connection up, which a panic or a failed notification would take down, and gives errors their codes.
func (s *server) guard(next jsonrpc2.Handler) jsonrpc2.Handler {
	return func(ctx context.Context, request *jsonrpc2.Request) (result any, err error) {
		defer func() {
			if cause := recover(); cause != nil {
				s.logPanic(cause)
				result = nil
				err = jsonrpc2.Errorf(jsonrpc2.InternalError, "boolsp failed on %s: %v", request.Method(), cause)
			}
			switch {
			case err == nil:
			case !request.IsCall():
				s.Log.Debug("notification ignored", zap.String("method", request.Method()), zap.Error(err))
				err = nil
			case errors.Is(err, context.Canceled):
				err = protocol.ErrRequestCancelled
			case errors.Is(err, jsonrpc2.ErrParse):
				err = jsonrpc2.Errorf(jsonrpc2.InvalidParams, "bad params for %s: %v", request.Method(), err)
			}
		}()
		return next(ctx, request)
	}
}

type releaseKey struct{}

// detach hides the connection's context from the handlers. The connection recycles it as soon as an inline handler
// returns, while a context that CancelHandler has derived from it may still be watching it.
func detach(next jsonrpc2.Handler) jsonrpc2.Handler {
	return func(pooled context.Context, request *jsonrpc2.Request) (any, error) {
		return next(context.WithValue(jsonrpc2.DetachContext(pooled), releaseKey{}, func() {
			jsonrpc2.Async(pooled)
		}), request)
	}
}

// release ends the inline part of a request, so that the next message is read while it goes on. A request does so once
// at most.
func release(ctx context.Context) { ctx.Value(releaseKey{}).(func())() }

// gate lets through the messages that the phase allows. Handlers run inline and in order, until a request has taken its
// snapshot.
func (s *server) gate(next jsonrpc2.Handler) jsonrpc2.Handler {
	return func(ctx context.Context, request *jsonrpc2.Request) (any, error) {
		method := request.Method()
		s.Log.Debug("received", zap.String("method", method))
		switch {
		case method == protocol.MethodExit:
		case s.phase == starting && method != protocol.MethodInitialize:
			return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "initialize comes first")
		case s.phase == running && method == protocol.MethodInitialize:
			return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is initialized already")
		case s.phase > running:
			return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is shut down")
		}
		return next(ctx, request)
	}
}
