def slips(k, p):
    if k == "a" or "b": # want warning constant-condition "k == \"a\" or \"b\"" suspect review
        use()
    if p is not None or p.ok: # want warning wrong-guard "p is not None or p.ok" suspect review
        use()


def literals(k, n):
    if k in (1, 2) and k == 3: # want warning constant-condition "k in (1, 2) and k == 3" suspect review
        use()
    if 5 < n < 3: # want warning constant-condition "5 < n < 3" suspect
        use()


def emptiness(items):
    if len(items) < 0: # want warning constant-condition "len(items) < 0" suspect
        use()
    if items is []: # want warning constant-condition "items is []" suspect
        use()


def caught():
    done = False
    try:
        use()
        done = True
    except OSError:
        pass
    if done:
        use()


def ladder(a):
    if a: # want hint needless-boolean "if a:\n        return True\n    return False"
        return True
    return False


def negations(a, b):
    use(not a is None, not a < b) # want hint needless-negation "not a is None"
