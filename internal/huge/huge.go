// Package huge allocates large arrays on huge pages where the system has them.
// Random access then seldom misses the TLB, and filling takes far fewer page faults.
package huge

import "unsafe"

const pageBytes = 2 << 20

// Make is make([]T, n).
func Make[T any](n int) []T {
	array := make([]T, n)
	Advise(array)
	return array
}

// Advise asks for huge pages under an array that is still untouched, up to its capacity.
func Advise[T any](array []T) {
	var element T
	if size := uintptr(cap(array)) * unsafe.Sizeof(element); size >= pageBytes/2 {
		// The pages at the ends are shared with neighbours in Go's heap, which lose nothing by it.
		start := uintptr(unsafe.Pointer(unsafe.SliceData(array)))
		first, end := start&^(pageBytes-1), (start+size+pageBytes-1)&^(pageBytes-1)
		advise(first, end-first)
	}
}
