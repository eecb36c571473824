package ir

import "encoding/binary"

// A valueKey is all that a pure value depends on.
type valueKey struct {
	op            Op
	typ           Type
	comparison    Comparison
	name          string
	variable      *Variable
	memory        *Value
	first, second *Value
	rest          string // the IDs of further operands, or the value of a constant
}

// Canonical returns the one value that stands for all that are sure to equal v. That is hash-consing, done on demand,
// since most values never reach a condition.
func (f *Function) Canonical(v *Value) *Value {
	if v.canonical == nil {
		v.canonical = f.number(v)
	}
	return v.canonical
}

func (f *Function) number(v *Value) *Value {
	switch {
	case v.Op > Check:
		return v
	case v.Op == Read && len(v.Args) == 0, v.readsMemory && v.Memory == nil:
		return v // it lies in dead code that was left out of the SSA form
	case v.Op == Read && v.Args[0].Op != Forget:
		return v.Args[0]
	}
	key := valueKey{
		op: v.Op, typ: v.Type, comparison: v.Comparison, name: v.Name, variable: v.Variable, memory: v.Memory,
	}
	var rest []byte
	for i, arg := range v.Args {
		switch i {
		case 0:
			key.first = f.Canonical(arg)
		case 1:
			key.second = f.Canonical(arg)
		default:
			rest = binary.AppendUvarint(rest, uint64(f.Canonical(arg).ID))
		}
	}
	key.rest = string(rest)
	if v.Op == Const && v.Constant != nil {
		// An inner scope may give the name of a constant another value.
		key.rest = v.Constant.ExactString()
	}
	if known := f.numbering[key]; known != nil {
		return known
	}
	if f.numbering == nil {
		f.numbering = map[valueKey]*Value{}
	}
	f.numbering[key] = v
	return v
}
