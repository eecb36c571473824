package server

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"go.lsp.dev/protocol"
)

// progressEvery is how long work goes on before the client shows its progress, and between two reports of it.
const progressEvery = 100 * time.Millisecond

// showProgress reports on some work until the context ends.
func (s *server) showProgress(ctx context.Context, title string, left *atomic.Int64, total int64) error {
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
	for told := int64(-1); err == nil; {
		if done := total - left.Load(); done != told {
			value["message"] = fmt.Sprintf("%d of %d hard conditions", done, total)
			value["percentage"] = 100 * done / total
			told = done
			err = send(value)
		}
		value = map[string]any{"kind": "report"}
		if !goesOn() {
			return send(map[string]any{"kind": "end"})
		}
	}
	return err
}
