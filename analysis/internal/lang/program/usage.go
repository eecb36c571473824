package program

// A usage is what one mention of a name does with the variable.
type usage uint8

const (
	unrelated usage = iota // it names a member or a keyword argument
	read
	lent     // other code may assign it from here on
	assigned // here
	declared
	bound // by a construct that is not understood, which may also have declared it
)

// usage returns what a name does, and the outermost node that is still a part of doing it.
func (f *File) usage(n node) (usage, node) {
	binds := false
	for child := n; ; child = child.Parent() {
		holder, slot := child.Parent(), child.Slot()
		r := f.role(holder)
		if binds && r != declare && r != pattern && r != assign && r != each && r != group && r != bracket && r != unknown {
			return declared, child
		}
		switch r {
		case member:
			if child == holder.Last() {
				return unrelated, child
			}
		case call, group:
			if slot == "name" {
				return unrelated, child
			} else if r == group && !f.lends(holder, child) {
				continue
			}
		case bracket, cast:
			continue
		case pattern:
			if slot != "right" {
				binds = true
				continue
			}
		case declare:
			if !givesValue(slot) && (slot != "" || !holder.Field("name").Exists()) {
				binds = true
				continue
			}
		case assign:
			if child == holder.First() {
				return assigned, holder
			}
		case macro:
			return assigned, child
		case expose:
			return lent, child
		case function, class:
			switch slot {
			case "name":
				return bound, holder
			case "parameter", "parameters":
				return declared, child
			}
		case each:
			if slot == "left" && !holder.Field("type").Exists() && !holder.Child("const").Exists() && !holder.Child("let").Exists() {
				return assigned, child
			} else if slot != "right" && slot != "value" && slot != "body" {
				return declared, child
			}
		case binary:
			if slot == "name" {
				return bound, child
			}
		case unknown:
			if binds && f.role(child) == declare {
				return declared, child
			} else if !givesValue(slot) {
				return bound, child
			}
		}
		if f.lends(holder, child) {
			return lent, child
		}
		return read, child
	}
}

func givesValue(slot string) bool {
	switch slot {
	case "value", "right", "condition", "size", "default_value":
		return true
	}
	return false
}

func (f *File) lends(holder, variable node) bool {
	return f.Language.lends != nil && f.Language.lends(f, holder, variable)
}
