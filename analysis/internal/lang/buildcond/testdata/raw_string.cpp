// A directive in a string is text.

auto shader = R"(
#if A || A
)";
