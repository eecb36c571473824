package export

// verilogWords has the keywords of SystemVerilog, which include those of Verilog, and those that Icarus adds.
var verilogWords = []string{
	"accept_on", "alias", "always", "always_comb", "always_ff", "always_latch", "and", "assert", "assign", "assume",
	"automatic", "before", "begin", "bind", "bins", "binsof", "bit", "bool", "break", "buf", "bufif0", "bufif1", "byte",
	"case", "casex", "casez", "cell", "chandle", "checker", "class", "clocking", "cmos", "config", "const",
	"constraint", "context", "continue", "cover", "covergroup", "coverpoint", "cross", "deassign", "default",
	"defparam", "design", "disable", "dist", "do", "edge", "else", "end", "endcase", "endchecker", "endclass",
	"endclocking", "endconfig", "endfunction", "endgenerate", "endgroup", "endinterface", "endmodule", "endpackage",
	"endprimitive", "endprogram", "endproperty", "endsequence", "endspecify", "endtable", "endtask", "enum", "event",
	"eventually", "expect", "export", "extends", "extern", "final", "first_match", "for", "force", "foreach", "forever",
	"fork", "forkjoin", "function", "generate", "genvar", "global", "highz0", "highz1", "if", "iff", "ifnone",
	"ignore_bins", "illegal_bins", "implements", "implies", "import", "incdir", "include", "initial", "inout", "input",
	"inside", "instance", "int", "integer", "interconnect", "interface", "intersect", "join", "join_any", "join_none",
	"large", "let", "liblist", "library", "local", "localparam", "logic", "longint", "macromodule", "matches", "medium",
	"modport", "module", "nand", "negedge", "nettype", "new", "nexttime", "nmos", "nor", "noshowcancelled", "not",
	"notif0", "notif1", "null", "or", "output", "package", "packed", "parameter", "pmos", "posedge", "primitive",
	"priority", "program", "property", "protected", "pull0", "pull1", "pulldown", "pullup", "pulsestyle_ondetect",
	"pulsestyle_onevent", "pure", "rand", "randc", "randcase", "randsequence", "rcmos", "real", "realtime", "ref",
	"reg", "reject_on", "release", "repeat", "restrict", "return", "rnmos", "rpmos", "rtran", "rtranif0", "rtranif1",
	"s_always", "s_eventually", "s_nexttime", "s_until", "s_until_with", "scalared", "sequence", "shortint",
	"shortreal", "showcancelled", "signed", "small", "soft", "solve", "specify", "specparam", "static", "string",
	"strong", "strong0", "strong1", "struct", "super", "supply0", "supply1", "sync_accept_on", "sync_reject_on",
	"table", "tagged", "task", "this", "throughout", "time", "timeprecision", "timeunit", "tran", "tranif0", "tranif1",
	"tri", "tri0", "tri1", "triand", "trior", "trireg", "type", "typedef", "union", "unique", "unique0", "unsigned",
	"until", "until_with", "untyped", "use", "uwire", "var", "vectored", "virtual", "void", "wait", "wait_order",
	"wand", "weak", "weak0", "weak1", "while", "wildcard", "wire", "with", "within", "wone", "wor", "wreal", "xnor",
	"xor",
}

// vhdlWords has the keywords of VHDL-2019, and the names that the export needs.
var vhdlWords = []string{
	"abs", "access", "after", "alias", "all", "and", "architecture", "array", "assert", "assume", "assume_guarantee",
	"attribute", "begin", "block", "body", "buffer", "bus", "case", "component", "configuration", "constant", "context",
	"cover", "default", "disconnect", "downto", "else", "elsif", "end", "entity", "exit", "fairness", "file", "for",
	"force", "function", "generate", "generic", "group", "guarded", "if", "impure", "in", "inertial", "inherit",
	"inout", "is", "label", "library", "linkage", "literal", "loop", "map", "mod", "nand", "new", "next", "nor", "not",
	"null", "of", "on", "open", "or", "others", "out", "package", "parameter", "port", "postponed", "private",
	"procedure", "process", "property", "protected", "pure", "range", "record", "register", "reject", "release", "rem",
	"report", "restrict", "restrict_guarantee", "return", "rol", "ror", "select", "sequence", "severity", "shared",
	"signal", "sla", "sll", "sra", "srl", "strong", "subtype", "then", "to", "transport", "type", "unaffected", "units",
	"until", "use", "variable", "view", "vmode", "vpkg", "vprop", "vunit", "wait", "when", "while", "with", "xnor",
	"xor", "ieee", "std", "work", "std_logic", "rtl",
}

// cWords has the keywords of C and C++, and the macros that compilers predefine.
var cWords = []string{
	"alignas", "alignof", "and", "and_eq", "asm", "auto", "bitand", "bitor", "bool", "break", "case", "catch", "char",
	"char8_t", "char16_t", "char32_t", "class", "co_await", "co_return", "co_yield", "compl", "concept", "const",
	"const_cast", "consteval", "constexpr", "constinit", "continue", "decltype", "default", "delete", "do", "double",
	"dynamic_cast", "else", "enum", "explicit", "export", "extern", "false", "float", "for", "friend", "goto", "if",
	"inline", "int", "long", "mutable", "namespace", "new", "noexcept", "not", "not_eq", "nullptr", "operator", "or",
	"or_eq", "private", "protected", "public", "register", "reinterpret_cast", "requires", "restrict", "return",
	"short", "signed", "sizeof", "static", "static_assert", "static_cast", "struct", "switch", "template", "this",
	"thread_local", "throw", "true", "try", "typedef", "typeid", "typename", "typeof", "typeof_unqual", "union",
	"unsigned", "using", "virtual", "void", "volatile", "wchar_t", "while", "xor", "xor_eq", "linux", "unix", "i386",
	"NULL", "EOF",
}

// cFunctions has the functions of the C library whose names a signal may well have.
var cFunctions = []string{
	"abort", "abs", "accept", "access", "alarm", "ceil", "clock", "close", "connect", "cos", "div", "dup", "error",
	"exit", "exp", "floor", "fork", "free", "gamma", "index", "j0", "j1", "jn", "kill", "link", "listen", "log", "main",
	"open", "pause", "pipe", "poll", "pow", "printf", "puts", "raise", "rand", "random", "read", "remainder", "remove",
	"rename", "rewind", "round", "select", "send", "signal", "sin", "sleep", "sqrt", "stat", "sync", "system", "tan",
	"time", "trunc", "wait", "write", "y0", "y1", "yn",
}

// goWords has the keywords of Go, and the names that the export needs.
var goWords = []string{
	"bool", "break", "case", "chan", "const", "continue", "default", "defer", "else", "fallthrough", "false", "for",
	"func", "go", "goto", "if", "import", "interface", "map", "package", "range", "return", "select", "struct",
	"switch", "true", "type", "var",
}

// goFunctions has the other names that a function must not hide from the rest of its package.
var goFunctions = []string{
	"init", "main", "any", "append", "byte", "cap", "clear", "close", "comparable", "complex", "copy", "delete",
	"error", "float32", "float64", "imag", "int", "int8", "int16", "int32", "int64", "iota", "len", "make", "max",
	"min", "new", "nil", "panic", "print", "println", "real", "recover", "rune", "string", "uint", "uint8", "uint16",
	"uint32", "uint64", "uintptr",
}

// pythonWords has the keywords of Python, and the names that the export needs.
var pythonWords = []string{
	"False", "None", "True", "and", "as", "assert", "async", "await", "bool", "break", "class", "continue", "def",
	"del", "elif", "else", "except", "finally", "for", "from", "global", "if", "import", "in", "is", "lambda",
	"nonlocal", "not", "or", "pass", "raise", "return", "try", "tuple", "while", "with", "yield",
}
