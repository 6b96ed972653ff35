//go:build !unix

package certify

import (
	"os"
	"os/exec"
)

func ownGroup(*exec.Cmd) {}

// killGroup can reach only the program itself.
func killGroup(program *os.Process) (found bool) {
	program.Kill()
	return false
}
