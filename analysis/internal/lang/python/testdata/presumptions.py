# What is likely but not proven gives a finding that says so, and a fix for review.


def likely_a_string(kind, b):
    if kind == "leaf":
        use()
        if kind == "leaf" and b:  # want hint redundant-literal "kind == \"leaf\"" review
            use()


def handed_to_a_call(kind, b):
    if kind == "leaf":
        use(kind)
        if kind == "leaf" and b:
            use()


def annotated(n: int, b):
    if n > 5:
        use(n)
        if n > 5 and b:  # want warning redundant-literal "n > 5" review
            use()


def proven_without_the_annotation(n: int, b):
    if n > 5:
        if n > 5 and b:  # want warning redundant-literal "n > 5"
            use()


def literals_are_switches():
    while 1:
        while 1:
            use()
