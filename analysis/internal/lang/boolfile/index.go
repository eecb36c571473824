package boolfile

import (
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A symbol is a function or a variable. All variables of one name are one signal, also as parameters of several
// functions: that is how `share`, `assume` and every export of the file connect them.
type symbol struct {
	name     string
	function bool
	bus      bool
	local    bool // it is a variable that occurs only as a parameter
}

// A use is a name in the text.
type use struct {
	span      text.Span
	symbol    *symbol
	declares  bool
	parameter bool
}

// An index knows what each name of a file stands for.
type index struct {
	uses []use // in order
}

type indexer struct {
	index
	variables map[string]*symbol
	functions map[text.Span]*symbol // by where they are defined
	buses     map[string]*symbol    // one for each name of a bus, which stands for all its bits and slices
}

func (f *File) newIndex() *index {
	x := &indexer{variables: map[string]*symbol{}, functions: map[text.Span]*symbol{}}
	x.findBuses(f)
	// A `share` may name functions that are defined below it.
	for _, s := range f.statements {
		for _, span := range s.defines {
			if bus := x.addBus(s, use{span: span, declares: true}); bus != nil {
				bus.function = true
				continue
			}
			x.functions[span] = &symbol{name: text.Of(s.source, span), function: true}
			x.uses = append(x.uses, use{span: span, symbol: x.functions[span], declares: true})
		}
	}
	for _, s := range f.statements {
		x.read(s)
	}
	slices.SortFunc(x.uses, func(a, b use) int { return a.span.Start - b.span.Start })
	return &x.index
}

// findBuses makes a symbol for each name that is declared or used as a bus.
func (x *indexer) findBuses(f *File) {
	names := slices.Clone(f.gathered)
	for _, s := range f.statements {
		for _, span := range slices.Concat(s.defines, s.declares, s.mentions) {
			if word := text.Of(s.source, span); strings.ContainsAny(word, ":.") {
				names = append(names, baseName(word))
			}
		}
	}
	x.buses = map[string]*symbol{}
	for _, name := range names {
		x.buses[name] = &symbol{name: name, bus: true}
	}
}

// addBus notes a use if it is of a bus, and returns that or nil. The use leaves out the index or the range.
func (x *indexer) addBus(s *statement, u use) *symbol {
	u.symbol = x.buses[baseName(text.Of(s.source, u.span))]
	if u.symbol != nil {
		u.span.End = u.span.Start + len(u.symbol.name)
		x.uses = append(x.uses, u)
	}
	return u.symbol
}

// read notes the names that a statement declares and mentions.
func (x *indexer) read(s *statement) {
	for _, span := range s.declares {
		u := use{span: span, declares: true, parameter: s.hasParams()}
		if x.addBus(s, u) == nil {
			x.addVariable(text.Of(s.source, span), u)
		}
	}
	for _, span := range s.mentions {
		word := text.Of(s.source, span)
		if x.addBus(s, use{span: span, parameter: s.buses[baseName(word)] != nil}) != nil {
			continue
		}
		if n := s.lookUp(word); n != nil && n.defined {
			x.uses = append(x.uses, use{span: span, symbol: x.functions[n.span]})
			continue
		}
		_, isParam := s.params[word]
		x.addVariable(word, use{span: span, parameter: isParam})
	}
}

func (x *indexer) addVariable(name string, u use) {
	if x.variables[name] == nil {
		x.variables[name] = &symbol{name: name, local: true}
	}
	u.symbol = x.variables[name]
	u.symbol.local = u.symbol.local && u.parameter
	x.uses = append(x.uses, u)
}

// inputNames returns the inputs of a statement that has been read.
func (s *statement) inputNames() []string {
	switch {
	case len(s.functions) > 0:
		return logic.Names(s.functions[0].Inputs)
	case s.condition != nil && !s.failed:
		return logic.Names(s.condition.Inputs)
	}
	return nil
}

// spelled returns the text of each span.
func (s *statement) spelled(spans []text.Span) []string {
	words := make([]string, len(spans))
	for i, span := range spans {
		words[i] = text.Of(s.source, span)
	}
	return words
}

// at returns the name that holds an offset, else the one that ends there, or nil.
func (x *index) at(offset int) *use {
	i, starts := slices.BinarySearchFunc(x.uses, offset, func(u use, offset int) int { return u.span.Start - offset })
	switch {
	case starts:
		return &x.uses[i]
	case i > 0 && offset <= x.uses[i-1].span.End:
		return &x.uses[i-1]
	}
	return nil
}

// Occurrences returns all places of the function or the variable at an offset, in order.
func (f *File) Occurrences(offset int) (all []Occurrence) {
	x := f.index()
	here := x.at(offset)
	for i := 0; here != nil && i < len(x.uses); i++ {
		if u := x.uses[i]; u.symbol == here.symbol {
			all = append(all, Occurrence{Span: u.span, Declares: u.declares, Here: u.span == here.span})
		}
	}
	return all
}

// Declaration returns where the name at an offset comes from: the parameter, the `vars` or the definition that it
// sees, else a parameter of the same name, else its first use.
func (f *File) Declaration(offset int) (span text.Span, ok bool) {
	x := f.index()
	here := x.at(offset)
	if here == nil {
		return span, false
	}
	best := -1
	for _, u := range x.uses {
		rank := 0
		switch {
		case u.declares && u.parameter == here.parameter && u.span.Start <= here.span.Start:
			// Of the parameters before it, the last is its own.
			rank = 2 + u.span.Start
		case u.declares:
			rank = 1
		}
		if u.symbol == here.symbol && rank > best {
			span, best = u.span, rank
		}
	}
	return span, true
}
