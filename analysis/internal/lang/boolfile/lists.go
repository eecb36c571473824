package boolfile

import (
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// A role says what a list of minterm numbers holds.
type role uint8

const (
	ones role = iota
	zeros
	open
)

var roles = map[string]role{"m": ones, "M": zeros, "d": open, "D": open}

type list struct {
	role  role
	items []item
	node  *logic.Node
	span  text.Span
}

type item struct {
	engine.Range
	span text.Span
}

// gatherLists turns each list in the body into one token, and marks the word of each dc(…).
func (s *statement) gatherLists() {
	s.lists = map[int]*list{}
	body := make([]token, 0, len(s.body))
	listed := s.hasList()
	for rest := s.body; len(rest) > 0; {
		t, length := rest[0], 1
		if l, head := s.listHead(rest, listed); l != nil {
			s.checkListSign(rest[:head-1])
			length = head + s.readItems(l, rest[head-1:])
			s.checkDecimal(l)
			t.kind = tList
			t.span.End = rest[length-1].span.End
			l.span = t.span
			s.lists[t.span.Start] = l
		} else if s.text(t) == "dc" && len(rest) > 1 && s.text(rest[1]) == "(" {
			t.kind = tDontCare
		}
		body = append(body, t)
		rest = rest[length:]
	}
	s.body = body
}

func (s *statement) hasList() bool {
	for i := range s.body {
		if l, _ := s.listHead(s.body[i:], false); l != nil {
			return true
		}
	}
	return false
}

// checkListSign refuses `ΣM` and `Πm`, where the sign names the ones and the letter the zeros, or the reverse.
func (s *statement) checkListSign(head []token) {
	if len(head) != 2 {
		return
	}
	sign, letter := head[0], s.text(head[1])
	if sign.kind == tSum && letter == "M" || sign.kind == tProduct && letter == "m" {
		span := text.To(sign.span, head[1].span)
		s.failWith(finding.Syntax, span, "`Σm` lists the ones and `ΠM` the zeros, so this may be either",
			fix("List the ones", text.Edit{Span: span, Text: "Σm"}),
			fix("List the zeros", text.Edit{Span: span, Text: "ΠM"}))
	}
}

// checkDecimal refuses a list such as `m(001, 010)`, whose numbers look binary and would be read as 1 and 10.
func (s *statement) checkDecimal(l *list) {
	var asBinary, asDecimal []text.Edit
	padded, differs := false, false
	for _, it := range l.items {
		digits := text.Of(s.source, it.span)
		binary, err := strconv.ParseUint(digits, 2, 64)
		if err != nil || len(digits) != l.items[0].span.End-l.items[0].span.Start {
			return
		}
		padded = padded || strings.HasPrefix(digits, "0")
		differs = differs || binary != it.First
		asBinary = append(asBinary, text.Edit{Span: it.span, Text: strconv.FormatUint(binary, 10)})
		asDecimal = append(asDecimal, text.Edit{Span: it.span, Text: strconv.FormatUint(it.First, 10)})
	}
	if padded && differs {
		s.failWith(finding.Syntax, text.To(l.items[0].span, l.items[len(l.items)-1].span),
			"these numbers may be binary or decimal; write them in decimal, without leading zeros",
			fix("Read them as binary", asBinary...), fix("Read them as decimal", asDecimal...))
	}
}

// listHead returns an empty list if the tokens open one, and their number up to its first item.
// A letter before a bracket opens a list only if a number follows, so `d(a + b)` is a product.
// Beside other lists `dc(1)` is one too, where alone it would hold the constant 1.
func (s *statement) listHead(tokens []token, besideLists bool) (*list, int) {
	at := func(i int) token {
		if i < len(tokens) {
			return tokens[i]
		}
		return token{}
	}
	if k := tokens[0].kind; k != tWord && k != tSum && k != tProduct {
		return nil, 0
	}
	l, head := &list{}, 0
	signed := tokens[0].kind == tSum || tokens[0].kind == tProduct
	if signed {
		head++
		if tokens[0].kind == tProduct {
			l.role = zeros
		}
	}
	r, lettered := roles[s.text(at(head))]
	if besideLists && strings.EqualFold(s.text(at(head)), "dc") {
		r, lettered = open, true
	}
	if lettered {
		l.role = r
		head++
	}
	switch first, second := at(head+1).kind, at(head+2).kind; {
	case s.text(at(head)) != "(" || !signed && !lettered:
		return nil, 0
	case signed || first == tClose || (first == tNumber || first == tBased) && second != tBinary && second != tPrime:
		return l, head + 1
	}
	return nil, 0
}

// readItems reads a list from its opening bracket, and returns the number of tokens after that one.
func (s *statement) readItems(l *list, tokens []token) int {
	at := 0
	next := func(what string, kinds ...kind) token {
		at++
		if at == len(tokens) {
			s.fail(finding.Syntax, tokens[0].span, "`(` is never closed")
		}
		if t := tokens[at]; !slices.Contains(kinds, t.kind) || t.kind == tClose && s.text(t) != ")" {
			s.fail(finding.Syntax, t.span, "expected %s in the list, found %s", what, s.describe(t))
		}
		return tokens[at]
	}
	number := s.listedNumber
	for t := next("a number", tNumber, tBased, tClose); t.kind != tClose; {
		it := item{engine.Range{First: number(t), Last: number(t)}, t.span}
		t = next("`,` or `)`", tComma, tClose, tDash)
		if t.kind == tDash {
			end := next("the end of the range", tNumber, tBased)
			it.Last = number(end)
			it.span.End = end.span.End
			if it.Last < it.First {
				s.fail(finding.OutOfRange, it.span, "the range %s runs backwards",
					text.Quote(text.Of(s.source, it.span)))
			}
			t = next("`,` or `)`", tComma, tClose)
		}
		l.items = append(l.items, it)
		if t.kind == tComma {
			t = next("a number", tNumber, tBased, tClose)
		}
	}
	return at
}

// items returns the items of the lists with the given roles, in the order of the text.
func (s *statement) items(roles ...role) (items []item) {
	for _, start := range slices.Sorted(maps.Keys(s.lists)) {
		if l := s.lists[start]; slices.Contains(roles, l.role) {
			items = append(items, l.items...)
		}
	}
	return items
}

// letters is the number of variables that a list can have without declaring them.
const letters = 26

// listInputs returns the variables of a function that has a list and no parameters: all the declared ones, or else as
// few of A, B, … as fit.
func (s *statement) listInputs() []string {
	inputs := s.vars
	if len(inputs) == 0 {
		count := 1
		for _, it := range s.items(ones, zeros, open) {
			count = max(count, bits.Len64(it.Last))
			if count > letters {
				s.fail(finding.OutOfRange, it.span, "%d needs %d variables, more than A to Z; declare them",
					it.Last, count)
			}
		}
		for variable := range s.used {
			if len(variable) == 1 && 'A' <= variable[0] && variable[0] <= 'Z' {
				count = max(count, int(variable[0]-'A')+1)
			}
		}
		inputs = make([]string, count)
		for i := range inputs {
			inputs[i] = string(rune('A' + i))
		}
	}
	for _, variable := range s.ordered(slices.Collect(maps.Keys(s.used))) {
		if !slices.Contains(inputs, variable) {
			s.fail(finding.UnknownName, s.used[variable],
				"%s has no place in the numbering of the list; declare the variables in their order",
				text.Quote(variable))
		}
	}
	return inputs
}

// bindLists gives the lists their variables, and checks their numbers.
func (s *statement) bindLists(variables []int) {
	for _, it := range s.items(ones, zeros, open) {
		if bits.Len64(it.Last) > len(variables) {
			s.fail(finding.OutOfRange, it.span, "there is no minterm %d: %d variables give 0 to %d",
				it.Last, len(variables), uint64(1)<<len(variables)-1)
		}
	}
	for _, l := range s.lists {
		l.node.Digits = variables
		for _, it := range l.items {
			l.node.Ranges = append(l.node.Ranges, it.Range)
		}
	}
	s.warnOfListOverlap()
}
