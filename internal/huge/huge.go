// Package huge allocates large arrays on huge pages where the system has them.
// Random access then seldom misses the TLB, and filling takes far fewer page faults.
package huge

import "unsafe"

const pageBytes = 2 << 20

// Make is make([]T, n).
func Make[T any](n int) []T {
	array := make([]T, n)
	var element T
	if size := uintptr(n) * unsafe.Sizeof(element); size >= 2*pageBytes {
		bytes := unsafe.Slice((*byte)(unsafe.Pointer(&array[0])), size)
		advise(bytes[-uintptr(unsafe.Pointer(&array[0]))%pageBytes:])
	}
	return array
}
