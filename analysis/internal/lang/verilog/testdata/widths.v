// Operands of different widths, or of none that is known.

module vector_and_bit(input a, input [1:0] x, output [1:0] v);
  assign v = x & a | x & ~a;
endmodule

module signed_and_unsigned(input [1:0] x, input signed [1:0] s, output [1:0] v);
  assign v = x & s | x & ~s;
endmodule

module undeclared_signal(input a, output z);
  assign z = other & a | other & ~a;
endmodule

module unknown_type(input a, output z);
  word_t n;
  assign z = n & a | n & ~a;
endmodule

module vector_is_not_its_truth(input [1:0] x, output z);
  assign z = x && x;
endmodule

module inverted_in_wider_signal(input a, b, output [3:0] wide);
  assign wide = ~(a & b) && 1'b1;
endmodule

module inversion_is_not_negation(input a, output [3:0] wide);
  assign wide = ~a | !a;
endmodule

module function_call(input a, output z);
  assign z = f(a) | f(a);
endmodule
