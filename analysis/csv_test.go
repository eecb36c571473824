package analysis_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// readCSV gives the functions of a text, or else its problem.
func readCSV(t *testing.T, source string, columns *analysis.Columns) (got string) {
	t.Helper()
	file := must(workspace.Open(t.Context(), "", analysis.CSV, source, analysis.Options{Columns: columns}))
	functions, problems, _ := file.Functions(t.Context())
	for _, f := range functions {
		got += fmt.Sprintf("%s(%s) %s; ", f.Name, strings.Join(f.Inputs, ","), must(f.Logic.Table(t.Context())))
	}
	for _, p := range problems {
		got += fmt.Sprintf("%s «%s» %s", p.Severity, source[p.Span.Start:p.Span.End], p.Message)
	}
	return strings.TrimSuffix(got, "; ")
}

func TestCSVAsPeopleSaveIt(t *testing.T) {
	t.Parallel()
	const clean, want = "x,F,,s',T\n0,0,,0,1\n0,1,,1,X\n1,-,,1,0\n", "s'(x,F) 0111; T(x,F) 1-00"
	quoted := `"` + strings.TrimSuffix(strings.NewReplacer(",", `","`, "\n", "\"\n\"").Replace(clean), `"`)
	for _, base := range []string{clean, quoted} {
		for _, changes := range [][]string{
			{}, {",", ";"}, {",", "\t"}, {"\n", "\r\n"}, {"\n", "\r"}, {"\n", "  \n"}, {"\n", "\n\n,,,,\n \n"},
			{",", " , "}, {",", "\u00A0,"},
			{"'", "’"}, {",,", ",|,"}, {"\n", ",,\n"}, {"0", "FALSE", "1", "True"}, {"0", "L", "1", "H", "X", "?", "-", "–"}, {"\n", "\n# note\n"},
		} {
			for _, above := range []string{"", "\uFEFF", "Alarm logic\n\n", "\"Rev. 2, final\"\n5\" panel\n",
				"sep=,\nInputs,,,Outputs,\n", "Version,1\n"} {
				source := strings.NewReplacer(changes...).Replace(strings.ReplaceAll(above, "1", "2") + base)
				if got := readCSV(t, source, nil); got != want || !analysis.IsCSV(source) {
					t.Errorf("%q reads as %s", source, got)
				}
			}
		}
	}
}

func TestCSV(t *testing.T) {
	t.Parallel()
	const digits = "n,p,q,a,b,c\n0,0,0,1,1,0\n1,0,1,0,1,0\n2,1,0,1,0,0\n"
	for _, c := range []struct {
		source  string
		columns analysis.Columns
		want    string
	}{
		{source: "A,B,Y\n0,0,0\n1,1,1", want: "Y(A,B) 0001; warning «A,B,Y» rows are left out, such as A=1, B=0"},
		{source: "A,,Y,Z\n0,,1,\n1,,1,1", want: "Y(A) 11; Z(A) 01; warning «A,,Y,Z» no row gives `Z` a value at A=0"},
		{source: "A,,Y,Z\n0,,1,0\nelse,,-,1", want: "Y(A) 1-; Z(A) 01"},
		{source: `"A[1..0]",,"|","Y[1..0]",` + "\n-,0,|,1,0\n-,1,|,0,1", want: "Y[1](A[1],A[0]) 1010; Y[0](A[1],A[0]) 0101"},
		{source: ",\"door\n open\",'=Y\n,0,1\n,1,0", want: "=Y(door open) 10"},
		{source: "A;Y\n0,0;1.00\n1E+00;0", want: "Y(A) 10"},
		{"A,Y,Z\n0,1,0\n1,0,0", analysis.Columns{Else: '-'}, "Z(A,Y) -00-; warning «A,Y,Z» most rows are left out; the last column is taken"},
		{source: "x,F\nL,H\nH,L", want: "F(x) 10"},
		{digits, analysis.Columns{Inputs: []string{"p", "q"}, Outputs: []string{"a..b"}, Else: '-'},
			"a(p,q) 101-; b(p,q) 110-"},
		{digits, analysis.Columns{Outputs: []string{"a..c"}}, "error «2» `2` is no value for `n`"},
		{digits, analysis.Columns{Outputs: []string{"z"}},
			"error «n,p,q,a,b,c» there is no column `z`; the header has n, p, q, a, b, c"},
		{digits, analysis.Columns{Inputs: []string{"c"}}, "error «n,p,q,a,b,c» `c` cannot be both"},
		{source: "A,B,Y\n0,O,1\n0,1,1", want: "error «O» `O` is no value for `B`"},
		{source: "A,B,Y\nF,O,T\nF,T,T", want: "error «O» `O` is no value for `B`"},
		{source: "A,B,Y\n0,,1\n0,1,1", want: "error «» this row has no value for the input `B`"},
		{source: "A,B,Y\n0,0,1\n0,1,1,0", want: "error «0» `0` stands in column 4, which has no name"},
		{source: "A,Y\n0,1\n-,0",
			want: "error «-,0» this row makes `Y` 0 at a point where the row on line 2 makes it 1"},
		{source: "A,A,Y\n0,0,1", want: "error «A,A,Y» two columns are named `A`"},
		{source: "T\xFCr,Y\n0,1", want: "error «T\xFCr,Y» the name `T\uFFFDr` is not UTF-8"},
		{source: "A,,B,,Y\n0,,0,,1", want: "error «A,,B,,Y» 2 empty columns could part"},
		{source: "0,0,1\n0,1,1", want: "error «0,0,1» this is no truth table"},
		{source: "A,B,Y\n", want: "error «A,B,Y» this is no truth table"},
		{source: "", want: "error «» this is no truth table"},
	} {
		got := readCSV(t, c.source, &c.columns)
		if !strings.HasPrefix(got, c.want) || !strings.Contains(c.want, "«") && got != c.want {
			t.Errorf("%q reads as %s, want %s", c.source, got, c.want)
		}
	}
	for _, source := range []string{"vars a, b\nf = m(0,\n1,0)", "table a, b | y\n0, 1 | 1\nend", "a + b"} {
		if analysis.IsCSV(source) {
			t.Errorf("%q is taken for a CSV file", source)
		}
	}
}

// BenchmarkTable reads a table of 16 inputs and 65,536 rows, up to the functions that the engine takes.
func BenchmarkTable(b *testing.B) {
	for _, outputs := range []int{1, 8} {
		head := numbered("x%d ", 16) + "| " + numbered("y%d ", outputs)
		var rows strings.Builder
		for row := range 1 << 16 {
			cells := fmt.Sprintf("%016b|%08b", row, uint32(row)*2654435761>>24)[:17+outputs]
			rows.WriteString(strings.Join(strings.Split(cells, ""), " ") + "\n")
		}
		for language, source := range map[analysis.Language]string{
			analysis.Bool: "table " + head + "\n" + rows.String() + "end\n",
			analysis.CSV:  strings.ReplaceAll(head+"\n"+rows.String(), " ", ","),
		} {
			b.Run(fmt.Sprint(language, "/outputs=", outputs), func(b *testing.B) {
				for b.Loop() {
					functions, problems, _ := open(b, language, source).Functions(b.Context())
					if len(functions) != outputs || problems != nil {
						b.Fatal(problems)
					}
				}
			})
		}
	}
}
