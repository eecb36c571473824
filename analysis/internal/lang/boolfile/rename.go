package boolfile

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A renaming gives one symbol a new name.
type renaming struct {
	*File
	*index
	target *symbol
	name   string
}

// Rename returns the edits that give the function or the variable at an offset another name. Where that name would be
// read as something else, they also part it from its neighbours or declare the variables. Every statement reads as it
// did before.
func (f *File) Rename(ctx context.Context, offset int, name string) ([]text.Edit, error) {
	x := f.index()
	here := x.at(offset)
	switch {
	case here == nil:
		return nil, errors.New("there is no name at this place")
	case !IsName(name):
		return nil, fmt.Errorf("%s cannot be a name: that has letters, digits and `_`, and is no operator or keyword",
			text.Quote(name))
	case here.symbol.bus && name != baseName(name):
		return nil, fmt.Errorf("%s cannot be the name of a bus: that has no index", text.Quote(name))
	case name == here.symbol.name:
		return nil, nil
	}
	r := renaming{f, x, here.symbol, name}
	if clash := r.clash(); clash != nil {
		line := text.LinesOf(f.source).Number(clash.span.Start)
		return nil, fmt.Errorf("%s is taken; see line %d", text.Quote(name), line)
	}
	if s := r.unwrittenUse(); s != nil {
		line := text.LinesOf(f.source).Number(s.span.Start)
		return nil, fmt.Errorf("%s is taken: the lists in line %d number it", text.Quote(name), line)
	}
	near := r.edits(!isSingleLetter(name) || strings.Contains(name, "_"))
	apart := r.edits(true)
	misread := r.misread(ctx, near)
	if misread == nil {
		return near, ctx.Err()
	}
	var best []text.Edit
	for _, edits := range [][]text.Edit{near, apart, r.withVars(near), r.withVars(apart)} {
		wrong := r.misread(ctx, edits)
		edits = r.withParams(edits, wrong)
		if (wrong == nil || r.misread(ctx, edits) == nil) && (best == nil || inserted(edits) < inserted(best)) {
			best = edits
		}
	}
	if best == nil && ctx.Err() == nil {
		line := text.LinesOf(f.source).Number(misread[0].span.Start)
		return nil, fmt.Errorf("with the name %s, line %d would be read in another way", text.Quote(name), line)
	}
	return best, ctx.Err()
}

func inserted(edits []text.Edit) (length int) {
	for _, e := range edits {
		length += len(e.Text)
	}
	return length
}

// clash returns a use of another symbol that has the new name, or nil. Only a function and a parameter may share a
// name, since the parameter hides the function.
func (r renaming) clash() *use {
	for i, u := range r.uses {
		other := u.symbol
		hides := other.local && r.target.function || other.function && r.target.local
		isBit := r.target.bus && baseName(other.name) == r.name || other.bus && baseName(r.name) == other.name
		if other.name == r.name && !hides || isBit {
			return &r.uses[i]
		}
	}
	return nil
}

// unwrittenUse returns a statement that has an input of the new name without spelling it, as `m(1)` has A, or nil.
func (r renaming) unwrittenUse() *statement {
	for _, s := range r.statements {
		if s.numbered && !s.declared() && slices.Contains(s.inputNames(), r.name) {
			return s
		}
	}
	return nil
}

// edits replaces each use. If they are to stand apart, it puts a space between the name and one that it would touch.
func (r renaming) edits(apart bool) (edits []text.Edit) {
	for _, u := range r.uses {
		if u.symbol != r.target {
			continue
		}
		name, before := r.name, r.source[:u.span.Start]
		last, _ := utf8.DecodeLastRuneInString(before)
		follows := len(edits) > 0 && edits[len(edits)-1].End == u.span.Start
		if apart && !follows && (endsInWord(before) || spellings[string(last)].kind == tPrime) {
			name = " " + name
		}
		if apart && startsInWord(r.source[u.span.End:]) {
			name += " "
		}
		edits = append(edits, text.Edit{Span: u.span, Text: name})
	}
	return edits
}

// inputsOf returns the inputs that a statement is to have.
func (r renaming) inputsOf(i int) []string {
	inputs := r.statements[i].inputNames()
	if k := slices.Index(inputs, r.target.name); k >= 0 && !r.target.function {
		inputs[k] = r.name
	}
	for k, input := range inputs {
		if r.target.bus && baseName(input) == r.target.name {
			inputs[k] = r.name + input[len(r.target.name):]
		}
	}
	return inputs
}

// withParams adds a parameter list to each of some statements that can have one.
func (r renaming) withParams(edits []text.Edit, statements []*statement) []text.Edit {
	edits = slices.Clone(edits)
	for _, s := range statements {
		if s.keyword == "" && !s.hasParams() && !s.failed {
			edits = append(edits, s.declaration(r.inputsOf(s.index)))
		}
	}
	return text.Tidy(edits)
}

// withVars adds a `vars` at the top, with the variables that no statement declares.
func (r renaming) withVars(edits []text.Edit) []text.Edit {
	var variables []string
	for _, u := range r.uses {
		if n := r.names[u.symbol.name]; !u.parameter && !u.symbol.function && n == nil {
			variables = append(variables, u.symbol.name)
		}
	}
	slices.SortFunc(variables, naturalOrder)
	variables = slices.Compact(variables)
	if len(variables) == 0 {
		return edits
	}
	if k := slices.Index(variables, r.target.name); k >= 0 && !r.target.local && !r.target.function {
		variables[k] = r.name
	}
	first := r.statements[0]
	vars := text.Insert(first.span.Start, "vars "+strings.Join(variables, ", ")+first.lineBreak())
	return text.Tidy(append([]text.Edit{vars}, edits...))
}

// misread returns the statements that are read in another way after the edits.
func (r renaming) misread(ctx context.Context, edits []text.Edit) (wrong []*statement) {
	after := Parse(ctx, text.Apply(r.source, text.Span{End: len(r.source)}, edits)).statements
	if len(after) == len(r.statements)+1 && after[0].keyword == "vars" && !after[0].failed {
		after = after[1:]
	}
	if len(after) != len(r.statements) {
		return r.statements
	}
	for i, s := range r.statements {
		names := s.spelled(s.mentions)
		for k, span := range s.mentions {
			if r.at(span.Start).symbol == r.target {
				names[k] = r.name + names[k][len(r.target.name):]
			}
		}
		now := after[i]
		same := s.reading(names, r.inputsOf(i)) == now.reading(now.spelled(now.mentions), now.inputNames())
		if !same || s.addsDoubt(now) {
			wrong = append(wrong, s)
		}
	}
	return wrong
}

// reading sums up what the names of a statement decide, given those that it mentions and its inputs.
func (s *statement) reading(names, inputs []string) string {
	if s.failed {
		return ""
	}
	if !s.numbered {
		slices.Sort(inputs)
	}
	defined := make([]bool, len(names))
	for k, word := range s.spelled(s.mentions) {
		n := s.lookUp(word)
		defined[k] = n != nil && n.defined
	}
	return fmt.Sprint(s.keyword, s.shape, names, defined, inputs)
}
