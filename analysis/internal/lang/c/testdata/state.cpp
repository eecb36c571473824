// A value changes between two tests, in a way that is easy to overlook.
// The cases come in pairs: the last test can go either way in the first, and is decided in the second.

#include <atomic>
#include <tuple>

bool next();
int pick();
void use(int = 0), mayThrow();

bool shared;
int level;

namespace other {
int level, depth;
}

using BoolRef = bool &;
using Handle = void *;
using Flag = std::atomic<bool>;
Flag stop;
void scan(Handle);

struct Holder {
    bool &flag;
};

struct Archive {
    void operator<<(bool &flag) {
        flag = next();
    }
};

void reference_assigns(bool a) {
    bool &other = a;
    if (a)
        return;
    other = next();
    if (a)
        use();
}

void copy_is_assigned(bool a) {
    bool other = a;
    if (a)
        return;
    other = next();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void forwarding_reference_assigns(bool a) {
    auto &&other = a;
    if (a)
        return;
    other = next();
    if (a)
        use();
}

void forwarding_reference_to_other(bool a, bool b) {
    auto &&other = b;
    if (a)
        return;
    other = next();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void reference_hidden_by_alias(bool a) {
    BoolRef other = a;
    if (a)
        return;
    other = next();
    if (a)
        use();
}

void reference_to_other_hidden_by_alias(bool a, bool b) {
    BoolRef other = b;
    if (a)
        return;
    other = next();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void reference_in_aggregate(bool a) {
    Holder holder{a};
    if (a)
        return;
    holder.flag = next();
    if (a)
        use();
}

void reference_to_other_in_aggregate(bool a, bool b) {
    Holder holder{b};
    if (a)
        return;
    holder.flag = next();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void reference_sees_assignment(bool a) {
    const bool &seen = a;
    if (seen)
        return;
    a = next();
    if (seen)
        use();
}

void copy_does_not_see_assignment(bool a) {
    const bool seen = a;
    if (seen)
        return;
    a = next();
    if (seen) // want warning unreachable-branch "seen" suspect
        use();
}

void conditional_is_assigned(bool a) {
    if (a)
        return;
    bool c = false;
    (next() ? a : c) = next();
    if (a)
        use();
}

void conditional_of_others_is_assigned(bool a, bool b) {
    if (a)
        return;
    bool c = false;
    (next() ? b : c) = next();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void tie_assigns(bool a) {
    if (a)
        return;
    std::tie(a) = std::make_tuple(next());
    if (a)
        use();
}

void tie_assigns_other(bool a, bool b) {
    if (a)
        return;
    std::tie(b) = std::make_tuple(next());
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void structured_binding_aliases_member(bool a, bool b) {
    std::pair<bool, bool> both(a, b);
    auto &[first, second] = both;
    if (both.first)
        return;
    first = b;
    if (both.first)
        use();
}

void structured_binding_is_unused(bool a, bool b) {
    std::pair<bool, bool> both(a, b);
    auto &[first, second] = both;
    if (both.first)
        return;
    if (both.first) // want warning unreachable-branch "both.first" suspect
        use();
}

void capture_renames_reference(bool a) {
    auto change = [&r = a] { r = next(); };
    if (a)
        return;
    change();
    if (a)
        use();
}

void capture_renames_reference_to_other(bool a, bool b) {
    auto change = [&r = b] { r = next(); };
    if (a)
        return;
    change();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void default_capture_assigns(bool a) {
    auto change = [&] { a = next(); };
    if (a)
        return;
    change();
    if (a)
        use();
}

void default_capture_assigns_other(bool a, bool b) {
    auto change = [&] { b = next(); };
    if (a)
        return;
    change();
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void shift_operator_takes_reference(bool a) {
    if (a)
        return;
    Archive archive;
    archive << a;
    if (a)
        use();
}

void shift_operator_takes_other(bool a, bool b) {
    if (a)
        return;
    Archive archive;
    archive << b;
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void address_cast_to_alias(bool a) {
    Handle h = (Handle)&a;
    if (a)
        return;
    scan(h);
    if (a)
        use();
}

void address_of_other_cast_to_alias(bool a, bool b) {
    Handle h = (Handle)&b;
    if (a)
        return;
    scan(h);
    if (a) // want warning unreachable-branch "a" suspect
        use();
}

void atomic_behind_alias(bool a, bool b) {
    if (stop)
        return;
    b = a;
    if (stop)
        use();
}

void plain_global(bool a, bool b) {
    if (shared)
        return;
    b = a;
    if (shared) // want warning unreachable-branch "shared" suspect
        use();
}

void using_declaration_shadows(bool a, bool b) {
    level = a;
    other::level = b;
    if (level)
        return;
    {
        using other::level;
        if (level)
            use();
    }
}

void using_declaration_of_other_name(bool a, bool b) {
    level = a;
    other::level = b;
    if (level)
        return;
    {
        using other::depth;
        if (level) // want warning unreachable-branch "level" suspect
            use();
    }
}

bool atomic_read_twice_in_condition(bool b) {
    return !stop && b && stop;
}

void local_read_twice_in_condition(bool a) {
    if (!a && a) // want warning constant-condition "!a && a" suspect
        use();
}
