# In a file that has a defaultdict, a subscript may insert a key.


def dropped_subscript(a, x):
    d = defaultdict(int)
    if d[x] and a or a:  # want hint redundant-term "d[x] and a" review
        use()
