//go:build linux || darwin

package certify

import (
	"math"
	"os/exec"
	"sync"
	"syscall"
)

// stackLock is held while this process's limit is not its own. A child can only inherit one.
var stackLock sync.Mutex

// stackLimits returns the stack that a program gets by default, and the most that it can be given.
func stackLimits() (usual, most int64) {
	stackLock.Lock()
	defer stackLock.Unlock()
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_STACK, &limit) != nil {
		return 0, 0
	}
	return int64(min(limit.Cur, math.MaxInt64)), int64(min(limit.Max, math.MaxInt64))
}

// startWithStack takes 0 for the default.
func startWithStack(command *exec.Cmd, bytes int64) error {
	const page = 16 << 10 // macOS takes only whole ones.
	stackLock.Lock()
	defer stackLock.Unlock()
	var usual syscall.Rlimit
	if bytes == 0 || syscall.Getrlimit(syscall.RLIMIT_STACK, &usual) != nil {
		return command.Start()
	}
	wanted := syscall.Rlimit{Cur: min((uint64(bytes)+page-1)/page*page, usual.Max), Max: usual.Max}
	if err := syscall.Setrlimit(syscall.RLIMIT_STACK, &wanted); err != nil {
		return err
	}
	defer syscall.Setrlimit(syscall.RLIMIT_STACK, &usual)
	return command.Start()
}
