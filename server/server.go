// Package server is the language server: a thin layer of LSP over package analysis.
//
// Messages are handled in order. Each edit makes a new immutable document, and a request takes the current one as its
// snapshot before it lets the next message be read (dispatch.go). Work that would delay an answer goes on in the
// background, and is cancelled when the document is replaced (report.go, backlog.go).
package server

import (
	"context"
	"errors"
	"io"
	"runtime"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"go.uber.org/zap"
	"golang.org/x/sync/semaphore"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/server/internal/process"
	"github.com/boolsp/boolsp/server/internal/transport"
)

// ErrNoShutdown reports that the client has sent exit or ended without shutdown before it, for which LSP asks an exit
// code of 1.
var ErrNoShutdown = errors.New("the client sent exit without shutdown")

// Options set a server up.
type Options struct {
	Version string
	Log     *zap.Logger // or nil for no log
	// The session ends with the process that has the ID ClientProcess, unless that is 0, and if EndWithParent is set,
	// with the parent of this one.
	ClientProcess int
	EndWithParent bool
}

type phase int

const (
	starting phase = iota
	running
	shutDown
	abandoned // it got exit while it was not shut down
)

type server struct {
	protocol.UnimplementedServer
	Options
	ctx       context.Context // ends with the session
	stream    *transport.Stream
	conn      jsonrpc2.Conn
	client    protocol.Client
	workspace *analysis.Workspace
	open      opener

	end context.CancelCauseFunc
	// working ends at shutdown, and with it all work in the background.
	working  context.Context
	stopWork context.CancelFunc

	// These are written only inline, on the goroutine that reads messages. The abilities never change after initialize.
	phase         phase
	can           abilities
	registrations []protocol.Registration // that are still to be made

	// changing is held while versions are made, which the watch on files does too.
	changing       sync.Mutex
	folders        []string // of the workspace
	editorSettings editorSettings
	settingsFiles  map[string]*settingsFile // by path

	mu        sync.Mutex
	documents map[uri.URI]*document // by the client's own spelling

	parsed *parseCache

	// Each of these holds a token while a whole document is checked, or while a hard condition is.
	checking, hardWork *semaphore.Weighted
	progresses         atomic.Int64

	// publishing is held from the check that a version is current until its diagnostics are sent.
	publishing sync.Mutex

	derivations folder
}

// Serve speaks LSP with one client until it says exit, its process is gone, the input ends or the context does.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options Options) error {
	return serve(ctx, in, out, options, (*analysis.Workspace).Open)
}

// An opener is [analysis.Workspace.Open], or in a test one that fails.
type opener = func(
	w *analysis.Workspace, ctx context.Context,
	path string, language analysis.Language, source string, _ analysis.Options,
) (*analysis.File, error)

func serve(ctx context.Context, in io.Reader, out io.Writer, options Options, open opener) error {
	ctx, end := context.WithCancelCause(ctx)
	defer end(nil)
	if options.Log == nil {
		options.Log = zap.NewNop()
	}
	s := &server{
		Options:       options,
		ctx:           ctx,
		stream:        transport.New(in, out),
		workspace:     analysis.NewWorkspace(),
		open:          open,
		end:           end,
		settingsFiles: map[string]*settingsFile{},
		documents:     map[uri.URI]*document{},
		parsed:        newParseCache(),
		checking:      semaphore.NewWeighted(int64(max(2, runtime.GOMAXPROCS(0)/2))),
		hardWork:      semaphore.NewWeighted(1),
	}
	s.working, s.stopWork = context.WithCancel(ctx)
	defer s.derivations.remove()
	// protocol.NewServer would handle all messages at once, and so apply edits out of order.
	conn := jsonrpc2.NewConn(s.stream, jsonrpc2.WithCodec(codec{}))
	s.conn = conn
	s.client = protocol.ClientDispatcher(conn)
	s.endWith(process.ByID(options.ClientProcess))
	if options.EndWithParent {
		s.endWith(process.Parent())
	}
	handler := passResolved(s.retryStale(protocol.ServerHandler(s, jsonrpc2.MethodNotFoundHandler)))
	conn.Go(ctx, s.guard(detach(protocol.CancelHandler(s.gate(handler)))))
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-conn.Done():
	}
	if s.phase == abandoned {
		return ErrNoShutdown
	}
	return conn.Err()
}

// codec knows the union types of the protocol.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error)      { return protocol.Marshal(v) }
func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }

func (s *server) logPanic(cause any) {
	s.Log.Error("panic", zap.Any("cause", cause), zap.Stack("stack"))
}

// background runs work that may call the client, which the inline part of a handler must never do.
func (s *server) background(work func() error) {
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				s.logPanic(cause)
			}
		}()
		if err := work(); err != nil && !errors.Is(err, context.Canceled) {
			s.Log.Warn("background work failed", zap.Error(err))
		}
	}()
}
