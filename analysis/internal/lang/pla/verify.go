package pla

import (
	"context"
	"slices"

	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/rewrite/verify"
	"github.com/boolsp/boolsp/engine"
)

func (f *File) digits() []int { return logic.Vars(logic.Numbered(f.Inputs.Names)) }

// output returns one output as the verifier takes it.
func (f *File) output(k int) *logic.Condition {
	column := logic.Column{Rows: f.Rows, Output: k}
	digits := f.digits()
	ones := column.Where("1", digits)
	zeros := column.Where("0", digits)
	free := column.Where("-", digits)
	switch f.Unlisted {
	case '1':
		return &logic.Condition{Root: logic.Gate(logic.Not, zeros), DontCare: free}
	case '-':
		open := logic.Gate(logic.Or, free, logic.Gate(logic.Not, ones))
		return &logic.Condition{Root: ones, DontCare: logic.Gate(logic.And, logic.Gate(logic.Not, zeros), open)}
	}
	return &logic.Condition{Root: ones, DontCare: free}
}

// Admits reports whether another PLA, which has no don't-cares, is verified to agree with f wherever that is specified.
func (f *File) Admits(ctx context.Context, other *File) bool {
	sameNames := slices.Equal(f.Inputs.Names, other.Inputs.Names) && slices.Equal(f.Outputs.Names, other.Outputs.Names)
	if other.Failed() || !sameNames {
		return false
	}
	for k := range f.Outputs.Names {
		if !verify.Equal(ctx, f.output(k), other.output(k).Root) {
			return false
		}
	}
	return true
}

// Cover returns the kept rows that make a row redundant: each gives some of its points the same values, and together
// they are verified to give all.
func (f *File) Cover(ctx context.Context, row int, kept func(row int) bool) (cover []int, ok bool) {
	own, digits := f.Rows[row], f.digits()
	gives := func(other engine.Row, k int) bool {
		value := own.Outputs[k]
		if value == '~' || value == f.Unlisted {
			return false
		}
		return other.Outputs[k] == value || other.Outputs[k] == '-' && f.Unlisted != '-'
	}
	var near []engine.Row
	for i, other := range f.Rows {
		useful := i != row && meet(own.Inputs, other.Inputs) && kept(i)
		for k := 0; useful && k < len(own.Outputs); k++ {
			if gives(other, k) {
				cover = append(cover, i)
				near = append(near, other)
				break
			}
		}
	}
	for k := range own.Outputs {
		if !gives(own, k) {
			continue
		}
		others := logic.Column{
			Rows:   slices.DeleteFunc(slices.Clone(near), func(other engine.Row) bool { return !gives(other, k) }),
			Output: k,
		}
		cube := logic.Column{Rows: f.Rows[row : row+1], Output: k}.Where("01", digits)
		covered := logic.Gate(logic.And, cube, others.Where("01-", digits))
		if own.Outputs[k] == '-' || !verify.Equal(ctx, &logic.Condition{Root: cube}, covered) {
			return nil, false
		}
	}
	return cover, true
}

func meet(a, b string) bool {
	for i := range len(a) {
		if a[i] != b[i] && a[i] != '-' && b[i] != '-' {
			return false
		}
	}
	return true
}
