//go:build !linux

package mem

// Guard does nothing here, since only Linux's limits are measured.
func Guard(prefix string, status int) {}
