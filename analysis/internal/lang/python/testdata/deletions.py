# Operands that can go, wherever the condition stands.


def assertion(a, b):
    assert a and b or a, "why"  # want warning redundant-term "a and b"


def comprehension_filter(b, s):
    return [v for v in s if v and b or v]  # want warning redundant-term "v and b"


def membership_complement(a, x, s):
    if x in s or x not in s and a:  # want hint redundant-literal "x not in s"
        use()


# The text of the expression is part of the output.
def self_documenting_f_string(a, b):
    print(f"{a or a and b=}")
