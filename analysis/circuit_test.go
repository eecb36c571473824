package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// The oracle here reads a picture as a person does: wires join where an end lies on another wire, a gate takes the
// wires that end under its left half, and its class says what it does.

type spot struct{ x, y float64 }

type segment struct{ from, to spot }

func (s segment) holds(p spot) bool {
	return s.from.x <= p.x && p.x <= s.to.x && s.from.y <= p.y && p.y <= s.to.y
}

type drawnGate struct {
	kind   string
	inputs []int // nets
	output int
}

type schematic struct {
	gates           []drawnGate
	inputs, outputs map[string]int // nets by label
}

func decimal(s string) float64 { return must(strconv.ParseFloat(s, 64)) }

func readSchematic(t *testing.T, svg string) schematic {
	t.Helper()
	root := parseXML(t, svg)
	var wires []segment
	stroke := regexp.MustCompile(`M([\d.]+) ([\d.]+)([HV])([\d.]+)`)
	for _, m := range stroke.FindAllStringSubmatch(root.all("path")[0].attributes["d"], -1) {
		s := segment{spot{decimal(m[1]), decimal(m[2])}, spot{decimal(m[4]), decimal(m[2])}}
		if m[3] == "V" {
			s.to = spot{s.from.x, decimal(m[4])}
		}
		wires = append(wires, s)
	}
	nets := make([]int, len(wires))
	for i := range nets {
		nets[i] = i
	}
	for i, a := range wires {
		for j, b := range wires {
			if old := nets[i]; old != nets[j] && (b.holds(a.from) || b.holds(a.to)) {
				for k := range nets {
					if nets[k] == old {
						nets[k] = nets[j]
					}
				}
			}
		}
	}
	expectDots(t, root, wires, svg)
	netAt := func(p spot) int { return nets[slices.IndexFunc(wires, func(s segment) bool { return s.holds(p) })] }
	p := schematic{inputs: map[string]int{}, outputs: map[string]int{}}
	for _, g := range root.all("g") {
		var at spot
		must(fmt.Sscanf(g.attributes["transform"], "translate(%g %g)", &at.x, &at.y))
		half := -decimal(regexp.MustCompile(`-[\d.]+`).FindString(g.children[0].attributes["d"]))
		gate := drawnGate{kind: strings.TrimPrefix(g.attributes["class"], "gate "),
			output: netAt(spot{at.x + 30, at.y})}
		for i, s := range wires {
			if s.from.x == at.x && s.to.x > at.x && s.to.x < at.x+20 && at.y-half < s.to.y && s.to.y < at.y+half {
				gate.inputs = append(gate.inputs, nets[i])
			}
		}
		if bubble := len(g.all("circle")) == 1; bubble != slices.Contains([]string{"not", "nand", "nor", "xnor"},
			gate.kind) {
			t.Fatalf("the bubble of a %s is wrong in\n%s", gate.kind, svg)
		}
		p.gates = append(p.gates, gate)
	}
	for _, label := range root.all("text") {
		at := spot{decimal(label.attributes["x"]), float64(int(decimal(label.attributes["y"])/8) * 8)}
		switch {
		case label.attributes["class"] == "faint":
		case label.attributes["text-anchor"] == "end":
			p.inputs[label.text] = netAt(spot{at.x + 8, at.y})
		default:
			p.outputs[label.text] = netAt(spot{at.x - 8, at.y})
		}
	}
	return p
}

// expectDots checks that a dot marks just the places where three wires or four are joined.
func expectDots(t *testing.T, root *element, wires []segment, svg string) {
	t.Helper()
	dots := map[spot]bool{}
	for _, c := range root.all("circle") {
		if c.attributes["class"] == "junction" {
			dots[spot{decimal(c.attributes["cx"]), decimal(c.attributes["cy"])}] = true
		}
	}
	joints := 0
	seen := map[spot]bool{}
	for _, s := range wires {
		for _, p := range []spot{s.from, s.to} {
			arms := 0
			for _, step := range []spot{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
				if slices.ContainsFunc(wires, func(w segment) bool {
					return w.holds(p) &&
						w.holds(spot{p.x + step.x, p.y + step.y})
				}) {
					arms++
				}
			}
			if arms > 2 && !seen[p] {
				joints++
			}
			seen[p] = true
			if (arms > 2) != dots[p] {
				t.Fatalf("%d wires meet at %v in\n%s", arms, p, svg)
			}
		}
	}
	if joints != len(dots) {
		t.Fatalf("%d dots mark %d joints in\n%s", len(dots), joints, svg)
	}
}

// run returns the value of each net. The gates stand from left to right.
func (p schematic) run(t *testing.T, values map[string]bool) map[int]bool {
	t.Helper()
	nets := map[int]bool{}
	drive := func(net int, value bool) {
		if _, twice := nets[net]; twice {
			t.Fatal("a net has two drivers")
		}
		nets[net] = value
	}
	for label, net := range p.inputs {
		drive(net, values[label] || label == "1")
	}
	for _, g := range p.gates {
		ones := 0
		for _, net := range g.inputs {
			value, driven := nets[net]
			if !driven {
				t.Fatal("an input of a gate is open")
			}
			if value {
				ones++
			}
		}
		drive(g.output, map[string]bool{
			"and": ones == len(g.inputs), "nand": ones < len(g.inputs), "or": ones > 0, "nor": ones == 0, "not": ones == 0,
			"xor": ones == 1, "xnor": ones != 1,
		}[g.kind])
	}
	return nets
}

func TestTheDrawnWiresComputeTheFunction(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(21, 4))
	for round := range 120 {
		d := randomDesign(t, rng, round)
		if d.inputs > 4 {
			continue
		}
		library := analysis.Library{FanIn: []int{0, 2, 3}[rng.IntN(3)],
			Only: []analysis.Form{"", "", "nand", "nor"}[rng.IntN(4)]}
		svg := must(analysis.DrawCircuits(d.circuits, library))
		p := readSchematic(t, svg)
		for _, g := range p.gates {
			if library.FanIn > 0 && len(g.inputs) > library.FanIn ||
				library.Only != "" && g.kind != string(library.Only) {
				t.Fatalf("%+v does not fit %+v", g, library)
			}
		}
		got := make([]string, len(d.tables))
		for minterm := range 1 << d.inputs {
			values := map[string]bool{}
			for i, name := range d.names[:d.inputs] {
				values[name] = minterm>>(d.inputs-1-i)&1 == 1
			}
			nets := p.run(t, values)
			for k, name := range d.names[d.inputs:] {
				got[k] += map[bool]string{false: "0", true: "1"}[nets[p.outputs[name]]]
			}
		}
		d.check(t, got, svg)
	}
}

func build(t testing.TB, source string, form analysis.Form) (circuits []*analysis.Circuit) {
	t.Helper()
	functions, problems := readFunctions(t, "unit.bool", source)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	for _, g := range must(analysis.Groups(functions, true)) {
		circuits = append(circuits, must(g.Build(t.Context(), analysis.Plan{Form: form})))
	}
	return circuits
}

func TestTheTextbookCircuitsAreDrawnSo(t *testing.T) {
	t.Parallel()
	const adder = "s = a ^ b ^ c\nk = ab + c(a ^ b)\nshare s, k"
	for _, c := range []struct {
		source     string
		form, only analysis.Form
		want       string
	}{
		{"a ^ b", "gates", "nand", "4 gates, depth 3"},
		{"ab + a'c", "sop", "", "3 gates, depth 2, not counting 1 inverter"},
		{"ab + cd", "nand", "", "3 gates, depth 2"},
		{adder, "gates", "", "5 gates, depth 3"},
		{adder, "gates", "nand", "9 gates, depth 6"},
		{`f(x) = x # <script>`, "sop", "", "0 gates, depth 0"},
	} {
		svg := must(analysis.DrawCircuits(build(t, c.source, c.form), analysis.Library{Only: c.only}))
		if !strings.Contains(svg, ">"+c.want+"<") {
			t.Errorf("%q as %s is not %s:\n%s", c.source, c.form, c.want, svg)
		}
	}
}
