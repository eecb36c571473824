package program

import (
	"cmp"
	"hash/maphash"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
	"github.com/boolsp/boolsp/engine"
)

// Parsing takes most of the time, and most code cannot have a finding, since no operand in it is tested twice. So a file is first
// skimmed: the blocks without such an operand are emptied, and the whole is parsed only if what is left has something to say. Findings
// never come from the skimmed text, so a mistake here cannot make a wrong one.

// A region is what stands between two brackets, or an indented block.
type region struct {
	inner   text.Span
	parent  int
	closer  byte // or 0 if it ends with its indentation
	indent  int
	call    bool // its brackets belong to the operand before them
	value   bool // it is a value or the body of a function, so it is no part of the way to what follows it
	busy    bool // it is more than a list of names, which may declare them
	repeats bool // an operand is tested again in it
	leads   bool // it has the first of two tests of an operand

	tested   []uint64 // the topics of its own tests
	pending  []topic  // those that belong to a test if an AND or an OR follows
	left     uint64   // the operand before a comparison
	owner    uint64   // the operand that its brackets belong to
	testing  bool
	operands int
}

// A topic is the hashes of two operands that are compared, or of one and 0.
type topic [2]uint64

// A skimmer reads the tokens of a text once.
type skimmer struct {
	*Language
	source         string
	regions        []region
	open           int            // the innermost region
	block          int            // the innermost that is not in round brackets
	owners         map[uint64]int // the open block in which each topic was first tested
	last           string         // the token before
	operand        uint64         // the hash of the one that is being read, or 0
	joined         bool           // the next token belongs to it
	opensStatement bool
	depth          int
	steered        bool // the last round brackets were not those of a call
	lost           bool // the text is not understood, or past a limit
}

var seed = maphash.MakeSeed()

// skim returns a text without the parts that cannot bear on a finding. It returns the text itself if it cannot tell.
func (l *Language) skim(source string) string {
	s := &skimmer{Language: l, source: source, regions: []region{{closer: '$'}}, owners: map[uint64]int{}}
	var comments []text.Span
	for t := range l.tokens(source) {
		if t.kind == commentToken {
			comments = append(comments, t.Span)
		} else if s.take(t); s.lost {
			return source
		}
	}
	for s.finishOperand(); s.regions[s.open].closer == 0; {
		s.leave(len(source))
	}
	switch {
	case s.open != 0:
		return source
	case !s.regions[0].repeats:
		return ""
	}
	var cuts []text.Edit
	at := 0
	uncomment := func(end int) {
		for _, comment := range text.Inside(comments, text.Span{Start: at, End: end}) {
			cuts = append(cuts, text.Edit{Span: comment, Text: " "})
		}
	}
	for i := 1; i < len(s.regions); i++ {
		r := &s.regions[i]
		onWay := s.regions[r.parent].leads && !r.value
		if r.leads = r.leads || onWay; r.inner.Start >= at && r.closer != ')' && r.busy && !r.repeats && !onWay {
			uncomment(r.inner.Start)
			if cuts, at = append(cuts, text.Edit{Span: r.inner}), r.inner.End; r.closer == 0 {
				cuts[len(cuts)-1].Text = "pass\n"
			}
		}
	}
	uncomment(len(source))
	return text.Apply(source, text.Span{End: len(source)}, cuts)
}

func (s *skimmer) take(t lexeme) {
	word := text.Of(s.source, t.Span)
	if t.indent >= 0 && s.depth == 0 && s.has(linesEnd) {
		s.finishOperand()
		s.startLine(t)
	}
	r, joined := &s.regions[s.open], s.joined
	s.joined = false
	switch word {
	case ".", "->", "::", "?.", "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>":
		s.joined = s.operand != 0
	case "==", "!=", "===", "!==", "<", "<=", ">", ">=":
		left := s.operand
		if r.left == 0 {
			s.operand = 0
		}
		s.finishOperand()
		r.left = left
	case "(", "[", "{", "${":
		s.enter(t, word, joined)
	case ")", "]", "}":
		if s.finishOperand(); r.closer != word[0] {
			s.lost = true
			return
		}
		rest := strings.TrimLeft(s.source[t.End:], " ")
		r.busy = r.busy && !strings.HasPrefix(rest, "= ") && !strings.HasPrefix(rest, ":")
		s.depth--
		s.leave(t.Start)
	case "&&", "||", "and", "or", "?":
		s.finishOperand()
		if r.operands++; word != "?" && s.constant(s.last) {
			s.repeat(s.block)
		}
		for _, topic := range r.pending {
			s.test(topic)
		}
		r.pending, r.testing, s.lost = r.pending[:0], true, r.operands >= engine.MaxInputs
	case "if", "elif", "while", "switch", "match", "when":
		s.finishOperand()
		r.pending, r.testing = r.pending[:0], true
	case ";", ",", "=", ":", "=>", "return", "else", "lambda":
		if owner, known := s.owners[s.operand]; word == "=" && known && owner == s.block && s.opensStatement {
			delete(s.owners, s.operand)
			s.operand = 0
		}
		s.finishOperand()
		// The test of a `for` stands between two semicolons.
		r.pending, r.testing, r.operands = r.pending[:0], word == ";" && r.closer == ')', 0
		r.busy = r.busy || word == ";" || word == ":"
	case "null", "undefined", "None", "NULL", "nullptr", "not", "is", "in", "typeof", "instanceof", "let", "as", "new", "await", "sizeof", "constexpr":
		s.finishOperand()
	default:
		r.busy = r.busy || t.kind == literalToken
		switch constant := s.constant(word); {
		case joined && t.kind != symbolToken:
			s.operand = s.operand*31 + maphash.String(seed, cmp.Or(s.complement(word), word)) | 1
			word = "operand"
		case t.kind == nameToken && !constant:
			if s.operand != 0 {
				s.finishOperand()
			}
			s.operand, s.opensStatement = maphash.String(seed, word)|1, s.last == ";" || s.last == "{" || s.last == "}"
		case constant && r.left != 0:
			word = "operand"
			fallthrough
		default:
			if s.finishOperand(); constant && (s.last == "!" || r.operands > 0 && text.Listed("&& || and or not (", s.last)) {
				s.repeat(s.block)
			}
		}
	}
	s.last = word
}

func (s *skimmer) constant(word string) bool {
	switch word {
	case "true", "false", "True", "False":
		return true
	}
	return (word == "0" || word == "1") && s.has(numericTruth)
}

// finishOperand notes the operand that has been read, with the one that it is compared to.
func (s *skimmer) finishOperand() {
	r := &s.regions[s.open]
	if t := (topic{r.left, s.operand}); t != (topic{}) && r.testing {
		s.test(t)
	} else if t != (topic{}) {
		r.pending = append(r.pending, t)
	}
	r.left, s.operand = 0, 0
}

func (s *skimmer) test(t topic) {
	// The label of a case makes a pair with what was tested alone.
	for _, key := range []uint64{t[0] + t[1], t[0], t[1]} {
		if owner, before := s.owners[key]; before {
			s.repeat(owner)
		}
	}
	if _, before := s.owners[t[0]+t[1]]; !before {
		s.owners[t[0]+t[1]], s.regions[s.block].tested = s.block, append(s.regions[s.block].tested, t[0]+t[1])
	}
}

func (s *skimmer) repeat(owner int) {
	s.regions[owner].leads = true
	for i := s.open; !s.regions[i].repeats; i = s.regions[i].parent {
		s.regions[i].repeats = true
	}
}

// startLine opens or closes indented blocks.
func (s *skimmer) startLine(t lexeme) {
	for t.indent < s.regions[s.open].indent {
		s.leave(t.Start - t.indent)
	}
	r := &s.regions[s.open]
	r.pending, r.testing, r.operands = r.pending[:0], false, 0
	if t.indent > r.indent {
		s.regions = append(s.regions, region{inner: text.At(t.Start), parent: s.open, indent: t.indent, busy: true, value: r.call})
		s.open, s.block = len(s.regions)-1, len(s.regions)-1
	}
	// An indented block has no brackets, so this is free to say whether its last line starts a definition.
	s.regions[s.open].call = text.Listed("def class async", text.Of(s.source, t.Span))
}

func (s *skimmer) enter(t lexeme, opener string, joined bool) {
	var owner uint64
	if (opener == "(" || opener == "[") && !joined {
		owner, s.operand = s.operand, 0
	}
	if text.Listed("for foreach catch", s.last) {
		owner = 0
	} else if owner == 0 {
		s.finishOperand()
	}
	around := &s.regions[s.open]
	keyword := text.Listed("if elif while for foreach catch switch match when constexpr and or not return in else", s.last)
	r := region{inner: text.At(t.End), parent: s.open, owner: owner, closer: '}', value: keyword && s.last != "else" || text.Listed("( [ , = => ? : && ||", s.last)}
	switch last := s.last; opener {
	case "(":
		r.closer, r.call = ')', !keyword && last != "" && (inWord(last[0]) || last == ")" || last == "]")
		if r.testing = around.testing && !r.call; r.testing {
			r.operands = min(around.operands, 1)
		}
		// The statement after `if (…)` is no part of the test.
		around.testing = around.testing && (s.has(linesEnd|attributed) || !text.Listed("if while switch constexpr", last))
		around.busy = true
	case "[":
		r.closer = ']'
	default:
		// After a colon a block may be that of a case, and in Rust after => that of an arm.
		statement := around.testing && !r.value || s.steered && last == ")" || text.Listed("else try finally do : ; { }", last) || last == "=>" && s.has(attributed)
		inExpression := r.value
		if r.value = !statement || s.has(linesEnd); !inExpression && opener == "{" && !s.has(linesEnd) {
			around.pending, around.testing, around.operands = around.pending[:0], false, 0
		}
	}
	s.regions, s.open = append(s.regions, r), len(s.regions)
	if s.depth++; opener != "(" {
		s.block = s.open
	}
	s.lost = s.lost || s.depth > logic.MaxDepth
}

func (s *skimmer) leave(end int) {
	r := &s.regions[s.open]
	around := &s.regions[r.parent]
	for _, name := range r.tested {
		delete(s.owners, name)
	}
	// In `(a || b) && a`, the test goes on.
	if s.steered = r.closer == ')' && !r.call; s.steered {
		around.pending = append(around.pending, r.pending...)
	} else if r.closer == ']' {
		around.busy, r.busy = around.busy || r.busy, r.busy && r.value
	}
	around.busy = around.busy || r.busy
	if r.owner != 0 {
		s.operand = r.owner + 2*digest(s.source[r.inner.Start:end])
	}
	r.inner.End, r.tested, r.pending = end, nil, nil
	for s.open, s.block = r.parent, r.parent; s.regions[s.block].closer == ')'; {
		s.block = s.regions[s.block].parent
	}
}

// digest returns a hash of the first words of a text. That tells most calls of one function apart.
func digest(s string) (hash uint64) {
	for i, left := 0, 64; i < len(s) && left > 0; i++ {
		if inWord(s[i]) {
			hash, left = hash*131+uint64(s[i]), left-1
		}
	}
	return hash
}
