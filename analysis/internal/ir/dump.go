package ir

import (
	"fmt"
	"slices"
	"strings"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

var opNames = [...]string{
	Const: "const", Apply: "apply", Load: "load", Compare: "compare", Read: "read", Check: "check",
	Phi: "phi", Fresh: "fresh", Write: "write", Call: "call", Forget: "forget",
}

// Dump returns the function as text, given the source that its spans refer to. It leaves out each value that equals an
// earlier one, and each block that only passes control on.
func (f *Function) Dump(source string) string {
	d := dumper{Function: f, source: source, names: map[*Value]string{}}
	for _, b := range f.Blocks {
		if skipEmpty(b) == b {
			d.block(b)
		}
	}
	return d.String()
}

type dumper struct {
	*Function
	strings.Builder
	source string
	names  map[*Value]string // numbered in the order in which they are shown
}

// skipEmpty returns the first block from b on that has something to show.
func skipEmpty(b *Block) *Block {
	for len(b.Phis)+len(b.Values) == 0 && len(b.Succs) == 1 && b.Succs[0].To.Index > b.Index {
		b = b.Succs[0].To
	}
	return b
}

func (d *dumper) name(v *Value) string {
	v = d.Canonical(v)
	if d.names[v] == "" {
		d.names[v] = fmt.Sprint("v", len(d.names))
	}
	return d.names[v]
}

func (d *dumper) block(b *Block) {
	fmt.Fprintf(&d.Builder, "b%d:", b.Index)
	if o := b.Outcome; o.Term != nil {
		fmt.Fprintf(&d.Builder, " # %s is %v", text.Quote(text.Of(d.source, o.Term.Span)), o.Value)
	}
	d.WriteString("\n")
	for _, v := range slices.Concat(b.Phis, b.Values) {
		if d.Canonical(v) == v {
			d.value(v)
		}
	}
	var targets []string
	for _, e := range b.Succs {
		prefix := [...]string{Plain: "goto", True: "then", False: "else", Exceptional: "throw"}[e.Kind]
		targets = append(targets, fmt.Sprintf("%s b%d", prefix, skipEmpty(e.To).Index))
	}
	if b.Tested != nil {
		targets = slices.Insert(targets, 0, "if "+d.name(b.Tested))
	}
	if targets == nil {
		targets = []string{"exit"}
	}
	fmt.Fprintf(&d.Builder, "  %s\n", strings.Join(targets, " "))
}

func (d *dumper) value(v *Value) {
	words := []string{d.name(v), "=", opNames[v.Op], v.Name}
	if v.Variable != nil {
		words = append(words, v.Variable.Name)
	}
	for i, arg := range v.Args {
		if v.Op == Compare && i == 1 {
			words = append(words, v.Comparison.Relation.Operator())
		}
		words = append(words, d.name(arg))
	}
	if v.Memory != nil {
		words = append(words, "["+d.name(v.Memory)+"]")
	}
	words = slices.DeleteFunc(words, func(word string) bool { return word == "" })
	fmt.Fprintf(&d.Builder, "  %s\n", strings.Join(words, " "))
}
