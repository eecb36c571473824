# Only an annotation says that an order is total, or that a number is whole.


def order_may_be_partial(x, y):
    if x < y or x >= y:
        use()


def integers_are_ordered(a, n: int):
    if n < 3 or n >= 3 and a:  # want hint redundant-literal "n >= 3" review
        use()


def no_integer_between(n: int):
    if n > 3 and n < 4:  # want warning constant-condition "n > 3 and n < 4" suspect review
        use()


# The default of k shows that its annotation is not to be trusted.
def may_be_fractions(x, k: int = None):
    if x > 3 and x < 4 or k > 3 and k < 4:
        use()
