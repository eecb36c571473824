package analysis_test

import (
	"context"
	"fmt"
	"log"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// openBool opens a .bool file that has no path, under the default options.
func openBool(source string) *analysis.File {
	file, err := analysis.NewWorkspace().Open(context.Background(), "", analysis.Bool, source, analysis.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return file
}

func Example() {
	const source = `package shop

func free(member bool, total int) bool {
	return total > 100 || member && total > 200
}
`
	ctx := context.Background()
	file, err := analysis.NewWorkspace().Open(ctx, "", analysis.Go, source, analysis.Options{})
	if err != nil {
		log.Fatal(err)
	}
	findings, err := file.Findings(ctx)
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range findings {
		fmt.Printf("%s [%s]: %s\n", f.Severity, f.Rule, source[f.Span.Start:f.Span.End])
	}
	// Output: warning [redundant-term]: member && total > 200
}

func ExampleFile_Fix() {
	file := openBool("f = a + ab\ng = xy + xy'\n")
	fixed, _, err := file.Fix(context.Background(), analysis.FixOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(fixed)
	// Output:
	// f = a
	// g = x
}

func ExampleFile_Coverage() {
	const source = "f = a + b\ng = (a +\n"
	coverage, err := openBool(source).Coverage(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("conditions read:", coverage.Conditions)
	for _, unread := range coverage.Unread {
		fmt.Printf("unread: %q, %s\n", source[unread.Span.Start:unread.Span.End], unread.Message)
	}
	// Output:
	// conditions read: 1
	// unread: "g = (a +", expected an operand after `+`
}

func ExampleFile_Minimize() {
	file := openBool("f = ab + ac")
	cursor := analysis.Span{Start: 5, End: 5}
	fix, err := file.Minimize(context.Background(), cursor, engine.POS)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(fix.Title)
	// Output: Rewrite as minimal POS: `a(b + c)`, 2 terms, 3 literals
}

func ExampleFile_Summary() {
	summary, err := openBool("f = ab + a'c + bc").Summary(context.Background(), 0)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(summary.PrimeCount, "primes")
	fmt.Printf("%s (%s)\n", summary.SOP.Text, summary.SOP.Cost)
	// Output:
	// 3 primes
	// ab + a'c (2 terms, 4 literals)
}

func ExampleGroups() {
	ctx := context.Background()
	functions, _, err := openBool("f(a, b, c) = m(1, 3, 6, 7)").Functions(ctx)
	if err != nil {
		log.Fatal(err)
	}
	groups, err := analysis.Groups(functions, true)
	if err != nil {
		log.Fatal(err)
	}
	for _, g := range groups {
		options := engine.Options{Form: engine.SOP}
		result, err := g.Minimize(ctx, options)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(g.Format(result.Forms[0], options.Form))
		fmt.Println(g.Verdict(result, options))
	}
	// Output:
	// a'c + ab
	// 2 terms, 4 literals: minimal SOP, proven
}
