package server

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
)

// The list of code actions does not wait for slow work, if the client can ask for an edit once the user has chosen its
// action. Such an action is listed with only a title, and with what it takes to find it again.

// actionPatience is how long the list waits for all slow work together.
const actionPatience = 50 * time.Millisecond

// An unresolved is the data of an action that has no edit yet.
type unresolved struct {
	URI      uri.URI        `json:"uri"`
	Version  int32          `json:"version"`
	Renewals int            `json:"renewals"`
	Range    protocol.Range `json:"range"`
	Asked    bool           `json:"asked"`
}

// inTime returns the result of some work, or false if it is slow and the list cannot wait. Work that is cut short may
// take a moment to notice, which is not waited for.
func inTime[T any](
	ctx context.Context, r *actionRequest, slow bool, work func(context.Context) T,
) (result T, done bool) {
	if !slow || !r.can.resolvesEdits {
		return work(ctx), true
	}
	if r.patience <= 0 {
		return result, false
	}
	ctx, cancel := context.WithTimeout(ctx, r.patience)
	defer cancel()
	defer func(start time.Time) { r.patience -= time.Since(start) }(time.Now())
	finished := make(chan T, 1)
	r.background(func() error {
		if found := work(ctx); ctx.Err() == nil {
			finished <- found
		}
		return nil
	})
	select {
	case result = <-finished:
		return result, true
	case <-ctx.Done():
		return result, false
	}
}

// addOffer lists the fixes of an offer, or its title if those take too long.
func (r *actionRequest) addOffer(
	ctx context.Context, kind protocol.CodeActionKind, span analysis.Span, offer analysis.Offer,
) error {
	work := func(ctx context.Context) []analysis.Fix {
		fixes, _ := offer.Fixes(ctx) // A rewrite that is past a limit is simply not listed.
		return fixes
	}
	fixes, done := inTime(ctx, r, offer.Title != "", work)
	if !done {
		d := r.document
		data, err := protocol.Marshal(unresolved{d.uri, d.version, d.renewals, d.mapper.Range(span), r.asked()})
		r.actions = append(r.actions, &protocol.CodeAction{Title: offer.Title, Kind: &kind, Data: data})
		return cmp.Or(err, ctx.Err())
	}
	for _, fix := range fixes {
		r.add(kind, fix.Title, fix.Edits)
	}
	return ctx.Err()
}

// passResolved answers for an action that has no data. Some clients ask to resolve every action, and to decode this one
// would respell the URIs in its edit.
func passResolved(next jsonrpc2.Handler) jsonrpc2.Handler {
	return func(ctx context.Context, request *jsonrpc2.Request) (any, error) {
		var action struct {
			Data *protocol.LSPAny `json:"data"`
		}
		isResolve := request.Method() == protocol.MethodCodeActionResolve
		if isResolve && protocol.Unmarshal(request.Params(), &action) == nil && action.Data == nil {
			return protocol.LSPAny(slices.Clone(request.Params())), nil
		}
		return next(ctx, request)
	}
}

func (s *server) CodeActionResolve(ctx context.Context, action *protocol.CodeAction) (*protocol.CodeAction, error) {
	var at unresolved
	if err := protocol.Unmarshal(action.Data, &at); err != nil {
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "this is no action of boolsp: %v", err)
	}
	d, file, err := s.snapshot(ctx, at.URI)
	if err != nil {
		return nil, err
	} else if file == nil || d.version != at.Version || d.renewals != at.Renewals {
		return nil, protocol.ErrContentModified
	}
	offers := append(file.Offers(ctx, d.mapper.Span(at.Range), at.Asked), d.allFixes(file))
	chosen := slices.IndexFunc(offers, func(offer analysis.Offer) bool { return offer.Title == action.Title })
	if chosen < 0 {
		return nil, cmp.Or(ctx.Err(), error(jsonrpc2.Errorf(jsonrpc2.InvalidParams, "there is no such action here")))
	}
	fix, err := s.workOut(ctx, offers[chosen])
	if err != nil {
		return nil, failure(ctx, err)
	}
	action.Edit = s.workspaceEdit(d, fix.Edits)
	if fix.Title != action.Title {
		// Only now is it known what the form costs, and whether it is proven.
		return action, s.tell(ctx, protocol.MessageTypeInfo, fix.Title)
	}
	return action, nil
}

// workOut returns the first fix of an offer, and shows progress meanwhile.
func (s *server) workOut(ctx context.Context, offer analysis.Offer) (analysis.Fix, error) {
	ctx, finish := context.WithCancel(ctx)
	defer finish()
	s.showProgress(ctx, offer.Title, nil)
	fixes, err := offer.Fixes(ctx)
	if len(fixes) == 0 || ctx.Err() != nil {
		return analysis.Fix{}, cmp.Or(ctx.Err(), err, errors.New("there is nothing to change within the limits"))
	}
	return fixes[0], nil
}
