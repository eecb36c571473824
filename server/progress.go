package server

import (
	"context"
	"fmt"
	"time"

	"go.lsp.dev/protocol"
)

// progressEvery is how long work goes on before the client shows its progress, and between two reports of it.
const progressEvery = 100 * time.Millisecond

// A count tells how many of some hard conditions are done.
type count func() (done, total int64)

// showProgress has the client show that work goes on, until the context ends. The count may be nil.
func (s *server) showProgress(ctx context.Context, title string, count count) {
	if s.can.progress {
		s.background(func() error { return s.reportProgress(ctx, title, count) })
	}
}

func (s *server) reportProgress(ctx context.Context, title string, count count) error {
	goesOn := func() bool {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(progressEvery):
			return true
		}
	}
	if !goesOn() {
		return nil
	}
	token := protocol.String(fmt.Sprint(name, "-", s.progresses.Add(1)))
	send := func(value map[string]any) error {
		encoded, err := protocol.Marshal(value)
		if err != nil {
			return err
		}
		return s.client.Progress(s.ctx, &protocol.ProgressParams{Token: token, Value: encoded})
	}
	err := s.client.WorkDoneProgressCreate(s.ctx, &protocol.WorkDoneProgressCreateParams{Token: token})
	value := map[string]any{"kind": "begin", "title": title}
	for told := ""; err == nil; {
		message := "working"
		if count != nil {
			done, total := count()
			message = fmt.Sprintf("%d of %d hard conditions", done, total)
			value["percentage"] = 100 * done / total
		}
		if message != told {
			value["message"], told = message, message
			err = send(value)
		}
		value = map[string]any{"kind": "report"}
		if !goesOn() {
			return send(map[string]any{"kind": "end"})
		}
	}
	return err
}
