// Package transport frames LSP messages, and survives those that are malformed or too large.
package transport

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"regexp"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"go.lsp.dev/jsonrpc2"
)

const (
	// maxMessage is the size of the largest message that is read.
	maxMessage = 64 << 20
	// drainTime is how long the end of the input waits for the answers to the requests before it.
	drainTime = 3 * time.Second
)

// A Stream is a jsonrpc2.Stream that answers a bad message with an error and reads on.
type Stream struct {
	in         *bufio.Reader
	ended      atomic.Bool
	unanswered atomic.Int64

	mu  sync.Mutex
	out io.Writer
}

// New returns a stream over a reader and a writer, which stay the caller's to close.
func New(in io.Reader, out io.Writer) *Stream { return &Stream{in: bufio.NewReader(in), out: out} }

// Read implements jsonrpc2.Stream. It fails only at the end of the input.
func (s *Stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		body, err := s.readBody()
		if err != nil {
			s.drain(ctx)
			return nil, 0, io.EOF
		}
		message, err := jsonrpc2.DecodeMessage(body)
		if err == nil {
			if _, isCall := message.(*jsonrpc2.Call); isCall {
				s.unanswered.Add(1)
			}
			return protect(message), int64(len(body)), nil
		}
		code := jsonrpc2.InvalidRequest
		if !json.Valid(body) {
			code = jsonrpc2.ParseError
		}
		if err := s.refuse(jsonrpc2.Errorf(code, "the message is not JSON-RPC: %v", err)); err != nil {
			return nil, 0, err
		}
	}
}

func (s *Stream) refuse(reason *jsonrpc2.Error) error {
	_, err := s.write(jsonrpc2.AppendResponse(nil, jsonrpc2.ID{}, nil, reason))
	return err
}

// The pattern is not anchored at the start, so it finds a header that follows the rest of a miscounted body.
var contentLength = regexp.MustCompile(`(?i)content-length: *([0-9]{1,18})\s*$`)

// readBody returns the next body. Lines that are no header are passed over, however long they are.
func (s *Stream) readBody() ([]byte, error) {
	length := int64(-1)
	for !s.ended.Load() {
		line, err := s.in.ReadSlice('\n')
		switch match := contentLength.FindSubmatch(line); {
		case errors.Is(err, bufio.ErrBufferFull):
		case err != nil:
			return nil, err
		case match != nil:
			length, _ = strconv.ParseInt(string(match[1]), 10, 64)
		case len(bytes.TrimSpace(line)) > 0 || length < 0:
		case length > maxMessage:
			reason := jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "the message is larger than %d MiB, the limit",
				maxMessage>>20)
			if err := s.refuse(reason); err != nil {
				return nil, err
			}
			if _, err := io.CopyN(io.Discard, s.in, length); err != nil {
				return nil, err
			}
			length = -1
		default:
			body := make([]byte, length)
			_, err := io.ReadFull(s.in, body)
			return body, err
		}
	}
	return nil, io.EOF
}

// drain waits for open requests, since the connection writes nothing once Read has failed.
func (s *Stream) drain(ctx context.Context) {
	for start := time.Now(); s.unanswered.Load() > 0 && ctx.Err() == nil && time.Since(start) < drainTime; {
		time.Sleep(time.Millisecond)
	}
}

// Write implements jsonrpc2.Stream.
func (s *Stream) Write(_ context.Context, message jsonrpc2.Message) (int64, error) {
	body, err := jsonrpc2.EncodeMessage(message)
	if err != nil {
		return 0, err
	}
	// The connection writes messages of private types, so only their text tells an answer: the others start with their
	// method.
	if bytes.HasPrefix(body, []byte(`{"jsonrpc":"2.0","id":`)) {
		defer s.unanswered.Add(-1)
	}
	return s.write(body)
}

func (s *Stream) write(body []byte) (int64, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	message := net.Buffers{fmt.Appendf(nil, "Content-Length: %d\r\n\r\n", len(body)), body}
	return message.WriteTo(s.out)
}

// Close implements jsonrpc2.Stream. It makes the next Read the last.
func (s *Stream) Close() error {
	s.ended.Store(true)
	return nil
}
