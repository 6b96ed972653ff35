//go:build unix

package certify

import (
	"os"
	"os/exec"
	"syscall"
)

func ownGroup(command *exec.Cmd) { command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

// killGroup also kills the program itself, which may have left its group.
func killGroup(program *os.Process) (found bool) {
	defer program.Kill()
	return syscall.Kill(-program.Pid, syscall.SIGKILL) == nil
}
