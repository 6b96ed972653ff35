package mem

import "syscall"

// advise ignores failure, which only costs speed.
func advise(address, size uintptr) {
	syscall.Syscall(syscall.SYS_MADVISE, address, size, syscall.MADV_HUGEPAGE)
}
