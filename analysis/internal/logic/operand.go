package logic

// An Operand names a value. Two operands are equal only if they are sure to have the same value, and 0 names none. The
// numbers are the front end's choice and mean nothing beyond one call of [Relate].
type Operand int

// An Interner numbers operands by their texts, for a front end that knows no more of them than that.
type Interner map[string]Operand

// Operand returns the same number for the same text, and 0 for the empty one.
func (in Interner) Operand(text string) Operand {
	if text != "" && in[text] == 0 {
		in[text] = Operand(len(in) + 1)
	}
	return in[text]
}
