package mem

import (
	"slices"
	"sync/atomic"
	"syscall"
	"time"
	"unsafe"
)

// guard is what a refusal needs. It is made ready beforehand, since nothing can be allocated then.
var guard struct {
	prefix string
	status int
	// ceiling is the budget to blame when an allocation fails.
	ceiling  atomic.Pointer[Budget]
	refusing atomic.Bool
	line     [512]byte
}

// Guard makes the process end with the status and one line, which starts with the prefix, when it
// runs out of memory. That takes the place of Go's dump, and of the kernel's silent kill. It changes
// the whole process, so it is only for a main function.
func Guard(prefix string, status int) {
	guard.prefix, guard.status = prefix, status
	guard.ceiling.Store(new(ceiling(ulimits())))
	overrideWrite = interceptDump
	time.AfterFunc(firstLook, func() { watch(budgets) })
}

func watch(measure func() []Budget) {
	w := newWatcher()
	for {
		all := measure()
		guard.ceiling.Store(new(ceiling(all)))
		pause, shortage := nextLook(all)
		if shortage != nil {
			refuse(shortage)
		}
		w.pace(least(all))
		time.Sleep(pause)
	}
}

// ceiling returns the least budget that can make an allocation fail. With no other limit, Linux
// refuses one that is larger than the machine.
func ceiling(budgets []Budget) Budget {
	strict := slices.DeleteFunc(slices.Clone(budgets), func(b Budget) bool { return !b.Strict })
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) == nil {
		bytes := (int64(info.Totalram) + int64(info.Totalswap)) * int64(info.Unit)
		strict = append(strict, Budget{Bytes: bytes, Source: "all that the machine has", Strict: true})
	}
	return least(strict)
}

// refuse may run inside the allocator with its locks held, so it must not allocate, or call the scheduler.
//
//go:norace
func refuse(shortage *Shortage) {
	for !guard.refusing.CompareAndSwap(false, true) {
		// Another thread has the line, and is about to end the process.
		syscall.RawSyscall(syscall.SYS_SCHED_YIELD, 0, 0, 0)
	}
	line := append(shortage.appendTo(append(guard.line[:0], guard.prefix...)), '\n')
	rawWrite(stderr, unsafe.Pointer(&line[0]), int32(len(line)))
	syscall.RawSyscall(syscall.SYS_EXIT_GROUP, uintptr(guard.status), 0, 0)
}
