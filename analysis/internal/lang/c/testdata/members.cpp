// In a method that is defined outside its class, a member hides the variable of that name in the file.

const bool enabled = true;
int weight;

struct Part {
    bool enabled;
    double weight;
    void refresh();
    void member_changes_in_call();
    void member_is_read_twice();
    void member_is_a_fraction();
};

void Part::member_changes_in_call() {
    if (!enabled)
        return;
    refresh();
    if (!enabled)
        refresh();
}

void Part::member_is_read_twice() {
    if (!enabled)
        return;
    if (!enabled) // want warning unreachable-branch "!enabled" suspect
        refresh();
}

void Part::member_is_a_fraction() {
    if (weight > 3 && weight < 4)
        refresh();
}

void global_is_an_integer(Part &part) {
    if (weight > 3 && weight < 4) // want warning constant-condition "weight > 3 && weight < 4" suspect
        part.refresh();
}
