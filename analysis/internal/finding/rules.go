package finding

import "fmt"

// The names of the rules. Package rules has their checks and their documentation.
const (
	RedundantTerm       = "redundant-term"
	RedundantLiteral    = "redundant-literal"
	ConstantCondition   = "constant-condition"
	NotMinimal          = "not-minimal"
	UnreachableBranch   = "unreachable-branch"
	WrongGuard          = "wrong-guard"
	NeedlessBoolean     = "needless-boolean"
	NeedlessNegation    = "needless-negation"
	ShorterWithXor      = "shorter-with-xor"
	Hazard              = "hazard"
	FailedAssertion     = "failed-assertion"
	MissingRows         = "missing-rows"
	Syntax              = "syntax"
	UnknownName         = "unknown-name"
	AmbiguousName       = "ambiguous-name"
	DuplicateName       = "duplicate-name"
	AmbiguousPrecedence = "ambiguous-precedence"
	OutOfRange          = "out-of-range"
	Contradiction       = "contradiction"
	Limit               = "limit"
	UnreadCode          = "unread-code"
	UnusedIgnore        = "unused-ignore"
)

// A Rule is a kind of finding. Its texts are Markdown.
type Rule struct {
	Name     string
	Severity Severity // the usual one
	Summary  string   // one line
	Reason   string   // why it matters, and what to do
	// Example has a finding of the rule and Mended has none. Both are whole files with this Extension.
	Extension, Example, Mended string
}

// Help returns the reason with the examples.
func (r Rule) Help() string {
	return fmt.Sprintf("%s\n\nBefore:\n\n```%s\n%s\n```\n\nAfter:\n\n```%[2]s\n%[4]s\n```",
		r.Reason, r.Extension, r.Example, r.Mended)
}
