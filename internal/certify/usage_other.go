//go:build !linux

package certify

// threadUsages knows of none.
func threadUsages(int) map[int]usage { return map[int]usage{} }
