package main

import (
	"fmt"
	"slices"
	"strings"
)

// selectOutputs returns the functions that --outputs names, in its order. A name such as a..g stands for a run of
// them, and that of a bus for its bits. A table has applied the flag to its columns already.
func selectOutputs(functions []function, names []string) ([]function, error) {
	if len(names) == 0 || functions[0].format.HasColumns() {
		return functions, nil
	}
	var selected []function
	for _, name := range names {
		named := functionsNamed(functions, strings.TrimSpace(name))
		if len(named) == 0 {
			return nil, placed{fmt.Errorf("%s: --outputs names `%s`, but the functions are %s",
				functions[0].file.Path, name, listNames(functions))}
		}
		for _, f := range named {
			if !slices.Contains(selected, f) {
				selected = append(selected, f)
			}
		}
	}
	return selected, nil
}

// functionsNamed returns the functions that have a name, or that lie in a run. All bare expressions are named f.
func functionsNamed(functions []function, name string) []function {
	named := slices.DeleteFunc(slices.Clone(functions), func(f function) bool { return f.Name != name })
	if len(named) == 0 {
		isBit := func(f function) bool { return strings.HasPrefix(f.Name, name+"[") }
		named = slices.DeleteFunc(slices.Clone(functions), func(f function) bool { return !isBit(f) })
	}
	from, to, isRun := strings.Cut(name, "..")
	if len(named) > 0 || !isRun {
		return named
	}
	first := slices.IndexFunc(functions, func(f function) bool { return f.Name == from })
	last := slices.IndexFunc(functions, func(f function) bool { return f.Name == to })
	if first < 0 || last < first {
		return nil
	}
	return functions[first : last+1]
}

// mostListed is the most names that a message lists.
const mostListed = 20

func listNames(functions []function) string {
	var names []string
	for _, f := range functions[:min(len(functions), mostListed)] {
		names = append(names, f.Name)
	}
	if len(functions) > mostListed {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}
