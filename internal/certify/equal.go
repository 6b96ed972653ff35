package certify

import (
	"cmp"
	"reflect"
)

// equal is reflect.DeepEqual, except that nil equals empty and NaN equals NaN, which no answer means to tell apart.
// go-cmp does that too, but would slow the start of every command.
func equal[T any](a, b T) bool {
	c := comparison{met: map[[2]pointer]bool{}}
	c.add(reflect.ValueOf(&a).Elem(), reflect.ValueOf(&b).Elem())
	for len(c.pending) > 0 {
		last := len(c.pending) - 1
		pair := c.pending[last]
		c.pending = c.pending[:last]
		if !c.agree(pair[0], pair[1]) {
			return false
		}
	}
	return true
}

// A comparison keeps its own stack, since a value may be a long linked list.
type comparison struct {
	pending [][2]reflect.Value
	// met has the pointers that were followed, so that a cycle ends.
	met map[[2]pointer]bool
}

// A pointer has its type, since a struct and its first field share an address.
type pointer struct {
	to      reflect.Type
	address uintptr
}

func (c *comparison) add(a, b reflect.Value) { c.pending = append(c.pending, [2]reflect.Value{a, b}) }

// agree compares the outsides of two values, and adds their parts to those that are pending.
func (c *comparison) agree(a, b reflect.Value) bool {
	if !a.IsValid() || !b.IsValid() {
		return a.IsValid() == b.IsValid()
	}
	if a.Type() != b.Type() {
		return false
	}
	switch a.Kind() {
	case reflect.Float32, reflect.Float64:
		return cmp.Compare(a.Float(), b.Float()) == 0
	case reflect.Func:
		return a.IsNil() && b.IsNil()
	case reflect.Interface:
		c.add(a.Elem(), b.Elem())
	case reflect.Pointer:
		pair := [2]pointer{{a.Type(), a.Pointer()}, {b.Type(), b.Pointer()}}
		if !c.met[pair] {
			c.met[pair] = true
			c.add(a.Elem(), b.Elem())
		}
	case reflect.Struct:
		for i := range a.NumField() {
			c.add(a.Field(i), b.Field(i))
		}
	case reflect.Slice, reflect.Array:
		for i := range min(a.Len(), b.Len()) {
			c.add(a.Index(i), b.Index(i))
		}
		return a.Len() == b.Len()
	case reflect.Map:
		for key, value := range a.Seq2() {
			c.add(value, b.MapIndex(key))
		}
		return a.Len() == b.Len()
	default:
		return a.Equal(b)
	}
	return true
}
