package lang

import (
	"reflect"
	"sync"
)

// A Store holds what front ends share among the files of a workspace, such as the types of imported packages. It has
// at most one value of each type. The zero value is ready, and may be used from several goroutines.
type Store struct {
	values sync.Map // from a reflect.Type to a function that returns the value
}

// Shared returns the store's value of type T. The first call creates it.
func Shared[T any](store *Store, create func() T) T {
	value, _ := store.values.LoadOrStore(reflect.TypeFor[T](), sync.OnceValue(create))
	return value.(func() T)()
}
