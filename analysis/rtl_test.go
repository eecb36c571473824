package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
)

// randomVerilog returns an expression over a[2:0], b[0:1] and c.
func randomVerilog(rng *rand.Rand, depth int) string {
	pick := func(choices string) string {
		all := strings.Fields(choices)
		return all[rng.IntN(len(all))]
	}
	sized := "a b c a[1] a[2:1] b[0] b[0:1] a[0+:2] a[2-:2] w w[b] 2'b10 3'd5 1'b1 4'hA P[2:1] `M"
	if depth == 0 {
		return pick(sized + " 0 1 3 P N")
	}
	operand := func() string { return "(" + randomVerilog(rng, rng.IntN(depth)) + ")" }
	switch rng.IntN(8) {
	case 0:
		return pick("~ ! & | ^ ~& ~| ~^ - +") + operand()
	case 1:
		return operand() + " ? " + operand() + " : " + operand()
	case 2:
		return "{" + pick(sized) + ", " + pick(sized) + pick("+ ^ < &&") + pick(sized) + ", {2{" + pick(sized) + "}}}"
	case 3:
		// Without brackets, precedence decides.
		const operators = "& | ^ ~^ + - && || << >>"
		return strings.Join([]string{operand(), pick(operators), operand(), pick(operators), operand()}, " ")
	}
	return operand() + " " + pick("& | ^ ~^ ^~ + - * == != === < <= > >= && || << >> >>>") + " " + operand()
}

func TestVerilogIsReadAsASimulatorRunsIt(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(21, 5))
	var ports, body []string
	for i := range 250 {
		ports = append(ports, fmt.Sprintf("output [%d:0] y%d", rng.IntN(5), i))
		body = append(body, fmt.Sprintf("assign y%d = %s;", i, randomVerilog(rng, 3)))
	}
	module := fmt.Sprintf("`define M 2'd3\nmodule unit #(parameter P = 6, parameter [1:0] N = 7) (input [2:0] a, input [0:1] b, input c, %s);\n"+
		"wire [3:0] w;\nassign w[3:1] = w[2:0] ^ a;\nnand g(w[0], c, a[0], b[1]);\n%s\nendmodule\n", strings.Join(ports, ", "), strings.Join(body, "\n"))
	bench := fmt.Sprintf("module bench; reg [6:0] m; unit u(.a(m[5:3]), .b(m[2:1]), .c(m[0]));\n"+
		"initial for (m = 0; m < 64; m = m + 1) #1 $display(\"%%b\", {%s}); endmodule\n", series("u.y§", len(body),
		", "))
	rows := strings.Fields(run(t, "all.v", module+bench,
		[]string{"iverilog", "-gstrict-expr-width", "-o", "all", "all.v"}, []string{"./all"}))
	functions, problems := readFunctions(t, "all.v", module+bench)
	if len(problems) > 0 || len(functions) != len(rows[0]) {
		t.Fatalf("%d functions for %d bits: %v", len(functions), len(rows[0]), problems)
	}
	for k, f := range functions {
		for m, value := range must(f.Logic.Table(t.Context())) {
			if value != rows[m][k] {
				var i int
				must(fmt.Sscanf(f.Name, "y%d", &i))
				t.Fatalf("%s is %c at %06b, not %c: %s", f.Name, value, m, rows[m][k], body[i])
			}
		}
	}
}

// decoderReference is written from the RISC-V manual's table of opcodes. An x is a don't-care.
const decoderReference = `module bench;
  reg [11:0] m;
  reg [17:0] want;
  wire [17:0] got;
  wire [2:0] f = m[3:1];
  integer i, wrong = 0;
  rv32i u(.op(m[10:4]), .funct3(f), .alt(m[0]), .illegal(got[17]), .reg_write(got[16]), .mem_read(got[15]),
    .mem_write(got[14]), .branch(got[13]), .jump(got[12]), .imm_sel(got[11:9]), .a_sel(got[8:7]), .b_imm(got[6]),
    .wb_sel(got[5:4]), .alu_op(got[3:0]));
  initial begin
    for (m = 0; m < 2048; m = m + 1) begin
      #1 case (m[10:4])
        7'h03: want = 18'b011000_000_00_1_01_0000;
        7'h23: want = 18'b000100_001_00_1_xx_0000;
        7'h13: want = {14'b010000_000_00_1_00, m[0] && f == 5, f};
        7'h33: want = {14'b010000_xxx_00_0_00, m[0] && (f == 0 || f == 5), f};
        7'h37: want = 18'b010000_011_10_1_00_0000;
        7'h17: want = 18'b010000_011_01_1_00_0000;
        7'h6f: want = 18'b010001_100_01_1_10_0000;
        7'h67: want = 18'b010001_000_00_1_10_0000;
        7'h63: want = 18'b000010_010_01_1_xx_0000;
        7'h0f, 7'h73: want = 18'b000000_xxx_xx_x_xx_0000;
        default: want = 18'b100000_xxx_xx_x_xx_0000;
      endcase
      for (i = 0; i < 18; i = i + 1) if (want[i] !== 1'bx && want[i] !== got[i]) wrong = wrong + 1;
    end
    $display("%0d wrong in %0d", wrong, m);
  end
endmodule
`

func TestTheDecoderSimulatesLikeItsReference(t *testing.T) {
	t.Parallel()
	source := string(must(os.ReadFile("../docs/examples/rv32i.bool")))
	if lines := strings.Count(source, "\n"); lines > 60 {
		t.Errorf("the example has grown to %d lines", lines)
	}
	for _, form := range []analysis.Form{"sop", "nor", "esop", "factored", "gates"} {
		module := must(analysis.WriteCircuits(t.Context(), "verilog", "rv32i", build(t, source, form)))
		got := run(t, "all.v", module+decoderReference, []string{"iverilog", "-o", "all", "all.v"}, []string{"./all"})
		if got != "0 wrong in 2048\n" {
			t.Errorf("%s: %s%s", form, got, module)
		}
	}
}
