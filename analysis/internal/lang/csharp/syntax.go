package csharp

import (
	"regexp"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/lang/treesitter"
)

// Syntax is that of C#.
var Syntax = &treesitter.Syntax{
	Grammar:    grammar,
	Statements: []string{"*_statement", "*_declaration", "block", "declaration_list", "switch_body", "using_directive"},
	Prepare:    prepare,
}

var typeTest = regexp.MustCompile(`^is(\s+not)?\s+[\w.]+\s*(?:&&|\|\||\?)`)

// maxTypeTest is the most bytes of an `is` with its operand.
const maxTypeTest = 200

// prepare patches the operators that the grammar binds more loosely than && and ||.
func prepare(p *treesitter.Patcher) {
	p.BlankBeforeMember("?")
	for at := range p.Find(" is ") {
		match := typeTest.FindStringSubmatch(p.Source[at+1 : min(len(p.Source), at+maxTypeTest)])
		switch {
		case match == nil:
		case match[1] == "":
			p.Write(at, " ==")
		default:
			p.Write(at, " !="+strings.Replace(match[1], "not", "   ", 1))
		}
	}
}
