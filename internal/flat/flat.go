// Package flat tells which types a machine can own: those with no pointer in them.
package flat

import (
	"reflect"
	"sync"
	"unsafe"
)

var known sync.Map

// Is reports whether the type is made of numbers and booleans.
func Is(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return Is(t.Elem())
	case reflect.Struct:
		if is, found := known.Load(t); found {
			return is.(bool)
		}
		is := true
		for i := range t.NumField() {
			is = is && Is(t.Field(i).Type)
		}
		known.Store(t, is)
		return is
	}
	return t.Kind() >= reflect.Bool && t.Kind() <= reflect.Complex128
}

// Bytes returns the memory of a slice of a flat type.
func Bytes[T any](items []T) []byte {
	var item T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(items))), len(items)*int(unsafe.Sizeof(item)))
}

// Words rounds bytes up to words of 8.
func Words(bytes int) int { return (bytes + 7) / 8 }
