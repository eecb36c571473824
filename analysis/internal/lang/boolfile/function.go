package boolfile

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// function reads a definition, a bare expression, or what follows `assume` or `assert`.
func (s *statement) function() *logic.Condition {
	c := &logic.Condition{Reparser: s, Source: s.source, Extent: s.span, Name: "f", Comments: s.file.comments}
	s.condition = c
	header := headerLength(s.tokens)
	if s.keyword != "" {
		header = 1
	} else if header > 0 {
		c.Name = s.text(s.tokens[0])
		s.defines = []text.Span{s.tokens[0].span}
		if s.tokens[0].kind == tSlice {
			s.fail(finding.Syntax, s.tokens[0].span, "a formula defines one bit; give each bit its own, or use a table")
		}
		if s.activeLow {
			c.Name = "!" + c.Name
		}
		s.readParams(s.tokens[1 : header-1])
	}
	s.body = s.tokens[header:]
	if len(s.body) > 1 && s.body[len(s.body)-1].kind == tSemicolon {
		s.body = s.body[:len(s.body)-1]
	}
	s.checkDepth()
	s.programming = slices.ContainsFunc(s.body, func(t token) bool { return programming(t.spelling, s.text(t)) })
	if s.keyword != "" {
		s.borrow()
	}
	if header > 1 {
		s.checkCompoundAssignment(s.tokens[header-1])
	}
	s.gatherComparisons()
	s.checkTokens()
	s.checkActiveLow()
	s.checkCUPL()
	s.gatherLists()
	s.checkBasedNumbers()
	s.gatherTermNames()
	s.numbered = len(s.lists) > 0
	s.checkLoneV()
	s.checkTypesetting()
	// Syntax errors are reported first, since one may be why the names look odd.
	(&parser{statement: s, dry: true}).parse()
	s.checkForeignSyntax()
	s.resolveNames()
	s.checkLookalikes()
	p := &parser{statement: s}
	expression := p.parse()
	p.separate(c, expression)

	inputs := s.inputs()
	c.Inputs = s.atoms(inputs)
	c.Design.Depth = s.depth
	s.bindLists(logic.Vars(c.Inputs))
	s.checkNumbering(inputs)
	c.Caveat = s.caveat
	c.Design.Specified = c.Design.Specified || c.Root.Has(logic.List) || len(s.lists) > 0 && !s.declared()
	if c.Design.Specified {
		c.Root = &logic.Node{
			Op: logic.Unit, Args: []*logic.Node{c.Root}, Span: expression.Outer, Outer: expression.Outer,
			Atom: &logic.Atom{Literal: logic.Literal{Var: -1}, Text: text.Of(s.source, expression.Outer)},
		}
	}
	c.Style = s.style(inputs)
	c.Style.BracketTerms = c.Root.BracketsTerms()
	if !s.hasParams() && s.keyword == "" {
		c.Design.Declare = []text.Edit{s.declaration(inputs)}
	}
	return c
}

// checkTokens refuses what the lexer has not understood.
func (s *statement) checkTokens() {
	for _, t := range s.body {
		foreign := s.file.excerpt != nil && slices.Contains([]kind{tOrder, tQuestion, tColon, tSlice}, t.kind)
		switch {
		case t.kind == tBad || foreign:
			s.fail(finding.Syntax, t.span, "cannot read %s", s.describe(t))
		case t.kind == tOrder:
			s.fail(finding.Syntax, t.span, "cannot read %s here; it compares a bus with a number or a bus",
				s.describe(t))
		}
	}
}

// checkBasedNumbers refuses those that no list and no comparison has taken.
func (s *statement) checkBasedNumbers() {
	for _, t := range s.body {
		if t.kind == tBased {
			s.fail(finding.Syntax, t.span,
				"cannot read the number %s here; a constant is 0 or 1, "+
					"and numbers go in lists and comparisons of buses",
				s.describe(t))
		}
	}
}

// checkDepth refuses brackets past the limit before any work is spent on what they hold.
func (s *statement) checkDepth() {
	depth := 0
	for i, t := range s.body {
		switch t.kind {
		case tOpen:
			depth++
		case tClose:
			depth--
		}
		// A list has a bracket of its own, which does not count.
		if depth > logic.MaxDepth+1 {
			t = s.body[i-1]
			s.body = nil
			s.failTooDeep(t)
		}
	}
}

// readParams reads what stands between a function's name and its `=`.
func (s *statement) readParams(tokens []token) {
	if len(tokens) == 0 {
		return
	}
	s.params = map[string]int{}
	s.paramsEnd = tokens[len(tokens)-2].span.End
	for i, t := range tokens[1 : len(tokens)-1] {
		if t.kind == tComma {
			if !isNamed(tokens[i]) || !isNamed(tokens[i+2]) {
				s.fail(finding.Syntax, t.span, "expected a name on each side of `,`")
			}
			continue
		}
		for _, signal := range s.signalsOf(t) {
			if _, taken := s.params[signal]; taken {
				s.fail(finding.DuplicateName, t.span, "%s is already a parameter", text.Quote(signal))
			}
			s.params[signal] = len(s.params)
		}
		s.declares = append(s.declares, t.span)
		s.checkCount(len(s.params), t.span)
	}
}

func (s *statement) hasParams() bool { return s.params != nil }

func (s *statement) declared() bool { return s.hasParams() || len(s.vars) > 0 }

// declaration returns the edit that gives the function a parameter list. Unlike `vars`, that changes no other
// statement. An assertion or an assumption can only have a `vars` before it.
func (s *statement) declaration(inputs []string) text.Edit {
	if s.keyword != "" {
		inputs = slices.DeleteFunc(slices.Clone(inputs), func(input string) bool { return s.file.names[input] != nil })
		return text.Insert(s.span.Start, "vars "+strings.Join(inputs, ", ")+s.lineBreak())
	}
	params := "(" + strings.Join(inputs, ", ") + ")"
	if len(s.defines) > 0 {
		return text.Insert(s.defines[0].End, params)
	}
	return text.Insert(s.span.Start, s.spareName()+params+" = ")
}

// spareName returns a name for a bare expression that captures no variable further down.
func (s *statement) spareName() string {
	if len(s.file.statements) > 1 {
		return fmt.Sprintf("f_%d", s.index+1)
	}
	return "f"
}

// lineBreak returns what starts a new line at the indentation of the statement.
func (s *statement) lineBreak() string {
	lineBefore := max(0, text.LineStart(s.source, s.span.Start)-len("\r\n"))
	return text.LineBreak(s.source, lineBefore) + text.Indent(s.source, s.span.Start)
}

// inputs returns the function's variables in order.
func (s *statement) inputs() []string {
	if s.hasParams() {
		return slices.SortedFunc(maps.Keys(s.params), func(a, b string) int { return s.params[a] - s.params[b] })
	}
	if len(s.lists) > 0 {
		return s.listInputs()
	}
	return s.ordered(slices.Collect(maps.Keys(s.used)))
}

// ordered sorts variables: the declared ones as declared, then the others in natural order.
func (s *statement) ordered(variables []string) []string {
	rank := func(variable string) int {
		if n := s.lookUp(variable); n != nil && !n.defined {
			return n.rank
		}
		return len(s.vars)
	}
	slices.SortFunc(variables, func(a, b string) int { return cmp.Or(rank(a)-rank(b), naturalOrder(a, b)) })
	return slices.Compact(variables)
}

// naturalOrder compares names with their runs of digits read as numbers, so that x2 comes before x10.
func naturalOrder(a, b string) int {
	x, y := []rune(a), []rune(b)
	for len(x) > 0 && len(y) > 0 {
		var order int
		if isDigit(x[0]) && isDigit(y[0]) {
			var m, n string
			m, x = leadingNumber(x)
			n, y = leadingNumber(y)
			order = cmp.Or(len(m)-len(n), strings.Compare(m, n))
		} else {
			order = int(x[0] - y[0])
			x = x[1:]
			y = y[1:]
		}
		if order != 0 {
			return order
		}
	}
	return cmp.Or(len(x)-len(y), strings.Compare(a, b))
}

func leadingNumber(s []rune) (digits string, rest []rune) {
	var number []rune
	for ; len(s) > 0 && isDigit(s[0]); s = s[1:] {
		number = append(number, s[0])
		if '₀' <= s[0] && s[0] <= '₉' {
			number[len(number)-1] += '0' - '₀'
		}
	}
	return strings.TrimLeft(string(number), "0"), s
}

// checkInterval reports a point at which the lower end of an interval is 1 and the upper end 0.
func (s *statement) checkInterval(ctx context.Context, c *logic.Condition) {
	if s.interval == nil {
		return
	}
	lowered := logic.Lower(c)
	point, err := lowered.Witness(ctx, lowered.Expr(s.interval), lowered.Open, statementWork)
	switch {
	case err != nil:
		s.fail(finding.Limit, c.Root.Span, "cannot tell whether the interval holds a function: %v", err)
	case point != nil:
		s.fail(finding.Contradiction, c.Root.Span,
			"no function lies in this interval: its lower end is 1 and its upper end 0 at %s",
			c.Assignment(point))
	}
}

// separate takes the don't-cares out of an expression, and gives c its root.
func (p *parser) separate(c *logic.Condition, expression *logic.Node) {
	var free []*logic.Node
	operands, op := []*logic.Node{expression}, logic.Or
	if expression.Junction() && !p.dontCares[expression] {
		operands, op = expression.Args, expression.Op
	}
	var kept []*logic.Node
	first, last := len(operands), -1
	for i, operand := range operands {
		if p.dontCares[operand] {
			free = append(free, operand.Args[0])
			p.freed = append(p.freed, operand)
			delete(p.dontCares, operand)
		} else {
			kept = append(kept, operand)
			first = min(first, i)
			last = i
		}
	}
	if len(p.dontCares) > 0 {
		stray := slices.MinFunc(slices.Collect(maps.Keys(p.dontCares)), func(a, b *logic.Node) int {
			return a.Span.Start - b.Span.Start
		})
		p.fail(finding.Syntax, stray.Span,
			"don't-cares belong to the whole function: join them to it with `+`, outside all brackets")
	}
	c.Root = expression
	if len(free) > 0 {
		c.Root = logic.Gate(op, kept...)
		if len(kept) > 1 {
			c.Root.Span = text.To(kept[0].Outer, kept[len(kept)-1].Outer)
			c.Root.Outer = c.Root.Span
		}
		c.Design.Specified = len(kept) != last-first+1
	}
	if p.ends != nil {
		if c.Root != p.ends {
			p.fail(finding.Syntax, p.ends.Span, "an interval is a whole function, not a part of a formula")
		}
		lower, upper := p.ends.Args[0], p.ends.Args[1]
		c.Root = lower
		c.Design.Specified = true
		p.interval = logic.Gate(logic.And, lower, logic.Gate(logic.Not, upper))
		free = append(free, logic.Gate(logic.And, upper, logic.Gate(logic.Not, lower)))
	}
	if len(free) > 0 {
		c.DontCare = logic.Gate(logic.Or, free...)
		p.stated = c.Root
		p.statedValue = statedValue(c.Root, op)
	}
}
