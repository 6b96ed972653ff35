//go:build !linux

package mem

// budgets knows none. These systems let their swap files grow, so the installed memory is no limit.
func budgets() []Budget { return nil }
