package treesitter

import (
	"regexp"
	"strings"
)

// Two grammars bind some common operators more loosely than && and ||, which would hide the conditions around them. They get a
// text of the same length in which those look like operators that they bind rightly. A node's text is still the real one.
// A carriage return alone, which no grammar takes for a line break, becomes one in the same way.

var typeTest = regexp.MustCompile(`^is(\s+not)?\s+[\w.]+\s*(?:&&|\|\||\?)`)

// maxTypeTest is the most bytes of an `is` with its operand.
const maxTypeTest = 200

func (g Grammar) disguise(source string) string {
	var out []byte
	// each calls change at every place where a text stands.
	each := func(wanted string, change func(at int) string) {
		for at := 0; ; at++ {
			i := strings.Index(source[at:], wanted)
			if at += i; i < 0 {
				return
			}
			if replacement := change(at); replacement != "" {
				if out == nil {
					out = []byte(source)
				}
				copy(out[at:], replacement)
			}
		}
	}
	// postfix blanks a mark between an operand and its member.
	postfix := func(at int) string {
		if at+2 < len(source) && (source[at+2] < '0' || source[at+2] > '9') && source[at+2] != '.' {
			return " "
		}
		return ""
	}
	each("\r", func(at int) string {
		if strings.HasPrefix(source[at:], "\r\n") {
			return ""
		}
		return "\n"
	})
	switch g {
	case CSharp:
		each("?.", postfix)
		each(" is ", func(at int) string {
			switch match := typeTest.FindStringSubmatch(source[at+1 : min(len(source), at+maxTypeTest)]); {
			case match == nil:
				return ""
			case match[1] == "":
				return " =="
			default:
				return " !=" + strings.Replace(match[1], "not", "   ", 1)
			}
		})
	case TypeScript, TSX:
		each("!.", postfix)
	}
	if out == nil {
		return source
	}
	return string(out)
}
