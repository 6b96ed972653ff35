package model

import (
	"reflect"
	"sync"
	"unsafe"
)

// flatStructs remembers the verdict on each struct type, since every allocation asks.
var flatStructs sync.Map

// IsFlat reports whether the type is made of numbers and booleans. A machine can own no other:
// a pointer would let processors share memory that it does not count.
func IsFlat(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return IsFlat(t.Elem())
	case reflect.Struct:
		if is, found := flatStructs.Load(t); found {
			return is.(bool)
		}
		is := true
		for i := range t.NumField() {
			is = is && IsFlat(t.Field(i).Type)
		}
		flatStructs.Store(t, is)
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
