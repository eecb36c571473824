//go:build linux

package main

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

// A family is inputs of one shape, with the smaller of the two sizes that are compared.
type family struct {
	name  string
	size  int
	files func(n int) map[string]string
}

func single(name string, content func(n int) string) func(int) map[string]string {
	return func(n int) map[string]string { return map[string]string{name: content(n)} }
}

// bodies returns the families of one long function in Go and in JavaScript.
func bodies() (all []family) {
	for _, body := range []struct {
		name                      string
		size                      int
		statement, between, after string
	}{
		{"statements", 500, "if (b || b && a) { g(<i>) }", "\n", ""},
		{"quiet", 500, "if (x > <i> && a) { g(<i>) }", "\n", ""},
		{"guards", 200, "if (x == <i> || x == <i> && a) { return }", "\n", ""},
		{"chain", 100, "if (x == <i> || x == <i> && a) {\ng(<i>) }", " else ", ""},
		{"nesting", 50, "if (x != <i> && (b || b && a)) {", "\n", "}"},
		{"silenced", 300, "// boolsp:ignore\nif (b || b && a) { g(<i>) }", "\n", ""},
	} {
		for _, file := range [][2]string{
			{"a.go", "package p\nfunc g(int)\nfunc f(a, b bool, x int) {\n"}, {"a.js", "function f(a, b, x) {\n"},
		} {
			name, head := file[0], file[1]
			all = append(all, family{body.name + "-" + name[2:], body.size, single(name, func(n int) string {
				return head + series(n, body.between, body.statement) + strings.Repeat(body.after, n) + "\n}\n"
			})})
		}
	}
	return all
}

func families() []family {
	const goUnit = "func f<i>(a, b bool) bool {\n\tif a {\n\t\treturn b\n\t}\n\treturn b || b && a\n}"
	repeated := func(name, head, between, unit string) func(int) map[string]string {
		return single(name, func(n int) string { return head + series(n, between, unit) })
	}
	return append(bodies(), []family{
		{"bool", 1000, repeated("a.bool", "", "\n", "f<i> = ab + a'c + bc\nassert f<i> + a == a + c")},
		{"go", 1000, repeated("a.go", "package p\n", "\n", goUnit)},
		{"python", 1000, repeated("a.py", "", "\n", "def f<i>(a, b):\n  if b or b and a: g()")},
		{"elif", 100, repeated("a.py", "if b: g()\n", "\n", "elif x == <i> or x == <i> and a: g()")},
		{"one-line", 1000, repeated("a.ts", "", " ", "function f<i>(a, b) { if (b || b && a) g(); }")},
		{"page", 300, repeated("a.php", "", "\n", "<?php if ($b || $b && $a) { ?><p>text</p><?php } ?>")},
		{"template", 300, repeated("a.vue", "<template>", "\n", `<p v-if="b || b && a"><i></p>`)},
		{"go-files", 200, func(n int) map[string]string {
			files := map[string]string{}
			for i := range n {
				files[fmt.Sprintf("p%d/f%d.go", i/10, i)] = "package p\n" +
					series(5, "\n", strings.Replace(goUnit, "<i>", fmt.Sprint(i, "_<i>"), 1))
			}
			return files
		}},
	}...)
}

// cost runs `check`, and returns the seconds and the most memory that it took.
func (p project) cost() (seconds, memory float64) {
	start := time.Now()
	out, _ := p.command("exec measured check *").CombinedOutput()
	seconds = time.Since(start).Seconds()
	if !strings.Contains(string(out), " conditions, nothing unread") {
		p.Fatalf("not all was checked: %.300s", out[max(0, len(out)-300):])
	}
	return seconds, p.peakIn(out)
}

// BenchmarkTenfold tells how much more time and memory `check` takes on ten times the input.
func BenchmarkTenfold(b *testing.B) {
	for _, f := range families() {
		b.Run(f.name, func(b *testing.B) {
			small, large := newProject(b, f.files(f.size)), newProject(b, f.files(10*f.size))
			var times, memories [2]float64
			for b.Loop() {
				for i, p := range []project{small, large} {
					seconds, memory := p.cost()
					times[i] += seconds
					memories[i] += memory
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[1]/float64(b.N), "large-s")
			b.ReportMetric(times[1]/times[0], "x-time")
			b.ReportMetric(memories[1]/memories[0], "x-memory")
		})
	}
}
