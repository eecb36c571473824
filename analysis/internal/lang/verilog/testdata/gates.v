// Operators on single bits, and on vectors of one width.

module absorbed_term(input a, b, output z);
  assign z = a | a & b; // want warning redundant-term "a & b" review
endmodule

module common_factor(input a, b, c, output z);
  assign z = a & b | a & c; // want info not-minimal "a & b | a & c" review
endmodule

// The term may be there to prevent a glitch, so this is only a hint.
module consensus_term(input a, b, c, output z);
  assign z = a & b | ~a & c | b & c; // want hint redundant-term "b & c" review
endmodule

module restated_complement(input a, b, output z);
  assign z = !a || (a && b); // want hint redundant-literal "a" review
endmodule

module mixed_operators(input a, b, output z);
  assign z = a && b | ~a & !a; // want hint redundant-term "~a & !a" review
endmodule

module vectors(input [1:0] x, y, output [1:0] v);
  assign v = x & y | x & ~y; // want warning redundant-literal "~y" review
endmodule

module selected_bits(input [1:0] x, input [2:0] w, output z);
  assign z = x[0] | x[0] & w[2]; // want warning redundant-term "x[0] & w[2]" review
endmodule

module select_of_multiplexer(input a, b, input [1:0] x, y, output [1:0] v);
  assign v = (a || a && b) ? x : y; // want warning redundant-term "a && b" review
endmodule

module sized_constants(input a, input [1:0] x, output reg q);
  always @*
    if (x == 2'd1 && x != 2'b10) q <= a; // want warning redundant-literal "x != 2'b10" review
endmodule

module comment_inside(input a, b, c, output reg q);
  always @(posedge c)
    q <= a & /* both */ (a | b); // want warning redundant-term "a | b" review
endmodule

module constant_bit(input a);
  wire n = a | ~a; // want warning constant-condition "a | ~a" suspect review
endmodule

module constant_vector(input [1:0] x, output [1:0] v);
  assign v = x | ~x; // want warning constant-condition "x | ~x" suspect
endmodule

module element_of_array(input a, output z);
  wire n [0:3];
  assign z = n[1] | n[1] & a; // want warning redundant-term "n[1] & a" review
endmodule
