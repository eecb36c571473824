package analysis

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/lang/boolfile"
	"github.com/boolsp/boolsp/analysis/internal/lang/pla"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// IsPLA reports whether a text starts as a Berkeley PLA does, with the lines that give its size.
func IsPLA(source string) bool { return pla.Recognize(source) }

// ReadPLA returns the outputs of a Berkeley PLA, which share their terms, and the problems with it. A PLA with an error
// gives no function.
func ReadPLA(ctx context.Context, source string) (functions []*Function, problems []Finding, err error) {
	if len(source) > MaxPLASize {
		return nil, nil, ErrPLATooLarge
	}
	read := pla.ReadArray(ctx, source)
	if ctx.Err() != nil {
		return nil, nil, ctx.Err()
	}
	return functionsOf(read), numbered(read.Problems, func() text.Lines { return text.LinesOf(source) }), nil
}

func functionsOf(read *pla.Array) (functions []*Function) {
	if read.Logic == nil {
		return nil
	}
	file, lowered := read.File, read.Logic
	inputs, names := file.Inputs.Names, file.Outputs.Names
	spelling := standIn(logic.Numbered(inputs), boolfile.Textbook(inputs))
	all := &Group{Names: names, Inputs: inputs, Span: file.Header, spelling: spelling, pla: file}
	for k, name := range names {
		all.outputs = append(all.outputs, output{logic: lowered[k]})
		one := *all
		one.Names, one.outputs = names[k:k+1:k+1], all.outputs[k:k+1:k+1]
		f := &Function{Name: name, Inputs: slices.Clone(inputs), Span: file.Header, Logic: lowered[k], alone: &one}
		f.onto = logic.Column{Rows: file.Rows, Output: k, Unlisted: file.Unlisted}.Onto
		if len(names) > 1 {
			f.share, f.place = all, k
		}
		functions = append(functions, f)
	}
	return functions
}

// FromPLA reports whether the group was read from a PLA.
func (g *Group) FromPLA() bool { return g.pla != nil }
