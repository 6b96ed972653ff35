//go:build !linux

package mem

func advise(address, size uintptr) {}
