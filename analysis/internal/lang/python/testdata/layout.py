# Fixes keep the author's spacing and line breaks. Do not format this file.


def no_spaces(a, b):
    if(a)or(a and b):use()  # want warning redundant-term "a and b"


def breaks_inside_brackets(a, b, x):
    if (a and
        b) or (a and  # want warning redundant-term "a and\n        b and x"
        b and x): use()


def break_inside_comparison(x, y):
    if (x ==
        y) and (x ==  # want warning redundant-literal "x ==\n        y" suspect
        y): use()


def backslash(a, b):
    if a or \
        a and b: use()  # want warning redundant-term "a and b"
