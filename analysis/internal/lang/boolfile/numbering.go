package boolfile

import (
	"slices"
	"sort"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A list without parameters numbers all variables that are declared above it. So a `vars` in the middle of a file makes
// `m(1)` below it another function than `m(1)` above it, and adds to the earlier variables where its author may have
// meant to replace them.

// A declarationBlock is a run of `vars` statements with no other statement between them.
type declarationBlock struct {
	first, last int       // the indexes of its statements
	span        text.Span // of the first
}

func declarationBlocks(statements []*statement) (blocks []declarationBlock) {
	for i, s := range statements {
		switch last := len(blocks) - 1; {
		case s.keyword != "vars":
		case last >= 0 && blocks[last].last == i-1:
			blocks[last].last = i
		default:
			blocks = append(blocks, declarationBlock{first: i, last: i, span: s.span})
		}
	}
	return blocks
}

// checkNumbering warns if the variables that the statement's lists number depend on where it stands among the `vars`.
func (s *statement) checkNumbering(inputs []string) {
	blocks := s.file.blocks
	if len(s.lists) == 0 || s.hasParams() || len(blocks) == 0 {
		return
	}
	above := sort.Search(len(blocks), func(i int) bool { return blocks[i].first >= s.index })
	if above == 1 {
		return
	}
	numbered := text.Quote(strings.Join(inputs, ", "))
	readings := [][]string{inputs}
	var cause declarationBlock
	var why string
	if above == 0 {
		cause = blocks[0]
		why = " holds only below it"
	} else {
		cause = blocks[above-1]
		why = " adds to the earlier variables"
		if added := s.vars[len(s.file.statements[cause.first].vars):]; len(added) > 0 {
			readings = append(readings, added)
		}
	}
	var fixes []finding.Fix
	for _, variables := range readings {
		if s.keyword == "" {
			fixes = append(fixes, fix("Number "+text.Quote(strings.Join(variables, ", ")), s.declaration(variables)))
		}
	}
	first := s.body[slices.IndexFunc(s.body, func(t token) bool { return t.kind == tList })]
	s.warn(doubt{
		rule: finding.AmbiguousName, span: first.span, fixes: fixes,
		message:   "this list numbers " + numbered + ", since the `vars` in line ",
		afterLine: why + "; name its variables",
		assumes:   "the list numbers " + numbered,
		related:   []finding.Note{{Span: cause.span, Message: "this changes what lists number"}},
	})
}
