# The values in a formatted string are code.


def nested_string(a, b):
    return f"{f'{1 if a or a and b else 2}'}"  # want warning redundant-term "a and b"


def formatting_may_change_an_object(items, other):
    if not items:
        return
    label = f"{other}"
    if not items:
        use(label)
