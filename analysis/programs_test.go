package analysis_test

import (
	"fmt"
	"hash/crc32"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// TestFixedProgramsBehaveTheSame compiles and runs random functions beside every safe thing that boolsp would make of
// them. Each version must compile. Wherever a function does not fail, each must give its result and make its calls,
// and what is called constant must be.
//
// SEED picks other functions. CONDITIONS and FUNCTIONS say how many of those to try in each language, at least.
func TestFixedProgramsBehaveTheSame(t *testing.T) {
	t.Parallel()
	wanted, _ := strconv.Atoi(os.Getenv("CONDITIONS"))
	functions, _ := strconv.Atoi(os.Getenv("FUNCTIONS"))
	for language, tools := range toolchains {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			rng := seeded(uint64(crc32.ChecksumIEEE([]byte(language))))
			r := &trial{T: t, language: analysis.Language(language), toolchain: tools,
				author: newAuthor(t, language, rng)}
			for r.conditions < max(wanted, 200) || r.functions < functions {
				r.round(min(150+wanted/10+functions, 600))
			}
			t.Logf("%d conditions in %d functions; %d versions, of which %d check a constant; "+
				"%d findings rest on branches",
				r.conditions, r.functions, r.versions, r.claims, r.contextual)
			if r.versions < r.conditions*3/4 || min(r.claims, r.contextual, r.refactorings) < r.functions/10 {
				t.Error("too few conditions were rewritten for the test to tell much")
			}
		})
	}
}

// A trial is the test of one language, with what it has tried so far.
type trial struct {
	*testing.T
	toolchain
	language analysis.Language
	author   *author

	conditions, functions, versions, claims, contextual, refactorings int
}

// A variant is a function as it was written, or as boolsp has changed it.
type variant struct {
	text     string
	original int  // its index
	claim    bool // it is no fix, but checks that something is constant
}

func (r *trial) round(functions int) {
	var variants []variant
	for _, f := range r.compiling(functions) {
		variants = append(variants, r.variantsOf(f.text, len(variants))...)
		r.conditions += f.conditions
		r.functions++
	}
	dir := r.TempDir()
	r.buildAll(dir, variants)
	out, err := execute(r.T, dir, r.run...)
	outcomes := strings.Split(strings.TrimSpace(out), "\n")
	if err != nil || len(outcomes) != len(variants) {
		r.Fatalf("%d lines for %d functions: %.3000v", len(outcomes), len(variants), err)
	}
	for i, v := range variants {
		if v.claim {
			r.claims++
		}
		before, got := variants[v.original].text, strings.Fields(outcomes[i])
		if strings.Count(v.text, "why") < strings.Count(before, "why") {
			r.Fatalf("a comment is lost\nbefore: %s\nafter: %s", before, v.text)
		}
		for input, want := range strings.Fields(outcomes[v.original]) {
			if got[input] != want && want != "fails" {
				r.Fatalf("input %d gives %s and not %s\nbefore: %s\nafter: %s", input, got[input], want, before, v.text)
			}
		}
	}
}

// buildAll builds the variants, and fails if a fix does not compile. The call that checks a claim may itself hide a
// test from the compiler, or change its type; such a variant gives way to the original.
func (r *trial) buildAll(dir string, variants []variant) {
	for rejected := r.rejected(dir, variants); len(rejected) > 0; rejected = r.rejected(dir, variants) {
		for i, complaint := range rejected {
			original := variants[variants[i].original]
			if variants[i] == original {
				r.Fatalf("%s\nin a function that has compiled before: %s", complaint, original.text)
			}
			if !variants[i].claim {
				r.Errorf("%s\nbefore: %s\nafter: %s", complaint, original.text, variants[i].text)
			}
			variants[i] = original
		}
	}
}

// compiling writes some functions and returns those that compile. Chance may compare what cannot be equal, use a value
// twice that can only be moved once, or make code unreachable.
func (r *trial) compiling(count int) []function {
	var functions []function
	for range count {
		functions = append(functions, r.author.function())
	}
	// A compiler may not come to the errors of one phase before those of another are gone.
	for {
		var variants []variant
		for _, f := range functions {
			variants = append(variants, variant{text: f.text})
		}
		rejected := r.rejected(r.TempDir(), variants)
		if len(rejected) == 0 {
			return functions
		}
		for _, i := range slices.Backward(slices.Sorted(maps.Keys(rejected))) {
			functions = slices.Delete(functions, i, i+1)
		}
		if len(functions) < count/4 {
			r.Fatalf("too few functions compile: %.3000v", rejected)
		}
	}
}

// rejected builds one program of all the variants, and returns what the compiler objects to by their index.
func (r *trial) rejected(dir string, variants []variant) map[int]string {
	head, tail, _ := strings.Cut(r.author.texts["program"], "FUNCTIONS")
	var functions, names []string
	firstLines := []int{1 + strings.Count(head, "\n")}
	for i, v := range variants {
		name := fmt.Sprint("f", i)
		functions = append(functions, strings.Replace(v.text, "NAME", name, 1))
		names = append(names, strings.TrimSpace(r.author.texts["prefix"])+name)
		firstLines = append(firstLines, firstLines[i]+strings.Count(v.text, "\n"))
	}
	program := head + strings.Join(functions, "") + strings.Replace(tail, "NAMES", strings.Join(names, ", "), 1)
	errors, rejected := r.compile(r.T, dir, program), map[int]string{}
	for line, complaint := range errors {
		if next, _ := slices.BinarySearch(firstLines, line+1); next > 0 && next <= len(variants) {
			rejected[next-1] = complaint
		}
	}
	if len(errors) > 0 && len(rejected) == 0 {
		r.Fatalf("the frame does not compile: %v", errors)
	}
	return rejected
}

// binder matches the variables that a condition gives to its branch, which it cannot do from within a call.
var binder = regexp.MustCompile(`\b[tz]\d`)

var ifKeyword = regexp.MustCompile(`\bif\b`)

// variantsOf returns a function, what each safe fix, rewrite and refactoring makes of it, and a check of each claim of
// a constant.
func (r *trial) variantsOf(function string, index int) []variant {
	head, tail, _ := strings.Cut(r.author.texts["program"], "FUNCTIONS")
	tail = strings.Replace(tail, "NAMES", "NAME", 1)
	source := head + function + tail
	variants := []variant{{function, index, false}}
	add := func(changed string, claim bool) {
		v := variant{changed[len(head) : len(changed)-len(tail)], index, claim}
		if !slices.Contains(variants, v) {
			variants = append(variants, v)
			r.versions++
		}
	}

	file := open(r.T, r.language, source)
	add(fixed(r.T, file, analysis.FixOptions{All: true}), false)
	var fixes []analysis.Fix
	for _, f := range must(file.Findings(r.Context())) {
		fixes = append(fixes, f.Fixes...)
		if strings.Contains(f.Message, " here") {
			r.contextual++
		}
		marked := source[f.Span.Start:f.Span.End]
		subject, value, constant := strings.Cut(f.Message, "` is always ")
		presumes := func(broken string) bool { return strings.Contains(f.Message, broken) }
		if constant && strings.Count(subject, "`") == 1 && !binder.MatchString(marked) &&
			!slices.ContainsFunc(r.author.lines("breaks"), presumes) {
			checker := map[bool]string{true: "sure(", false: "never("}[strings.ContainsAny(value[:1], "tT1")]
			add(source[:f.Span.Start]+checker+marked+")"+source[f.Span.End:], true)
		}
	}
	for range 2 {
		span := analysis.Span{Start: len(head) + r.author.IntN(len(function)), End: len(head) + len(function)}
		fixes = append(fixes, must(file.Rewrites(r.Context(), span, true))...)
	}
	if heads := ifKeyword.FindAllStringIndex(function, -1); heads != nil {
		at := len(head) + heads[r.author.IntN(len(heads))][0]
		refactorings := must(file.Refactorings(r.Context(), analysis.Span{Start: at, End: at}))
		fixes, r.refactorings = append(fixes, refactorings...), r.refactorings+len(refactorings)
	}
	for _, fix := range fixes {
		if fix.Safety == analysis.Safe {
			add(apply(source, fix.Edits), false)
		}
	}
	return variants
}
