//go:build ignore

// Package examples has conditions for boolsp to find.
package examples

// A User is someone who asks for a page.
type User struct {
	Admin, Active bool
	Level         int
}

// MayEdit has a term that can be deleted.
func MayEdit(u *User, owner bool) bool {
	return u.Admin || owner && u.Active || u.Admin && u.Level > 3
}

// MayRead has a shorter form, in which the nil check still comes first.
func MayRead(u *User, public bool) bool {
	return u != nil && u.Active && public || u != nil && u.Active && u.Level > 0
}
