package server

import (
	"context"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/protocol"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

const (
	quickFix = protocol.CodeActionKindQuickFix
	rewrite  = protocol.CodeActionKindRefactorRewrite
	fixAll   = protocol.CodeActionKindSourceFixAll + "." + name
	explain  = protocol.CodeActionKind(explainCommand)
)

// An actionRequest is one request for code actions.
type actionRequest struct {
	*server
	document *document
	file     *analysis.File
	context  protocol.CodeActionContext
	actions  []*protocol.CodeAction
	patience time.Duration // that is left for slow work
}

func (s *server) CodeAction(
	ctx context.Context, params *protocol.CodeActionParams,
) ([]protocol.CommandOrCodeAction, error) {
	listed := []protocol.CommandOrCodeAction{}
	d, file, err := s.snapshot(ctx, params.TextDocument.URI)
	if file == nil || fromSave(params.Context) && !d.mayChangeOnSave() {
		return listed, err
	}
	r := &actionRequest{server: s, document: d, file: file, context: params.Context, patience: actionPatience}
	err = r.addAt(ctx, d.mapper.Span(params.Range))
	if len(r.actions) == 0 && err == nil {
		// A cursor that is beside a condition, as on the indentation, means the one on its line.
		err = r.addAt(ctx, d.mapper.Line(params.Range.Start.Line))
	}
	if err == nil {
		err = r.addFixAll(ctx)
	}
	for _, action := range r.actions {
		if s.can.actionLiterals {
			listed = append(listed, action)
		} else if action.Edit == nil {
			listed = append(listed, &action.Command)
		} else if arguments, err := d.applyArguments(action.Edit); err == nil {
			listed = append(listed, &protocol.Command{
				Title: action.Title, Command: applyCommand, Arguments: arguments,
			})
		}
	}
	return listed, err
}

func (r *actionRequest) wants(kind protocol.CodeActionKind) bool {
	return len(r.context.Only) == 0 || slices.ContainsFunc(r.context.Only, func(only protocol.CodeActionKind) bool {
		return only == "" || strings.HasPrefix(string(kind)+".", string(only)+".")
	})
}

// asked reports whether the user has called for the list, and not the editor on its own.
func (r *actionRequest) asked() bool {
	trigger := r.context.TriggerKind
	return trigger == protocol.CodeActionTriggerKindInvoked || trigger == 0 && len(r.context.Only) > 0
}

func (r *actionRequest) add(kind protocol.CodeActionKind, title string, edits []analysis.Edit) *protocol.CodeAction {
	action := &protocol.CodeAction{Title: title, Kind: &kind, Edit: r.workspaceEdit(r.document, edits)}
	r.actions = append(r.actions, action)
	return action
}

func (r *actionRequest) addAt(ctx context.Context, span analysis.Span) error {
	offers := r.file.Offers(ctx, span, r.asked())
	hard := slices.ContainsFunc(offers, func(offer analysis.Offer) bool { return offer.Title != "" })
	if err := r.addQuickFixes(ctx, span, hard); err != nil {
		return err
	}
	for i := 0; i < len(offers) && r.wants(rewrite); i++ {
		if err := r.addOffer(ctx, rewrite, span, offers[i]); err != nil {
			return err
		}
	}
	if err := r.addExplain(ctx, span); err != nil {
		return err
	}
	return r.addReviews(ctx, span)
}

// addQuickFixes waits for the findings on a hard function only if the user can see one.
func (r *actionRequest) addQuickFixes(ctx context.Context, span analysis.Span, hard bool) error {
	if !r.wants(quickFix) || r.document.excluded() {
		return nil
	}
	slow := hard && len(r.context.Diagnostics) == 0 && !r.document.shows(func(f analysis.Finding) bool {
		return f.Context.Start <= span.End && span.Start <= f.Context.End
	})
	findings, _ := inTime(ctx, r, slow, func(ctx context.Context) []analysis.Finding {
		findings, _ := r.file.FindingsAt(ctx, span) // It fails only if the context ends.
		return findings
	})
	for _, f := range findings {
		for i, fix := range f.Fixes {
			action := r.add(quickFix, fix.Title, fix.Edits)
			action.Diagnostics = []protocol.Diagnostic{r.diagnostic(r.document, f)}
			// An editor may apply a preferred fix without showing it.
			action.IsPreferred = new(i == 0 && fix.Safety == analysis.Safe && !f.Suspect)
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return r.addSuppressions(ctx, findings)
}

// maxSuppressions is the most findings of one selection that get an action to suppress them, since each is tried out.
const maxSuppressions = 3

func (r *actionRequest) addSuppressions(ctx context.Context, findings []analysis.Finding) error {
	var offered []string // the rules that can be turned off
	for _, f := range findings[:min(len(findings), maxSuppressions)] {
		fix, err := r.file.Suppress(ctx, f)
		if err != nil {
			return err
		}
		if fix.Edits == nil {
			continue
		}
		diagnostics := []protocol.Diagnostic{r.diagnostic(r.document, f)}
		r.add(quickFix, fix.Title, fix.Edits).Diagnostics = diagnostics
		if r.document.home == "" || slices.Contains(offered, f.Rule) {
			continue
		}
		offered = append(offered, f.Rule)
		argument, err := protocol.Marshal(configuration{URI: r.document.uri, Off: f.Rule})
		if err != nil {
			return err
		}
		title := "Turn `" + f.Rule + "` off for this project"
		r.actions = append(r.actions, &protocol.CodeAction{
			Title: title, Kind: new(quickFix), Diagnostics: diagnostics,
			Command: protocol.Command{Title: title, Command: configureCommand, Arguments: []protocol.LSPAny{argument}},
		})
	}
	return nil
}

func (r *actionRequest) addExplain(ctx context.Context, span analysis.Span) error {
	if !r.wants(explain) || !r.file.Explainable(ctx, span) {
		return nil
	}
	command, err := r.document.explainCommand("Explain step by step", span, engine.SOP)
	r.actions = append(r.actions, &protocol.CodeAction{Title: command.Title, Kind: new(explain), Command: command})
	return err
}

func (d *document) explainCommand(title string, span analysis.Span, form engine.Form) (protocol.Command, error) {
	at := target{URI: d.uri, Range: d.mapper.Range(span), Version: &d.version}
	if form == engine.POS {
		at.Form = "pos"
	}
	argument, err := protocol.Marshal(at)
	return protocol.Command{Title: title, Command: explainCommand, Arguments: []protocol.LSPAny{argument}}, err
}

// maxFixedInTime is the length of the longest text whose fixes may be ready while the list waits.
const maxFixedInTime = 64 << 10

// addFixAll offers what `boolsp fix` would do. That takes a pass over the file for each round, so it is left out of
// the requests that follow every move of the cursor.
func (r *actionRequest) addFixAll(ctx context.Context) error {
	if !r.wants(fixAll) || !r.document.mayChangeOnSave() {
		return nil
	}
	if len(r.context.Only) == 0 && r.context.TriggerKind == protocol.CodeActionTriggerKindAutomatic {
		return nil
	}
	offer := r.document.allFixes(r.file)
	if len(r.context.Only) > 0 {
		offer.Title = "" // It is what the client is after, so it is waited for.
	} else if len(r.document.mapper.Text()) > maxFixedInTime {
		r.patience = 0
	}
	listed := len(r.actions)
	err := r.addOffer(ctx, fixAll, analysis.Span{}, offer)
	mayBeFixed := func(f analysis.Finding) bool { return f.Severity > analysis.Hint && !f.Suspect }
	unresolved := len(r.actions) > listed && r.actions[listed].Edit == nil
	if unresolved && r.document.drafted.Load() != nil && !r.document.shows(mayBeFixed) {
		r.actions = r.actions[:listed]
	}
	return err
}

func (d *document) allFixes(file *analysis.File) analysis.Offer {
	const title = "Apply all safe boolsp fixes"
	return analysis.Offer{Title: title, Fixes: func(ctx context.Context) ([]analysis.Fix, error) {
		fixed, count, err := file.Fix(ctx, analysis.FixOptions{})
		if count == 0 {
			return nil, err
		}
		return []analysis.Fix{{Title: title, Safety: analysis.Safe, Edits: d.changesTo(fixed)}}, nil
	}}
}
