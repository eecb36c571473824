package analysis_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

// readPLA returns the outputs of a PLA with their truth tables, and its problems with their lines.
func readPLA(t *testing.T, source string) (tables, problems string) {
	t.Helper()
	functions, found, err := analysis.ReadPLA(t.Context(), source)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range functions {
		tables += fmt.Sprintf("%s(%s)=%s ", f.Name, strings.Join(f.Inputs, ","), must(f.Logic.Table(t.Context())))
	}
	for _, p := range found {
		problems += fmt.Sprintf("%d: %s: %s\n", 1+strings.Count(source[:p.Span.Start], "\n"), p.Severity, p.Message)
	}
	return strings.TrimSpace(tables), problems
}

func TestPLAsAsPeopleWriteThem(t *testing.T) {
	const want = "f(a,b,c)=011-0000 g(a,b,c)=00001111"
	for name, source := range map[string]string{
		"plain":           ".i 3\n.o 2\n.ilb a b c\n.ob f g\n.p 4\n0-1 10\n010 10\n011 -0\n1-- 01\n.e\n",
		"no end":          ".o 2\n.i 3\n.ob f g\n.ilb a b c\n0-1 10\n010 10\n011 -0\n1-- 01",
		"BOM and CRLF":    "\uFEFF.i 3\r\n.o 2\r\n.ilb a b c\r\n.ob f g\r\n0-1 10\r\n010 10\r\n011 -0\r\n1-- 01\r\n.end\r\n\x1a",
		"CR":              ".i 3\r.o 2\r.ilb a b c\r.ob f g\r0-1 10\r010 10\r011 -0\r1-- 01\r",
		"synonyms":        ".i 3\n.o 2\n.ilb a b c\n.ob f g\n021 43\n010 1~\n011 20\n122 04\n",
		"gaps":            " .i\t3 \n.o\u00a02\n\n.ilb a  b\tc \n.ob f g\n0 - 1|1 0\n\t010\t10  \n011\u00a0-0\n1--01\n",
		"wrapped":         ".i 3\n.o 2\n.ilb a \\\n b\n c\n.ob f\ng\n0-1\n10\n01\n0 1\n0\n011 -\n0\n1-\n-0\n1\n",
		"title, comments": "A decoder\n# 01 1\n.i 3 # in\n.o 2\n.ilb a b c # x\n.ob f g\n0-1 10 # 1\n010 10#\n# .e\n011 -0\n1-- 01\n.e\n# done\n",
		"binary mv":       ".mv 4 3 2\n.ilb a b c\n.ob f g\n.phase 11\n0-1 10\n010 10\n011 -0\n1-- 01\n",
		"fr":              ".i 3\n.o 2\n.ilb a b c\n.ob f g\n.type fr\n001 1-\n010 1~\n000 0-\n0-- -0\n1-- 01\n",
		"fdr":             ".i 3\n.o 2\n.ilb a b c\n.ob f g\n.type fdr\n0-1 10\n010 10\n-11 -~\n000 00\n1-- 01\n",
		"dr":              ".i 3\n.o 2\n.ilb a b c\n.ob f g\n.type dr\n000 00\n011 -0\n0-- 10\n1-- 0~\n",
	} {
		if tables, problems := readPLA(t, source); tables != want || problems != "" || !analysis.IsPLA(source) {
			t.Errorf("%s: got %s\n%s", name, tables, problems)
		}
	}
}

func TestOddPLAs(t *testing.T) {
	for source, want := range map[string][2]string{
		".i 1\n.o 1\n.type f\n1 1\n0 -\n":       {"y0(x0)=01", ""},
		".i 1\n.o 1\n":                          {"y0(x0)=00", ""},
		".i 0\n.o 2\n 10\n":                     {"y0()=1 y1()=0", ""},
		".i 1\n.o 1\n.ilb RESET#\n.ob q<0>\n11": {"q<0>(RESET#)=01", ""},
		".i 1\n.o 2\n.ob f\n1 10\n":             {"f(x0)=01 y1(x0)=00", "3: warning: `.ob` names 1 of the 2 outputs"},
		".i 2\n.o 1\n.ilb a a\n1- 1\n":          {"y0(a,a_2)=0011", "3: warning: two inputs are named `a`"},
		".i 1\n.o 1\n.p 2\n1 1\n":               {"y0(x0)=01", "3: warning: `.p` announces 2 rows, but the file has 1"},
		".model m\n.i 1\n.o 1\n1 1\n":           {"y0(x0)=01", "1: warning: `.model` is no keyword"},
		".i 1\n.o 1\n1 1\n.e\n0 1\n":            {"y0(x0)=01", "5: warning: this stands after the end"},
	} {
		if tables, problems := readPLA(t, source); tables != want[0] || !strings.HasPrefix(problems, want[1]) ||
			want[1] == "" && problems != "" {
			t.Errorf("%q: got %s\n%s", source, tables, problems)
		}
	}
}

func TestMalformedPLAs(t *testing.T) {
	const head = ".i 4\n.o 2\n"
	for source, want := range map[string]string{
		head + "0000 11\n010 11\n1111 01\n": "4: error: " +
			"this row has 5 cells, too few for the 4 inputs and 2 outputs",
		head + "0000 1\n.e\n":        "3: error: this row has 5 cells, too few",
		head + "0000 11\n01":         "4: error: this row has 2 cells, too few",
		head + "01 1\n10 1\n":        "3: error: this row has 3 cells, too few",
		head + "0000 111\n":          "3: error: this row has more than the 4 inputs and 2 outputs",
		head + "000 111\n":           "3: error: this row has a gap after 3 cells, but none between",
		head + "00x0 11\n":           "3: error: `x` is no value for an input",
		head + "00–0 11\n":           "3: error: `–` is no value for an input",
		head + "00~0 11\n":           "3: error: `~` is no value for an input",
		head + "0000 1?\n":           "3: error: `?` is no value for an output",
		head + "0000 11\n.type fr\n": "4: error: `.type` must come before the rows",
		head + ".type esop\n":        "3: error: `.type` is one of f, fd, fr, fdr, r, dr",
		head + ".type fr\n1--- 1-\n\n--1- 00\n": "6: error: " +
			"this row makes `y0` 0 at a point where the row on line 4 makes it 1",
		head + ".ilb a b c d e\n":            "3: error: `.ilb` has more names than the 4 inputs",
		head + ".i 5\n":                      "3: error: the number of inputs has been given as 4 before",
		head + ".phase 011\n":                "3: error: `.phase` comes after `.o`, and has a 1 or a 0 for each output",
		head + ".pair 1 (0 1)\n":             "3: error: boolsp does not read `.pair`",
		head + ".symbolic a b ; p q r s ;\n": "3: error: boolsp does not read `.symbolic`",
		".kiss\n":                            "1: error: boolsp does not read `.kiss`",
		".mv 4 2 3 2\n":                      "1: error: boolsp reads `.mv` only where all inputs are binary",
		".i 2000000000\n.o 1\n":              "1: error: a PLA has at most 1024 inputs, the limit",
		".i 1\n.o 99999999999999999999999\n": "2: error: a PLA has at most 1024 outputs, the limit",
		".i -1\n":                            "1: error: this line must give the number of inputs",
		".i 1\n.o 0\n":                       "2: error: this line must give the number of outputs, 1 or more",
		"01 1\n.i 2\n.o 1\n":                 "1: error: this row comes before `.i`",
		".i 2\n011\n":                        "2: error: this row comes before `.o`",
		"":                                   "1: error: the file ends before `.i`",
		".i 1\n.o 1\n" + strings.Repeat("11\n", 3e6): "2097155: error: a PLA has at most 2097152 rows",
	} {
		if tables, problems := readPLA(t, source); tables != "" || !strings.HasPrefix(problems, want) {
			t.Errorf("%.60q: got %s\n%s", source, tables, problems)
		}
	}
}

// FuzzPLA holds that whatever is read can be minimized, written and read again as the same functions.
func FuzzPLA(f *testing.F) {
	f.Add(".i 3\n.o 2\n.ilb a b c\n.ob f\n0-1 10\n010 1\n0\n011 -0 # c\n1--|01\n.e\n")
	f.Add("title\n.mv 3 2 2\n.type fdr\n.p 2\n0- 1-\n11 00\n")
	f.Add(".i 20\n.o 2\n.type r\n0-1-0-1-0-1-0-1-0-1- 00\n1111111111---------- 0~\n")
	f.Fuzz(func(t *testing.T, source string) {
		functions, problems, err := analysis.ReadPLA(t.Context(), source)
		if err != nil || len(functions) == 0 && len(problems) == 0 {
			t.Fatalf("no function and no problem; error %v", err)
		}
		if len(functions) == 0 || len(functions) > 16 || len(functions[0].Inputs) > 24 {
			return
		}
		groups, form := must(analysis.Groups(functions, true)), engine.Form(len(source)%2)
		result := must(groups[0].Minimize(t.Context(), engine.Options{Form: form, Method: engine.Heuristic}))
		written := analysis.WritePLA(groups, result.Forms[:1], form)
		again, problems, _ := analysis.ReadPLA(t.Context(), written)
		if len(again) != len(functions) || len(problems) > 0 {
			t.Fatalf("%v in\n%s", problems, written)
		}
		for k, f := range functions {
			if d := must(f.Compare(t.Context(), again[k])); d != nil || f.Name != again[k].Name {
				t.Fatalf("%s differs at %+v in\n%s", f.Name, d, written)
			}
		}
	})
}

func TestPLAInTheEditor(t *testing.T) {
	t.Parallel()
	// Each case has a text, its findings, the text after `fix`, and after the rewrite if there is one.
	const head = ".i 2\n.o 2\n"
	for _, c := range [][4]string{
		{".p 4\n1- 10\n11 10 # c\n-1 01\n11 11\n.e\n", "warning redundant-term «11 10»; warning redundant-term «11 11»",
			".p 2\n1- 10\n# c\n-1 01\n.e\n", ".p 2\n1- 10\n-1 01\n# c\n.e\n"},
		{"1- 1-\n1\n1 10", "warning redundant-term «1\n1 10»", "1- 1-\n", "1- 10\n"},
		{".type fr # c\n11 10\n00 00\n01 0~\n", "", "", ".type f # c\n1- 10\n"},
		{"00 00\n01 10\n10 00\n11 10\n", "", "", "-1 10\n"},
		{"1- 10\n"},
		{"1- 1\n", "error syntax «»"},
		{".type fr\n1- 10\n11 00\n", "error contradiction «11 00»"},
	} {
		source := head + c[0]
		file := open(t, analysis.PLA, source)
		got := [4]string{c[0], brief(t, file, source)}
		if after := fixed(t, file, analysis.FixOptions{}); after != source {
			got[2] = strings.TrimPrefix(after, head)
		}
		for _, fix := range must(file.Rewrites(t.Context(), analysis.Span{}, true)) {
			got[3] = strings.TrimPrefix(apply(source, fix.Edits), head)
		}
		if got != c {
			t.Errorf("got %q, want %q", got, c)
		}
	}
}
