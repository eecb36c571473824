// Text that is not the logic of a circuit.

module loop_header(input a, b, output reg q);
  always @*
    for (i = 0; i <= a || a && b; i = i + 1) q = a;
endmodule

module comment_macro_and_string(input a, output z);
  // assign z = a | a;
  `define BOTH assign z = a | a;
  initial $display("z = a | a;");
endmodule
