package flow

import (
	"cmp"
	"fmt"
	"go/constant"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/ir"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// maxExplained is the most inferred constraints that a condition keeps.
const maxExplained = 48

// Explain gives the inferred constraints of a problem their reasons. That takes many searches, so it is left until the
// problem is wanted. A constraint whose reasons cannot be found is dropped.
func (r *Result) Explain(p *Problem, c *ir.Condition) {
	var explained []logic.Constraint
	inferred := p.Program.Inferred
	for _, constraint := range inferred[:min(len(inferred), maxExplained)] {
		e := explainer{r, c, p.inputTerms(), constraint.Cube, p.Source}
		if needed, found := e.premises(); found {
			constraint.Reasons = e.reasons(needed)
			explained = append(explained, constraint)
		}
	}
	p.Program.Inferred = explained
}

// An explainer says why one cube is refuted.
type explainer struct {
	*Result
	condition *ir.Condition
	atoms     []*ir.Term
	cube      cube
	source    string
}

// premises returns some that are enough to refute the cube, none of them needless.
func (e explainer) premises() (needed []premise, found bool) {
	var asked []premise
	g := newGraph(e.values.layout)
	g.asked = &asked
	if !g.refutes(e.condition, e.atoms, e.cube, nil) {
		return nil, false
	}
	// Of two that would each do, the nearer one is kept.
	slices.SortStableFunc(asked, func(p, q premise) int {
		return cmp.Or(int(max(p.kind, tested))-int(max(q.kind, tested)), q.span().Start-p.span().Start)
	})
	suffice := func(some []premise) bool { return e.graphOf(some).refutes(e.condition, e.atoms, e.cube, nil) }
	needed = logic.Fewest(asked, suffice)
	return needed, suffice(needed) && ofOneFamily(needed)
}

// ofOneFamily reports whether the constants that some premises presume to differ are named alike. `Env.TEST` and
// `Env.LIVE` do differ, but `Build.MODE` may be either.
func ofOneFamily(needed []premise) bool {
	var families []string
	for _, p := range needed {
		if p.kind == presumed && p.value.Presumes == ir.IsDistinct {
			families = append(families, logic.Family(p.value.Equals.Name))
		}
	}
	return len(slices.Compact(families)) <= 1
}

func (e explainer) graphOf(admitted []premise) *graph {
	g := newGraph(e.values.layout)
	g.only = map[premise]bool{}
	for _, p := range admitted {
		g.only[p] = true
	}
	return g
}

func (p premise) span() text.Span {
	switch {
	case p.block != nil:
		return p.block.Outcome.Term.Span
	case p.value != nil:
		return p.value.Span
	}
	return text.Span{}
}

func (e explainer) reasons(needed []premise) (reasons []logic.Reason) {
	slices.SortStableFunc(needed, func(p, q premise) int { return p.span().Start - q.span().Start })
	for _, p := range needed {
		if reason := e.reason(p); !slices.Contains(reasons, reason) {
			reasons = append(reasons, reason)
		}
	}
	onlyTrust := !slices.ContainsFunc(needed, func(p premise) bool { return p.kind <= followed })
	switch {
	case onlyTrust && len(e.cube) == 1:
		return append(reasons, e.shapeOf(e.atoms[e.cube[0].Var], e.graphOf(needed)))
	case onlyTrust:
		return append(reasons, logic.Reason{Kind: logic.Bounded})
	}
	return reasons
}

func (e explainer) quote(span text.Span) string {
	if span == (text.Span{}) {
		return "an operand"
	}
	return text.Quote(text.OneLine(text.Of(e.source, span)))
}

func (e explainer) reason(p premise) logic.Reason {
	v := p.value
	switch p.kind {
	case assigned:
		return e.assignment(v)
	case tested:
		return e.test(p.block)
	case followed:
		pointer := e.quote(v.Args[0].Span)
		return logic.Reason{
			Kind: logic.Followed, Message: pointer + " is already followed", Span: v.Args[0].Span,
			Sequel: ", so the test is needless or comes too late", Caveat: "assumes the test is not needed earlier",
		}
	case named:
		name := e.quote(v.Span)
		return logic.Reason{
			Kind: logic.Tunable, Message: name + " is " + spelled(v.Constant),
			Caveat: "assumes " + name + " keeps its value",
		}
	case annotated:
		if v == nil {
			v = &ir.Value{Variable: p.variable}
		}
		return logic.Reason{Kind: logic.Annotated, Caveat: presumedType(v)}
	case ordinary:
		return logic.Reason{Kind: logic.Guessed, Caveat: "assumes " + e.quote(v.Args[0].Span) + " is not NaN"}
	}
	return e.presumption(v)
}

func spelled(value constant.Value) string {
	if value.Kind() == constant.String {
		return text.Quote(value.ExactString())
	}
	return value.String()
}

func (e explainer) presumption(v *ir.Value) logic.Reason {
	switch v.Presumes {
	case ir.OnlyReads:
		return logic.Reason{Kind: logic.Guessed, Caveat: "assumes " + e.quote(v.Span) + " only reads"}
	case ir.IsDistinct:
		return logic.Reason{Kind: logic.Guessed, Caveat: "assumes constants of different names differ"}
	case ir.NotOverloaded:
		return logic.Reason{Kind: logic.Annotated, Caveat: "assumes the operator is not overloaded"}
	case ir.IsText:
		return logic.Reason{Kind: logic.Annotated, Caveat: "assumes " + e.quote(v.Args[0].Span) + " is a string"}
	case ir.IsNumber:
		operand := v.Args[max(0, slices.IndexFunc(v.Args, func(arg *ir.Value) bool { return arg.Op != ir.Const }))]
		return logic.Reason{Kind: logic.Annotated, Caveat: "assumes " + e.quote(operand.Span) + " is a number"}
	}
	return logic.Reason{
		Kind: logic.Annotated, Caveat: "assumes " + e.quote(v.Args[0].Span) + " is a string or a collection",
	}
}

func (e explainer) assignment(write *ir.Value) logic.Reason {
	name, value := text.Quote(write.Variable.Name), write.Args[0]
	reason := logic.Reason{Kind: logic.Assigned, Message: name + " is set to " + e.quote(value.Span), Span: write.Span}
	if e.readsDirectly(write) {
		reason.Sequel = ", and not changed since"
	}
	switch {
	case value.Span == (text.Span{}) && value.Op == ir.Const:
		reason.Message = name + " starts as " + text.Quote(value.Name)
	case value.Span == (text.Span{}):
		reason.Message, reason.Sequel = name+" is updated", ""
	}
	switch {
	case isSetting(write):
		reason.Kind, reason.Caveat = logic.Tunable, "assumes "+name+" is not a setting"
	case value.Sorts == ir.ObjectSort|ir.NaN:
		reason.Sequel = ", and so holds a value even if that is a nil pointer"
	case value.Sorts&(ir.Nullish|ir.ObjectSort) == ir.ObjectSort && value.Meaning <= ir.Getter:
		reason.Kind = logic.Assured
	case value.Op == ir.Const && write.Variable.SetOnce():
		reason.Kind = logic.Unchanged
	case value.Op == ir.Const && (write.Variable.FirstSetBy(write) || write.Variable.Global()):
		reason.Kind = logic.Initial
	}
	return reason
}

// readsDirectly reports whether an atom of the cube reads just the value of a write.
func (e explainer) readsDirectly(write *ir.Value) bool {
	return slices.ContainsFunc(e.cube, func(l logic.Literal) bool {
		return slices.ContainsFunc(e.function.Code(e.atoms[l.Var]), func(v *ir.Value) bool {
			return v.Op == ir.Read && v.Args[0] == write
		})
	})
}

var settingWords = []string{
	"debug", "dbg", "verbose", "trace", "log", "enable", "disable", "use", "allow", "show", "print", "dump", "test",
	"dry", "force", "strict", "skip", "want", "support", "mode",
}

// isSetting reports whether a write is the only one of its variable, and looks like a value that someone will tune. A
// count that stays 0 or a flag that never changes is more likely one that somebody forgot.
func isSetting(write *ir.Value) bool {
	value, name := write.Args[0], write.Variable.Name
	if !write.Variable.SetOnce() || value.Op != ir.Const || value.Span == (text.Span{}) {
		return false
	}
	isZero := value.Constant == nil || value.Constant.Kind() == constant.Bool ||
		slices.Contains([]string{"0", `""`}, value.Constant.ExactString())
	mentions := func(word string) bool { return strings.Contains(strings.ToLower(name), word) }
	return !isZero || write.Variable.Global() || name == strings.ToUpper(name) ||
		slices.ContainsFunc(settingWords, mentions)
}

func (e explainer) test(b *ir.Block) logic.Reason {
	outcome := b.Outcome
	reason := logic.Reason{Kind: logic.EarlierTest, Span: outcome.Term.Span}
	quoted := e.quote(outcome.Term.Span)
	switch {
	case !b.Dominates(e.condition.Block):
		reason.Kind, reason.Message = logic.SomePath, quoted+" is tested"
	case outcome.Condition.Case:
		reason.Message = logic.CaseOutcome(quoted, outcome.Value)
	default:
		reason.Message = fmt.Sprintf("%s was %v", quoted, outcome.Value)
	}
	if path := e.at(e.condition).path; !outcome.Value && path.isAdjacent(outcome) {
		reason.Kind = logic.EarlierArm
	}
	return reason
}
