package boolfile

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// longestNumber bounds the work of reading one. It holds the widest bus in binary, with an underscore after each digit.
const longestNumber = 2*maxBusWidth + 8

var bases = map[byte]int{'b': 2, 'o': 8, 'd': 10, 'h': 16, 'x': 16}

// isNumber reports whether a token is a number in any base. The lexer takes `1'b1` for a constant.
func (s *statement) isNumber(t token) bool {
	isBit := (t.kind == tTrue || t.kind == tFalse) && isDigit(initial(s.text(t)))
	return t.kind == tNumber || t.kind == tBased || isBit
}

// number returns the value of `12`, `0xC`, `0b1100` or `4'b1100`.
func (s *statement) number(t token) *big.Int {
	written := strings.ToLower(s.text(t))
	if len(written) > longestNumber {
		s.fail(finding.Limit, t.span, "a number has at most %d characters, the limit", longestNumber)
	}
	digits, base := written, 10
	size, rest, sized := strings.Cut(written, "'")
	switch {
	case sized && rest[0] == 's':
		s.fail(finding.Syntax, t.span, "%s is signed, but buses and lists take unsigned numbers", s.describe(t))
	case sized:
		digits, base = rest[1:], bases[rest[0]]
	case t.kind == tBased:
		digits, base = written[2:], bases[written[1]]
	}
	value, ok := new(big.Int).SetString(strings.ReplaceAll(digits, "_", ""), base)
	if !ok {
		s.fail(finding.Syntax, t.span, "cannot read the number %s; to leave bits open, use slices or a table",
			s.describe(t))
	}
	if bits, err := strconv.Atoi(size); sized && err == nil && value.BitLen() > bits {
		s.fail(finding.OutOfRange, t.span, "%s does not fit in its %s", s.describe(t), text.Count(bits, "bit"))
	}
	return value
}

// listedNumber returns the value of a number in a list of minterms.
func (s *statement) listedNumber(t token) uint64 {
	if t.kind == tNumber {
		return s.mintermNumber(s.text(t), t.span)
	}
	return s.mintermNumber(s.number(t).String(), t.span)
}
