package boolfile

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// The kinds.
const (
	kindComment   Kind = "comment"
	kindFunction  Kind = "function"
	kindKeyword   Kind = "keyword"
	kindNumber    Kind = "number"
	kindOperator  Kind = "operator"
	kindParameter Kind = "parameter"
	kindVariable  Kind = "variable"
)

// Kinds returns all kinds.
func Kinds() []Kind {
	return []Kind{kindComment, kindFunction, kindKeyword, kindNumber, kindOperator, kindParameter, kindVariable}
}

func signature(c *logic.Condition) string {
	if c == nil {
		return ""
	}
	return text.Brief("(" + strings.Join(logic.Names(c.Inputs), ", ") + ")")
}

// signatureOf returns the signature of a defined name. A bus has that of its first bit.
func (f *File) signatureOf(name string) string {
	if bus, ok := logic.ParseBus(name); ok {
		name = fmt.Sprintf("%s[%d]", bus.Name, bus.First)
	}
	if n := f.names[name]; n != nil {
		return signature(n.function)
	}
	return ""
}

// Symbols returns the declared variables, the functions, and the other statements.
func (f *File) Symbols() (symbols []Symbol) {
	for _, s := range f.statements {
		brief := Symbol{
			Name:   text.Brief(text.Of(f.source, s.span)[:min(s.span.End-s.span.Start, 512)]),
			Kind:   kindKeyword,
			Span:   s.span,
			Extent: s.span,
		}
		switch {
		case s.keyword == "vars":
			for _, span := range s.declares {
				symbols = append(symbols, Symbol{
					Name:   text.Of(f.source, span),
					Kind:   kindVariable,
					Span:   span,
					Extent: span,
				})
			}
		case len(s.defines) > 0:
			for _, span := range s.defines {
				name := text.Of(f.source, span)
				symbols = append(symbols, Symbol{
					Name:   name,
					Detail: f.signatureOf(name),
					Kind:   kindFunction,
					Span:   span,
					Extent: s.span,
				})
			}
		case len(s.functions) > 0:
			brief.Kind = kindFunction
			brief.Detail = signature(s.functions[0])
			fallthrough
		case !s.failed:
			symbols = append(symbols, brief)
		}
	}
	return symbols
}

// Folds returns the statements of several lines, and the runs of comment lines, which alone have a kind.
func (f *File) Folds() (folds []Token) {
	for _, s := range f.statements {
		folds = append(folds, Token{Span: s.span})
	}
	for _, comment := range f.comments {
		start := text.LineStart(f.source, comment.Start)
		switch last := len(folds) - 1; {
		case strings.TrimFunc(f.source[start:comment.Start], isBlank) != "":
		case last >= 0 && folds[last].Kind == kindComment && start == text.NextLine(f.source, folds[last].Span.End):
			folds[last].Span.End = comment.End
		default:
			folds = append(folds, Token{Span: comment, Kind: kindComment})
		}
	}
	slices.SortFunc(folds, func(a, b Token) int { return a.Span.Start - b.Span.Start })
	return slices.DeleteFunc(folds, func(t Token) bool { return text.LineEnd(f.source, t.Span.Start) >= t.Span.End })
}

// Tokens returns the pieces of the text in order. A word that is a product gives one for each name. Brackets, commas
// and the cells of tables give none.
func (f *File) Tokens() (all []Token) {
	x := f.index()
	for _, u := range x.uses {
		all = append(all, Token{Span: u.span, Kind: u.kind(), Declares: u.declares})
	}
	for _, comment := range f.comments {
		all = append(all, Token{Span: comment, Kind: kindComment})
	}
	tokens, _ := lex(f.source, 0)
	for _, t := range tokens {
		first, _ := utf8.DecodeRuneInString(f.source[t.span.Start:])
		switch t.kind {
		case tWord, tSum, tProduct, tLet:
			if u := x.at(t.span.Start); u == nil || u.span.Start != t.span.Start {
				all = append(all, Token{Span: t.span, Kind: kindKeyword})
			}
		case tNumber, tBased, tTrue, tFalse:
			all = append(all, Token{Span: t.span, Kind: kindNumber})
		case tBinary, tNot, tPrime, tOverline, tAssign, tOrder, tQuestion, tColon:
			// An overline must keep the colour of its letter, or an editor draws the two apart.
			if !unicode.IsMark(first) {
				all = append(all, Token{Span: t.span, Kind: kindOperator})
			}
		case tRows:
			for r := range rowsIn(f.source, t.span) {
				if word := r.opener(f.source); word == "else" || word == "end" {
					all = append(all, Token{
						Span: text.Span{Start: r.code.Start, End: r.code.Start + len(word)},
						Kind: kindKeyword,
					})
				}
			}
		}
	}
	slices.SortFunc(all, func(a, b Token) int { return a.Span.Start - b.Span.Start })
	return all
}

func (u use) kind() Kind {
	switch {
	case u.symbol.function:
		return kindFunction
	case u.parameter:
		return kindParameter
	}
	return kindVariable
}
