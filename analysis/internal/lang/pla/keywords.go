package pla

import (
	"slices"
	"strconv"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

var kinds = []string{"f", "fd", "fr", "fdr", "r", "dr"}

// refused holds the keywords whose meaning boolsp does not have, with what they ask for.
var refused = map[string]string{
	".pair":            "two-bit decoders",
	".symbolic":        "multiple-valued inputs",
	".symbolic-output": "symbolic outputs",
	".label":           "multiple-valued inputs",
	".kiss":            "the state table of a machine",
	".s":               "the state table of a machine",
}

// sides holds the words that differ between inputs and outputs.
var sides = [2]struct{ noun, keyword, prefix string }{{"input", ".ilb", "x"}, {"output", ".ob", "y"}}

// keyword reads a line that starts with a dot, and reports whether it ends the PLA.
func (r *reader) keyword() (ends bool) {
	words := r.words()
	switch name, args := r.text(words[0]), words[1:]; name {
	case ".e", ".end":
		return true
	case ".i":
		r.Header = r.line
		r.size(0, args)
	case ".o":
		r.size(1, args)
	case ".mv":
		r.multipleValued(args)
	case ".p":
		if len(args) > 0 {
			r.promised = r.number(args[0])
			r.promisedAt = r.line
			r.count = args[0]
		}
	case ".ilb":
		r.readNames(0, args, r.inputs)
	case ".ob":
		r.readNames(1, args, r.outputs)
	case ".type":
		r.readKind(args)
	case ".phase":
		r.readPhase(args)
	default:
		if feature, ok := refused[name]; ok {
			r.fail(words[0], "boolsp does not read `%s`, which is for %s", name, feature)
		} else {
			r.warn(words[0], "%s is no keyword of a PLA, so its line is skipped", text.Quote(name))
		}
	}
	return false
}

// number returns the value of a word, which is capped, or -1 if it is no number.
func (r *reader) number(word text.Span) int {
	digits := r.text(word)
	if strings.Trim(digits, "0123456789") != "" {
		return -1
	}
	n, _ := strconv.ParseInt(digits, 10, 32)
	return int(n)
}

// size reads the number of inputs, which are side 0, or of outputs.
func (r *reader) size(side int, args []text.Span) {
	size, least, most := &r.inputs, 0, engine.MaxInputs
	if side == 1 {
		size = &r.outputs
		least = 1
		most = engine.MaxOutputs
	}
	noun := sides[side].noun
	if len(args) != 1 || r.number(args[0]) < least {
		r.fail(r.line, "this line must give the number of %ss, %d or more, and nothing else", noun, least)
		return
	}
	switch n := r.number(args[0]); {
	case n > most:
		r.report(finding.Error, finding.Limit, args[0], "a PLA has at most %d %ss, the limit", most, noun)
	case *size >= 0 && *size != n:
		r.fail(args[0], "the number of %ss has been given as %d before", noun, *size)
	default:
		*size = n
	}
}

// multipleValued reads `.mv`, if all variables but the last, which holds the outputs, are binary.
func (r *reader) multipleValued(args []text.Span) {
	if len(args) != 3 || r.number(args[0]) != r.number(args[1])+1 {
		r.fail(r.line,
			"boolsp reads `.mv` only where all inputs are binary, as in `.mv 4 3 2` for 3 inputs and 2 outputs")
		return
	}
	r.Header = r.line
	r.size(0, args[1:2])
	if !r.Failed() {
		r.size(1, args[2:])
	}
}

func (r *reader) readKind(args []text.Span) {
	switch {
	case len(args) != 1 || !slices.Contains(kinds, r.text(args[0])):
		r.fail(r.line, "`.type` is one of %s", strings.Join(kinds, ", "))
	case len(r.Starts) > 0 && r.text(args[0]) != r.kind:
		r.fail(r.line, "`.type` must come before the rows")
	default:
		r.kind = r.text(args[0])
		r.kindAt = text.To(r.line, args[0])
	}
}

// readNames reads a list of names, which may go on over lines that are no rows until it has as many as are wanted.
func (r *reader) readNames(side int, words []text.Span, wanted int) {
	r.names[side] = nil
	r.namesAt[side] = r.line
	for {
		for _, word := range words {
			if name := r.text(word); name != `\` {
				r.names[side] = append(r.names[side], name)
			}
		}
		line, end := r.line, r.end
		if len(r.names[side]) >= wanted || !r.next() || r.source[r.line.Start] == '.' || r.looksLikeRow() {
			r.line, r.end = line, end
			return
		}
		words = r.words()
	}
}

// labels returns a name for each input or output.
func (r *reader) labels(side, wanted int) Labels {
	names, at, s := r.names[side], r.namesAt[side], sides[side]
	given := at != text.Span{}
	switch {
	case r.Failed():
	case len(names) > wanted:
		r.fail(at, "`%s` has more names than the %s", s.keyword, text.Count(wanted, s.noun))
	case given && len(names) < wanted:
		r.warn(at, "`%s` names %d of the %d %ss; the others get names like %s%d",
			s.keyword, len(names), wanted, s.noun, s.prefix, len(names))
	}
	for k := len(names); k < wanted; k++ {
		names = append(names, s.prefix+strconv.Itoa(k))
	}
	distinct := Distinct(names)
	for k, name := range names {
		if distinct[k] != name && !r.Failed() {
			r.warn(at, "two %ss are named %s; the second becomes %s", s.noun, text.Quote(name), text.Quote(distinct[k]))
		}
	}
	return Labels{distinct, given}
}

// Distinct returns the names with a number added to each that repeats an earlier one.
func Distinct(names []string) []string {
	distinct := slices.Clone(names)
	used := make(map[string]bool, len(names))
	for _, name := range names {
		used[name] = false
	}
	for k, name := range names {
		for n, taken := 2, used[name]; taken; n++ {
			distinct[k] = name + "_" + strconv.Itoa(n)
			_, taken = used[distinct[k]]
		}
		used[distinct[k]] = true
	}
	return distinct
}
