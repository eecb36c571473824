package analysis_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

func mapsOf(t *testing.T, source string, options engine.Options) []analysis.KMap {
	t.Helper()
	return must(groupOf(t, source).KMaps(t.Context(), options))
}

func TestMapsAsText(t *testing.T) {
	for _, c := range []struct {
		source  string
		options engine.Options
		want    string
	}{
		{"f(a,b,c,d) = m(0,2,5,7,8,10) + d(13)", engine.Options{}, `
f(a, b, c, d) = a'bd + b'd'

ab \ cd │ 00   01   11   10
────────┼───────────────────
     00 │ 1 Q  0    0    1 Q
     01 │ 0    1 P  1 P  0
     11 │ 0    -    0    0
     10 │ 1 Q  0    0    1 Q

P: a'bd
Q: b'd'

2 terms, 5 literals: minimal SOP, proven.`},
		{"y = P || 信号", engine.Options{Form: engine.POS}, `
y(P, 信号) = P || 信号

P \ 信号 │ 0    1
─────────┼─────────
       0 │ 0 Q  1
       1 │ 1    1

Q: P || 信号

1 term, 2 literals: minimal POS, proven.
Each loop holds zeros that its clause rules out.`},
		{"f(A,B,C,D) = m(2,4,5,10,11,13) + d(0,1,6,15)", engine.Options{Map: &engine.Map{Inputs: []int{0, 1}}}, `
f(A, B, C, D) = A'D' + AB'C + BC'D

A \ B │ 0            │ 1
──────┼──────────────┼─────────────
    0 │ CD' + dc(C') │ C' + dc(CD')
      │ [P]          │ [PR]
──────┼──────────────┼─────────────
    1 │ C            │ C'D + dc(CD)
      │ [Q]          │ [R]

P: A'D'
Q: AB'C
R: BC'D

3 terms, 8 literals: minimal SOP, proven.
Each cell holds what is left of the function there, in the other variables.`},
	} {
		if got := "\n" + mapsOf(t, c.source, c.options)[0].Text(); got != c.want {
			t.Errorf("got%s\nwant%s", got, c.want)
		}
	}
}

func TestLargeFunctionsGetEnteredMaps(t *testing.T) {
	text := mapsOf(t, "abx + acy + bdz + cd + e", engine.Options{})[0].Text()
	for _, want := range []string{`ab \ cd`, "e + x + y", "Each cell holds what is left"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in\n%s", want, text)
		}
	}
	if _, err := groupOf(t, "a b c d e g h").KMaps(t.Context(),
		engine.Options{Map: &engine.Map{Inputs: []int{0, 1, 2, 3, 4, 5, 6}}}); err == nil {
		t.Error("seven map variables were taken")
	}
}

var (
	pathPoint = regexp.MustCompile(`(?:[ML]|0 0 1 )([-\d.]+) ([-\d.]+)`)
	hexColour = regexp.MustCompile(`#[0-9a-f]{6}`)
)

func number(s string) float64 { return must(strconv.ParseFloat(s, 64)) }

// A picture is what a reader takes from an SVG.
type picture struct {
	cells  map[int][2]float64 // the place of each cell's number
	values map[int]string
	loops  map[string][]int // the cells inside the areas with a label
	looks  map[string]string
}

func look(t *testing.T, svg string) picture {
	root := parseXML(t, svg).children[0]
	p := picture{map[int][2]float64{}, map[int]string{}, map[string][]int{}, map[string]string{}}
	texts := root.all("text")
	for i, text := range texts {
		x, y := number(text.attributes["x"]), number(text.attributes["y"])
		if x < 0 || y < 0 || x > number(root.attributes["width"]) || y > number(root.attributes["height"]) {
			t.Errorf("%q is off the paper", text.text)
		}
		if text.attributes["font-size"] == "9" {
			p.cells[int(number(text.text))], p.values[int(number(text.text))] = [2]float64{x, y}, texts[i+1].text
		}
	}
	for _, g := range root.all("g") {
		label := g.attributes["data-loop"]
		if g.children[0].attributes["fill-opacity"] == "" {
			continue
		}
		p.looks[label] = g.attributes["color"] + " " + g.children[1].attributes["stroke-dasharray"]
		var xs, ys []float64
		for _, point := range pathPoint.FindAllStringSubmatch(g.children[0].attributes["d"], -1) {
			xs, ys = append(xs, number(point[1])), append(ys, number(point[2]))
		}
		for cell, at := range p.cells {
			if slices.Min(xs) < at[0] && at[0] < slices.Max(xs) && slices.Min(ys) < at[1] && at[1] < slices.Max(ys) {
				p.loops[label] = append(p.loops[label], cell)
			}
		}
	}
	return p
}

// The loops that a reader sees hold just the cells of the terms, and neighbours on paper differ in one variable.
func TestPicturesShowTheCover(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(3, 4))
	for round := range 120 {
		inputs, form := 1+round%6, engine.Form(round/6%2)
		values, lists := map[int]string{0: "1"}, map[string]string{"1": "0", "×": ""}
		for m := 1; m < 1<<inputs; m++ {
			values[m] = []string{"0", "0", "1", "1", "×"}[rng.IntN(5)]
			lists[values[m]] += fmt.Sprint(",", m)
		}
		source := fmt.Sprintf("f(%s) = m(%s)", "u,v,w,x,y,z"[:2*inputs-1], lists["1"])
		if lists["×"] != "" {
			source += " + d(" + lists["×"][1:] + ")"
		}
		p := look(t, analysis.SVG(mapsOf(t, source, engine.Options{Form: form})))
		if fmt.Sprint(p.values) != fmt.Sprint(values) {
			t.Errorf("%s shows the values %v", source, p.values)
		}
		var got, want, looks []string
		for label, cells := range p.loops {
			got, looks = append(got, fmt.Sprint(slices.Sorted(slices.Values(cells)))), append(looks, p.looks[label])
		}
		for _, term := range must(groupOf(t, source).Minimize(t.Context(), engine.Options{Form: form})).Forms[0] {
			var cells []int
			for m := range 1 << inputs {
				if holds(term.String(), m) {
					cells = append(cells, m)
				}
			}
			want = append(want, fmt.Sprint(cells))
		}
		slices.Sort(got)
		if !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			t.Errorf("the %v of %s has the loops %v, want %v", form, source, got, want)
		}
		slices.Sort(looks)
		if len(slices.Compact(looks)) != len(want) {
			t.Errorf("some loops of %s look alike", source)
		}
		checkGrayOrder(t, p)
	}
}

func checkGrayOrder(t *testing.T, p picture) {
	distance := func(a, b int) float64 { return math.Hypot(p.cells[a][0]-p.cells[b][0], p.cells[a][1]-p.cells[b][1]) }
	for a := range p.cells {
		for b := range p.cells {
			if differ := a ^ b; distance(a, b) < 1.01*distance(0, 1) && differ&(differ-1) != 0 {
				t.Fatalf("%d lies beside %d", a, b)
			}
		}
	}
}

func TestLoopsThatWrapAreOpenAtTheEdge(t *testing.T) {
	for source, want := range map[string][2]int{"f(a,b,c,d) = bd": {1, 4}, "f(a,b,c,d) = bd'": {2, 4},
		"f(a,b,c,d) = b'd'": {4, 4}} {
		var got [2]int // pieces, and their round corners
		for _, g := range parseXML(t, analysis.SVG(mapsOf(t, source, engine.Options{}))).all("g") {
			if g.children[0].attributes["fill-opacity"] != "" {
				got[0], got[1] = got[0]+1, got[1]+strings.Count(g.children[1].attributes["d"], "A")
			}
		}
		if got != want {
			t.Errorf("%s has %v pieces and corners, want %v", source, got, want)
		}
	}
}

// luminance is that of WCAG 2.
func luminance(colour string) (sum float64) {
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		channel := float64(must(strconv.ParseUint(colour[1+2*i:][:2], 16, 8))) / 255
		if channel <= 0.04045 {
			sum += weight * channel / 12.92
		} else {
			sum += weight * math.Pow((channel+0.055)/1.055, 2.4)
		}
	}
	return sum
}

func TestPicturesReadOnLightAndDark(t *testing.T) {
	root := parseXML(t, analysis.SVG(mapsOf(t, "a ^ b ^ c ^ d", engine.Options{})))
	style := root.all("style")[0].text
	_, darkPaper, _ := strings.Cut(style, ".paper{fill:")
	colours := map[string][]string{darkPaper[:7]: hexColour.FindAllString(style, -1)}
	lightPaper := root.all("rect")[0].attributes["fill"]
	for _, e := range root.all() {
		colours[lightPaper] = append(colours[lightPaper], hexColour.FindAllString(e.attributes["color"], -1)...)
	}
	for paper, inks := range colours {
		for _, ink := range inks {
			a, b := luminance(paper)+0.05, luminance(ink)+0.05
			if ink != paper && max(a/b, b/a) < 4.5 {
				t.Errorf("%s on %s has a contrast of %.1f", ink, paper, max(a/b, b/a))
			}
		}
		if len(inks) < 9 {
			t.Errorf("only %v are on %s", inks, paper)
		}
	}
}

func TestPicturesShowTextAsText(t *testing.T) {
	expectText(t, parseXML(t, analysis.SVG(mapsOf(t, "f = lt && amp\ng = !lt && amp\nshare f, g", engine.Options{}))),
		"f(amp, lt) = amp && lt", "g(amp, lt) = amp && !lt", "All outputs together have 2 terms")
}
