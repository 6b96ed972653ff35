package mem

import "unsafe"

const hugePageBytes = 2 << 20

// Make is make([]T, n), on huge pages where the system has them. Random access then seldom
// misses the TLB, and filling takes far fewer page faults.
func Make[T any](n int) []T {
	array := make([]T, n)
	AdviseHuge(array)
	return array
}

// AdviseHuge asks for huge pages under an array that is still untouched, up to its capacity.
func AdviseHuge[T any](array []T) {
	var element T
	if size := uintptr(cap(array)) * unsafe.Sizeof(element); size >= hugePageBytes/2 {
		// The pages at the ends are shared with neighbours in Go's heap, which lose nothing by it.
		start := uintptr(unsafe.Pointer(unsafe.SliceData(array)))
		first, end := pageStart(start), pageStart(start+size-1)+hugePageBytes
		advise(first, end-first)
	}
}

func pageStart(address uintptr) uintptr { return address - address%hugePageBytes }
