# A value changes between two tests, in a way that is easy to overlook.
# The cases come in pairs: the last test can go either way in the first, and is decided in the second.

from collections import UserString


class Node:
    def __init__(self, out):
        self.out = out

    def __rshift__(self, target):
        self.out = target


class Queue(list):
    def __iter__(self):
        while self:
            yield self.pop()


def store_changes_equality(a, b):
    text = UserString(a or "")
    if text != "":
        return
    text.data += b or ""
    if text != "":
        use()


def identity_survives_store(a, b):
    text = UserString(a or "")
    if text is None:
        return
    text.data += b or ""
    if text is None:  # want warning unreachable-branch "text is None" suspect
        use()


def operator_changes_attribute(a, b):
    node = Node(a)
    if node.out:
        return
    node >> b
    if node.out:
        use()


def attribute_is_read_twice(a, b):
    node = Node(a)
    if node.out:
        return
    b = a
    if node.out:  # want warning unreachable-branch "node.out" suspect
        use()


def augmented_assignment_changes_alias():
    first = second = items()
    if first:
        return
    second += items()
    if first:
        use()


def identity_survives_augmented_assignment():
    first = second = items()
    if first is None:
        return
    second += items()
    if first is None:  # want warning unreachable-branch "first is None" suspect
        use()


def iteration_drains_object():
    queue = Queue(items())
    if not queue:
        return
    for item in queue:
        break
    if not queue:
        use()


def object_is_tested_twice(a, b):
    queue = Queue(items())
    if not queue:
        return
    b = a
    if not queue:  # want warning unreachable-branch "not queue" suspect
        use()


def del_changes_container():
    found = items()
    if not found:
        return
    del found[0]
    if not found:
        use()


def container_is_tested_twice(a, b):
    found = items()
    if not found:
        return
    b = a
    if not found:  # want warning unreachable-branch "not found" suspect
        use()
