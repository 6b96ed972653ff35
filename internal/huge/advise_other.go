//go:build !linux

package huge

func advise(address, size uintptr) {}
