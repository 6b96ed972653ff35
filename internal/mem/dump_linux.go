package mem

import (
	"syscall"
	"unsafe"
)

// overrideWrite takes all that the runtime itself writes. It is the only code that runs between a failed
// allocation and the dump. The runtime promises to keep it: see go.dev/issue/67401.
//
//go:linkname overrideWrite runtime.overrideWrite
var overrideWrite func(fd uintptr, p unsafe.Pointer, n int32) int32

const stderr = 2

// The runtime writes a message in pieces, one for each string or number, under its own lock.
const (
	fatalPiece = "fatal error: "
	// blockPiece is followed by the size, "-byte block (", and the bytes in use.
	blockPiece = "runtime: out of memory: cannot allocate "
	// The collector uses some allocations without checking them, and cgo aborts if a thread gets no stack.
	faultPiece = "SIGSEGV: segmentation violation"
	abortPiece = "SIGABRT: abort"
)

// dump is how far the runtime has got with a message.
var dump struct {
	// fatal says that fatalPiece is held back, until the next piece gives the cause.
	fatal bool
	// numbersLeft counts those still to come after blockPiece, and needed is their sum so far.
	numbersLeft int
	needed      int64
}

// interceptDump refuses if the runtime starts to say that it has no memory, and passes all else on.
// It may be called from a signal handler, so it and what it calls on that path cannot grow the stack.
//
//go:nosplit
//go:norace
func interceptDump(fd uintptr, p unsafe.Pointer, n int32) int32 {
	if fd != stderr {
		return rawWrite(fd, p, n)
	}
	switch piece := unsafe.String((*byte)(p), n); {
	case dump.numbersLeft > 0:
		readBlockPiece(piece)
	case piece == blockPiece:
		dump.numbersLeft = 2
	case dump.fatal:
		dump.fatal = false
		if blamesMemory(piece) || isExhausted() {
			refuse(&Shortage{Budget: *guard.ceiling.Load()})
		}
		rawWrite(fd, unsafe.Pointer(unsafe.StringData(fatalPiece)), int32(len(fatalPiece)))
		return rawWrite(fd, p, n)
	case piece == fatalPiece:
		dump.fatal = true
	case (piece == faultPiece || piece == abortPiece) && isExhausted():
		refuse(&Shortage{Budget: *guard.ceiling.Load()})
	default:
		return rawWrite(fd, p, n)
	}
	return n
}

//go:norace
func readBlockPiece(piece string) {
	value := int64(0)
	for i := range len(piece) {
		if piece[i] < '0' || piece[i] > '9' {
			return
		}
		value = 10*value + int64(piece[i]-'0')
	}
	dump.needed += value
	dump.numbersLeft--
	if dump.numbersLeft == 0 {
		refuse(&Shortage{Needed: dump.needed, Budget: *guard.ceiling.Load()})
	}
}

//go:nosplit
//go:norace
func blamesMemory(cause string) bool {
	const phrase = "out of memory"
	for i := 0; i+len(phrase) <= len(cause); i++ {
		if cause[i:i+len(phrase)] == phrase {
			return true
		}
	}
	return cause == "runtime: cannot allocate memory"
}

// isExhausted reports whether the system refuses even enough for a thread's stack. It is only
// for a process that is ending, since what it maps stays mapped.
//
//go:nosplit
//go:norace
func isExhausted() bool {
	const size, noFile = 16 << 20, ^uintptr(0)
	_, _, errno := syscall.RawSyscall6(syscall.SYS_MMAP, 0, size,
		syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON, noFile, 0)
	return errno == syscall.ENOMEM
}

// rawWrite returns what the runtime's own write does: the count, or the error's number negated.
//
//go:nosplit
//go:norace
func rawWrite(fd uintptr, p unsafe.Pointer, n int32) int32 {
	written, _, errno := syscall.RawSyscall(syscall.SYS_WRITE, fd, uintptr(p), uintptr(n))
	if errno != 0 {
		return -int32(errno)
	}
	return int32(written)
}
